import { InputError } from '../../core/errors';

const [LF, CR, HASH, SEMICOLON, UNDERSCORE, SINGLE, DOUBLE] = [...'\n\r#;_\'"'].map((c) => c.charCodeAt(0));

export type TokenKind = 'value' | 'tag' | 'loop' | 'block' | 'end';

/** Steps through a CIF's tokens, in place: a large file is never a string or a list of tokens. */
export class Tokens {
  kind: TokenKind = 'end';
  /** The token's bytes, without its quotes. Empty for the missing values `.` and `?`. */
  start = 0;
  end = 0;
  line = 1;
  private at = 0;

  constructor(readonly bytes: Buffer) {}

  text(): string {
    return this.bytes.toString('latin1', this.start, Math.min(this.end, this.start + 256));
  }

  next(): TokenKind {
    const { bytes } = this;
    const { length } = bytes;
    let at = this.at;
    for (; at < length; at++) {
      if (bytes[at] === HASH) while (at < length && bytes[at] !== LF && bytes[at] !== CR) at++;
      if (bytes[at] > 32) break;
      if (this.endsLine(at)) this.line++;
    }
    if (at >= length) return (this.kind = 'end');
    const first = bytes[at];
    if (first === SINGLE || first === DOUBLE) return this.quoted(at);
    if (first === SEMICOLON && (at === 0 || this.endsLine(at - 1))) return this.textField(at);

    const start = (this.start = at);
    while (at < length && bytes[at] > 32) at++;
    this.at = at;
    this.end = at === start + 1 && (first === 46 || first === 63) ? start : at;
    if (first === UNDERSCORE) return (this.kind = 'tag');
    const word = at - start >= 5 && bytes[start + 4] === UNDERSCORE ? this.text().toLowerCase() : '';
    return (this.kind = word === 'loop_' ? 'loop' : word.startsWith('data_') ? 'block' : 'value');
  }

  private endsLine(at: number): boolean {
    const byte = this.bytes[at];
    return byte === LF || (byte === CR && this.bytes[at + 1] !== LF);
  }

  /** A quote closes only before a blank, so `'O5''` is O5'. One left open ends with its line. */
  private quoted(open: number): TokenKind {
    const { bytes } = this;
    let at = open + 1;
    const closes = (): boolean => bytes[at] === bytes[open] && !(bytes[at + 1] > 32);
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR && !closes()) at++;
    return this.value(open + 1, at, closes() ? at + 1 : at);
  }

  private textField(open: number): TokenKind {
    const { bytes, line } = this;
    for (let at = open + 1; at < bytes.length; at++) {
      if (!this.endsLine(at)) continue;
      this.line++;
      if (bytes[at + 1] === SEMICOLON) return this.value(open + 1, at, at + 2);
    }
    throw new InputError('the text field that starts with ; here never ends', { line });
  }

  private value(start: number, end: number, resume: number): TokenKind {
    this.start = start;
    this.end = end;
    this.at = resume;
    return (this.kind = 'value');
  }
}

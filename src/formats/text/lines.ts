import { InputError } from '../../core/errors';
import { quoted } from '../../core/words';
import { numberAt } from './numbers';

const LF = 10;
const CR = 13;

/** Turns short byte fields into trimmed strings, making each distinct one only once. */
export class Words {
  private readonly known = new Map<number, string>();

  constructor(
    private readonly bytes: Buffer,
    private readonly upperCase: boolean,
  ) {}

  at(start: number, end: number): string {
    if (end - start > 4) return this.make(start, end);
    let key = 0;
    for (let i = start; i < end; i++) key = (key << 8) | this.bytes[i];
    let word = this.known.get(key);
    if (word === undefined) this.known.set(key, (word = this.make(start, end)));
    return word;
  }

  private make(start: number, end: number): string {
    const word = this.bytes.toString('utf8', start, Math.min(end, start + 256)).trim();
    return this.upperCase ? word.toUpperCase() : word;
  }
}

/** Steps through a text's lines, whether they end in LF, CRLF or CR. Columns count from 0. */
export class Lines {
  start = 0;
  end = 0;
  /** From 1. */
  number = 0;
  private nextStart = 0;
  private readonly hasCr: boolean;
  private readonly words: Words;

  constructor(readonly bytes: Buffer) {
    this.hasCr = bytes.includes(CR);
    this.words = new Words(bytes, true);
  }

  next(): boolean {
    const { bytes } = this;
    let at = this.nextStart;
    if (at >= bytes.length) return false;
    // Files that were joined can have a byte-order mark on any line.
    if (bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf) at += 3;
    this.start = at;
    if (this.hasCr) while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    else if (bytes[at] !== LF) at = bytes.indexOf(LF, at);
    this.end = at < 0 ? bytes.length : at;
    this.nextStart = this.end + (this.hasCr && bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);
    this.number++;
    return true;
  }

  get length(): number {
    return this.end - this.start;
  }

  /** Whether the file ends in this line, with no line end. */
  get unterminated(): boolean {
    return this.end >= this.bytes.length;
  }

  /** A blank past the line's end. */
  byte(column: number): number {
    return column < this.end - this.start ? this.bytes[this.start + column] : 32;
  }

  text(from = 0, to = 1000): string {
    return this.bytes.toString(
      'latin1',
      Math.min(this.start + from, this.end),
      Math.min(this.start + to, this.end),
    );
  }

  /** Trimmed, in upper case. */
  word(from: number, to: number): string {
    return this.words.at(this.start + from, Math.min(this.start + to, this.end));
  }

  /** NaN when the columns hold no number. */
  numberIn(from: number, to: number): number {
    return numberAt(this.bytes, this.start + from, Math.min(this.start + to, this.end));
  }

  error(reason: string): InputError {
    return new InputError(reason, { line: this.number });
  }
}

export function notACoordinate(axis: number, text: string, line?: number): InputError {
  return new InputError(`the ${'xyz'[axis]} coordinate ${quoted(text)} is not a number`, { line });
}

export function cutOffAtom(line?: number): InputError {
  return new InputError('the file is cut off inside an atom', { line });
}

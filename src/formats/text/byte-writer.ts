const SCALES = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

/** Builds a text as bytes, with no string for each number. */
export class ByteWriter {
  bytes: Buffer;
  length = 0;

  constructor(capacity = 4096) {
    this.bytes = Buffer.allocUnsafe(capacity);
  }

  /** Lengthens the text by `count` bytes, for the caller to fill, and returns where they start. */
  extend(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.bytes.length) {
      const longer = Buffer.allocUnsafe(2 * this.length);
      this.bytes.copy(longer, 0, 0, at);
      this.bytes = longer;
    }
    return at;
  }

  /** Starts another text in the same bytes. */
  clear(): this {
    this.length = 0;
    return this;
  }

  byte(byte: number): this {
    const at = this.extend(1);
    this.bytes[at] = byte;
    return this;
  }

  text(text: string): this {
    const at = this.extend(3 * text.length);
    const { bytes } = this;
    let i = 0;
    // For a short text a loop is quicker than a call into the runtime.
    if (text.length < 24)
      for (; i < text.length && text.charCodeAt(i) < 128; i++) bytes[at + i] = text.charCodeAt(i);
    this.length = at + (i === text.length ? i : bytes.write(text, at));
    return this;
  }

  append(source: Uint8Array): this {
    const at = this.extend(source.length);
    this.bytes.set(source, at);
    return this;
  }

  /** A number with a fixed count of decimals, in as many bytes as it takes. */
  fixed(value: number, decimals: number): this {
    const scaled = Math.round(Math.abs(value) * SCALES[decimals]);
    if (!(scaled < 2 ** 31)) return this.text(value.toFixed(decimals));
    let width = decimals + (decimals > 0 ? 2 : 1) + +(value < 0 && scaled > 0);
    for (let limit = 10 * SCALES[decimals]; limit <= scaled; limit *= 10) width++;
    const at = this.extend(width);
    putFixed(this.bytes, at, width, value, decimals);
    return this;
  }

  /** Like `fixed` with one decimal or more, but with no zeros at the end. */
  trimmed(value: number, decimals: number): this {
    const { bytes } = this.fixed(value, decimals);
    while (bytes[this.length - 1] === 48) this.length--;
    if (bytes[this.length - 1] === 46) this.length--;
    return this;
  }

  finish(): Buffer {
    return this.bytes.subarray(0, this.length);
  }
}

/** Puts a number at the right of a blank field. One that is too wide loses decimals, and then becomes stars. */
export function putFixed(
  bytes: Uint8Array,
  start: number,
  width: number,
  value: number,
  decimals: number,
): void {
  const scaled = Math.round(Math.abs(value) * SCALES[decimals]);
  const negative = value < 0 && scaled > 0;
  const first = start + +negative;
  let rest = scaled < 2 ** 31 ? scaled | 0 : 2 ** 31 - 1;
  let at = start + width;
  for (let place = 0; at > first && (rest > 0 || place <= decimals); place++) {
    if (place === decimals && place > 0) bytes[--at] = 46;
    if (at === first) break;
    const tens = (rest / 10) | 0;
    bytes[--at] = 48 + rest - 10 * tens;
    rest = tens;
  }
  if (rest === 0 && negative) bytes[at - 1] = 45;
  if (rest > 0) putTooWide(bytes, start, width, value, decimals);
}

function putTooWide(bytes: Uint8Array, start: number, width: number, value: number, decimals: number): void {
  bytes.fill(decimals > 0 ? 32 : 42, start, start + width);
  if (decimals > 0) putFixed(bytes, start, width, value, decimals - 1);
}

/** Puts a text into a field from the left, as far as it fits. What is not printable ASCII becomes `?`. */
export function putText(bytes: Uint8Array, start: number, width: number, text: string): void {
  for (let i = 0; i < text.length && i < width; i++) {
    const code = text.charCodeAt(i);
    bytes[start + i] = code >= 32 && code < 127 ? code : 63;
  }
}

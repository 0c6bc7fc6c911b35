// Serials and residue numbers that have outgrown their columns.
import type { Lines } from '../text/lines';

/** Hybrid-36 goes on from 99999 with A0000, and from ZZZZZ with a0000. */
export function encodeHybrid36(value: number, width: number): string {
  const block = 26 * 36 ** (width - 1);
  const past = value - 10 ** width;
  if (past < 0 || past >= 2 * block) return '*'.repeat(width);
  const digits = ((past % block) + 10 * 36 ** (width - 1)).toString(36);
  return past < block ? digits.toUpperCase() : digits;
}

function decodeHybrid36(text: string): number {
  const base = parseInt(text, 36) - 10 * 36 ** (text.length - 1) + 10 ** text.length;
  if (/^[A-Z][0-9A-Z]+$/.test(text)) return base;
  return /^[a-z][0-9a-z]+$/.test(text) ? base + 26 * 36 ** (text.length - 1) : NaN;
}

/** Reads one field down a file. VMD's hexadecimal looks decimal at first, so the previous value decides. */
export class WideNumbers {
  private previous = 0;
  private hexadecimal = false;
  private readonly limit: number;

  constructor(
    private readonly from: number,
    private readonly to: number,
  ) {
    this.limit = 10 ** (to - from);
  }

  /** NaN when the field holds none of the known forms. Stars count on from the previous value. */
  read(lines: Lines): number {
    const decimal = lines.numberIn(this.from, this.to);
    const plain =
      !this.hexadecimal &&
      this.previous !== this.limit - 1 &&
      decimal === (decimal | 0) &&
      decimal < this.limit;
    return (this.previous = plain ? decimal : this.readUnusual(lines.text(this.from, this.to)));
  }

  private readUnusual(field: string): number {
    const hex = /^[0-9a-f]+$/i.test(field) ? parseInt(field, 16) : NaN;
    const decimal = /^ *-?\d+ *$/.test(field);
    const follows = hex >= this.limit && hex >= this.previous && hex < this.previous + 1000;
    this.hexadecimal = follows
      ? this.previous >= this.limit - 1000 || !decimal
      : !decimal && /^\d/.test(field) && hex > 0;
    if (this.hexadecimal) return hex;
    if (decimal) return Number(field);
    if (/^ *$/.test(field)) return 0;
    return /^\*+$/.test(field) ? this.previous + 1 : decodeHybrid36(field);
  }
}

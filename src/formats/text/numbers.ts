const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$/;

/** A decimal number in plain or exponent form; NaN for anything else, an empty text included. */
export function parseNumber(text: string): number {
  return text.length < 400 && NUMBER.test(text) ? Number(text) : NaN;
}

/** `parseNumber` on bytes, with blanks allowed around the number. It makes no string for the usual forms. */
export function numberAt(bytes: Buffer, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] === 32) at++;
  const negative = bytes[at] === 45;
  if (negative) at++;
  const first = at;
  let digits = 0;
  let point = -1;
  for (; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (digit === -2 && point < 0) point = at;
    else break;
  }
  const length = at - first;
  if (at < end || length > 15 || length <= +(point >= 0)) return unusualNumberAt(bytes, start, end);
  // Both are exact, so the quotient is rounded as the decimal itself would be.
  const value = point < 0 ? digits : digits / POWERS_OF_TEN[at - point - 1];
  return negative ? -value : value;
}

function unusualNumberAt(bytes: Buffer, start: number, end: number): number {
  return parseNumber(bytes.toString('latin1', start, Math.min(end, start + 400)).trim());
}

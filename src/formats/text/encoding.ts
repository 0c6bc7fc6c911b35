import { isUtf8 } from 'node:buffer';

export type WideEncoding = 'utf-16le' | 'utf-16be';

/** UTF-16, known by its byte-order mark or by the zeros that ASCII leaves in it. */
export function wideEncodingOf([a, b, c, d]: Uint8Array): WideEncoding | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

/** Text as bytes in which ASCII stands for itself, with no byte-order mark. */
export function narrow(bytes: Buffer): Buffer {
  const wide = wideEncodingOf(bytes);
  if (!wide) return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  // In pieces, as a string cannot be as long as a file may.
  const decoder = new TextDecoder(wide);
  const pieces: Buffer[] = [];
  for (let at = 0; at < bytes.length; at += 1 << 24) {
    pieces.push(Buffer.from(decoder.decode(bytes.subarray(at, at + (1 << 24)), { stream: true })));
  }
  return Buffer.concat(pieces);
}

/** UTF-8 where that is valid, and otherwise Latin-1. */
export function encodingOf(bytes: Buffer): BufferEncoding {
  return isUtf8(bytes) ? 'utf8' : 'latin1';
}

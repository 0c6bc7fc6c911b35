import { gunzipSync } from 'node:zlib';
import { InputError, messageOf } from '../../core/errors';

export const MAX_FILE_BYTES = 2 ** 30;
/** Deflate cannot pack tighter than this. */
const MAX_RATIO = 1032;

export function fileTooLarge(): InputError {
  return new InputError('the file is larger than 1 GiB once unpacked, which is the limit');
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** The bytes as they are, or what they unpack to when they are gzipped. */
export function unpack(bytes: Uint8Array): Buffer {
  const buffer = asBuffer(bytes);
  if (buffer.length > MAX_FILE_BYTES) throw fileTooLarge();
  if (!isGzip(buffer)) return buffer;
  // The trailer's size may lie, so it only sizes the buffer: one piece needs no joining, and half the memory.
  const stated = buffer.length >= 18 ? buffer.readUInt32LE(buffer.length - 4) : 0;
  const chunkSize = Math.max(1 << 16, Math.min(stated, MAX_RATIO * buffer.length, MAX_FILE_BYTES) + 1);
  try {
    return gunzipSync(buffer, { maxOutputLength: MAX_FILE_BYTES, chunkSize });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw fileTooLarge();
    throw new InputError(`the gzip data is damaged or cut off (${messageOf(error)})`);
  }
}

// Reading users' files, with the system's errors put in plain words.
import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync, type Stats } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { InputError, placed } from '../core/errors';
import { fileTooLarge, MAX_FILE_BYTES } from '../formats/text/unpack';
import type { RandomAccess } from '../formats/trajectory/format';
import type { Source } from './types';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'the system does not permit it',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links run in a circle',
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs a step on a file. Whatever goes wrong names the file. */
export function onFile<T>(file: string, verb: 'read' | 'written', step: () => T): T {
  try {
    return step();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw placed(error, file);
    throw new InputError(`cannot be ${verb}: ${CAUSES[code] ?? code}`, { file });
  }
}

/** Undefined for whatever cannot be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** A path from a folder. It stays relative if it can, for messages to show it as the user wrote it. */
export function under(folder: string | undefined, path: string): string {
  return folder === undefined || isAbsolute(path) ? path : join(folder, path);
}

export function bytesOf({ path, bytes }: Source): Uint8Array {
  return (
    bytes ??
    onFile(path, 'read', () => {
      if (statSync(path).size > MAX_FILE_BYTES) throw fileTooLarge();
      return readFileSync(path);
    })
  );
}

/** A file of any length, to be read in pieces and then closed. */
export function openFile(path: string): RandomAccess & { close(): void } {
  const descriptor = onFile(path, 'read', () => openSync(path, 'r'));
  const { size } = fstatSync(descriptor);
  return {
    size,
    read(start, length) {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - start)));
      if (bytes.length === 0) return bytes;
      return bytes.subarray(
        0,
        onFile(path, 'read', () => readSync(descriptor, bytes, 0, bytes.length, start)),
      );
    },
    close: () => closeSync(descriptor),
  };
}

export function readPiece(path: string, start: number, length: number): Buffer {
  const file = openFile(path);
  try {
    return file.read(start, length);
  } finally {
    file.close();
  }
}

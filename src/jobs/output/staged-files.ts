import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../../core/errors';
import { onFile, statOf } from '../files';

/** A hidden neighbour of a file or folder: on the same disk, so that renaming it into place is one step. */
export function aside(path: string, ending: string): string {
  return join(dirname(path), `.${basename(path)}.${ending}`);
}

/** The same for all the names of a file, whether or not it exists yet. */
export function identityOf(path: string): string {
  const stats = statOf(path);
  return stats && stats.ino !== 0 ? `${stats.dev}:${stats.ino}` : resolve(path);
}

/** Refuses outputs that would replace an input or each other. */
export function checkOutputs(outputs: readonly string[], inputs: Iterable<string>): void {
  const files = outputs.filter((path) => statOf(path)?.isFile() !== false);
  const byIdentity = new Map(files.map((path) => [identityOf(path), path]));
  if (byIdentity.size < files.length)
    throw new UsageError(`two of the outputs are one file: ${files.join(', ')}`);
  if (!files.some(statOf)) return;
  for (const input of inputs) {
    const output = byIdentity.get(identityOf(input));
    if (output !== undefined)
      throw new UsageError(`${output} is an input, and would be written over; choose another name`);
  }
}

interface StagedFile {
  readonly path: string;
  readonly descriptor: number;
  readonly swap?: { readonly from: string; readonly to: string };
}

function stage(path: string): StagedFile {
  const existing = statOf(path);
  // A device or a pipe, such as /dev/null, must not be replaced.
  if (existing && !existing.isFile()) return { path, descriptor: openSync(path, 'w') };
  const to = existing ? realpathSync(path) : path;
  const from = aside(to, 'part');
  mkdirSync(dirname(to), { recursive: true });
  return { path, descriptor: openSync(from, 'w'), swap: { from, to } };
}

/** Files that are written aside, and take their places together once all are whole. */
export class StagedFiles {
  private readonly files = new Map<string, StagedFile>();
  private closed = false;

  /** Opens them at once, so that a folder which cannot be written fails before the work. */
  constructor(paths: Readonly<Record<string, string>>) {
    try {
      for (const [role, path] of Object.entries(paths))
        this.files.set(
          role,
          onFile(path, 'written', () => stage(path)),
        );
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  /** Does nothing for a role that has no file in this run. */
  write(role: string, content: string | Uint8Array): void {
    const file = this.files.get(role);
    if (file) onFile(file.path, 'written', () => writeFileSync(file.descriptor, content));
  }

  commit(): string[] {
    this.close();
    return [...this.files.values()].map(({ path, swap }) => {
      if (swap) onFile(path, 'written', () => renameSync(swap.from, swap.to));
      return path;
    });
  }

  /** Removes whatever has not been committed. */
  discard(): void {
    this.close();
    for (const { swap } of this.files.values()) if (swap) rmSync(swap.from, { force: true });
  }

  private close(): void {
    if (this.closed) return;
    this.closed = true;
    for (const { path, descriptor } of this.files.values())
      onFile(path, 'written', () => closeSync(descriptor));
  }
}

export function writeWhole(path: string, content: string | Uint8Array): void {
  const staged = new StagedFiles({ only: path });
  try {
    staged.write('only', content);
    staged.commit();
  } finally {
    staged.discard();
  }
}

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = resolve('dist/cli.js');

/** A folder with these files, which goes when the test ends. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), 'pocketry-test-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const read = (name: string) => readFileSync(path(name), 'utf8');
  return {
    root,
    path,
    write,
    read,
    list: (folder = '') => readdirSync(path(folder)).sort(),
    /** Every file under a folder, with its content. */
    tree: (folder = '') =>
      Object.fromEntries(
        (readdirSync(path(folder), { recursive: true }) as string[])
          .filter((name) => statSync(path(join(folder, name))).isFile())
          .map((name) => [name, read(join(folder, name))]),
      ),
    /** A tab-separated table's rows by column. */
    table(name: string) {
      const [header, ...rows] = read(name)
        .trimEnd()
        .split('\n')
        .map((line) => line.split('\t'));
      return rows.map((cells) => Object.fromEntries(header.map((column, i) => [column, cells[i]])));
    },
    run: (...words: string[]) =>
      spawnSync(process.execPath, [CLI, ...words], { cwd: root, encoding: 'utf8', maxBuffer: 1 << 28 }),
  };
}

// NAME_out/ is written aside and swapped in. Whatever moment a run dies at, the earlier results or the new
// ones are whole, and the next run tidies up.
import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, UsageError, type Problem } from '../../core/errors';
import type { Analysis } from '../../core/pockets/analysis';
import { isResultFile, resultFiles, resultMisfit } from '../../formats/results/result-files';
import { structureName } from '../../formats/structure/names';
import { onFile, statOf } from '../files';
import type { Entry } from '../inputs';
import { aside } from './staged-files';

const ENDING = '_out';

export function resultFolderOf(input: string, out?: string): string {
  return join(out ?? dirname(input), structureName(basename(input)) + ENDING);
}

/** The `NAME_out` that a file lies in, if a run could have written it there. */
function resultFolderAround(file: string): string | undefined {
  const [, folder, name, path] =
    /^(.*[\\/](.*)_out)[\\/]((?:pockets[\\/])?[^\\/]+)$/s.exec(resolve(file)) ?? [];
  return path && isResultFile(name, path.replace('\\', '/')) ? folder : undefined;
}

/**
 * Gives each entry its folder. A file that is named twice gets one only the first time. Two files that would
 * share a folder, and an input that is another's result, are refused.
 */
export function* withFolders(entries: Iterable<Entry>, out?: string): Generator<Entry> {
  const owners = new Map<string, string>();
  const earlierResults = new Map<string, string>();
  for (const entry of entries) {
    if (entry.problem) {
      yield entry;
      continue;
    }
    const [input] = entry.paths;
    const folder = resultFolderOf(input, out);
    const owner = owners.get(resolve(folder));
    if (owner === undefined) owners.set(resolve(folder), input);
    else if (resolve(owner) !== resolve(input)) {
      throw new UsageError(
        `${owner} and ${input} would both write to ${folder}; rename one, or run them apart with --out`,
      );
    }
    const around = resultFolderAround(input);
    if (around) earlierResults.set(input, around);
    yield owner === undefined ? { ...entry, folder } : entry;
  }
  for (const [input, folder] of earlierResults) {
    if (owners.has(folder))
      throw new UsageError(
        `${input} is an input, and the results of ${owners.get(folder)} would be written over it`,
      );
  }
}

/** Moves the user's own files from the earlier folder to the new one, and removes the rest. */
function retire(earlier: string, folder: string, name: string): void {
  for (const prefix of ['pockets/', '']) {
    if (!statOf(join(earlier, prefix))?.isDirectory()) continue;
    for (const child of readdirSync(join(earlier, prefix))) {
      const path = prefix + child;
      if (path !== 'pockets' && !isResultFile(name, path))
        renameSync(join(earlier, path), join(folder, path));
    }
  }
  rmSync(earlier, { recursive: true });
}

function placeOf(folder: string): { place: string; name: string } {
  return {
    place: existsSync(folder) ? realpathSync(folder) : folder,
    name: basename(folder).slice(0, -ENDING.length),
  };
}

/** Undoes or completes what an interrupted run left. */
export function tidyResultFolder(folder: string): void {
  const { place, name } = placeOf(folder);
  const staging = aside(place, 'part'),
    earlier = aside(place, 'old');
  if (existsSync(staging)) rmSync(staging, { recursive: true });
  if (!existsSync(earlier)) return;
  if (existsSync(place)) retire(earlier, place, name);
  else renameSync(earlier, place);
}

function swapIn(folder: string, analysis: Analysis): void {
  const { place, name } = placeOf(folder);
  const staging = aside(place, 'part'),
    earlier = aside(place, 'old');
  const existing = statOf(place);
  if (existing && (!existing.isDirectory() || statOf(join(place, 'pockets'))?.isFile())) {
    throw new InputError('cannot be written: a file is in the way');
  }
  mkdirSync(join(staging, 'pockets'), { recursive: true });
  for (const { path, content, executable } of resultFiles(analysis)) {
    writeFileSync(`${staging}/${path}`, content, { mode: executable ? 0o777 : 0o666 });
  }
  if (existing) renameSync(place, earlier);
  renameSync(staging, place);
  if (existing) retire(earlier, place, name);
}

/** Returns what the user should know about the files. */
export function writeResultFolder(folder: string, analysis: Analysis): Problem[] {
  onFile(folder, 'written', () => {
    tidyResultFolder(folder);
    try {
      swapIn(folder, analysis);
    } catch (error) {
      tidyResultFolder(folder);
      throw error;
    }
  });
  const misfit = resultMisfit(analysis);
  return misfit
    ? [
        {
          file: folder,
          reason: `${misfit} does not fit PDB's columns, so the structures are written as mmCIF too`,
        },
      ]
    : [];
}

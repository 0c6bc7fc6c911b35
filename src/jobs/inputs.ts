// From what the user names (files, folders and lists) to the entries of a run.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, placed, type Problem } from '../core/errors';
import { parseList, STRUCTURE_LIST, type ListEntry, type ListLayout } from '../formats/list';
import { hasStructureName } from '../formats/structure/names';
import { bytesOf, isFolder, onFile, statOf, under } from './files';
import type { Failure, Source } from './types';

/** A line of a list, or a file that was named by itself. */
export interface Entry extends Omit<ListEntry, 'line'> {
  readonly place?: Failure['entry'];
  /** Where its result files go, if anywhere. */
  readonly folder?: string;
}

interface Surroundings {
  readonly cwd?: string;
  readonly onWarning?: (warning: Problem) => void;
}

/** Runs of digits compare as numbers, so that snap_2 comes before snap_10. No locale takes part. */
export function inNaturalOrder(names: readonly string[]): string[] {
  const compare = (a: string, b: string): number => (a < b ? -1 : +(a > b));
  return names
    .map((name) => ({ name, key: name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(24, '0')) }))
    .sort((a, b) => compare(a.key, b.key) || compare(a.name, b.name))
    .map(({ name }) => name);
}

/** Our own results are no input to the next run. */
const RESULT_NAME = /_out$|_(iso_3|first_frame|mdpocket|mdpocket_atoms)\.(pdb|cif)$|^mdpout_site\.pdb$/;

function* walk(folder: string, deep: boolean): Generator<string> {
  const children = onFile(folder, 'read', () => readdirSync(folder, { withFileTypes: true }));
  const folders = new Set(children.filter((child) => child.isDirectory()).map(({ name }) => name));
  for (const name of inNaturalOrder(children.map((child) => child.name))) {
    if (name.startsWith('.') || RESULT_NAME.test(name)) continue;
    if (!folders.has(name) && hasStructureName(name)) yield join(folder, name);
    else if (folders.has(name) && deep) yield* walk(join(folder, name), deep);
  }
}

/** The structure files of a folder in natural order, with `deep` those of its subfolders too. */
export function* structuresIn(folder: string, { deep = false } = {}): Generator<string> {
  const paths = walk(folder, deep);
  const first = paths.next();
  if (first.done) throw new InputError('the folder holds no structure file', { file: folder });
  yield first.value;
  yield* paths;
}

export function sourceOf(list: string | Source, cwd?: string): Source {
  return typeof list === 'string' ? { path: under(cwd, list) } : { ...list, path: under(cwd, list.path) };
}

/** A relative path is tried from the working folder, and then from the list's. */
export function* readList(
  list: string | Source,
  layout: ListLayout,
  { cwd, onWarning }: Surroundings,
): Generator<Entry> {
  const source = sourceOf(list, cwd);
  const file = source.path;
  const isFile = (place: string): boolean => statOf(place)?.isDirectory() === false;
  const locate = (path: string): string | undefined =>
    [under(cwd, path), under(dirname(file), path)].find(isFile);
  const warn = (warning: Problem): void => onWarning?.({ ...warning, file });
  try {
    for (const { line, ...entry } of parseList(bytesOf(source), layout, locate, warn))
      yield { ...entry, place: { file, line } };
  } catch (error) {
    throw placed(error, file);
  }
}

/** The files, and the structures in those of them that are folders. */
export function* namedStructures(
  paths: readonly string[],
  { cwd }: Surroundings,
  depth?: { deep: boolean },
): Generator<Entry> {
  for (const written of paths) {
    const path = under(cwd, written);
    if (!isFolder(path)) yield { written: [written], paths: [path], ligand: '' };
    else for (const file of structuresIn(path, depth)) yield { written: [file], paths: [file], ligand: '' };
  }
}

/** A folder may stand for the list of its structures. */
export function listedStructures(
  list: string | Source,
  surroundings: Surroundings,
  depth?: { deep: boolean },
): Generator<Entry> {
  return typeof list === 'string' && isFolder(under(surroundings.cwd, list))
    ? namedStructures([list], surroundings, depth)
    : readList(list, STRUCTURE_LIST, surroundings);
}

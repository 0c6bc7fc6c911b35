// What the benchmark, the validation and the training share: where the data and the tools are.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseList, TPOCKET_LIST } from '../src/formats/list';
import { readStructure } from '../src/formats/structure/index';
import type { Structure } from '../src/core/structure/structure';

/** The one that sees Debian's Python packages, whatever is first on the PATH. */
export const DEBIAN_PYTHON = '/usr/bin/python3';

export function dataPath(path: string): string {
  const folder = resolve(process.env.POCKETRY_DATA ?? '../shared/data');
  if (!existsSync(folder))
    throw new Error(`the reference data is not in ${folder}; set POCKETRY_DATA to its folder`);
  return resolve(folder, path);
}

export interface Complex {
  readonly searched: string;
  readonly complex: string;
  readonly ligand: string;
}

/** The entries of one of the data's tpocket lists. */
export function complexesIn(list: string): Complex[] {
  const path = dataPath(list);
  const { entries } = parseList(readFileSync(path), TPOCKET_LIST, (file) => resolve(dirname(path), file));
  return entries.map(({ paths: [searched, complex], ligand }) => ({ searched, complex, ligand }));
}

export async function structureAt(path: string): Promise<Structure> {
  return (await readStructure(readFileSync(path), { file: path })).structure;
}

import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Search } from '../src/jobs/analysis';
import { prepare } from '../src/jobs/preparation';
import { recipeOf, type Settings } from '../src/jobs/recipe';

export const SAMPLES = resolve('media/samples');
export const HPV = readFileSync(join(SAMPLES, '1HPV.pdb'), 'latin1');
/** For fast-check: the same cases every time. */
export const SEEDED = { seed: 20090602, numRuns: 40 };

export const isAtom = (line: string) => /^(ATOM|HETATM)/.test(line);
export const mapAtoms = (text: string, change: (line: string, index: number) => string) =>
  text
    .split('\n')
    .map((line, index) => (isAtom(line) ? change(line, index) : line))
    .join('\n');
/** The text with another from a column on, which counts from 1 as PDB's do. */
export const put = (line: string, column: number, text: string) =>
  line.padEnd(column - 1).slice(0, column - 1) + text + line.slice(column - 1 + text.length);

/** The first 60 atoms: too few for a pocket, and the topology of the small trajectories. */
export const PEPTIDE = `${HPV.split('\n').filter(isAtom).slice(0, 60).join('\n')}\nEND\n`;

export function atomLine(
  name: string,
  residue: string,
  number: number,
  [x, y, z]: readonly number[],
  { record = 'ATOM', chain = 'A', altLoc = ' ' } = {},
) {
  const coordinates = [x, y, z].map((value) => value.toFixed(3).padStart(8)).join('');
  return `${record.padEnd(6)}    1 ${name.padEnd(4)}${altLoc}${residue.padStart(3).padEnd(4)}${chain}${String(number).padStart(4)}    ${coordinates}  1.00 20.00\n`;
}

export async function analyse(content: string | Uint8Array, settings: Settings = {}, ligand?: string) {
  const prepared = await prepare({ path: 'test.pdb', bytes: Buffer.from(content), ligand }, settings);
  return new Search(prepared, settings, await recipeOf(settings)).analysis();
}

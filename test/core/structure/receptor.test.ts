import { expect, test } from 'vitest';
import { SYMBOLS } from '../../../src/core/structure/elements';
import { findLigand } from '../../../src/core/structure/ligands';
import { chooseReceptor, describeGroup, type ReceptorOptions } from '../../../src/core/structure/receptor';
import { readStructure } from '../../../src/formats/structure/index';
import { analyse, atomLine, HPV, mapAtoms, put } from '../../support';

const HET = { record: 'HETATM' };
const MIXTURE = [
  atomLine(' N', 'SER', 1, [0, 0, 0]),
  atomLine(' CA', 'SER', 1, [1.4, 0, 0], { altLoc: 'B' }),
  atomLine(' CA', 'SER', 1, [1.4, 0.2, 0], { altLoc: 'A' }),
  atomLine(' C', 'SER', 1, [2.8, 0, 0]),
  atomLine('HG', 'SER', 1, [1, 1, 1]),
  atomLine('1HG2', 'SER', 1, [1, 2, 1]),
  ...[' N', ' CA', ' C'].map((name, i) => atomLine(name, 'TPO', 2, [4.1 + 1.4 * i, 0, 0], HET)),
  atomLine('ZN', 'ZN', 3, [20, 0, 0], HET),
  atomLine(' C1', 'LIG', 4, [30, 0, 0], HET),
  atomLine(' OH2', 'TIP3', 5, [40, 0, 0]),
  atomLine('CLA', 'CLA', 6, [50, 0, 0]),
].join('');

async function kept(options: ReceptorOptions = {}) {
  const { element, residue, residues } = chooseReceptor((await readStructure(MIXTURE)).structure, options);
  return Array.from(element, (number, i) => `${residues.name[residue[i]]} ${SYMBOLS[number]}`).join(', ');
}

test('it keeps the chain, modified residues and cofactors', async () =>
  expect(await kept()).toBe('SER N, SER C, SER C, TPO N, TPO C, TPO C, ZN Zn'));

test('users add to the cofactors and take from them', async () => {
  expect(await kept({ keepHet: ['lig'], dropHet: ['ZN', 'TPO'] })).toBe('SER N, SER C, SER C, LIG C');
});

test('it takes the first location listed, and says what it dropped', async () => {
  const { xyz, dropped } = chooseReceptor((await readStructure(MIXTURE)).structure);
  expect(xyz[4]).toBe(0);
  expect(dropped.map(describeGroup)).toEqual([
    'ligand LIG: 1 atom',
    'water TIP3: 1 atom',
    'ion CLA: 1 atom',
    'hydrogen: 2 atoms',
    'alternate location: 1 atom',
  ]);
});

test('chains are kept or dropped', async () => {
  const [a, b] = await Promise.all(
    [{ chains: ['A'] }, { dropChains: ['B'] }].map((options) => analyse(HPV, options)),
  );
  expect([a.receptor.atomCount, a.receptor.xyz]).toEqual([758, b.receptor.xyz]);
});

test("a ligand's copies are its bonded groups, without small fragments", async () => {
  const atoms = [
    [1, 0],
    [1, 1.5],
    [2, 3],
    [3, 20],
    [3, 21.5],
    [4, 40],
  ].map(([number, x]) => atomLine(` C${Math.floor(x)}`, 'LIG', number, [x, 0, 0], HET));
  expect(
    findLigand((await readStructure(atoms.join(''))).structure, 'lig').copies.map(({ atoms: own }) => [
      ...own,
    ]),
  ).toEqual([
    [0, 1, 2],
    [3, 4],
  ]);
});

test('a predicted structure has pLDDT for each pocket, and the cut-off says what it dropped', async () => {
  const text = `TITLE     ALPHAFOLD MONOMER V2.0 PREDICTION\n${mapAtoms(HPV, (line) => put(line, 61, line[21] === 'A' ? ' 95.00' : ' 30.00')).replace(/^(?!ATOM|TER).*\n/gm, '')}`;
  const { pockets } = await analyse(text);
  expect(new Set(pockets.map(({ plddt }) => plddt!.low))).toEqual(new Set([true, false]));
  const cut = await analyse(text, { minPlddt: 70 });
  const low = pockets.filter(({ plddt }) => plddt!.mean < 70).length;
  expect(cut.pockets).toHaveLength(pockets.length - low);
  expect(cut.warnings.map(({ reason }) => reason).join()).toContain(`dropped ${low} pocket`);
  expect((await analyse(HPV)).pockets[0].plddt).toBeUndefined();
});

import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { residueLabel } from '../../src/core/structure/structure';
import { CifWriter } from '../../src/formats/cif/write';
import { readStructure } from '../../src/formats/structure/index';
import { analyse, atomLine, HPV, mapAtoms, PEPTIDE, put } from '../support';
import { binaryCif, cif, gro, pdbqt, pqr } from './forms';

/** All that does not depend on B-factors or labels. */
async function resultOf(content: string | Uint8Array) {
  const { receptor, pockets } = await analyse(content);
  return [
    [...receptor.element],
    pockets.map(({ score, atoms, residues, descriptors }) => [
      score.toFixed(6),
      [...atoms],
      residues.length,
      descriptors.hydrophobicity_score,
    ]),
  ];
}

const renumbered = (change: (number: number) => number) =>
  mapAtoms(HPV, (line) => put(line, 23, String(change(Number(line.slice(22, 26)))).padStart(4)));

test.each<[string, () => string | Uint8Array]>([
  ['gzip', () => gzipSync(HPV)],
  ['CRLF', () => HPV.replaceAll('\n', '\r\n')],
  ['CR', () => HPV.replaceAll('\n', '\r')],
  ['a byte-order mark', () => `\ufeff${HPV.slice(HPV.search(/^ATOM/m))}`],
  ['UTF-16', () => Buffer.from(`\ufeff${HPV}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', () => Buffer.from(HPV, 'utf16le').swap16()],
  ['Latin-1 in a remark', () => Buffer.from(`REMARK   1 2.0 Å, by Tufféry\n${HPV}`, 'latin1')],
  ['lines cut after the coordinates', () => mapAtoms(HPV, (line) => line.slice(0, 54))],
  ['no element column', () => mapAtoms(HPV, (line) => line.slice(0, 66))],
  [
    'an element column in place of the id',
    () => mapAtoms(HPV, (line) => put(line.slice(0, 66), 78, line[13])),
  ],
  [
    'names from the first column',
    () => mapAtoms(HPV, (line) => put(line.slice(0, 66), 13, line.slice(12, 16).trim().padEnd(4))),
  ],
  [
    'lower case',
    () => mapAtoms(HPV, (line) => line.slice(0, 12) + line.slice(12, 21).toLowerCase() + line.slice(21)),
  ],
  ['four-letter residue names', () => HPV.replace(/^HETATM(.{11})HOH /gm, 'ATOM  $1TIP3')],
  ['blank chains', () => mapAtoms(HPV, (line) => put(line, 22, ' '))],
  ['negative residue numbers', () => renumbered((number) => number - 50)],
  ['wrapped residue numbers', () => renumbered((number) => (number + 9950) % 10_000)],
  [
    'hybrid-36 serials',
    () => mapAtoms(HPV, (line, i) => put(line, 7, (10 * 36 ** 4 + i).toString(36).toUpperCase())),
  ],
  ['hexadecimal serials', () => mapAtoms(HPV, (line, i) => put(line, 7, (99_999 + i).toString(16)))],
  ['stars for serials', () => mapAtoms(HPV, (line) => put(line, 7, '*****'))],
  ['no END', () => HPV.slice(0, HPV.search(/^CONECT/m)).trimEnd()],
  ['mmCIF with only _atom_site', () => cif()],
  ['mmCIF with its columns in another order', () => cif({}, { reversed: true })],
  [
    'mmCIF with quoted names',
    () => cif({ label_atom_id: ({ name }) => `"${name}"`, label_comp_id: ({ residue }) => `'${residue}'` }),
  ],
  [
    'mmCIF with long chain and ligand names',
    () =>
      cif({
        auth_asym_id: ({ chain }) => chain.repeat(3),
        label_comp_id: ({ residue }) => residue.replace('478', 'A1B2C'),
      }),
  ],
  ['gzipped mmCIF with CRLF', () => gzipSync(cif().replaceAll('\n', '\r\n'))],
  ['BinaryCIF', () => binaryCif()],
  ['PQR', () => pqr()],
  ['PDBQT', () => pdbqt()],
  ['GRO', () => gro()],
])("%s gives the clean file's result", async (_, form) =>
  expect(await resultOf(form())).toEqual(await resultOf(HPV)),
);

test("mmCIF shows the author's labels, and keeps long names and insertion codes when written", async () => {
  const text = cif(
    { auth_asym_id: () => 'AAA', label_comp_id: () => 'A1B2C', pdbx_PDB_ins_code: () => 'B' },
    { text: PEPTIDE },
  );
  const written = new CifWriter('x').atoms((await readStructure(text)).structure).finish();
  expect(residueLabel((await readStructure(written)).structure.residues, 0)).toBe('A1B2C:AAA:1B');
});

test('the first model is taken with a warning, and another when asked for', async () => {
  const text = [1, 2]
    .map((model) => `MODEL        ${model}\n${atomLine(' CA', 'GLY', 1, [model, 0, 0])}ENDMDL\n`)
    .join('');
  expect((await readStructure(text)).warnings[0].reason).toBe('the file has 2 models; the first was used');
  expect(await readStructure(text, { model: 2 })).toMatchObject({
    warnings: [],
    structure: { xyz: Float64Array.of(2, 0, 0) },
  });
  await expect(readStructure(text, { model: 3 })).rejects.toThrow(
    'there is no model 3; the file has 2 models',
  );
});

describe('refusals name the file, the line and the cause', () => {
  test.each<[string, () => string | Uint8Array, RegExp]>([
    [
      'a coordinate that is not a number',
      () => mapAtoms(PEPTIDE, (line, i) => (i === 4 ? put(line, 39, '     nan') : line)),
      /^test.pdb:5: .*"nan" is not a number/,
    ],
    [
      'the same in mmCIF',
      () => cif({ Cartn_x: ({ serial }) => (serial === 2 ? '1.2.3' : 1) }),
      /^test.pdb:16: .*"1.2.3" is not a number/,
    ],
    ['a file cut off inside an atom', () => PEPTIDE.slice(0, 81 * 3 + 40), /^test.pdb:4: .*cut off/],
    ['the same in mmCIF', () => cif().slice(0, -12), /^test.pdb:\d+: .*cut off/],
    ['the same in GRO', () => gro().slice(0, 300), /^test.pdb:\d+: .*cut off/],
    [
      'an HTML error page',
      () => '<!DOCTYPE html>\n<html><title>404</title>',
      /^test.pdb:1: this is an HTML page/,
    ],
    [
      'a Microsoft debug-symbol file',
      () => 'Microsoft C/C++ MSF 7.00\r\n\x1aDS\0\0\0',
      /^test.pdb:1: this is a Microsoft debug-symbol file/,
    ],
    ['an empty file', () => '', /^test.pdb:1: .*it is empty/],
    [
      'no receptor atoms',
      () => atomLine(' O', 'HOH', 1, [0, 0, 0]),
      /^test.pdb: there are no receptor atoms: all were dropped \(water HOH/,
    ],
    [
      'gzip that is cut off',
      () => gzipSync(HPV).subarray(0, 500),
      /^test.pdb: the gzip data is damaged or cut off/,
    ],
    [
      'too many atoms',
      () => Buffer.alloc(67 * 2_000_001, atomLine(' CA', 'GLY', 1, [0, 0, 0])),
      /^test.pdb:2000001: .*more than 2,000,000 atoms/,
    ],
    [
      'a small gzip file that unpacks past 1 GiB',
      () => Buffer.concat(Array(65).fill(gzipSync(Buffer.alloc(1 << 24)))),
      /^test.pdb: .*larger than 1 GiB once unpacked/,
    ],
  ])('%s', (_, content, message) => expect(analyse(content())).rejects.toThrow(message));
});

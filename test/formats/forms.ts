// One structure in each format, written here without the product's writers.
import { CifWriter as MolstarWriter } from 'molstar/lib/mol-io/writer/cif.js';
import { HPV, isAtom, put } from '../support';

const atomsOf = (text: string) =>
  text
    .split('\n')
    .filter(isAtom)
    .map((line, index) => ({
      line,
      serial: index + 1,
      record: line.slice(0, 6).trim(),
      name: line.slice(12, 16).trim(),
      residue: line.slice(17, 20).trim(),
      chain: line[21].trim() || 'L',
      number: Number(line.slice(22, 26)),
      xyz: [30, 38, 46].map((at) => Number(line.slice(at, at + 8))),
    }));
type Atom = ReturnType<typeof atomsOf>[number];

const CIF_COLUMNS: Record<string, (atom: Atom) => string | number> = {
  group_PDB: ({ record }) => record,
  id: ({ serial }) => serial,
  type_symbol: ({ name }) => name[0],
  label_atom_id: ({ name }) => name,
  label_comp_id: ({ residue }) => residue,
  label_asym_id: () => 'Z',
  label_seq_id: ({ number }) => number + 1000,
  Cartn_x: ({ xyz }) => xyz[0],
  Cartn_y: ({ xyz }) => xyz[1],
  Cartn_z: ({ xyz }) => xyz[2],
  auth_seq_id: ({ number }) => number,
  auth_asym_id: ({ chain }) => chain,
};

export function cif(changes: typeof CIF_COLUMNS = {}, { reversed = false, text = HPV } = {}) {
  const columns = Object.entries({ ...CIF_COLUMNS, ...changes });
  if (reversed) columns.reverse();
  return `data_x\nloop_\n${columns.map(([name]) => `_atom_site.${name}\n`).join('')}${atomsOf(text)
    .map((atom) => `${columns.map(([, value]) => value(atom)).join(' ')}\n`)
    .join('')}`;
}

export function binaryCif(text = HPV) {
  const atoms = atomsOf(text);
  const fields = Object.entries(CIF_COLUMNS).map(([name, value]) =>
    name.startsWith('Cartn')
      ? MolstarWriter.Field.float(name, (i: number) => Number(value(atoms[i])))
      : MolstarWriter.Field.str(name, (i: number) => String(value(atoms[i]))),
  );
  const encoder = MolstarWriter.createEncoder({ binary: true });
  encoder.startDataBlock('x');
  encoder.writeCategory({
    name: 'atom_site',
    instance: () => ({ fields, source: [{ rowCount: atoms.length }] }),
  });
  encoder.encode();
  return encoder.getData() as Uint8Array;
}

export const pqr = (text = HPV) =>
  atomsOf(text)
    .map(
      ({ record, serial, name, residue, chain, number, xyz }) =>
        `${[record, serial, name, residue, chain, number, ...xyz.map((value) => value.toFixed(3)), '-0.1000', '1.8240'].join(' ')}\n`,
    )
    .join('');

export const pdbqt = (text = HPV) =>
  atomsOf(text)
    .map(
      ({ line, name }) =>
        `${put(line.slice(0, 66), 71, `-0.123 ${{ O: 'OA', N: 'NA', S: 'SA' }[name[0]] ?? 'A '}`)}\n`,
    )
    .join('');

export function gro(text = HPV) {
  const atoms = atomsOf(text);
  const lines = atoms.map(
    ({ number, residue, name, serial, xyz }) =>
      `${String(number).padStart(5)}${residue.padEnd(5)}${name.padStart(5)}${String(serial).padStart(5)}${xyz.map((value) => (value / 10).toFixed(4).padStart(9)).join('')}\n`,
  );
  return `protease\n${atoms.length}\n${lines.join('')}   5.0   5.0   5.0\n`;
}

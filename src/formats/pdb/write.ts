import { extent } from '../../core/arrays';
import type { Spheres } from '../../core/pockets/pocket';
import { SYMBOLS } from '../../core/structure/elements';
import type { Residues, Structure } from '../../core/structure/structure';
import { ByteWriter, putFixed, putText } from '../text/byte-writer';
import { encodeHybrid36 } from './wide-numbers';

/** An atom record has 80 columns and a line end. */
export const RECORD_LENGTH = 81;

const template = (text: string, width = 80): Buffer => Buffer.from(`${text.padEnd(width)}\n`);
const ATOM = template('ATOM');
const HETATM = template('HETATM');
const POINT = template(`${'HETATM       POL STP C'.padEnd(54)}  0.00  0.00          Ve`);
const SPHERE = template(`${'ATOM         POL STP C'.padEnd(54)}  0.0000`, 69);
const UPPER_SYMBOLS = SYMBOLS.map((symbol) => symbol.toUpperCase().padStart(2));

function putNumber(bytes: Buffer, start: number, width: 4 | 5, value: number): void {
  if (value < (width === 4 ? 10_000 : 100_000)) putFixed(bytes, start, width, value, 0);
  else putText(bytes, start, width, encodeHybrid36(value, width));
}

/** Starts a record from a template, with the fields that all have, and returns where it is. */
function record(
  out: ByteWriter,
  from: Buffer,
  serial: number,
  residueNumber: number,
  xyz: Float64Array,
  i: number,
): number {
  const at = out.length;
  const { bytes } = out.append(from);
  putNumber(bytes, at + 6, 5, serial);
  putNumber(bytes, at + 22, 4, residueNumber);
  for (let axis = 0; axis < 3; axis++) putFixed(bytes, at + 30 + 8 * axis, 8, xyz[3 * i + axis], 3);
  return at;
}

export function writeAtom(out: ByteWriter, structure: Structure, i: number): void {
  const { residues, name } = structure;
  const r = structure.residue[i];
  const at = record(
    out,
    structure.hetero[i] ? HETATM : ATOM,
    structure.serial[i],
    residues.number[r],
    structure.xyz,
    i,
  );
  const { bytes } = out;
  const symbol = UPPER_SYMBOLS[structure.element[i]];
  putText(bytes, at + (name[i].length < 4 && symbol[0] === ' ' ? 13 : 12), 4, name[i]);
  bytes[at + 16] = structure.altLoc[i] > 32 && structure.altLoc[i] < 127 ? structure.altLoc[i] : 32;
  putText(bytes, at + 17 + Math.max(0, 3 - residues.name[r].length), 4, residues.name[r]);
  putText(bytes, at + 21, 1, residues.chain[r]);
  putText(bytes, at + 26, 1, residues.insertionCode[r]);
  putFixed(bytes, at + 54, 6, structure.occupancy[i], 2);
  putFixed(bytes, at + 60, 6, structure.bFactor[i], 2);
  putText(bytes, at + 76, 2, symbol);
}

/** Writes every atom, with a `TER` after each chain, and returns where each atom's record starts. */
export function writeAtoms(out: ByteWriter, structure: Structure): Int32Array {
  const { atomCount, residue, residues, hetero } = structure;
  const starts = new Int32Array(atomCount);
  for (let i = 0; i < atomCount; i++) {
    starts[i] = out.length;
    writeAtom(out, structure, i);
    const r = residue[i],
      next = residue[Math.min(i + 1, atomCount - 1)];
    const chainEnds = i === atomCount - 1 || (r !== next && residues.chain[r] !== residues.chain[next]);
    if ((chainEnds && !hetero[i]) || residues.segment[r] !== residues.segment[next]) out.text('TER\n');
  }
  return starts;
}

export function structurePdb(structure: Structure): Buffer {
  const out = new ByteWriter(RECORD_LENGTH * (structure.atomCount + 64));
  writeAtoms(out, structure);
  return out.text('END\n').finish();
}

/** One `MODEL` of a file, around whatever `write` adds. */
export function modelRecords(number: number, write: (out: ByteWriter) => unknown): string {
  const out = new ByteWriter().text(`MODEL ${String(number).padStart(8)}\n`);
  write(out);
  return out.text('ENDMDL\n').finish().toString();
}

/** Sphere centres as dummy atoms of residue STP, whose number is the pocket's. */
export function writeSphereCentres(
  out: ByteWriter,
  spheres: Spheres,
  pocketNumber: number,
  firstSerial: number,
): void {
  for (let i = 0; i < spheres.count; i++) {
    const at = record(out, POINT, firstSerial + i, pocketNumber, spheres.xyz, i);
    if (spheres.apolar[i]) putText(out.bytes, at + 12, 1, 'A');
  }
}

/** Spheres as PQR records, with no charge and their radius. */
export function writeSpheres(
  out: ByteWriter,
  spheres: Spheres,
  pocketNumber: number,
  firstSerial: number,
): void {
  for (let i = 0; i < spheres.count; i++) {
    const at = record(out, SPHERE, firstSerial + i, pocketNumber, spheres.xyz, i);
    if (spheres.apolar[i]) putText(out.bytes, at + 12, 1, 'A');
    putFixed(out.bytes, at + 62, 7, spheres.radius[i], 3);
  }
}

/** Groups of grid points as dummy atoms: one residue for each group, and the values as B-factors. */
export function gridPointsPdb(groups: readonly { xyz: Float64Array; values: ArrayLike<number> }[]): Buffer {
  const out = new ByteWriter();
  let serial = 1;
  groups.forEach(({ xyz, values }, group) => {
    for (let i = 0; i < values.length; i++) {
      const at = record(out, ATOM, serial++, group + 1, xyz, i);
      putText(out.bytes, at + 12, 8, ' C   PTH');
      putText(out.bytes, at + 54, 24, '  1.00                 C');
      putFixed(out.bytes, at + 60, 6, values[i], 2);
    }
  });
  return out.text('END\n').finish();
}

function residueMisfit({ chain, name, insertionCode, number }: Residues, r: number): string | undefined {
  if (chain[r].length > 1) return `the chain name ${chain[r]}`;
  if (name[r].length > 3) return `the residue name ${name[r]}`;
  if (insertionCode[r].length > 1) return `the insertion code ${insertionCode[r]}`;
  return number[r] > 9999 || number[r] < -999 ? `the residue number ${number[r]}` : undefined;
}

function labelMisfit(
  { atomCount, residues, residue, name, serial }: Structure,
  extraAtoms: number,
): string | undefined {
  for (let i = 0; i < atomCount; i++) {
    if (name[i].length > 4) return `the atom name ${name[i]}`;
    if (serial[i] + extraAtoms > 99_999) return 'the number of atoms';
    const misfit = i > 0 && residue[i] === residue[i - 1] ? undefined : residueMisfit(residues, residue[i]);
    if (misfit) return misfit;
  }
  return undefined;
}

/** What does not fit PDB's columns, if anything, with `extraAtoms` more after the structure's. */
export function pdbMisfit(structure: Structure, extraAtoms = 0): string | undefined {
  const { min, max } = extent(structure.xyz);
  // With room for the sphere centres, which lie outside the atoms.
  return (
    labelMisfit(structure, extraAtoms) ??
    (min < -969 || max > 9969 ? 'the range of the coordinates' : undefined)
  );
}

import { groupByLabel, indicesWhere, joined, select } from '../arrays';
import { InputError } from '../errors';
import { connectedGroups } from '../geometry/cell-grid';
import { selectPoints } from '../geometry/vector';
import { unionVolume } from '../geometry/volume';
import { abridged } from '../words';
import { peptideLinks } from './backbone';
import { firstConformer, isHeavy } from './conformer';
import { MASSES, VDW_RADII } from './elements';
import { findChain, type Receptor } from './receptor';
import { aminoAcidOf, isMonomer, isNucleotide, WATERS } from './residue-names';
import { residueLabel, residueNumber, type Structure } from './structure';

export interface Ligand {
  /** `CODE:CHAIN:NUMBER`. */
  readonly label: string;
  /** Its heavy atoms in one conformer, as indices into the structure. */
  readonly atoms: Int32Array;
}

export interface NamedLigand {
  /** 1 for every atom that has to stay out of the receptor, other copies' included. */
  readonly mask: Uint8Array;
  /** The largest first, and among equals in the file's order. */
  readonly copies: readonly Ligand[];
}

/** Long enough for bonds to sulfur, iodine and metals, and shorter than any contact. */
const LONGEST_BOND = 2.2;

function ligandOf(structure: Structure, atoms: Int32Array): Ligand {
  return { label: residueLabel(structure.residues, structure.residue[atoms[0]]), atoms };
}

export function atomsOf(ligands: readonly Ligand[]): Int32Array {
  return joined(
    Int32Array,
    ligands.map(({ atoms }) => atoms),
  );
}

/** The marked atoms that count in a calculation. */
export function activeAtoms(structure: Structure, marked: (atom: number) => boolean): Int32Array {
  const conformer = firstConformer(structure, true);
  return indicesWhere(structure.atomCount, (i) => marked(i) && conformer[i] === 1 && isHeavy(structure, i));
}

/** The hetero groups that were left out of the receptor, other than water and ions. */
export function boundLigands(structure: Structure, receptor: Receptor): Ligand[] {
  const { residue, residues } = structure;
  const names = new Set(
    receptor.dropped.filter(({ kind }) => kind !== 'water' && kind !== 'ion').map(({ name }) => name),
  );
  const isLigand = receptor.residueKinds.map(
    (kind, r) => kind === 'ligand' || (names.has(residues.name[r]) && !isMonomer(residues.name[r])),
  );
  for (let i = 0; i < receptor.atomCount; i++) isLigand[receptor.residue[i]] = false;
  const atoms = activeAtoms(structure, (i) => isLigand[residue[i]]);
  const order = new Map<number, number>();
  const labels = atoms.map((i) => order.get(residue[i]) ?? order.set(residue[i], order.size).size - 1);
  return groupByLabel(labels, order.size).map((members) => ligandOf(structure, select(atoms, members)));
}

/** 1 for the atoms of each residue with this code, other than standard residues inside a chain. */
export function ligandMask(structure: Structure, code: string): Uint8Array {
  const { residues, residue, hetero } = structure;
  let atoms = indicesWhere(structure.atomCount, (i) => residues.name[residue[i]] === code);
  if (aminoAcidOf(code) || isNucleotide(code)) {
    const inPolymer = new Uint8Array(residues.count);
    for (let i = 0; i < structure.atomCount; i++) if (!hetero[i]) inPolymer[residue[i]] = 1;
    const links = peptideLinks(structure, () => true);
    const besideNucleotide = (r: number): boolean =>
      [r - 1, r + 1].some(
        (next) =>
          inPolymer[next] && isNucleotide(residues.name[next]) && residues.chain[next] === residues.chain[r],
      );
    const inChain = (r: number): boolean =>
      isNucleotide(code)
        ? inPolymer[r] === 1 && besideNucleotide(r)
        : (links.get(r) ?? []).some((next) => inPolymer[next]);
    atoms = atoms.filter((i) => !inChain(residue[i]));
    // A residue between two gaps in a chain looks free too, so a hetero group has the better claim.
    if (atoms.some((i) => hetero[i])) atoms = atoms.filter((i) => hetero[i]);
  }
  const mask = new Uint8Array(structure.atomCount);
  for (const atom of atoms) mask[atom] = 1;
  return mask;
}

/** The code of `CODE` or `CODE:CHAIN:NUMBER`. */
export function ligandCode(name: string): string {
  return name.split(':')[0].trim().toUpperCase();
}

/** Finds `CODE`, or the copy of it that `CODE:CHAIN` or `CODE:CHAIN:NUMBER` picks. */
export function findLigand(structure: Structure, name: string): NamedLigand {
  const { residues, residue } = structure;
  const code = ligandCode(name);
  const mask = ligandMask(structure, code);
  const atoms = activeAtoms(structure, (i) => mask[i] === 1);
  if (atoms.length === 0) throw new InputError(`there is no ligand ${code}; ${ligandsPresent(structure)}`);
  const groups = connectedGroups(selectPoints(structure.xyz, atoms), LONGEST_BOND)
    .map((members) => ligandOf(structure, select(atoms, members)))
    .sort((a, b) => b.atoms.length - a.atoms.length);

  const [, chainName, number] = name.split(':').map((part) => part.trim());
  if (chainName === undefined)
    return { mask, copies: groups.filter((group) => 2 * group.atoms.length >= groups[0].atoms.length) };
  const chain = findChain(structure, chainName);
  const picked = (r: number): boolean =>
    residues.chain[r] === chain &&
    (!number || residueNumber(residues, r).toUpperCase() === number.toUpperCase());
  const copy = groups.find((group) => group.atoms.some((i) => picked(residue[i])));
  if (!copy)
    throw new InputError(
      `there is no ligand ${name}; the copies are ${abridged(groups.map(({ label }) => label))}`,
    );
  return { mask, copies: [copy] };
}

function ligandsPresent({ atomCount, residues, residue, hetero }: Structure): string {
  const codes = new Set<string>();
  for (let i = 0; i < atomCount; i++) {
    const code = residues.name[residue[i]];
    if (!WATERS.has(code) && (hetero[i] || !isMonomer(code))) codes.add(code);
  }
  return codes.size > 0 ? `those present are ${abridged([...codes], 30)}` : 'the file has none';
}

/** The union of the atoms' van der Waals spheres, in Å³. */
export function ligandVolume(structure: Structure, { atoms }: Ligand): number {
  return unionVolume(
    selectPoints(structure.xyz, atoms),
    Float64Array.from(atoms, (i) => VDW_RADII[structure.element[i]]),
  );
}

/** Of the heavy atoms, in Da. */
export function ligandMass(structure: Structure, { atoms }: Ligand): number {
  return atoms.reduce((mass, i) => mass + MASSES[structure.element[i]], 0);
}

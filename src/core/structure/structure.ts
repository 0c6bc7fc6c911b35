import { select } from '../arrays';
import { selectPoints } from '../geometry/vector';

/** Residues as columns. A label that a file uses twice gives two residues. */
export interface Residues {
  readonly count: number;
  /** Upper case, trimmed. */
  readonly name: readonly string[];
  /** The author's chain; empty when blank. */
  readonly chain: readonly string[];
  /** The author's number. */
  readonly number: Int32Array;
  /** Empty when there is none. */
  readonly insertionCode: readonly string[];
  /** Rises at each `TER` record and each change of chain or segment id. */
  readonly segment: Int32Array;
}

/** The atoms of one model, as columns. Plain data: it crosses to a worker as it is. */
export interface Structure {
  readonly atomCount: number;
  /** x, y and z of each atom in turn, in Å. */
  readonly xyz: Float64Array;
  /** Atomic number; 0 for a dummy site. */
  readonly element: Uint8Array;
  /** Upper case, trimmed. */
  readonly name: readonly string[];
  /** Character code of the alternate location; 0 when blank. */
  readonly altLoc: Uint8Array;
  readonly occupancy: Float32Array;
  /** In Å², or the pLDDT of a predicted structure; 0 where the format has none. */
  readonly bFactor: Float64Array;
  /** 1 for a `HETATM` record. */
  readonly hetero: Uint8Array;
  readonly serial: Int32Array;
  /** The atom's line in its file, from 1; 0 in a binary file. */
  readonly line: Int32Array;
  /** Index into `residues`. */
  readonly residue: Int32Array;
  readonly residues: Residues;
}

function selectNames(names: readonly string[], atoms: Int32Array): string[] {
  const selected = new Array<string>(atoms.length);
  for (let i = 0; i < atoms.length; i++) selected[i] = names[atoms[i]];
  return selected;
}

/** The chosen atoms, in that order. Residues keep their indices. */
export function selectAtoms(structure: Structure, atoms: Int32Array): Structure {
  return {
    atomCount: atoms.length,
    xyz: selectPoints(structure.xyz, atoms),
    element: select(structure.element, atoms),
    name: selectNames(structure.name, atoms),
    altLoc: select(structure.altLoc, atoms),
    occupancy: select(structure.occupancy, atoms),
    bFactor: select(structure.bFactor, atoms),
    hetero: select(structure.hetero, atoms),
    serial: select(structure.serial, atoms),
    line: select(structure.line, atoms),
    residue: select(structure.residue, atoms),
    residues: structure.residues,
  };
}

/** The number with its insertion code, as in `52A`. */
export function residueNumber(residues: Residues, residue: number): string {
  return `${residues.number[residue]}${residues.insertionCode[residue]}`;
}

/** `CODE:CHAIN:NUMBER`, the form in which users name a residue. */
export function residueLabel(residues: Residues, residue: number): string {
  return `${residues.name[residue]}:${residues.chain[residue]}:${residueNumber(residues, residue)}`;
}

/** In the file's order. */
export function chainsOf({ residues }: Structure): string[] {
  return [...new Set(residues.chain)];
}

/** How users write a chain's name: a blank one is `_`. */
export function chainLabel(chain: string): string {
  return chain || '_';
}

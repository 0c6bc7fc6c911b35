import { residueLabel, type Structure } from '../../core/structure/structure';
import { structurePdb } from './write';

/** Atoms for a viewer to draw. It gets our own text, so its atom i is our atom i whatever the file was. */
export interface Picture {
  readonly pdb: Uint8Array;
  /** For each atom, its place in `residueLabels`. */
  readonly residue: Int32Array;
  /** The true `CODE:CHAIN:NUMBER`, which the text may not have room for. */
  readonly residueLabels: readonly string[];
}

export function pictureOf(structure: Structure): Picture {
  const { atomCount, residues } = structure;
  const fitting: Structure = {
    ...structure,
    serial: structure.serial.map((_, i) => i % 100_000),
    altLoc: new Uint8Array(atomCount),
    residues: { ...residues, number: residues.number.map((_, r) => r % 10_000) },
  };
  return {
    pdb: new Uint8Array(structurePdb(fitting)),
    residue: structure.residue,
    residueLabels: residues.name.map((_, r) => residueLabel(residues, r)),
  };
}

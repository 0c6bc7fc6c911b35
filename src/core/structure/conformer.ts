import { Element } from './elements';
import type { Residues, Structure } from './structure';

function sameLabel(residues: Residues, a: number, b: number): boolean {
  const { number, chain, insertionCode, segment } = residues;
  return (
    number[a] === number[b] &&
    chain[a] === chain[b] &&
    insertionCode[a] === insertionCode[b] &&
    segment[a] === segment[b]
  );
}

/**
 * 1 for the atoms of one conformer: those with no alternate location, and those with the first one
 * listed for their residue. Two compounds under one label are alternatives too, unless `eachCompound`.
 */
export function firstConformer(
  { atomCount, altLoc, residue, residues }: Structure,
  eachCompound = false,
): Uint8Array {
  const chosen = new Uint8Array(residues.count);
  const mask = new Uint8Array(atomCount).fill(1);
  for (let i = 0; i < atomCount; i++) {
    if (altLoc[i] === 0) continue;
    const r = residue[i];
    if (chosen[r] === 0) {
      const rival = !eachCompound && r > 0 && sameLabel(residues, r - 1, r) ? chosen[r - 1] : 0;
      chosen[r] = rival || altLoc[i];
    }
    mask[i] = +(altLoc[i] === chosen[r]);
  }
  return mask;
}

/** Neither hydrogen nor a dummy site. */
export function isHeavy(structure: Structure, atom: number): boolean {
  return structure.element[atom] > Element.H;
}

// Signs that a simulation program has wrapped part of the protein to the far side of its periodic box.
import { groupByLabel, select } from '../arrays';
import { centroid, distanceSquared, selectPoints } from '../geometry/vector';
import { aminoAcidOf } from '../structure/residue-names';
import type { Structure } from '../structure/structure';

/** Longer than any residue, and shorter than any box, in Å. */
const BREAK = 15;
/** No chain of a complex moves this far against the others unless it is wrapped, in Å. */
const JUMP = 20;

/** Whether an atom, or one before it in its residue, is the oxygen that ends a chain. */
function endsChain({ name, residue }: Structure, atom: number): boolean {
  for (let i = atom; i >= 0 && residue[i] === residue[atom]; i--)
    if (/^(OXT|OT2|OC2|O2)$/.test(name[i])) return true;
  return false;
}

/** Whether an atom is in the same amino acid as the atom before it, or in the next one of that chain. */
function continuesChain(structure: Structure, atom: number): boolean {
  const { name, chain, number, segment } = structure.residues;
  const r = structure.residue[atom - 1],
    next = structure.residue[atom];
  if (!aminoAcidOf(name[r]) || !aminoAcidOf(name[next])) return false;
  const follows = number[next] === number[r] + 1 && chain[next] === chain[r] && segment[next] === segment[r];
  return r === next || (follows && !endsChain(structure, atom - 1));
}

/** Whether a residue is in pieces, or far from the one that it is bonded to. */
export function hasBrokenChain(structure: Structure): boolean {
  const { atomCount, xyz } = structure;
  for (let i = 1; i < atomCount; i++)
    if (distanceSquared(xyz, i - 1, xyz, i) > BREAK ** 2 && continuesChain(structure, i)) return true;
  return false;
}

/** How far the centre of each chain is from the first one's. */
export function chainSpacing({ xyz, residue, residues }: Structure): number[] {
  const chains = new Map<string, number>();
  const ofResidue = residues.name.map((code, r) => {
    const key = `${residues.segment[r]} ${residues.chain[r]}`;
    return aminoAcidOf(code) ? (chains.get(key) ?? chains.set(key, chains.size).size - 1) : -1;
  });
  const centres = groupByLabel(select(Int32Array.from(ofResidue), residue), chains.size)
    .filter((atoms) => atoms.length > 0)
    .map((atoms) => centroid(selectPoints(xyz, atoms)));
  return centres.map((centre) => Math.sqrt(distanceSquared(centre, 0, centres[0], 0)));
}

export function chainHasJumped(spacing: readonly number[], before: readonly number[]): boolean {
  return (
    spacing.length === before.length &&
    spacing.some((distance, chain) => Math.abs(distance - before[chain]) > JUMP)
  );
}

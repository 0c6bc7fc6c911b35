// Signs that a simulation program has wrapped part of the protein to the far side of its periodic box.
import { groupByLabel } from '../arrays';
import { centroid, distanceSquared, selectPoints } from '../geometry/vector';
import { aminoAcidOf } from '../structure/residue-names';
import type { Structure } from '../structure/structure';

/** Longer than any residue, and shorter than any box, in Å. */
const BREAK = 15;
/** No chain of a complex moves this far against the others unless it is wrapped, in Å. */
const JUMP = 20;

/** Whether a residue is in pieces, or far from the one that it is bonded to. */
export function hasBrokenChain({ atomCount, xyz, name, residue, residues }: Structure): boolean {
  const { chain, number, segment } = residues;
  let terminal = false;
  for (let i = 1; i < atomCount; i++) {
    const r = residue[i - 1],
      next = residue[i];
    terminal ||= /^(OXT|OT2|OC2|O2)$/.test(name[i - 1]);
    if (distanceSquared(xyz, i - 1, xyz, i) > BREAK ** 2) {
      const follows =
        !terminal &&
        number[next] === number[r] + 1 &&
        chain[next] === chain[r] &&
        segment[next] === segment[r];
      if (aminoAcidOf(residues.name[r]) && aminoAcidOf(residues.name[next]) && (r === next || follows))
        return true;
    }
    if (r !== next) terminal = false;
  }
  return false;
}

/** How far the centre of each chain is from the first one's. */
export function chainSpacing({ xyz, residue, residues }: Structure): number[] {
  const chains = new Map<string, number>();
  const ofResidue = residues.name.map((code, r) => {
    const key = `${residues.segment[r]} ${residues.chain[r]}`;
    return aminoAcidOf(code) ? (chains.get(key) ?? chains.set(key, chains.size).size - 1) : -1;
  });
  const centres = groupByLabel(
    residue.map((r) => ofResidue[r]),
    chains.size,
  )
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

import { InputError } from '../errors';
import { moved, rmsd, superpose, type RigidMotion } from '../geometry/superposition';
import { selectPoints } from '../geometry/vector';
import { alphaCarbons } from '../structure/backbone';
import { residuesIn, type ResidueRange } from '../structure/residue-ranges';
import { residueNumber, type Structure } from '../structure/structure';

/** The C-alpha atoms that frames are laid on. */
export interface Anchors {
  /** `CHAIN:NUMBER` of each, a line for each: one text is quicker than many to send with every frame. */
  readonly labels: string;
  readonly xyz: Float64Array;
}

export function anchorsOf(structure: Structure, ranges?: readonly ResidueRange[]): Anchors {
  const { residue, residues } = structure;
  const chosen = ranges && residuesIn(structure, ranges);
  const atoms = alphaCarbons(structure).filter((atom) => !chosen || chosen[residue[atom]]);
  const labels = Array.from(
    atoms,
    (atom) => `${residues.chain[residue[atom]]}:${residueNumber(residues, residue[atom])}`,
  );
  return { labels: labels.join('\n'), xyz: selectPoints(structure.xyz, atoms) };
}

/** Pairs anchors in order when they are as many, and otherwise by label, with or without the chain. */
function paired(mobile: Anchors, target: Anchors): [Float64Array, Float64Array] {
  if (mobile.xyz.length === target.xyz.length) return [mobile.xyz, target.xyz];
  const [labels, targetLabels] = [mobile, target].map(
    (anchors): string[] => anchors.labels.match(/.+/g) ?? [],
  );
  const pairsBy = (key: (label: string) => string): number[][] => {
    const places = new Map(targetLabels.map((label, j) => [key(label), j] as const).reverse());
    return labels.flatMap((label, i) => {
      const j = places.get(key(label));
      return j !== undefined && places.delete(key(label)) ? [[i, j]] : [];
    });
  };
  const exact = pairsBy((label) => label);
  const pairs = exact.length > 0 ? exact : pairsBy((label) => label.replace(/.*:/, ''));
  return [
    selectPoints(
      mobile.xyz,
      pairs.map(([i]) => i),
    ),
    selectPoints(
      target.xyz,
      pairs.map(([, j]) => j),
    ),
  ];
}

export function alignment(mobile: Anchors, target: Anchors): RigidMotion {
  const [from, to] = paired(mobile, target);
  if (from.length < 9)
    throw new InputError(`only ${from.length / 3} C-alpha atoms match the reference's, and aligning needs 3`);
  return superpose(from, to);
}

/** How far aligning would move the anchors, as a root mean square in Å; 0 where they cannot be aligned. */
export function drift(mobile: Anchors, target: Anchors): number {
  const [from, to] = paired(mobile, target);
  return from.length < 9 ? 0 : rmsd(from, moved(from, superpose(from, to)));
}

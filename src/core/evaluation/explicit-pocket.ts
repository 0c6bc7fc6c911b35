import { pointsNear } from '../geometry/cell-grid';
import type { Pocket } from '../pockets/pocket';
import type { PocketFinder } from '../pockets/pocket-finder';

export const LIGAND_DISTANCE = 4;

export interface ExplicitOptions {
  /** How near the ligand the pocket is, in Å; 4 unless given. */
  ligandDistance?: number;
  /** The pocket's atoms: those that its spheres touch (the default), or those near the ligand. */
  explicitAtoms?: 'spheres' | 'ligand';
}

/** The pocket that a ligand defines: the alpha spheres near it, whether or not they are in a found pocket. */
export function explicitPocket(
  finder: PocketFinder,
  ligand: Float64Array,
  options: ExplicitOptions = {},
): Pocket {
  const { ligandDistance = LIGAND_DISTANCE, explicitAtoms } = options;
  const atoms =
    explicitAtoms === 'ligand' ? pointsNear(finder.receptor.xyz, ligand, ligandDistance) : undefined;
  return finder.describe(pointsNear(finder.spheres.xyz, ligand, ligandDistance), atoms);
}

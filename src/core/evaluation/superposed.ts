import { pointsNear } from '../geometry/cell-grid';
import { selectPoints } from '../geometry/vector';
import { alphaCarbons } from '../structure/backbone';
import type { Structure } from '../structure/structure';

/**
 * Whether two forms of a protein lie on each other. Residue numbers often differ between them, so
 * this asks how many C-alpha atoms of the smaller have one of the other's within 2 Å. By chance,
 * under a quarter do.
 */
export function lookSuperposed(a: Structure, b: Structure): boolean {
  const [small, large] = [a, b]
    .map((structure) => selectPoints(structure.xyz, alphaCarbons(structure)))
    .sort((p, q) => p.length - q.length);
  return pointsNear(small, large, 2).length >= 0.3 * (small.length / 3);
}

// The second stage: logistic models that turn the points' probabilities into a site's and a residue's.
import { CellGrid } from '../../geometry/cell-grid';
import type { Structure } from '../../structure/structure';
import { FEATURES } from './features';
import { kernel } from './kernel';
import type { Points } from './points';

/** The points of one structure, with what the first stage made of them. */
export interface RatedPoints {
  readonly points: Points;
  /** A row of `FEATURES` for each point. */
  readonly features: Float32Array;
  /** That a ligand's atom is at the point. */
  readonly probability: Float64Array;
}

const AVERAGED = ['open', 'middle atoms', 'far atoms', 'far offset', 'points within 8'].map((name) =>
  FEATURES.indexOf(name),
);
/** Keeps logarithms finite. */
const FLOOR = 1e-6;

/** How much probability a site holds and how it is spread, and how buried its likely part is. */
export function siteFeatures(
  { features, probability }: RatedPoints,
  heights: Float64Array,
  site: Int32Array,
): number[] {
  let total = FLOOR,
    squares = FLOOR ** 2,
    highest = FLOOR,
    peak = FLOOR ** 2;
  const averages = AVERAGED.map(() => 0);
  for (const i of site) {
    const p = probability[i];
    total += p;
    squares += p * p;
    highest = Math.max(highest, p);
    peak = Math.max(peak, heights[i]);
    AVERAGED.forEach((column, k) => (averages[k] += p * features[i * FEATURES.length + column]));
  }
  return [
    Math.log(total),
    Math.log(squares),
    Math.sqrt(squares),
    Math.log(peak),
    Math.sqrt(peak),
    highest,
    Math.log(1 + site.length),
    ...averages.map((sum) => sum / total),
  ];
}

/** In Å. */
const RESIDUE_REACH = 7,
  RESIDUE_CONTACT = 4.5;
export const RESIDUE_FEATURES = 4;

/** For each residue, from the points near its atoms: their summed probability, and the highest in contact. */
export function residueFeatures(
  { points, probability }: RatedPoints,
  { atomCount, xyz, residue, residues }: Structure,
): Float32Array {
  const grid = new CellGrid(points.xyz, RESIDUE_REACH);
  const total = new Float64Array(residues.count),
    highest = new Float64Array(residues.count),
    densest = new Float64Array(residues.count);
  for (let atom = 0; atom < atomCount; atom++) {
    const r = residue[atom];
    let density = 0;
    for (let k = grid.search(xyz, atom, RESIDUE_REACH) - 1; k >= 0; k--) {
      const p = probability[grid.found[k]];
      density += p * kernel(grid.foundSquared[k], RESIDUE_REACH);
      if (grid.foundSquared[k] <= RESIDUE_CONTACT ** 2 && p > highest[r]) highest[r] = p;
    }
    total[r] += density;
    densest[r] = Math.max(densest[r], density);
  }
  const rows = new Float32Array(RESIDUE_FEATURES * residues.count);
  for (let r = 0; r < residues.count; r++) {
    rows.set(
      [Math.log(total[r] + 1e-3), Math.log(densest[r] + 1e-3), Math.log(highest[r] + 1e-3), highest[r]],
      RESIDUE_FEATURES * r,
    );
  }
  return rows;
}

/** The last weight is the intercept. */
export function linear(weights: readonly number[], values: ArrayLike<number>): number {
  return weights.reduce((total, weight, k) => total + weight * (k < values.length ? values[k] : 1), 0);
}

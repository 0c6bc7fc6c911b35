// The simple recipe that the learned method started from, kept as the baseline that it has to beat.
import { joined } from '../../src/core/arrays';
import { CellGrid } from '../../src/core/geometry/cell-grid';
import {
  centroid,
  distanceSquared,
  selectPoints,
  weightedCentroid,
  type Vec3,
} from '../../src/core/geometry/vector';
import { voronoiOf } from '../../src/core/geometry/voronoi';
import { ATOM_CLASSES, atomClasses } from '../../src/core/pockets/learned/atom-classes';
import { Forest, logistic } from '../../src/core/pockets/learned/forest';
import { pointsOf } from '../../src/core/pockets/learned/points';
import { fitForest } from './learner';
import { DEFAULTS, labelsNear, type Prepared } from './training-set';

const FOREST = { trees: 120, max_depth: 6, eta: 0.1 };
const LABEL = 2.5,
  NEIGHBOURHOOD = 6,
  SUPPRESSED = 9;

/** For each place, the points within `radius` of it. */
function within(points: Float64Array, places: Float64Array, radius: number): number[][] {
  const grid = new CellGrid(points, NEIGHBOURHOOD);
  return Array.from({ length: places.length / 3 }, (_, i) =>
    Array.from(grid.found.subarray(0, grid.search(places, i, radius))),
  );
}

function described({ receptor, spheres }: Prepared): {
  xyz: Float64Array;
  rows: Float32Array;
  width: number;
} {
  const { xyz, radius, count } = pointsOf(receptor, voronoiOf(receptor.xyz), DEFAULTS);
  const classes = atomClasses(receptor);
  const atomsAround = within(receptor.xyz, xyz, 12),
    spheresAround = within(spheres.xyz, xyz, 8),
    pointsAround = within(xyz, xyz, NEIGHBOURHOOD);
  const centre = centroid(receptor.xyz);
  const size = Math.sqrt(
    classes.reduce((total, _, atom) => total + distanceSquared(receptor.xyz, atom, centre, 0), 0) /
      receptor.atomCount,
  );
  const shape: number[][] = [],
    chemistry: number[][] = [];
  for (let i = 0; i < count; i++) {
    const atoms = atomsAround[i],
      near = spheresAround[i];
    const distances = atoms.map((atom) => Math.sqrt(distanceSquared(xyz, i, receptor.xyz, atom)));
    chemistry.push(
      [6, 8, 10].flatMap((reach) => {
        const counts = ATOM_CLASSES.map(() => 0);
        atoms.forEach((atom, k) => (counts[classes[atom]] += Math.max(0, 1 - distances[k] / reach)));
        return counts;
      }),
    );
    const burial = [6, 8, 10, 12].flatMap((reach) => {
      const inside = atoms.filter((_, k) => distances[k] <= reach);
      return [
        inside.length,
        Math.sqrt(distanceSquared(xyz, i, centroid(selectPoints(receptor.xyz, inside)), 0)),
      ];
    });
    const room = [2.5, 4.5, 8].flatMap((reach) => {
      const inside = near.filter((sphere) => distanceSquared(xyz, i, spheres.xyz, sphere) <= reach ** 2);
      return [
        inside.length,
        ...[spheres.apolar, spheres.radius].map(
          (values) => inside.reduce((total, sphere) => total + values[sphere], 0) / inside.length,
        ),
      ];
    });
    shape.push([radius[i], ...burial, ...room]);
  }
  const rows = shape.map((own, i) => {
    const around = pointsAround[i];
    const averaged = own.map((_, k) => around.reduce((total, j) => total + shape[j][k], 0) / around.length);
    return [...own, ...averaged, ...chemistry[i], Math.sqrt(distanceSquared(xyz, i, centre, 0)) / size];
  });
  return { xyz, rows: Float32Array.from(rows.flat()), width: rows[0].length };
}

function centresOf(xyz: Float64Array, probability: Float64Array, most: number): Vec3[] {
  const weight = probability.map((p) => p * p);
  const around = within(xyz, xyz, NEIGHBOURHOOD);
  const centres: Vec3[] = [];
  while (centres.length < most) {
    const sums = around.map((members, i) =>
      weight[i] > 0 ? members.reduce((total, j) => total + weight[j], 0) : 0,
    );
    const peak = sums.reduce((best, value, i) => (value > sums[best] ? i : best), 0);
    if (sums[peak] === 0) break;
    const centre = weightedCentroid(xyz, around[peak], (j) => weight[j]);
    centres.push(centre);
    for (const j of within(xyz, Float64Array.from(centre), SUPPRESSED)[0]) weight[j] = 0;
  }
  return centres;
}

/** For each example, out of fold, the rank of the first of three centres that is on the ligand, or 0. */
export function startingRecipeRanks(examples: readonly Prepared[], fold: Int32Array): number[] {
  const all = examples.map((example) => ({
    ...example,
    ...described(example),
    ligand: joined(Float64Array, example.named),
  }));
  const forestWithout = (held: number): Forest => {
    const tables = all
      .filter(({ entry, form }) => form === 'plain' && fold[entry] !== held)
      .map(({ rows, xyz, ligand }) => ({ rows, labels: labelsNear(xyz, ligand, LABEL) }));
    return new Forest(fitForest(tables, all[0].width, FOREST, 1).forest);
  };
  const forests = new Map([...new Set(fold)].map((held) => [held, forestWithout(held)]));
  return all.map(({ entry, xyz, rows, width, ligand }) => {
    const centres = centresOf(xyz, forests.get(fold[entry])!.predict(rows, width).map(logistic), 3);
    return labelsNear(Float64Array.from(centres.flat()), ligand, 4).indexOf(1) + 1;
  });
}

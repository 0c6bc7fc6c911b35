// The examples as the product's own code sees them, and the two stages fitted to them.
import { joined } from '../../src/core/arrays';
import { pointsNear } from '../../src/core/geometry/cell-grid';
import { centroid, selectPoints } from '../../src/core/geometry/vector';
import { voronoiOf } from '../../src/core/geometry/voronoi';
import { alphaSpheres } from '../../src/core/pockets/alpha-spheres';
import {
  RESIDUE_FEATURES,
  residueFeatures,
  type RatedPoints,
} from '../../src/core/pockets/learned/calibration';
import { FEATURES, pointFeatures } from '../../src/core/pockets/learned/features';
import { Forest, logistic, type ForestData } from '../../src/core/pockets/learned/forest';
import { sphereSites, type Calibration } from '../../src/core/pockets/learned/method';
import { pointsOf, type Points } from '../../src/core/pockets/learned/points';
import { resolveParameters } from '../../src/core/pockets/parameters';
import type { Spheres } from '../../src/core/pockets/pocket';
import type { Example } from './examples';
import { fitForest, fitLogistic, type Check, type Table } from './learner';

export const DEFAULTS = resolveParameters({}, 'learned');
const FOREST = {
  trees: 200,
  max_depth: 6,
  eta: 0.085,
  subsample: 0.7,
  colsample_bytree: 0.3,
  min_child_weight: 20,
  max_bin: 64,
};
const NEGATIVE_SHARE = 0.15;
/** How near a ligand's atom a positive point, site centre and residue are, in Å. */
const POINT_LABEL = 1.8,
  SITE_LABEL = 4,
  RESIDUE_LABEL = 4;

export interface Prepared extends Example {
  readonly spheres: Spheres;
  readonly points: Points;
  readonly features: Float32Array;
}

export type Rated = Prepared & RatedPoints;

export function labelsNear(xyz: Float64Array, ligand: Float64Array, distance: number): Uint8Array {
  const labels = new Uint8Array(xyz.length / 3);
  for (const i of pointsNear(xyz, ligand, distance)) labels[i] = 1;
  return labels;
}

export function prepare(example: Example): Prepared {
  const { receptor } = example;
  const voronoi = voronoiOf(receptor.xyz);
  const points = pointsOf(receptor, voronoi);
  return {
    ...example,
    spheres: alphaSpheres(receptor, voronoi, DEFAULTS),
    points,
    features: pointFeatures(receptor, voronoi, points),
  };
}

export function fitPoints(examples: readonly Prepared[]): { forest: ForestData; check: Check } {
  const tables = examples.map(({ features, points, named }) => ({
    rows: features,
    labels: labelsNear(points.xyz, joined(Float64Array, named), POINT_LABEL),
  }));
  return fitForest(tables, FEATURES.length, FOREST, NEGATIVE_SHARE);
}

/** Each example rated by trees that saw neither it nor a homologue. */
export function outOfFold(examples: readonly Prepared[], fold: Int32Array): Rated[] {
  const forests = new Map(
    [...new Set(fold)].map((held) => [
      held,
      new Forest(fitPoints(examples.filter(({ entry }) => fold[entry] !== held)).forest),
    ]),
  );
  return examples.map((example) => ({
    ...example,
    probability: forests.get(fold[example.entry])!.predict(example.features, FEATURES.length).map(logistic),
  }));
}

/** The sites that pass the default filter, and whether each has a ligand at its centre. */
export function siteTable(rated: Rated): Table & { clusters: Int32Array[] } {
  const { spheres, bound } = rated;
  const { clusters: all, featuresOf } = sphereSites(rated, spheres);
  const clusters = all.filter(({ length }) => length >= DEFAULTS.minSpheres);
  const members = clusters.map((cluster) => selectPoints(spheres.xyz, cluster));
  return {
    clusters,
    rows: clusters.flatMap(featuresOf),
    labels: labelsNear(Float64Array.from(members.flatMap((xyz) => [...centroid(xyz)])), bound, SITE_LABEL),
  };
}

export function residueTable(rated: Rated): Table & { residues: number[] } {
  const { receptor, bound } = rated;
  const rows = residueFeatures(rated, receptor);
  const touching = new Set(
    Array.from(pointsNear(receptor.xyz, bound, RESIDUE_LABEL), (atom) => receptor.residue[atom]),
  );
  const residues = [...new Set(receptor.residue)];
  return {
    residues,
    rows: residues.flatMap((r) => [...rows.subarray(RESIDUE_FEATURES * r, RESIDUE_FEATURES * (r + 1))]),
    labels: residues.map((r) => +touching.has(r)),
  };
}

/** Takes out-of-fold ratings: trees are too sure of what they were trained on. */
export function calibrate(examples: readonly Rated[]): Calibration {
  return { site: fitLogistic(examples.map(siteTable)), residue: fitLogistic(examples.map(residueTable)) };
}

// Trees rate points spread over the alpha spheres, sites grow from the peaks, and a second model rates
// each site. See docs/learned-method.md.
import { distinct, groupByLabel, select } from '../../arrays';
import { CellGrid } from '../../geometry/cell-grid';
import type { Voronoi } from '../../geometry/voronoi';
import type { Structure } from '../../structure/structure';
import type { Candidates, Method } from '../method';
import type { Spheres } from '../pocket';
import { linear, RESIDUE_FEATURES, residueFeatures, siteFeatures, type RatedPoints } from './calibration';
import { FEATURES, pointFeatures } from './features';
import { Forest, logistic, type ForestData } from './forest';
import { POINT_SPACING, pointsOf, type Points } from './points';
import { growSites, peakHeights } from './sites';

export interface Calibration {
  readonly site: readonly number[];
  readonly residue: readonly number[];
}

export interface Model extends Calibration {
  /** The features that it was trained on, which a test holds to the code's. */
  readonly features: readonly string[];
  readonly forest: ForestData;
}

/** The nearest point to each sphere's centre, or -1 for a sphere of another size that is far from all. */
function nearestPoints({ count, xyz }: Spheres, points: Points): Int32Array {
  const reach = 1.5 * POINT_SPACING;
  const grid = new CellGrid(points.xyz, 2 * reach);
  const nearest = new Int32Array(count).fill(-1);
  for (let sphere = 0; sphere < count; sphere++) {
    for (let k = grid.search(xyz, sphere, reach) - 1, least = Infinity; k >= 0; k--) {
      if (grid.foundSquared[k] >= least) continue;
      least = grid.foundSquared[k];
      nearest[sphere] = grid.found[k];
    }
  }
  return nearest;
}

/** The sites as sets of the user's spheres, and what the second stage sees of any such set. */
export function sphereSites(
  rated: RatedPoints,
  spheres: Spheres,
): { clusters: Int32Array[]; featuresOf: (cluster: Int32Array) => number[] } {
  const heights = peakHeights(rated.points, rated.probability);
  const sites = growSites(rated.points, rated.probability, heights);
  const siteOf = new Int32Array(rated.points.count).fill(-1);
  sites.forEach((site, index) => site.forEach((point) => (siteOf[point] = index)));
  const nearest = nearestPoints(spheres, rated.points);
  return {
    clusters: groupByLabel(
      nearest.map((point) => (point < 0 ? -1 : siteOf[point])),
      sites.length,
    ).filter((cluster) => cluster.length > 0),
    featuresOf: (cluster) =>
      siteFeatures(rated, heights, distinct(select(nearest, cluster).filter((point) => point >= 0))),
  };
}

export function candidatesOf(
  rated: RatedPoints,
  calibration: Calibration,
  receptor: Structure,
  spheres: Spheres,
): Candidates {
  const { clusters, featuresOf } = sphereSites(rated, spheres);
  return {
    clusters,
    rate(cluster) {
      const score = linear(calibration.site, featuresOf(cluster));
      return { score, probability: cluster.length > 0 ? logistic(score) : 0 };
    },
    residueProbability() {
      const rows = residueFeatures(rated, receptor);
      return Float32Array.from({ length: receptor.residues.count }, (_, r) =>
        logistic(
          linear(calibration.residue, rows.subarray(RESIDUE_FEATURES * r, RESIDUE_FEATURES * (r + 1))),
        ),
      );
    },
  };
}

export function learnedMethod(model: Model): Method {
  const forest = new Forest(model.forest);
  // No parameter changes the first stage, so a slider does not have to wait for it.
  const known = new WeakMap<Voronoi, RatedPoints>();
  return ({ receptor, voronoi, spheres }) => {
    let rated = known.get(voronoi);
    if (!rated) {
      const points = pointsOf(receptor, voronoi);
      const features = pointFeatures(receptor, voronoi, points);
      rated = { points, features, probability: forest.predict(features, FEATURES.length).map(logistic) };
      known.set(voronoi, rated);
    }
    return candidatesOf(rated, model, receptor, spheres);
  };
}

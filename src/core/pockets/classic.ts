// fpocket's method (Le Guilloux, Schmidtke and Tufféry, BMC Bioinformatics 2009, 10:168).
//
// Gathering and sweeping are not transitive closures, on purpose: closures fuse neighbouring sites.
// Clusters are taken largest first, so that the result does not depend on the order of the atoms.
import { groupByLabel } from '../arrays';
import { DisjointSets } from '../disjoint-sets';
import { CellGrid } from '../geometry/cell-grid';
import { distanceSquared } from '../geometry/vector';
import type { Method, MethodInput } from './method';
import type { DescriptorValues, Spheres } from './pocket';

/** The connected components over short Voronoi edges, of two spheres or more, largest first. */
function link({ voronoi, spheres, parameters }: MethodInput): Int32Array[] {
  const { count, xyz, radius, tetrahedron } = spheres;
  const sphereAt = new Int32Array(voronoi.count).fill(-1);
  for (let i = 0; i < count; i++) sphereAt[tetrahedron[i]] = i;
  const sets = new DisjointSets(count);
  const limit = parameters.linkDistance ** 2;
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < 4; k++) {
      const t = voronoi.neighbours[4 * tetrahedron[i] + k];
      const j = t < 0 ? -1 : sphereAt[t];
      if (j > i && distanceSquared(xyz, i, xyz, j) <= limit) sets.join(i, j);
    }
  }
  return sets
    .sets()
    .filter((members) => members.length > 1)
    .map((members) => ({ members, radii: members.reduce((total, i) => total + radius[i], 0) }))
    .sort((a, b) => b.members.length - a.members.length || b.radii - a.radii)
    .map(({ members }) => members);
}

/** Each cluster in turn absorbs the free ones whose centres are near its own. Returns each sphere's new cluster. */
function gather(
  { count, xyz }: Spheres,
  clusters: Int32Array[],
  distance: number,
): { labels: Int32Array; count: number } {
  const centres = new Float64Array(3 * clusters.length);
  clusters.forEach((members, c) => {
    for (let m = 0; m < members.length; m++) {
      for (let axis = 0; axis < 3; axis++)
        centres[3 * c + axis] += xyz[3 * members[m] + axis] / members.length;
    }
  });
  const grid = new CellGrid(centres, distance);
  const labels = new Int32Array(count).fill(-1);
  const isFree = (c: number): boolean => labels[clusters[c][0]] < 0;
  let absorbers = 0;
  for (let c = 0; c < clusters.length; c++) {
    if (!isFree(c)) continue;
    for (let k = grid.search(centres, c, distance) - 1; k >= 0; k--) {
      if (isFree(grid.found[k])) for (const sphere of clusters[grid.found[k]]) labels[sphere] = absorbers;
    }
    absorbers++;
  }
  return { labels, count: absorbers };
}

/** Each cluster in turn passes once over the later free ones, and absorbs those with enough close pairs. */
function sweep({ spheres, parameters }: MethodInput, labels: Int32Array, count: number): Int32Array[] {
  const { sweepDistance, sweepPairs } = parameters;
  const clusters = groupByLabel(labels, count);
  const grid = new CellGrid(spheres.xyz, 1.5 * sweepDistance);
  const absorber = new Int32Array(count).fill(-1);
  const pairs = new Int32Array(count);
  const pairsWith = new Int32Array(count).fill(-1);
  let absorbers = 0;
  for (let first = 0; first < count; first++) {
    if (absorber[first] >= 0) continue;
    // The clusters ahead of the pass that have enough pairs, the nearest last.
    const due = [first];
    for (let c = due.pop(); c !== undefined; c = due.sort((a, b) => b - a).pop()) {
      absorber[c] = absorbers;
      const members = clusters[c];
      for (let m = 0; m < members.length; m++) {
        for (let k = grid.search(spheres.xyz, members[m], sweepDistance) - 1; k >= 0; k--) {
          const other = labels[grid.found[k]];
          if (other <= c || absorber[other] >= 0) continue;
          if (pairsWith[other] !== first) pairs[other] = 0;
          pairsWith[other] = first;
          if (++pairs[other] === sweepPairs) due.push(other);
        }
      }
    }
    absorbers++;
  }
  return groupByLabel(
    labels.map((label) => (label < 0 ? -1 : absorber[label])),
    absorbers,
  );
}

export function classicScore(descriptors: DescriptorValues): number {
  return (
    -0.65784 +
    29.7827 * descriptors.nb_AS_norm -
    4.06632 * descriptors.apol_as_prop_norm +
    11.72346 * descriptors.mean_loc_hyd_dens_norm +
    1.16349 * descriptors.polarity_score -
    2.06835 * descriptors.as_density
  );
}

export const classic: Method = (input) => {
  const { labels, count } = gather(input.spheres, link(input), input.parameters.gatherDistance);
  return {
    clusters: sweep(input, labels, count),
    rate: (_, descriptors) => ({ score: classicScore(descriptors) }),
  };
};

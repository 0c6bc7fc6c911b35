// fpocket's method (Le Guilloux, Schmidtke and Tufféry, BMC Bioinformatics 2009, 10:168).
// The clustering is in kernels/classic.ts.
import { extent, groupByLabel } from '../arrays';
import { kernelsFor } from '../geometry/kernels';
import { selectFours } from './alpha-spheres';
import type { Method, MethodInput } from './method';
import type { DescriptorValues } from './pocket';

/** The spheres at the other ends of each sphere's four Voronoi edges; -1 where that is no alpha sphere. */
function neighboursOf({ voronoi, spheres: { count, tetrahedron } }: MethodInput): Int32Array {
  // From 1, so that the hull's -1 has a place too.
  const sphereAt = new Int32Array(voronoi.count + 1).fill(-1);
  for (let i = 0; i < count; i++) sphereAt[tetrahedron[i] + 1] = i;
  const neighbours = selectFours(voronoi.neighbours, tetrahedron);
  for (let k = 0; k < neighbours.length; k++) neighbours[k] = sphereAt[neighbours[k] + 1];
  return neighbours;
}

function clustersOf(input: MethodInput): Int32Array[] {
  const { xyz, radius, count } = input.spheres;
  const { linkDistance, gatherDistance, sweepDistance, sweepPairs } = input.parameters;
  const kernels = kernelsFor(input.receptor.xyz);
  const { exports, put } = kernels;
  const labels = kernels.view(
    Int32Array,
    exports.classicLabels(
      put(xyz),
      put(radius),
      put(neighboursOf(input)),
      linkDistance,
      gatherDistance,
      sweepDistance,
      sweepPairs,
    ),
  );
  return count > 0 ? groupByLabel(labels, extent(labels).max + 1) : [];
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

export const classic: Method = (input) => ({
  clusters: clustersOf(input),
  rate: (_, descriptors) => ({ score: classicScore(descriptors) }),
});

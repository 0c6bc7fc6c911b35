// The measurements behind the descriptors that take more than a line.
import { indicesWhere, select, sum } from '../arrays';
import { sharedKernels } from '../geometry/kernels';
import { selectPoints } from '../geometry/vector';
import { gridVolume, monteCarloVolume, unionVolume } from '../geometry/volume';
import type { Parameters } from './parameters';
import type { Spheres } from './pocket';

/** A sphere runs through the centres of its atoms; shrunk by this, it ends at their surface. */
export const SPHERE_SHRINK = 1.6;

export function pocketVolume(spheres: Spheres, { volumeSamples, volumeGrid }: Parameters): number {
  const solid = indicesWhere(spheres.count, (i) => spheres.radius[i] > SPHERE_SHRINK);
  const xyz = selectPoints(spheres.xyz, solid);
  const radius = select(spheres.radius, solid).map((r) => r - SPHERE_SHRINK);
  if (volumeGrid > 0) return gridVolume(xyz, radius, volumeGrid);
  if (volumeSamples > 0) return monteCarloVolume(xyz, radius, volumeSamples);
  return unionVolume(xyz, radius);
}

export interface PairStatistics {
  readonly meanDistance: number;
  readonly maxDistance: number;
  /** How many other apolar spheres an apolar one overlaps, on average. */
  readonly apolarOverlaps: number;
}

export function pairStatistics({ count, xyz, radius, apolar }: Spheres): PairStatistics {
  const kernels = sharedKernels();
  const { exports, put } = kernels;
  const [total, maxDistance, overlaps] = kernels.view(
    Float64Array,
    exports.pairStatistics(put(xyz), put(radius), put(apolar)),
  );
  const apolarCount = sum(apolar);
  return {
    meanDistance: count > 1 ? (2 * total) / (count * (count - 1)) : 0,
    maxDistance,
    apolarOverlaps: apolarCount > 0 ? (2 * overlaps) / apolarCount : 0,
  };
}

/** How far sphere `i`'s centre is from the centroid of its four atoms, over its radius. */
export function solventAccessibility(
  { xyz, radius, atoms }: Spheres,
  i: number,
  atomXyz: Float64Array,
): number {
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) {
    let total = 0;
    for (let k = 4 * i; k < 4 * i + 4; k++) total += atomXyz[3 * atoms[k] + axis];
    const offset = total / 4 - xyz[3 * i + axis];
    squared += offset * offset;
  }
  return Math.sqrt(squared) / radius[i];
}

// The volume of a union of spheres, three ways. Radii are positive.
import { extent } from '../arrays';
import { seededRandom } from '../random';
import { CellGrid } from './cell-grid';
import { sharedKernels } from './kernels';
import { boundsOf, sizeOf } from './vector';

/** Lines across the typical sphere's radius. The error is then about 0.1%, and at worst 0.5%. */
const LINES_PER_RADIUS = 4.5;
const MAX_LINES = 1 << 22;

/** Integrates exactly along parallel lines, set on a hexagonal lattice. The loop is in kernels/volume.ts. */
export function unionVolume(xyz: Float64Array, radius: Float64Array): number {
  if (radius.length === 0) return 0;
  const bounds = boundsOf(xyz, radius);
  const [width, height] = sizeOf(bounds);
  const step = Math.max(typicalRadius(radius) / LINES_PER_RADIUS, Math.sqrt((width * height) / MAX_LINES));
  const { exports, put } = sharedKernels();
  return exports.integrate(put(xyz), put(radius), bounds.min[0], bounds.min[1], width, height, step);
}

/** The mean radius, weighted by volume. Few spheres count as smaller, as their errors do not average out. */
function typicalRadius(radius: Float64Array): number {
  let cubes = 0,
    fourths = 0;
  for (let i = 0; i < radius.length; i++) {
    const cube = radius[i] * radius[i] * radius[i];
    cubes += cube;
    fourths += cube * radius[i];
  }
  return fourths / cubes / (1 + 8 / (radius.length + 8));
}

/** The bounding box's volume, times the share of sample points that fall in a sphere. */
function sampledVolume(
  xyz: Float64Array,
  radius: Float64Array,
  samples: number,
  fraction: (sample: number, axis: number) => number,
): number {
  const bounds = boundsOf(xyz, radius);
  const size = sizeOf(bounds);
  const reach = extent(radius).max;
  const grid = new CellGrid(xyz, reach);
  const point = new Float64Array(3);
  let hits = 0;
  for (let sample = 0; sample < samples; sample++) {
    for (let axis = 0; axis < 3; axis++) point[axis] = bounds.min[axis] + fraction(sample, axis) * size[axis];
    let k = grid.search(point, 0, reach) - 1;
    while (k >= 0 && grid.foundSquared[k] > radius[grid.found[k]] ** 2) k--;
    if (k >= 0) hits++;
  }
  return (size[0] * size[1] * size[2] * hits) / samples;
}

export function monteCarloVolume(xyz: Float64Array, radius: Float64Array, samples: number): number {
  return sampledVolume(xyz, radius, samples, seededRandom(1));
}

/** Samples the centres of `side`³ cells. */
export function gridVolume(xyz: Float64Array, radius: Float64Array, side: number): number {
  const strides = [1, side, side * side];
  return sampledVolume(
    xyz,
    radius,
    side ** 3,
    (cell, axis) => ((Math.floor(cell / strides[axis]) % side) + 0.5) / side,
  );
}

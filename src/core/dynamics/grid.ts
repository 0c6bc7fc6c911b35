import { InputError } from '../errors';
import type { Vec3 } from '../geometry/vector';

export const MAX_GRID_POINTS = 2 ** 27;

/** Values on a regular lattice. The last index runs fastest. */
export interface Grid {
  readonly counts: Vec3;
  /** The first point, in Å. */
  readonly origin: Vec3;
  /** The step along each index, in Å. */
  readonly steps: readonly [Vec3, Vec3, Vec3];
  readonly values: Float32Array;
}

export function checkGridSize(counts: Vec3, advice = '', line?: number): void {
  if (counts[0] * counts[1] * counts[2] <= MAX_GRID_POINTS) return;
  throw new InputError(`a grid of ${counts.join(' × ')} points is past the limit of 2^27${advice}`, { line });
}

/** Where some of the grid's points are. */
export function gridPositions(
  { counts: [, ny, nz], origin, steps }: Grid,
  points: ArrayLike<number>,
): Float64Array {
  const xyz = new Float64Array(3 * points.length);
  for (let p = 0; p < points.length; p++) {
    const k = points[p] % nz,
      j = ((points[p] / nz) | 0) % ny,
      i = (points[p] / (nz * ny)) | 0;
    for (let axis = 0; axis < 3; axis++)
      xyz[3 * p + axis] = origin[axis] + i * steps[0][axis] + j * steps[1][axis] + k * steps[2][axis];
  }
  return xyz;
}

/** The volume that one point stands for, in Å³. */
export function cellVolume({ steps: [a, b, c] }: Grid): number {
  return Math.abs(
    a[0] * (b[1] * c[2] - b[2] * c[1]) -
      a[1] * (b[0] * c[2] - b[2] * c[0]) +
      a[2] * (b[0] * c[1] - b[1] * c[0]),
  );
}

/** Every `stride`th point along each index. */
export function thinned(grid: Grid, stride: number): Grid {
  if (stride === 1) return grid;
  const [, ny, nz] = grid.counts;
  const [cx, cy, cz] = grid.counts.map((count) => Math.ceil(count / stride));
  const [a, b, c] = grid.steps.map(([x, y, z]): Vec3 => [stride * x, stride * y, stride * z]);
  const values = new Float32Array(cx * cy * cz);
  for (let i = 0, at = 0; i < cx; i++) {
    for (let j = 0; j < cy; j++)
      for (let k = 0; k < cz; k++) values[at++] = grid.values[stride * ((i * ny + j) * nz + k)];
  }
  return { counts: [cx, cy, cz], origin: grid.origin, steps: [a, b, c], values };
}

import { indicesWhere } from '../arrays';
import type { Grid } from './grid';

/**
 * The connected groups of points at or above a level, largest first, each as ascending indices. Points
 * that meet at a corner are connected: the same sphere counts at both. With `sign` -1, those at or below -level.
 */
export function blobsOf(
  { counts: [nx, ny, nz], values }: Grid,
  level: number,
  sign: 1 | -1 = 1,
): Int32Array[] {
  // The values are in single precision, so the level must be too for "at" to hold.
  const least = Math.fround(level);
  const free = new Uint8Array(values.length);
  const inside = indicesWhere(values.length, (point) => sign * values[point] >= least);
  for (const point of inside) free[point] = 1;

  const order = new Int32Array(inside.length);
  const blobs: Int32Array[] = [];
  let end = 0;
  for (const seed of inside) {
    if (!free[seed]) continue;
    const start = end;
    free[seed] = 0;
    order[end++] = seed;
    for (let next = start; next < end; next++) {
      const z = order[next] % nz,
        y = ((order[next] / nz) | 0) % ny,
        x = (order[next] / (nz * ny)) | 0;
      for (let i = Math.max(x - 1, 0); i <= x + 1 && i < nx; i++) {
        for (let j = Math.max(y - 1, 0); j <= y + 1 && j < ny; j++) {
          for (let k = Math.max(z - 1, 0); k <= z + 1 && k < nz; k++) {
            const point = (i * ny + j) * nz + k;
            if (free[point]) order[end++] = point;
            free[point] = 0;
          }
        }
      }
    }
    blobs.push(order.subarray(start, end).sort());
  }
  return blobs.sort((a, b) => b.length - a.length);
}

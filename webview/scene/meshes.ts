// Surfaces as triangles: of a pocket's spheres, and of a grid's blobs.
import { Matrix4, Vector3, Volume } from 'ngl';
import type { Grid } from '../../src/core/dynamics/grid';
import { boundsOf, sizeOf, type Vec3 } from '../../src/core/geometry/vector';
import { SPHERE_SHRINK } from '../../src/core/pockets/measures';
import type { ShownSpheres } from '../protocol';

export interface Mesh {
  readonly position: Float32Array;
  readonly index: Uint32Array | Uint16Array;
  /** For each vertex, the sphere that it lies on. */
  readonly owner?: Int32Array;
}

function contour(
  { counts: [nx, ny, nz], origin, steps: [a, b, c], values }: Grid,
  level: number,
  smoothing: number,
  owners?: Int32Array,
): Mesh {
  // In NGL the first index runs fastest, and in ours the last.
  const volume = new Volume('', '', values, nz, ny, nx, owners);
  volume.setMatrix(
    new Matrix4().makeBasis(new Vector3(...c), new Vector3(...b), new Vector3(...a)).setPosition(...origin),
  );
  const {
    position,
    index = new Uint16Array(),
    atomindex,
  } = volume.getSurface(level, smoothing, volume.center, 0, false);
  return { position, index, owner: atomindex };
}

/** In Å. A larger pocket gets a coarser grid, to stay within this many cells along its diagonal. */
const FINEST_SPACING = 0.55,
  MOST_CELLS = 110;

export const shownRadius = (radius: number): number => Math.max(0.3, radius - SPHERE_SHRINK);

/** The surface of the shrunk spheres, whose inside is the pocket's volume. */
export function pocketMesh(spheres: ShownSpheres): Mesh {
  const { xyz } = spheres,
    radius = spheres.radius.map(shownRadius);
  const bounds = boundsOf(xyz, radius);
  const h = Math.max(FINEST_SPACING, Math.hypot(...sizeOf(bounds)) / MOST_CELLS);
  const [nx, ny, nz] = sizeOf(bounds).map((size) => Math.ceil(size / h) + 5);
  const [x0, y0, z0] = bounds.min.map((value) => value - 2 * h);
  // Each point holds how deep it is in the sphere that it is deepest in.
  const values = new Float32Array(nx * ny * nz).fill(-2 * h),
    owners = new Int32Array(values.length);
  radius.forEach((r, sphere) => {
    const x = (xyz[3 * sphere] - x0) / h,
      y = (xyz[3 * sphere + 1] - y0) / h,
      z = (xyz[3 * sphere + 2] - z0) / h,
      reach = r / h + 1.5;
    for (let i = Math.ceil(x - reach); i <= x + reach; i++) {
      for (let j = Math.ceil(y - reach); j <= y + reach; j++) {
        for (let k = Math.ceil(z - reach), at = (i * ny + j) * nz + k; k <= z + reach; k++, at++) {
          const depth = r - h * Math.sqrt((i - x) ** 2 + (j - y) ** 2 + (k - z) ** 2);
          if (depth <= values[at]) continue;
          values[at] = depth;
          owners[at] = sphere;
        }
      }
    }
  });
  return contour(
    {
      counts: [nx, ny, nz],
      origin: [x0, y0, z0],
      steps: [
        [h, 0, 0],
        [0, h, 0],
        [0, 0, h],
      ],
      values,
    },
    1e-6,
    1,
    owners,
  );
}

/** The closed surface around some of a grid's points, all of which are at or beyond the level. */
export function blobMesh(
  { counts: [gx, gy, gz], origin, steps, values }: Grid,
  points: Int32Array,
  level: number,
  sign: 1 | -1,
): Mesh {
  const indices = new Float64Array(3 * points.length);
  points.forEach((point, p) =>
    indices.set([Math.floor(point / (gy * gz)), Math.floor(point / gz) % gy, point % gz], 3 * p),
  );
  const bounds = boundsOf(indices);
  const [x0, y0, z0] = bounds.min.map((value) => value - 1);
  const [nx, ny, nz] = sizeOf(bounds).map((size) => size + 3);
  // Just under the level, so that a point exactly at it still has a surface around it.
  const drawn = level - 0.03 * Math.abs(level) - 1e-9,
    outside = Math.min(0, 2 * drawn - 1e-9);
  const part = new Float32Array(nx * ny * nz).fill(outside);
  for (let i = Math.max(0, -x0); i < nx && x0 + i < gx; i++) {
    for (let j = Math.max(0, -y0); j < ny && y0 + j < gy; j++) {
      for (let k = Math.max(0, -z0); k < nz && z0 + k < gz; k++) {
        const value = sign * values[((x0 + i) * gy + y0 + j) * gz + z0 + k];
        if (value < drawn) part[(i * ny + j) * nz + k] = value;
      }
    }
  }
  points.forEach(
    (point, p) =>
      (part[((indices[3 * p] - x0) * ny + indices[3 * p + 1] - y0) * nz + indices[3 * p + 2] - z0] =
        sign * values[point]),
  );
  const along = (axis: number): number =>
    origin[axis] + x0 * steps[0][axis] + y0 * steps[1][axis] + z0 * steps[2][axis];
  const corner: Vec3 = [along(0), along(1), along(2)];
  return contour({ counts: [nx, ny, nz], origin: corner, steps, values: part }, drawn, 0);
}

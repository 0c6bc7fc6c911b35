import { centroid, distanceSquared, type Vec3 } from './vector';

/** Turns points about `from`, and then moves that point to `to`. */
export interface RigidMotion {
  /** Row by row. */
  readonly rotation: readonly number[];
  readonly from: Vec3;
  readonly to: Vec3;
}

/** The rotation of a quaternion w, x, y, z of any length. */
export function rotationOf(quaternion: readonly number[]): number[] {
  const length = Math.hypot(...quaternion);
  const [w, x, y, z] = quaternion.map((part) => part / length);
  // prettier-ignore
  return [
    1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y),
    2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x),
    2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y),
  ];
}

export function moved(xyz: Float64Array, { rotation: r, from, to }: RigidMotion): Float64Array {
  const result = new Float64Array(xyz.length);
  for (let i = 0; i < xyz.length; i += 3) {
    const x = xyz[i] - from[0],
      y = xyz[i + 1] - from[1],
      z = xyz[i + 2] - from[2];
    result[i] = r[0] * x + r[1] * y + r[2] * z + to[0];
    result[i + 1] = r[3] * x + r[4] * y + r[5] * z + to[1];
    result[i + 2] = r[6] * x + r[7] * y + r[8] * z + to[2];
  }
  return result;
}

/** The root-mean-square distance between paired points. */
export function rmsd(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; 3 * i < a.length; i++) total += distanceSquared(a, i, b, i);
  return Math.sqrt(total / (a.length / 3 || 1));
}

/** Row by row, and not divided by the number of points. */
function covarianceOf(mobile: Float64Array, from: Vec3, target: Float64Array, to: Vec3): Float64Array {
  const covariance = new Float64Array(9);
  for (let i = 0; i < mobile.length; i += 3) {
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++) {
        covariance[3 * row + column] += (mobile[i + row] - from[row]) * (target[i + column] - to[column]);
      }
    }
  }
  return covariance;
}

/** The motion that lays `mobile` on `target` with the least RMSD, by Horn's quaternion method. */
export function superpose(mobile: Float64Array, target: Float64Array): RigidMotion {
  const from = centroid(mobile);
  const to = centroid(target);
  const [xx, xy, xz, yx, yy, yz, zx, zy, zz] = covarianceOf(mobile, from, target, to);
  // prettier-ignore
  const quaternion = leadingEigenvector(Float64Array.of(
    xx + yy + zz, yz - zy, zx - xz, xy - yx,
    yz - zy, xx - yy - zz, xy + yx, zx + xz,
    zx - xz, xy + yx, yy - xx - zz, yz + zy,
    xy - yx, zx + xz, yz + zy, zz - xx - yy,
  ));
  return { rotation: rotationOf(quaternion), from, to };
}

/** Turns two lines of a 4 × 4 matrix, which start at `p` and `q`: rows for a `stride` of 1, columns for 4. */
function turn(matrix: Float64Array, p: number, q: number, stride: 1 | 4, angle: number): void {
  const cos = Math.cos(angle),
    sin = Math.sin(angle);
  for (let k = 0; k < 4 * stride; k += stride) {
    const a = matrix[p + k],
      b = matrix[q + k];
    matrix[p + k] = cos * a - sin * b;
    matrix[q + k] = sin * a + cos * b;
  }
}

/** Of a symmetric 4 × 4 matrix, which Jacobi's rotations overwrite. */
function leadingEigenvector(matrix: Float64Array): number[] {
  const axes = [0, 1, 2, 3];
  const vectors = new Float64Array(16);
  for (const k of axes) vectors[5 * k] = 1;
  for (let sweep = 0; sweep < 8; sweep++) {
    for (let p = 0; p < 3; p++) {
      for (let q = p + 1; q < 4; q++) {
        const angle = Math.atan((2 * matrix[4 * p + q]) / (matrix[5 * q] - matrix[5 * p])) / 2 || 0;
        turn(vectors, p, q, 4, angle);
        turn(matrix, p, q, 4, angle);
        turn(matrix, 4 * p, 4 * q, 1, angle);
      }
    }
  }
  const leading = axes.reduce((best, k) => (matrix[5 * k] > matrix[5 * best] ? k : best));
  return axes.map((row) => vectors[4 * row + leading]);
}

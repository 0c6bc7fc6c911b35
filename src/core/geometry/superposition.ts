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

/** The motion that lays `mobile` on `target` with the least RMSD, by Horn's quaternion method. */
export function superpose(mobile: Float64Array, target: Float64Array): RigidMotion {
  const from = centroid(mobile);
  const to = centroid(target);
  const covariance = new Float64Array(9);
  for (let i = 0; i < mobile.length; i += 3) {
    for (let row = 0; row < 3; row++) {
      for (let column = 0; column < 3; column++) {
        covariance[3 * row + column] += (mobile[i + row] - from[row]) * (target[i + column] - to[column]);
      }
    }
  }
  const [xx, xy, xz, yx, yy, yz, zx, zy, zz] = covariance;
  const quaternion = leadingEigenvector([
    [xx + yy + zz, yz - zy, zx - xz, xy - yx],
    [yz - zy, xx - yy - zz, xy + yx, zx + xz],
    [zx - xz, xy + yx, yy - xx - zz, yz + zy],
    [xy - yx, zx + xz, yz + zy, zz - xx - yy],
  ]);
  return { rotation: rotationOf(quaternion), from, to };
}

/** Of a symmetric 4 × 4 matrix, which Jacobi's rotations overwrite. */
function leadingEigenvector(matrix: number[][]): number[] {
  const axes = [0, 1, 2, 3];
  const vectors = axes.map((row) => axes.map((column) => +(row === column)));
  for (let sweep = 0; sweep < 8; sweep++) {
    for (let p = 0; p < 3; p++) {
      for (let q = p + 1; q < 4; q++) {
        const angle = Math.atan((2 * matrix[p][q]) / (matrix[q][q] - matrix[p][p])) / 2 || 0;
        const cos = Math.cos(angle),
          sin = Math.sin(angle);
        const turn = (a: number, b: number): number[] => [cos * a - sin * b, sin * a + cos * b];
        for (const row of [...matrix, ...vectors]) [row[p], row[q]] = turn(row[p], row[q]);
        for (const k of axes) [matrix[p][k], matrix[q][k]] = turn(matrix[p][k], matrix[q][k]);
      }
    }
  }
  const leading = axes.reduce((best, k) => (matrix[k][k] > matrix[best][best] ? k : best));
  return vectors.map((row) => row[leading]);
}

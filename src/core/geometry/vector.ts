export type Vec3 = readonly [x: number, y: number, z: number];

/** A box along the axes. */
export interface Bounds {
  readonly min: Vec3;
  readonly max: Vec3;
}

export function pointAt(xyz: ArrayLike<number>, index: number): Vec3 {
  return [xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]];
}

/** Between point `i` of `a` and point `j` of `b`. */
export function distanceSquared(a: ArrayLike<number>, i: number, b: ArrayLike<number>, j: number): number {
  const dx = a[3 * i] - b[3 * j];
  const dy = a[3 * i + 1] - b[3 * j + 1];
  const dz = a[3 * i + 2] - b[3 * j + 2];
  return dx * dx + dy * dy + dz * dz;
}

/** The mean of the points; the origin when there are none. */
export function centroid(xyz: Float64Array): Vec3 {
  let x = 0,
    y = 0,
    z = 0;
  for (let i = 0; i < xyz.length; i += 3) {
    x += xyz[i];
    y += xyz[i + 1];
    z += xyz[i + 2];
  }
  const count = xyz.length / 3 || 1;
  return [x / count, y / count, z / count];
}

export function weightedCentroid(
  xyz: Float64Array,
  indices: readonly number[],
  weightOf: (index: number) => number,
): Vec3 {
  let total = 0,
    x = 0,
    y = 0,
    z = 0;
  for (const i of indices) {
    const weight = weightOf(i);
    total += weight;
    x += weight * xyz[3 * i];
    y += weight * xyz[3 * i + 1];
    z += weight * xyz[3 * i + 2];
  }
  return [x / total, y / total, z / total];
}

/** The box around the points, or around spheres when radii are given; empty at the origin for none. */
export function boundsOf(xyz: Float64Array, radius?: Float64Array): Bounds {
  if (xyz.length === 0) return { min: [0, 0, 0], max: [0, 0, 0] };
  let x0 = Infinity,
    y0 = Infinity,
    z0 = Infinity,
    x1 = -Infinity,
    y1 = -Infinity,
    z1 = -Infinity;
  for (let i = 0; 3 * i < xyz.length; i++) {
    const x = xyz[3 * i],
      y = xyz[3 * i + 1],
      z = xyz[3 * i + 2];
    const r = radius ? radius[i] : 0;
    if (x - r < x0) x0 = x - r;
    if (x + r > x1) x1 = x + r;
    if (y - r < y0) y0 = y - r;
    if (y + r > y1) y1 = y + r;
    if (z - r < z0) z0 = z - r;
    if (z + r > z1) z1 = z + r;
  }
  return { min: [x0, y0, z0], max: [x1, y1, z1] };
}

export function sizeOf({ min, max }: Bounds): Vec3 {
  return [max[0] - min[0], max[1] - min[1], max[2] - min[2]];
}

/** The chosen points, packed. */
export function selectPoints(xyz: Float64Array, indices: ArrayLike<number>): Float64Array {
  const selected = new Float64Array(3 * indices.length);
  for (let i = 0; i < indices.length; i++) {
    const from = 3 * indices[i];
    selected[3 * i] = xyz[from];
    selected[3 * i + 1] = xyz[from + 1];
    selected[3 * i + 2] = xyz[from + 2];
  }
  return selected;
}

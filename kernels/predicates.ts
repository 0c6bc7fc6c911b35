// Exact geometric tests on points given by index. Each evaluates its determinant in floating point, and
// asks the host for exact arithmetic only when rounding could have changed the sign.

declare function exactOrientation(xyz: usize, a: i32, b: i32, c: i32, d: i32): i32;
export declare function exactInSphere(xyz: usize, a: i32, b: i32, c: i32, d: i32, p: i32): bool;
export declare function collinear(xyz: usize, a: i32, b: i32, c: i32): bool;

// Shewchuk's error bounds, squared and with a margin, as multiples of a power of the summed squared
// lengths. That is looser than his permanent, but comes almost free with the determinant.
const ORIENTATION_ERROR: f64 = 1e-29;
const IN_SPHERE_ERROR: f64 = 1e-28;

export function xOf(xyz: usize, i: i32): f64 {
  return load<f64>(xyz + 24 * i);
}

export function yOf(xyz: usize, i: i32): f64 {
  return load<f64>(xyz + 24 * i, 8);
}

export function zOf(xyz: usize, i: i32): f64 {
  return load<f64>(xyz + 24 * i, 16);
}

export function coincide(xyz: usize, a: i32, b: i32): bool {
  return xOf(xyz, a) === xOf(xyz, b) && yOf(xyz, a) === yOf(xyz, b) && zOf(xyz, a) === zOf(xyz, b);
}

/** 1 when tetrahedron abcd is positively oriented, -1 when it is negatively, 0 when it is flat. */
export function orientation(xyz: usize, a: i32, b: i32, c: i32, d: i32): i32 {
  const x = xOf(xyz, d),
    y = yOf(xyz, d),
    z = zOf(xyz, d);
  const ax = xOf(xyz, a) - x,
    ay = yOf(xyz, a) - y,
    az = zOf(xyz, a) - z;
  const bx = xOf(xyz, b) - x,
    by = yOf(xyz, b) - y,
    bz = zOf(xyz, b) - z;
  const cx = xOf(xyz, c) - x,
    cy = yOf(xyz, c) - y,
    cz = zOf(xyz, c) - z;
  const determinant = az * (bx * cy - cx * by) + bz * (cx * ay - ax * cy) + cz * (ax * by - bx * ay);
  const size = ax * ax + ay * ay + az * az + bx * bx + by * by + bz * bz + cx * cx + cy * cy + cz * cz;
  if (determinant * determinant > ORIENTATION_ERROR * size * size * size) return determinant > 0 ? 1 : -1;
  return exactOrientation(xyz, a, b, c, d);
}

/** One coordinate of corner k of two tetrahedra, less that of point p. */
function offsets(axis: usize, first: usize, second: usize, k: i32, p: i32): v128 {
  const i = load<i32>(first + 4 * k),
    j = load<i32>(second + 4 * k);
  const both = v128.load64_lane(axis + 24 * j, v128.load64_zero(axis + 24 * i), 1);
  return f64x2.sub(both, v128.load64_splat(axis + 24 * p));
}

/** ab - cd */
function minor(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.sub(f64x2.mul(a, b), f64x2.mul(c, d));
}

/** ab + cd + ef */
function dot(a: v128, b: v128, c: v128, d: v128, e: v128, f: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d)), f64x2.mul(e, f));
}

/** In what `inSpheres` returns, the bits that say that it is sure of the first answer and of the second. */
export const SURE = 0b1100;

/**
 * The floating-point filter of `exactInSphere`, for two positively oriented tetrahedra at once, given by the
 * addresses of their corners. Bits 0 and 1 say whether point p is strictly inside their spheres.
 */
export function inSpheres(xyz: usize, first: usize, second: usize, p: i32): i32 {
  const ax = offsets(xyz, first, second, 0, p),
    ay = offsets(xyz + 8, first, second, 0, p),
    az = offsets(xyz + 16, first, second, 0, p);
  const bx = offsets(xyz, first, second, 1, p),
    by = offsets(xyz + 8, first, second, 1, p),
    bz = offsets(xyz + 16, first, second, 1, p);
  const cx = offsets(xyz, first, second, 2, p),
    cy = offsets(xyz + 8, first, second, 2, p),
    cz = offsets(xyz + 16, first, second, 2, p);
  const dx = offsets(xyz, first, second, 3, p),
    dy = offsets(xyz + 8, first, second, 3, p),
    dz = offsets(xyz + 16, first, second, 3, p);
  const aLift = dot(ax, ax, ay, ay, az, az),
    bLift = dot(bx, bx, by, by, bz, bz),
    cLift = dot(cx, cx, cy, cy, cz, cz),
    dLift = dot(dx, dx, dy, dy, dz, dz);
  // Laplace's expansion, by the minors of x and y and those of z and the lift.
  const determinant = f64x2.add(
    dot(
      minor(ax, by, bx, ay),
      minor(cz, dLift, dz, cLift),
      minor(ax, cy, cx, ay),
      minor(dz, bLift, bz, dLift),
      minor(ax, dy, dx, ay),
      minor(bz, cLift, cz, bLift),
    ),
    dot(
      minor(bx, cy, cx, by),
      minor(az, dLift, dz, aLift),
      minor(bx, dy, dx, by),
      minor(cz, aLift, az, cLift),
      minor(cx, dy, dx, cy),
      minor(az, bLift, bz, aLift),
    ),
  );
  const size = f64x2.add(f64x2.add(aLift, bLift), f64x2.add(cLift, dLift));
  const squared = f64x2.mul(size, size);
  const error = f64x2.mul(f64x2.mul(squared, squared), f64x2.mul(size, f64x2.splat(IN_SPHERE_ERROR)));
  const sure = f64x2.gt(f64x2.mul(determinant, determinant), error);
  return (i64x2.bitmask(sure) << 2) | (i64x2.bitmask(determinant) ^ 0b11);
}

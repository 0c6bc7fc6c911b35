// Exact geometric tests on points given by index. Each evaluates its determinant in floating point, and
// asks the host for exact arithmetic only when rounding could have changed the sign.

declare function exactOrientation(a: i32, b: i32, c: i32, d: i32): i32;
declare function exactInSphere(a: i32, b: i32, c: i32, d: i32, p: i32): bool;
export declare function collinear(a: i32, b: i32, c: i32): bool;

// Shewchuk's error bounds, squared and with a margin, as multiples of a power of the summed squared
// lengths. That is looser than his permanent, but comes almost free with the determinant.
const ORIENTATION_ERROR: f64 = 1e-29;
const IN_SPHERE_ERROR: f64 = 1e-28;

function xOf(xyz: usize, i: i32): f64 {
  return load<f64>(xyz + 24 * i);
}

function yOf(xyz: usize, i: i32): f64 {
  return load<f64>(xyz + 24 * i, 8);
}

function zOf(xyz: usize, i: i32): f64 {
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
  return exactOrientation(a, b, c, d);
}

/** Whether point p is strictly inside the sphere through the positively oriented tetrahedron abcd. */
export function inSphere(xyz: usize, a: i32, b: i32, c: i32, d: i32, p: i32): bool {
  const x = xOf(xyz, p),
    y = yOf(xyz, p),
    z = zOf(xyz, p);
  const ax = xOf(xyz, a) - x,
    ay = yOf(xyz, a) - y,
    az = zOf(xyz, a) - z;
  const bx = xOf(xyz, b) - x,
    by = yOf(xyz, b) - y,
    bz = zOf(xyz, b) - z;
  const cx = xOf(xyz, c) - x,
    cy = yOf(xyz, c) - y,
    cz = zOf(xyz, c) - z;
  const dx = xOf(xyz, d) - x,
    dy = yOf(xyz, d) - y,
    dz = zOf(xyz, d) - z;
  const ab = ax * by - bx * ay,
    bc = bx * cy - cx * by,
    cd = cx * dy - dx * cy;
  const da = dx * ay - ax * dy,
    ac = ax * cy - cx * ay,
    bd = bx * dy - dx * by;
  const aLift = ax * ax + ay * ay + az * az,
    bLift = bx * bx + by * by + bz * bz;
  const cLift = cx * cx + cy * cy + cz * cz,
    dLift = dx * dx + dy * dy + dz * dz;
  const determinant =
    dLift * (az * bc - bz * ac + cz * ab) -
    cLift * (dz * ab + az * bd + bz * da) +
    (bLift * (cz * da + dz * ac + az * cd) - aLift * (bz * cd - cz * bd + dz * bc));
  const size = aLift + bLift + cLift + dLift;
  const squared = size * size;
  if (determinant * determinant > IN_SPHERE_ERROR * squared * squared * size) return determinant > 0;
  return exactInSphere(a, b, c, d, p);
}

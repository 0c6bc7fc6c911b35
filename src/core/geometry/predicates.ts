// Exact geometric tests on points given by index. Each evaluates its determinant in floating point,
// and asks for exact arithmetic only when rounding could have changed the sign.
import { insphere, orient2d, orient3d } from 'robust-predicates';
import { pointAt } from './vector';

// Shewchuk's error bounds, squared and with a margin, as multiples of a power of the summed squared
// lengths. That is looser than his permanent, but comes almost free with the determinant.
const ORIENTATION_ERROR = 1e-29;
const IN_SPHERE_ERROR = 1e-28;

/** 1 when tetrahedron abcd is positively oriented, -1 when it is negatively, 0 when it is flat. */
export function orientation(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  const x = xyz[3 * d],
    y = xyz[3 * d + 1],
    z = xyz[3 * d + 2];
  const ax = xyz[3 * a] - x,
    ay = xyz[3 * a + 1] - y,
    az = xyz[3 * a + 2] - z;
  const bx = xyz[3 * b] - x,
    by = xyz[3 * b + 1] - y,
    bz = xyz[3 * b + 2] - z;
  const cx = xyz[3 * c] - x,
    cy = xyz[3 * c + 1] - y,
    cz = xyz[3 * c + 2] - z;
  const determinant = az * (bx * cy - cx * by) + bz * (cx * ay - ax * cy) + cz * (ax * by - bx * ay);
  const size = ax * ax + ay * ay + az * az + bx * bx + by * by + bz * bz + cx * cx + cy * cy + cz * cz;
  if (determinant * determinant > ORIENTATION_ERROR * size * size * size) return determinant > 0 ? 1 : -1;
  return exactOrientation(xyz, a, b, c, d);
}

/** Whether point p is strictly inside the sphere through the positively oriented tetrahedron abcd. */
export function inSphere(xyz: Float64Array, a: number, b: number, c: number, d: number, p: number): boolean {
  const x = xyz[3 * p],
    y = xyz[3 * p + 1],
    z = xyz[3 * p + 2];
  const ax = xyz[3 * a] - x,
    ay = xyz[3 * a + 1] - y,
    az = xyz[3 * a + 2] - z;
  const bx = xyz[3 * b] - x,
    by = xyz[3 * b + 1] - y,
    bz = xyz[3 * b + 2] - z;
  const cx = xyz[3 * c] - x,
    cy = xyz[3 * c + 1] - y,
    cz = xyz[3 * c + 2] - z;
  const dx = xyz[3 * d] - x,
    dy = xyz[3 * d + 1] - y,
    dz = xyz[3 * d + 2] - z;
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
  return exactInSphere(xyz, a, b, c, d, p);
}

/** Whether three points lie on one line. */
export function collinear(xyz: Float64Array, a: number, b: number, c: number): boolean {
  return [0, 1, 2].every((u) => {
    const v = (u + 1) % 3;
    return (
      orient2d(
        xyz[3 * a + u],
        xyz[3 * a + v],
        xyz[3 * b + u],
        xyz[3 * b + v],
        xyz[3 * c + u],
        xyz[3 * c + v],
      ) === 0
    );
  });
}

function exactOrientation(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  return (
    Math.sign(orient3d(...pointAt(xyz, a), ...pointAt(xyz, b), ...pointAt(xyz, c), ...pointAt(xyz, d))) | 0
  );
}

function exactInSphere(xyz: Float64Array, a: number, b: number, c: number, d: number, p: number): boolean {
  // The library's sign is the opposite of Shewchuk's.
  return (
    insphere(
      ...pointAt(xyz, a),
      ...pointAt(xyz, b),
      ...pointAt(xyz, c),
      ...pointAt(xyz, d),
      ...pointAt(xyz, p),
    ) < 0
  );
}

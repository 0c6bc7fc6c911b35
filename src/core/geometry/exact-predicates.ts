// Exact geometric tests on points given by index, for the cases that floating point cannot decide.
import { insphere, orient2d, orient3d } from 'robust-predicates';
import { pointAt } from './vector';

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

export function exactOrientation(xyz: Float64Array, a: number, b: number, c: number, d: number): number {
  return (
    Math.sign(orient3d(...pointAt(xyz, a), ...pointAt(xyz, b), ...pointAt(xyz, c), ...pointAt(xyz, d))) | 0
  );
}

export function exactInSphere(
  xyz: Float64Array,
  a: number,
  b: number,
  c: number,
  d: number,
  p: number,
): boolean {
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

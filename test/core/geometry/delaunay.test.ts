import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { voronoiOf } from '../../../src/core/geometry/voronoi';
import { SEEDED } from '../../support';

type Point = number[];

/** In whole numbers, so that the check owes nothing to the predicates that it checks. */
function determinant(rows: bigint[][]): bigint {
  if (rows.length === 1) return rows[0][0];
  return rows[0].reduce(
    (total, value, k) =>
      total + (k % 2 ? -value : value) * determinant(rows.slice(1).map((row) => row.toSpliced(k, 1))),
    0n,
  );
}
const from = (origin: Point, points: Point[]) =>
  points.map((point) => point.map((value, axis) => BigInt(value) - BigInt(origin[axis])));
const volume = ([a, b, c, d]: Point[]) => determinant(from(d, [a, b, c]));
const lift = (corners: Point[], p: Point) =>
  determinant(
    from(p, corners).map((row) => [...row, row.reduce((total, value) => total + value * value, 0n)]),
  );

/** Every invariant, for whole-number points. `scale` is a power of two, which changes no digit. */
function check(points: Point[], scale = 1) {
  const { count, corners, neighbours } = voronoiOf(
    Float64Array.from(points.flat(), (value) => value * scale),
  );
  const faults: string[] = [];
  for (let t = 0; t < count; t++) {
    const own = [...corners.subarray(4 * t, 4 * t + 4)],
      places = own.map((i) => points[i]);
    if (volume(places) <= 0n) faults.push(`${t} is flat or inside out`);
    if (points.some((p) => lift(places, p) > 0n)) faults.push(`the sphere of ${t} is not empty`);
    for (let k = 0; k < 4; k++) {
      const other = neighbours[4 * t + k];
      const shared = [...corners.subarray(4 * other, 4 * other + 4)].filter(
        (i) => own.includes(i) && i !== own[k],
      );
      if (other >= 0 && (shared.length !== 3 || !neighbours.subarray(4 * other, 4 * other + 4).includes(t)))
        faults.push(`${t} and ${other} share no face`);
      if (other < 0 && points.some((p) => volume(places.with(k, p)) < 0n))
        faults.push(`there is a hole beside ${t}`);
    }
  }
  const distinct = (chosen: Point[]) => new Set(chosen.map(String)).size;
  if (count > 0 && distinct([...corners].map((i) => points[i])) !== distinct(points))
    faults.push('a point is left out');
  expect(faults).toEqual([]);
  return count;
}

const point = (max: number) =>
  fc.array(fc.noBias(fc.integer({ min: -max, max })), { minLength: 3, maxLength: 3 });
const points = (max: number) => fc.array(point(max), { minLength: 12, maxLength: 30 });
const lattice = (side: number) =>
  Array.from({ length: side ** 3 }, (_, i) => [
    i % side,
    Math.floor(i / side) % side,
    Math.floor(i / side ** 2),
  ]);
const holdsFor = (arbitrary: fc.Arbitrary<Point[]>, scale = 1) =>
  fc.assert(
    fc.property(arbitrary, (chosen) => check(chosen, scale) > 0),
    SEEDED,
  );

describe('the tessellation has empty spheres and fills the hull', () => {
  test('of random points', () => holdsFor(points(10_000)));
  test('of points on a lattice', () => holdsFor(points(2)));
  test('of duplicate points', () =>
    holdsFor(points(50).map((chosen) => [...chosen, ...chosen.slice(3), chosen[0]])));
  test('of coplanar points and one more', () =>
    holdsFor(points(9).map((chosen) => [...chosen.map(([x, y]) => [x, y, x + 2 * y]), [0, 0, 1]])));
  test('far from the origin', () =>
    holdsFor(points(3).map((chosen) => chosen.map((p) => p.map((value) => value + 2 ** 45)))));
  test.each([2 ** -30, 2 ** 30])('at a scale of %d', (scale) => holdsFor(points(3), scale));
  test('of a whole lattice', () => expect(check(lattice(4))).toBeGreaterThanOrEqual(5 * 27));

  test('of points on one sphere, and its centre', () => {
    const shell = lattice(19)
      .map((p) => p.map((value) => value - 9))
      .filter((p) => Math.hypot(...p) === 9);
    expect(shell.length).toBeGreaterThan(64);
    expect(check(shell)).toBeGreaterThan(0);
    expect(check([...shell, [0, 0, 0]])).toBe(2 * shell.length - 4);
  });
});

test.each([
  ['no point', []],
  ['one point many times', Array(9).fill([1, 2, 3])],
  ['a line', lattice(3).map(([x]) => [x, x, x])],
  ['a plane', lattice(3).map(([x, y]) => [x, y, x - y])],
])('%s gives no tetrahedron', (_, flat) => expect(check(flat)).toBe(0));

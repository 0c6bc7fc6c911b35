import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pointsNear } from '../../../src/core/geometry/cell-grid';
import { moved, rmsd, rotationOf, superpose } from '../../../src/core/geometry/superposition';
import { gridVolume, monteCarloVolume, unionVolume } from '../../../src/core/geometry/volume';
import { AreaMeter } from '../../../src/core/pockets/surface-area';
import { readStructure } from '../../../src/formats/structure/index';
import { atomLine, SEEDED } from '../../support';

const between = (min: number, max: number) =>
  fc.integer({ min: 1000 * min, max: 1000 * max }).map((value) => value / 1000);
const cloud = fc
  .array(fc.tuple(between(-9, 9), between(-9, 9), between(-9, 9)), { minLength: 5, maxLength: 40 })
  .map((points) => Float64Array.from(points.flat()));
const ball = (r: number) => (4 / 3) * Math.PI * r ** 3;

function twoBalls(r: number, s: number, d: number) {
  if (d >= r + s) return ball(r) + ball(s);
  if (d <= Math.abs(r - s)) return ball(Math.max(r, s));
  return (
    ball(r) + ball(s) - (Math.PI * (r + s - d) ** 2 * (d * d + 2 * d * (r + s) - 3 * (r - s) ** 2)) / (12 * d)
  );
}

describe.each([
  ['integrated', unionVolume],
  ['sampled', (xyz: Float64Array, radius: Float64Array) => monteCarloVolume(xyz, radius, 400_000)],
  ['on a grid', (xyz: Float64Array, radius: Float64Array) => gridVolume(xyz, radius, 70)],
])('the volume, %s, is within 1%%', (_, volumeOf) => {
  test('for one sphere', () =>
    expect(volumeOf(Float64Array.of(1, 2, 3), Float64Array.of(2.5)) / ball(2.5)).toBeCloseTo(1, 1.7));

  test('for two', () => {
    const holds = fc.property(between(1.4, 4.4), between(1.4, 4.4), between(0, 7), (r, s, d) => {
      const volume = volumeOf(Float64Array.of(0, 0, 0, 0.6 * d, 0, 0.8 * d), Float64Array.of(r, s));
      expect(Math.abs(volume / twoBalls(r, s, d) - 1)).toBeLessThan(0.01);
    });
    fc.assert(holds, { ...SEEDED, numRuns: 15 });
  });
});

describe('the accessible area', () => {
  /** The area of sphere r that is inside sphere s, at a distance d. */
  const cap = (r: number, s: number, d: number) => 2 * Math.PI * r * (r - (d * d + r * r - s * s) / (2 * d));
  async function areaOf(atoms: string, sphere: number[], touched: number[]) {
    const spheres = {
      count: 1,
      xyz: Float64Array.from(sphere.slice(0, 3)),
      radius: Float64Array.of(sphere[3]),
      apolar: Uint8Array.of(0),
      atoms: Int32Array.from(touched),
    };
    return new AreaMeter((await readStructure(atoms)).structure).measure({
      spheres,
      atoms: Int32Array.from(new Set(touched)),
      residues: Int32Array.of(0),
    });
  }
  const CARBON = 1.7 + 1.4,
    OXYGEN = 1.52 + 1.4;

  test('of one atom is the cap inside the sphere', async () => {
    const area = await areaOf(atomLine(' CA', 'GLY', 1, [0, 0, 0]), [3, 0, 4, 5], [0, 0, 0, 0]);
    expect(area.polar).toBe(0);
    expect(area.apolar / cap(CARBON, 5, 5)).toBeCloseTo(1, 1.7);
  });

  test('of two atoms is their spheres less the caps that they hide', async () => {
    const area = await areaOf(
      atomLine(' CA', 'GLY', 1, [0, 0, 0]) + atomLine(' O', 'GLY', 1, [1, 2, 2]),
      [0, 0, 1, 20],
      [0, 0, 1, 1],
    );
    expect(area.apolar / (4 * Math.PI * CARBON ** 2 - cap(CARBON, OXYGEN, 3))).toBeCloseTo(1, 1.7);
    expect(area.polar / (4 * Math.PI * OXYGEN ** 2 - cap(OXYGEN, CARBON, 3))).toBeCloseTo(1, 1.7);
  });
});

test('the cell grid finds what a full search does', () => {
  const holds = fc.property(cloud, cloud, between(0, 12), (xyz, targets, reach) => {
    const indices = (points: Float64Array) => [...Array(points.length / 3).keys()];
    const squared = (i: number, j: number) =>
      [0, 1, 2].reduce((total, axis) => total + (xyz[3 * i + axis] - targets[3 * j + axis]) ** 2, 0);
    expect([...pointsNear(xyz, targets, reach)]).toEqual(
      indices(xyz).filter((i) => indices(targets).some((j) => squared(i, j) <= reach * reach)),
    );
  });
  fc.assert(holds, SEEDED);
});

test('superposing undoes a rigid motion', () => {
  const holds = fc.property(
    cloud,
    fc.tuple(between(0.1, 1), between(-1, 1), between(-1, 1), between(-1, 1)),
    (xyz, quaternion) => {
      const away = moved(xyz, { rotation: rotationOf(quaternion), from: [0, 0, 0], to: [30, -7, 100] });
      expect(rmsd(moved(away, superpose(away, xyz)), xyz)).toBeLessThan(1e-6);
    },
  );
  fc.assert(holds, SEEDED);
});

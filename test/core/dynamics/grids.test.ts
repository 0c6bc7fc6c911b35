import { expect, test } from 'vitest';
import { blobsOf } from '../../../src/core/dynamics/blobs';
import { smoothed } from '../../../src/core/dynamics/follow';
import { gridPositions, thinned, type Grid } from '../../../src/core/dynamics/grid';
import { footprintOf, Occupancy } from '../../../src/core/dynamics/occupancy';

const row = (...values: number[]): Grid => ({
  counts: [1, 1, values.length],
  origin: [0, 0, 0],
  steps: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  values: Float32Array.from(values),
});

test('a centre counts at the 8 points around it, and the grid covers every frame', () => {
  const occupancy = new Occupancy();
  occupancy.add(footprintOf(Float64Array.of(0, 0, 0), Float64Array.of(-0.5, 0.5, 15.5, -0.2, 0.2, 15.2)));
  occupancy.add(footprintOf(Float64Array.of(40, 0, 0), new Float64Array()));
  const density = occupancy.density();
  const [blob] = blobsOf(density, 1);
  expect([...gridPositions(density, [blob[0], blob[7]])]).toEqual([-1, 0, 15, 0, 1, 16]);
  expect([...density.values.filter(Boolean)]).toEqual(Array(8).fill(1));
  expect([...occupancy.frequency().values.filter(Boolean)]).toEqual(Array(8).fill(0.5));
  expect(density.origin[0] + density.counts[0]).toBeGreaterThan(40);
});

test('frames that wander in both directions all count, however many there are', () => {
  const occupancy = new Occupancy();
  const FRAMES = 100;
  for (let frame = 0; frame < FRAMES; frame++) {
    const x = (frame % 2 ? -2 : 2) * (frame + 2);
    occupancy.add(footprintOf(Float64Array.of(0, 0, 0), Float64Array.of(0, 0, 0, 0, 0, 0, x, 0, 0)));
  }
  const counts = ({ values }: Grid) => [...values.filter(Boolean).sort()].map((v) => Math.round(FRAMES * v));
  const once = Array(8 * FRAMES).fill(1);
  expect(counts(occupancy.frequency())).toEqual([...once, ...Array(8).fill(FRAMES)]);
  expect(counts(occupancy.density())).toEqual([...once, ...Array(8).fill(2 * FRAMES)]);
});

test('blobs come largest first, in either sign', () => {
  const grid = row(0.1, 0, 3, 0.1, -2, 0);
  expect(blobsOf(grid, 0.1).map((blob) => [...blob])).toEqual([[2, 3], [0]]);
  expect(blobsOf(grid, 1, -1).map((blob) => [...blob])).toEqual([[4]]);
});

test('a thinned grid keeps its points where they were', () => {
  const grid = thinned(row(1, 2, 3, 4, 5), 2);
  expect([[...grid.values], [...gridPositions(grid, [2])]]).toEqual([
    [1, 3, 5],
    [0, 0, 4],
  ]);
});

test('smoothing narrows at the ends', () => expect(smoothed([0, 6, 0, 0], 3)).toEqual([3, 2, 2, 0]));

// The volume of a union of spheres, three ways. Radii are positive.
import { extent, grown } from '../arrays';
import { seededRandom } from '../random';
import { CellGrid } from './cell-grid';
import { boundsOf, sizeOf } from './vector';

/** Lines across the typical sphere's radius. The error is then about 0.1%, and at worst 0.5%. */
const LINES_PER_RADIUS = 4.5;
const MAX_LINES = 1 << 22;

// The chords on each line form a stack: its ends, and the chord below it.
let chordEnds: Float64Array = new Float64Array(1 << 14);
let chordBelow: Int32Array = new Int32Array(1 << 13);

/** Integrates exactly along parallel lines, set on a hexagonal lattice. */
export function unionVolume(xyz: Float64Array, radius: Float64Array): number {
  if (radius.length === 0) return 0;
  const bounds = boundsOf(xyz, radius);
  const [width, height] = sizeOf(bounds);
  const step = Math.max(typicalRadius(radius) / LINES_PER_RADIUS, Math.sqrt((width * height) / MAX_LINES));
  const rowStep = (step * Math.sqrt(3)) / 2;
  const columns = Math.ceil(width / step) + 2;
  const top = new Int32Array(columns * (Math.ceil(height / rowStep) + 2));

  // In the order of their centres along the lines, a chord can only overlap the top of its stack.
  const order = Array.from(radius.keys()).sort((a, b) => xyz[3 * a + 2] - xyz[3 * b + 2]);
  let chords = 1;
  let length = 0;
  for (const i of order) {
    const x = (xyz[3 * i] - bounds.min[0]) / step + 0.5,
      y = xyz[3 * i + 1] - bounds.min[1],
      z = xyz[3 * i + 2];
    const r = radius[i];
    const needed = chords + Math.ceil(((2 * r) / rowStep + 1) ** 2);
    if (needed > chordBelow.length) {
      chordBelow = grown(chordBelow, 2 * needed);
      chordEnds = grown(chordEnds, 4 * needed);
    }
    const ends = chordEnds,
      below = chordBelow;
    for (
      let row = Math.ceil((y - r) / rowStep) | 0, lastRow = ((y + r) / rowStep) | 0;
      row <= lastRow;
      row++
    ) {
      const dy = row * rowStep - y;
      const disc = r * r - dy * dy;
      if (disc <= 0) continue;
      const middle = x - 0.5 * (row & 1),
        reach = Math.sqrt(disc) / step;
      for (
        let column = Math.ceil(middle - reach) | 0, last = (middle + reach) | 0;
        column <= last;
        column++
      ) {
        const dx = (column - middle) * step;
        const half = Math.sqrt(Math.abs(disc - dx * dx));
        let from = z - half,
          to = z + half;
        const line = row * columns + column;
        let chord = top[line],
          place = 0;
        for (; chord !== 0 && ends[2 * chord + 1] >= from; chord = below[chord]) {
          const oldFrom = ends[2 * chord],
            oldTo = ends[2 * chord + 1];
          length -= oldTo - oldFrom;
          if (oldFrom < from) from = oldFrom;
          if (oldTo > to) to = oldTo;
          place = chord;
        }
        if (place === 0) place = chords++;
        ends[2 * place] = from;
        ends[2 * place + 1] = to;
        below[place] = chord;
        top[line] = place;
        length += to - from;
      }
    }
  }
  return length * step * rowStep;
}

/** The mean radius, weighted by volume. Few spheres count as smaller, as their errors do not average out. */
function typicalRadius(radius: Float64Array): number {
  let cubes = 0,
    fourths = 0;
  for (let i = 0; i < radius.length; i++) {
    const cube = radius[i] * radius[i] * radius[i];
    cubes += cube;
    fourths += cube * radius[i];
  }
  return fourths / cubes / (1 + 8 / (radius.length + 8));
}

/** The bounding box's volume, times the share of sample points that fall in a sphere. */
function sampledVolume(
  xyz: Float64Array,
  radius: Float64Array,
  samples: number,
  fraction: (sample: number, axis: number) => number,
): number {
  const bounds = boundsOf(xyz, radius);
  const size = sizeOf(bounds);
  const reach = extent(radius).max;
  const grid = new CellGrid(xyz, reach);
  const point = new Float64Array(3);
  let hits = 0;
  for (let sample = 0; sample < samples; sample++) {
    for (let axis = 0; axis < 3; axis++) point[axis] = bounds.min[axis] + fraction(sample, axis) * size[axis];
    let k = grid.search(point, 0, reach) - 1;
    while (k >= 0 && grid.foundSquared[k] > radius[grid.found[k]] ** 2) k--;
    if (k >= 0) hits++;
  }
  return (size[0] * size[1] * size[2] * hits) / samples;
}

export function monteCarloVolume(xyz: Float64Array, radius: Float64Array, samples: number): number {
  return sampledVolume(xyz, radius, samples, seededRandom(1));
}

/** Samples the centres of `side`³ cells. */
export function gridVolume(xyz: Float64Array, radius: Float64Array, side: number): number {
  const strides = [1, side, side * side];
  return sampledVolume(
    xyz,
    radius,
    side ** 3,
    (cell, axis) => ((Math.floor(cell / strides[axis]) % side) + 0.5) / side,
  );
}

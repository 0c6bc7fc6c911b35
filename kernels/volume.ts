// The volume of a union of spheres, as the summed length of its chords on a hexagonal lattice of lines along z.
//
// The chords on a line form a stack. The spheres are taken in the order of their centres along z, so a new chord
// can only overlap the top of it. A chord is its two ends, and the address of the chord below it.
import { Reals } from './arrays';

const CHORD = 24;

class Sphere {
  constructor(
    public x: f64,
    public y: f64,
    public z: f64,
    public radius: f64,
  ) {}
}

/** The spheres lie in a box that starts at `x0` and `y0`. */
export function integrate(
  xyz: Reals,
  radius: Reals,
  x0: f64,
  y0: f64,
  width: f64,
  height: f64,
  step: f64,
): f64 {
  const spheres = new StaticArray<Sphere>(radius.length);
  for (let i = 0; i < spheres.length; i++)
    spheres[i] = new Sphere(xyz[3 * i] - x0, xyz[3 * i + 1] - y0, xyz[3 * i + 2], radius[i]);
  spheres.sort((a, b) => i32(a.z > b.z) - i32(a.z < b.z));
  const rowStep = (step * Math.sqrt(3)) / 2;
  const columns = i32(Math.ceil(width / step)) + 2;
  const top = new StaticArray<usize>(columns * (i32(Math.ceil(height / rowStep)) + 2));
  let free: usize = 0,
    freeEnd: usize = 0;
  let length = 0.0;
  for (let i = 0; i < spheres.length; i++) {
    const x = spheres[i].x / step + 0.5,
      y = spheres[i].y,
      z = spheres[i].z,
      r = spheres[i].radius;
    for (
      let row = i32(Math.ceil((y - r) / rowStep)), lastRow = i32((y + r) / rowStep);
      row <= lastRow;
      row++
    ) {
      const dy = row * rowStep - y;
      const disc = r * r - dy * dy;
      if (disc <= 0) continue;
      const middle = x - 0.5 * (row & 1),
        reach = Math.sqrt(disc) / step;
      for (
        let column = i32(Math.ceil(middle - reach)), last = i32(middle + reach);
        column <= last;
        column++
      ) {
        const dx = (column - middle) * step;
        const half = Math.sqrt(Math.abs(disc - dx * dx));
        let from = z - half,
          to = z + half;
        let chord = top[row * columns + column],
          place: usize = 0;
        for (; chord !== 0 && load<f64>(chord, 8) >= from; chord = load<usize>(chord, 16)) {
          const oldFrom = load<f64>(chord),
            oldTo = load<f64>(chord, 8);
          length -= oldTo - oldFrom;
          if (oldFrom < from) from = oldFrom;
          if (oldTo > to) to = oldTo;
          place = chord;
        }
        if (place === 0) {
          if (free === freeEnd) freeEnd = (free = heap.alloc(1024 * CHORD)) + 1024 * CHORD;
          place = free;
          free += CHORD;
        }
        store<f64>(place, from);
        store<f64>(place, to, 8);
        store<usize>(place, chord, 16);
        top[row * columns + column] = place;
        length += to - from;
      }
    }
  }
  return length * step * rowStep;
}

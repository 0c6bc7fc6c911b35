import { Bytes, distanceSquared, Reals } from './arrays';

/** Over all pairs of spheres: the sum of their distances, the largest, and how many are apolar and overlap. */
export function pairStatistics(xyz: Reals, radius: Reals, apolar: Bytes): Reals {
  let total = 0.0,
    largest = 0.0,
    overlaps = 0.0;
  for (let i = 0; i < radius.length; i++) {
    const x = xyz[3 * i],
      y = xyz[3 * i + 1],
      z = xyz[3 * i + 2],
      r = radius[i];
    let overlapped = 0;
    for (let j = 0; j < i; j++) {
      const distance = Math.sqrt(distanceSquared(xyz, j, x, y, z));
      total += distance;
      if (distance > largest) largest = distance;
      overlapped += i32(apolar[j]) & i32(distance <= r + radius[j]);
    }
    overlaps += i32(apolar[i]) * overlapped;
  }
  return [total, largest, overlaps];
}

// A biased randomised insertion order (Amenta, Choi and Rote): rounds that grow eightfold keep the
// cavities small, and a Hilbert curve within each round keeps the walks short.
import { xOf, yOf, zOf } from './predicates';

const BITS = 8;
const ROUNDS = 8;

/** A cell's place along the 3D Hilbert curve, by Skilling's transform. */
function hilbertIndex(x: i32, y: i32, z: i32): i32 {
  for (let shift = BITS - 1; shift > 0; shift--) {
    // Where a coordinate's bit is set, invert the low bits of x; elsewhere swap them with its own.
    const low = (1 << shift) - 1;
    x ^= low & -((x >> shift) & 1);
    const ySet = -((y >> shift) & 1);
    const ySwap = (x ^ y) & low & ~ySet;
    x ^= (low & ySet) | ySwap;
    y ^= ySwap;
    const zSet = -((z >> shift) & 1);
    const zSwap = (x ^ z) & low & ~zSet;
    x ^= (low & zSet) | zSwap;
    z ^= zSwap;
  }
  // Interleave the bits, then undo the Gray code.
  let index = (spread(x) << 2) | (spread(y) << 1) | spread(z);
  for (let shift = 1; shift < 32; shift *= 2) index ^= index >> shift;
  return index;
}

/** Puts two zeros between each of a byte's bits. */
function spread(byte: i32): i32 {
  byte = (byte | (byte << 8)) & 0x00f00f;
  byte = (byte | (byte << 4)) & 0x0c30c3;
  return (byte | (byte << 2)) & 0x249249;
}

/** The last round holds seven points of eight, by a hash of the index. */
function roundOf(i: i32): i32 {
  let bits = u32(i + 1);
  bits = (bits ^ (bits >> 16)) * 0x21f0aaad;
  bits = (bits ^ (bits >> 15)) * 0x735a2d97;
  return ROUNDS - 1 - min(ROUNDS - 1, i32(clz(bits ^ (bits >> 15))) / 3);
}

export function insertionOrder(xyz: usize, count: i32): StaticArray<i32> {
  let x0 = Infinity,
    y0 = Infinity,
    z0 = Infinity,
    side = 0.0;
  for (let i = 0; i < count; i++) {
    x0 = min(x0, xOf(xyz, i));
    y0 = min(y0, yOf(xyz, i));
    z0 = min(z0, zOf(xyz, i));
  }
  for (let i = 0; i < count; i++)
    side = max(side, max(xOf(xyz, i) - x0, max(yOf(xyz, i) - y0, zOf(xyz, i) - z0)));
  const scale = f64((1 << BITS) - 1) / (side || 1);
  const keys = new StaticArray<i32>(count);
  for (let i = 0; i < count; i++) {
    const cell = hilbertIndex(
      i32((xOf(xyz, i) - x0) * scale),
      i32((yOf(xyz, i) - y0) * scale),
      i32((zOf(xyz, i) - z0) * scale),
    );
    keys[i] = (roundOf(i) << (3 * BITS)) | cell;
  }
  return sortedIndices(keys);
}

/** The order of 27-bit keys, by radix sort. */
function sortedIndices(keys: StaticArray<i32>): StaticArray<i32> {
  let order = new StaticArray<i32>(keys.length);
  let spare = new StaticArray<i32>(keys.length);
  for (let i = 0; i < keys.length; i++) order[i] = i;
  for (let shift = 0; shift < 27; shift += 9) {
    const next = new StaticArray<i32>(513),
      sorted = spare;
    for (let i = 0; i < keys.length; i++) next[((keys[i] >> shift) & 511) + 1]++;
    for (let digit = 0; digit < 512; digit++) next[digit + 1] += next[digit];
    for (let i = 0; i < keys.length; i++) {
      const digit = (keys[order[i]] >> shift) & 511;
      sorted[next[digit]] = order[i];
      next[digit]++;
    }
    spare = order;
    order = sorted;
  }
  return order;
}

import { scramble } from '../random';
import { boundsOf, sizeOf } from './vector';

const BITS = 8;
const ROUNDS = 8;

/** A cell's place along the 3D Hilbert curve, by Skilling's transform. */
function hilbertIndex(x: number, y: number, z: number): number {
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
function spread(byte: number): number {
  byte = (byte | (byte << 8)) & 0x00f00f;
  byte = (byte | (byte << 4)) & 0x0c30c3;
  return (byte | (byte << 2)) & 0x249249;
}

/**
 * A biased randomised insertion order (Amenta, Choi and Rote): rounds that grow eightfold keep the
 * cavities small, and a Hilbert curve within each round keeps the walks short.
 */
export function insertionOrder(xyz: Float64Array): Int32Array {
  const count = xyz.length / 3;
  const bounds = boundsOf(xyz);
  const [x0, y0, z0] = bounds.min;
  const scale = ((1 << BITS) - 1) / (Math.max(...sizeOf(bounds)) || 1);
  const keys = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const round = ROUNDS - 1 - Math.min(ROUNDS - 1, (Math.clz32(scramble(i + 1)) / 3) | 0);
    const cell = hilbertIndex(
      ((xyz[3 * i] - x0) * scale) | 0,
      ((xyz[3 * i + 1] - y0) * scale) | 0,
      ((xyz[3 * i + 2] - z0) * scale) | 0,
    );
    keys[i] = (round << (3 * BITS)) | cell;
  }
  return sortedIndices(keys);
}

/** The order of 27-bit keys, by radix sort. */
function sortedIndices(keys: Int32Array): Int32Array {
  let order = new Int32Array(keys.length);
  let sorted = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) order[i] = i;
  for (let shift = 0; shift < 27; shift += 9) {
    const next = new Int32Array(513);
    for (let i = 0; i < keys.length; i++) next[((keys[i] >> shift) & 511) + 1]++;
    for (let digit = 0; digit < 512; digit++) next[digit + 1] += next[digit];
    for (let i = 0; i < keys.length; i++) sorted[next[(keys[order[i]] >> shift) & 511]++] = order[i];
    [order, sorted] = [sorted, order];
  }
  return order;
}

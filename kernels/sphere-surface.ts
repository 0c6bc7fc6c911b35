// Counts the sample points of a sphere that are in some of its caps and in none of some others.
//
// A cap is a direction, the level that a point's product with it must pass, and the direction's length.
// Caps come in groups of four, with a vector for each of those five numbers.
import { BLOCK, PATCH, RING, samplePatches } from './sphere-samples';

/** In bytes. */
export const GROUP = 80;

function placeOf(groups: usize, cap: i32): usize {
  return groups + GROUP * (cap >> 2) + 4 * (cap & 3);
}

export function putCap(groups: usize, cap: i32, x: f64, y: f64, z: f64, level: f64, length: f64): void {
  const place = placeOf(groups, cap);
  store<f32>(place, f32(x));
  store<f32>(place, f32(y), 16);
  store<f32>(place, f32(z), 32);
  store<f32>(place, f32(level), 48);
  store<f32>(place, f32(length), 64);
}

/** One that holds nothing, to fill up a group. */
export function putEmptyCap(groups: usize, cap: i32): void {
  store<f32>(placeOf(groups, cap), Infinity, 48);
}

/** For each set of four lanes, the offsets of those in it. */
const LANES = memory.data(16 * 16, 16);
for (let set = 0; set < 16; set++) {
  for (let lane = 0, count = 0; lane < 4; lane++) {
    if (set & (1 << lane)) store<i32>(LANES + 16 * set + 4 * count++, 4 * lane);
  }
}

function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by)), f32x4.mul(az, bz));
}

/** Which caps of a group hold a point, when their edges are moved outward by `margin`. */
function reach(group: usize, x: v128, y: v128, z: v128, margin: v128): v128 {
  const product = dot(x, y, z, v128.load(group), v128.load(group, 16), v128.load(group, 32));
  return f32x4.gt(f32x4.add(product, f32x4.mul(margin, v128.load(group, 64))), v128.load(group, 48));
}

/** Whether any one cap holds the whole patch. */
function covered(patch: usize, groups: usize, end: usize): bool {
  const x = v128.load32_splat(patch),
    y = v128.load32_splat(patch, 4),
    z = v128.load32_splat(patch, 8),
    margin = f32x4.neg(v128.load32_splat(patch, 12));
  let any = i32x4.splat(0);
  for (let group = groups; group < end; group += GROUP) any = v128.or(any, reach(group, x, y, z, margin));
  return v128.any_true(any);
}

/** Writes the addresses of the caps that may hold part of the patch, and returns the list's end. */
function listTouching(patch: usize, groups: usize, end: usize, list: usize): usize {
  const x = v128.load32_splat(patch),
    y = v128.load32_splat(patch, 4),
    z = v128.load32_splat(patch, 8),
    margin = v128.load32_splat(patch, 12);
  for (let group = groups; group < end; group += GROUP) {
    const set = i32x4.bitmask(reach(group, x, y, z, margin));
    v128.store(list, i32x4.add(v128.load(LANES + 16 * set), i32x4.splat(i32(group))));
    list += 4 * popcnt(set);
  }
  return list;
}

function within(block: usize, x: v128, y: v128, z: v128, level: v128): v128 {
  return f32x4.gt(dot(v128.load(block), v128.load(block, 16), v128.load(block, 32), x, y, z), level);
}

/** A bit for each of the patch's points that is in any of the listed caps. */
function pointsWithin(patch: usize, list: usize, end: usize): i32 {
  let first = i32x4.splat(0),
    second = first,
    third = first,
    fourth = first;
  for (; list < end; list += 4) {
    const cap = load<usize>(list);
    const x = v128.load32_splat(cap),
      y = v128.load32_splat(cap, 16),
      z = v128.load32_splat(cap, 32),
      level = v128.load32_splat(cap, 48);
    first = v128.or(first, within(patch + 16, x, y, z, level));
    second = v128.or(second, within(patch + 16 + BLOCK, x, y, z, level));
    third = v128.or(third, within(patch + 16 + 2 * BLOCK, x, y, z, level));
    fourth = v128.or(fourth, within(patch + 16 + 3 * BLOCK, x, y, z, level));
  }
  return i8x16.bitmask(
    i8x16.narrow_i16x8_s(i16x8.narrow_i32x4_s(first, second), i16x8.narrow_i32x4_s(third, fourth)),
  );
}

/**
 * The caps that include run from the address `including` up to `excluding`, and the others on to `end`.
 * At `list` there is room for an address for each cap.
 */
export function countInCaps(rings: i32, including: usize, excluding: usize, end: usize, list: usize): i32 {
  let count = 0;
  for (let patch = samplePatches(rings), last = patch + RING * rings; patch < last; patch += PATCH) {
    if (covered(patch, excluding, end)) continue;
    const included = pointsWithin(patch, list, listTouching(patch, including, excluding, list));
    if (included === 0) continue;
    count += popcnt(included & ~pointsWithin(patch, list, listTouching(patch, excluding, end, list)));
  }
  return count;
}

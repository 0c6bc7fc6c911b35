// Counts the sample points of a sphere that are in some of its caps and in none of some others.
//
// Points come four at a time: their x, their y and their z, as three vectors. A cap is four floats: a
// direction, and the level that a point's product with it must pass.

const BLOCK = 48,
  CAP = 16;

function within(x: v128, y: v128, z: v128, cap: usize): v128 {
  const flat = f32x4.add(f32x4.mul(x, v128.load32_splat(cap)), f32x4.mul(y, v128.load32_splat(cap, 4)));
  return f32x4.gt(f32x4.add(flat, f32x4.mul(z, v128.load32_splat(cap, 8))), v128.load32_splat(cap, 12));
}

/** All are addresses: the caps that include run from `including` up to `excluding`, and the others on to `end`. */
export function countPoints(
  points: usize,
  pointsEnd: usize,
  including: usize,
  excluding: usize,
  end: usize,
): i32 {
  let count = 0;
  // The cap that hid the last four points is likely to hide these too.
  let hider = excluding;
  for (let block = points; block < pointsEnd; block += BLOCK) {
    const x = v128.load(block),
      y = v128.load(block, 16),
      z = v128.load(block, 32);
    if (hider < end && i32x4.all_true(within(x, y, z, hider))) continue;
    let live = i32x4.splat(0);
    for (let cap = including; cap < excluding; cap += CAP) live = v128.or(live, within(x, y, z, cap));
    for (let cap = excluding; cap < end && v128.any_true(live); cap += CAP) {
      live = v128.andnot(live, within(x, y, z, cap));
      hider = cap;
    }
    count += popcnt(i32x4.bitmask(live));
  }
  return count;
}

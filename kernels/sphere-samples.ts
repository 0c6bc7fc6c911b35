// Sample points on the unit sphere, on rings of equal area.
//
// A patch is sixteen neighbouring points: a ball that holds them, and then four blocks of four x, four y and
// four z, in single precision.
import { distanceSquared, Reals } from './arrays';

export const RING_POINTS = 32;
const MOST_RINGS = 2048;
const PATCH_POINTS = 16;
/** In bytes. */
export const BLOCK = 48,
  PATCH = 16 + 4 * BLOCK,
  RING = (PATCH * RING_POINTS) / PATCH_POINTS;
/** Widens a patch's ball past any rounding in single precision. */
const SLACK = 1e-4;

/** Outlasts `clear`. The patches for n rings start n rings into it. */
const SAMPLES = memory.data(2 * MOST_RINGS * RING, 16);

function putPatch(patch: usize, points: Reals): void {
  let x: f64 = 0,
    y: f64 = 0,
    z: f64 = 0;
  for (let k = 0; k < PATCH_POINTS; k++) {
    x += points[3 * k] / PATCH_POINTS;
    y += points[3 * k + 1] / PATCH_POINTS;
    z += points[3 * k + 2] / PATCH_POINTS;
  }
  let farthest: f64 = 0;
  for (let k = 0; k < PATCH_POINTS; k++) {
    farthest = max(farthest, distanceSquared(points, k, x, y, z));
    for (let axis = 0; axis < 3; axis++)
      store<f32>(patch + 16 + BLOCK * (k >> 2) + 16 * axis + 4 * (k & 3), f32(points[3 * k + axis]));
  }
  v128.store(patch, f32x4(f32(x), f32(y), f32(z), f32(Math.sqrt(farthest) + SLACK)));
}

/** Patches that are about as wide as they are high. */
function putPatches(patches: usize, rings: i32): void {
  const golden = (Math.sqrt(5) - 1) / 2;
  const height = rings < 64 ? 4 : rings < 256 ? 8 : 16,
    width = PATCH_POINTS / height;
  const points = new StaticArray<f64>(3 * PATCH_POINTS);
  for (let patch = 0; PATCH * patch < RING * rings; patch++) {
    const band = (patch * width) / RING_POINTS;
    for (let k = 0; k < PATCH_POINTS; k++) {
      const ring = band * height + (k % height),
        point = ((patch * width) % RING_POINTS) + k / height;
      const z = f64(2 * ring + 1) / rings - 1;
      // Each ring is turned by a different part of a point's width, so that no columns form.
      const turns = golden * ring;
      const angle = (2 * Math.PI * (f64(point) - (turns - Math.floor(turns)))) / RING_POINTS;
      points[3 * k] = Math.sqrt(1 - z * z) * Math.cos(angle);
      points[3 * k + 1] = Math.sqrt(1 - z * z) * Math.sin(angle);
      points[3 * k + 2] = z;
    }
    putPatch(patches + PATCH * patch, points);
  }
}

/** The address of the patches, which are made when first needed. `rings` is a power of two from 16 to 2048. */
export function samplePatches(rings: i32): usize {
  const patches = SAMPLES + RING * rings;
  const firstRadius = load<f32>(patches, 12);
  if (firstRadius === 0) putPatches(patches, rings);
  return patches;
}

// Sample points on the unit sphere, on rings of equal area. Their layout in patches is that of
// kernels/sphere-surface.ts, which counts them.
import { centroid, distanceSquared } from './vector';

export const RING_POINTS = 32;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const PATCH_POINTS = 16;
/** In floats. */
const PATCH = 4 + 3 * PATCH_POINTS;
/** Widens a patch's ball past any rounding in single precision. */
const SLACK = 1e-4;

/** Patches that are about as wide as they are high. `rings` is a multiple of 16. */
export function samplePatches(rings: number): Float32Array {
  const height = rings < 64 ? 4 : rings < 256 ? 8 : 16,
    width = PATCH_POINTS / height;
  const patches = new Float32Array((PATCH * RING_POINTS * rings) / PATCH_POINTS);
  const points = new Float64Array(3 * PATCH_POINTS);
  for (let patch = 0; PATCH * patch < patches.length; patch++) {
    const band = Math.floor((patch * width) / RING_POINTS);
    for (let k = 0; k < PATCH_POINTS; k++) {
      const ring = band * height + (k % height),
        point = ((patch * width) % RING_POINTS) + Math.floor(k / height);
      const z = (2 * ring + 1) / rings - 1;
      // Each ring is turned by a different part of a point's width, so that no columns form.
      const angle = (2 * Math.PI * (point - ((ring * GOLDEN) % 1))) / RING_POINTS;
      points[3 * k] = Math.sqrt(1 - z * z) * Math.cos(angle);
      points[3 * k + 1] = Math.sqrt(1 - z * z) * Math.sin(angle);
      points[3 * k + 2] = z;
    }
    putPatch(patches, PATCH * patch, points);
  }
  return patches;
}

function putPatch(patches: Float32Array, at: number, points: Float64Array): void {
  const centre = Float64Array.from(centroid(points));
  let farthest = 0;
  for (let k = 0; k < PATCH_POINTS; k++) {
    farthest = Math.max(farthest, distanceSquared(points, k, centre, 0));
    for (let axis = 0; axis < 3; axis++)
      patches[at + 4 + 12 * (k >> 2) + 4 * axis + (k & 3)] = points[3 * k + axis];
  }
  patches.set(centre, at);
  patches[at + 3] = Math.sqrt(farthest) + SLACK;
}

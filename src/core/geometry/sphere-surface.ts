// Parts of spheres' surfaces, measured by sample points on rings of equal area. The counting, and the layout
// of patches and caps, are in kernels/sphere-surface.ts.
import { grown } from '../arrays';
import { createKernels } from './kernels';
import { centroid, distanceSquared } from './vector';

const RING_POINTS = 32;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
const PATCH_POINTS = 16;
/** In floats. */
const PATCH = 4 + 3 * PATCH_POINTS,
  GROUP = 20;
/** Widens a patch's ball past any rounding in single precision. */
const SLACK = 1e-4;

/** Patches that are about as wide as they are high. */
function samplePatches(rings: number): Float32Array {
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

/** Spheres, each with the part of its surface that is inside some other spheres and outside some more. */
export class SphereParts {
  caps = new Float32Array(256 * GROUP);
  /** For each part: its sphere's radius, and the groups where its including caps, the others, and both end. */
  readonly parts: { radius: number; including: number; excluding: number; end: number }[] = [];
  groups = 0;

  clear(): void {
    this.parts.length = this.groups = 0;
  }

  /** Adds the part of sphere `i` of `spheres` that is inside any of `including` and none of its own selection. */
  add(spheres: Selection, i: number, including: Selection): void {
    this.parts.push({
      radius: spheres.radius[i],
      including: this.groups,
      excluding: this.addCaps(spheres, i, including),
      end: this.addCaps(spheres, i, spheres),
    });
  }

  private addCaps(own: Selection, i: number, { xyz, radius, indices, count }: Selection): number {
    const needed = GROUP * (this.groups + (count >> 2) + 1);
    if (needed > this.caps.length) this.caps = grown(this.caps, 2 * needed);
    const { caps } = this;
    const x = own.xyz[3 * i],
      y = own.xyz[3 * i + 1],
      z = own.xyz[3 * i + 2],
      r = own.radius[i];
    let cap = 4 * this.groups;
    for (let k = 0; k < count; k++) {
      const other = indices[k];
      const dx = xyz[3 * other] - x,
        dy = xyz[3 * other + 1] - y,
        dz = xyz[3 * other + 2] - z;
      const squared = dx * dx + dy * dy + dz * dz;
      // The cap holds the directions u with u · d above this.
      const level = (squared + r * r - radius[other] * radius[other]) / (2 * r);
      const length = Math.sqrt(squared);
      const at = GROUP * (cap >> 2) + (cap & 3);
      caps[at] = dx;
      caps[at + 4] = dy;
      caps[at + 8] = dz;
      caps[at + 12] = level;
      caps[at + 16] = length;
      cap += +(level < length) & +(squared > 0);
    }
    // The last group is filled up with caps that hold nothing.
    for (; cap & 3; cap++) caps[GROUP * (cap >> 2) + (cap & 3) + 12] = Infinity;
    return (this.groups = cap >> 2);
  }
}

/** Of some spheres, the first `count` of `indices`. One with the same centre as another cuts nothing from it. */
interface Selection {
  readonly xyz: Float64Array;
  readonly radius: Float64Array;
  readonly indices: Int32Array;
  count: number;
}

export class SurfaceSampler {
  private readonly kernels = createKernels();
  private readonly patchBytes: number;

  /** `rings` is a multiple of 16. */
  constructor(private readonly rings: number) {
    const { memory, reserve } = this.kernels;
    const patches = samplePatches(rings);
    const address = reserve((this.patchBytes = patches.byteLength));
    new Float32Array(memory.buffer, address).set(patches);
  }

  /** Of each part. */
  areas({ caps, parts, groups }: SphereParts): number[] {
    const { memory, reserve, countPoints } = this.kernels;
    const groupBytes = 4 * GROUP;
    const patches = reserve(this.patchBytes + (groupBytes + 16) * groups),
      first = patches + this.patchBytes;
    new Float32Array(memory.buffer, first).set(caps.subarray(0, GROUP * groups));
    return parts.map(({ radius, including, excluding, end }) => {
      const count = countPoints(
        patches,
        first,
        first + groupBytes * including,
        first + groupBytes * excluding,
        first + groupBytes * end,
        first + groupBytes * groups,
      );
      return (4 * Math.PI * radius ** 2 * count) / (RING_POINTS * this.rings);
    });
  }
}

// Part of a sphere's surface, measured by sample points on rings of equal area. The counting is in
// kernels/sphere-surface.ts.
import { Kernels } from './kernels';

const RING_POINTS = 32;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** In blocks of four points, each two by two on the sphere: four x, four y and four z. */
function samplePoints(rings: number): Float32Array {
  const blocks = new Float32Array(3 * RING_POINTS * rings);
  for (let ring = 0; ring < rings; ring++) {
    const z = (2 * ring + 1) / rings - 1,
      width = Math.sqrt(1 - z * z);
    for (let point = 0; point < RING_POINTS; point++) {
      // Each ring is turned by a different part of a point's width, so that no columns form.
      const angle = (2 * Math.PI * (point - ((ring * GOLDEN) % 1))) / RING_POINTS;
      const at = 6 * RING_POINTS * (ring >> 1) + 12 * (point >> 1) + 2 * (ring & 1) + (point & 1);
      blocks[at] = width * Math.cos(angle);
      blocks[at + 4] = width * Math.sin(angle);
      blocks[at + 8] = z;
    }
  }
  return blocks;
}

export class SphereSurface {
  private readonly kernels = new Kernels();
  private readonly points: Float32Array;
  private address = 0;
  /** In the kernel's memory, after the points: four floats for each other sphere. */
  private caps = new Float32Array();
  private length = 0;
  private included = 0;
  private readonly centre = new Float64Array(4);

  /** `rings` is even. */
  constructor(rings: number) {
    this.points = samplePoints(rings);
  }

  /** Starts with nothing of the sphere around point `i`. */
  reset(xyz: Float64Array, i: number, radius: number): void {
    const { centre } = this;
    for (let axis = 0; axis < 3; axis++) centre[axis] = xyz[3 * i + axis];
    centre[3] = radius;
    this.length = this.included = 0;
  }

  /** Adds what lies inside sphere `i`. These all come before any `exclude`. */
  include(xyz: Float64Array, radius: Float64Array, i: number): void {
    this.exclude(xyz, radius, i);
    this.included = this.length;
  }

  /** Takes away what lies inside sphere `i`. */
  exclude(xyz: Float64Array, radius: Float64Array, i: number): void {
    const { centre, length } = this;
    const dx = xyz[3 * i] - centre[0],
      dy = xyz[3 * i + 1] - centre[1],
      dz = xyz[3 * i + 2] - centre[2];
    const squared = dx * dx + dy * dy + dz * dz;
    // The cap holds the directions u with u · d above this.
    const level = (squared + centre[3] * centre[3] - radius[i] * radius[i]) / (2 * centre[3]);
    if (level > 0 && level * level >= squared) return;
    const caps = length < this.caps.length ? this.caps : this.grow();
    caps[length] = dx;
    caps[length + 1] = dy;
    caps[length + 2] = dz;
    caps[length + 3] = level;
    this.length = length + 4;
  }

  get area(): number {
    const {
      address,
      caps: { byteOffset },
      included,
      length,
    } = this;
    const count = this.kernels.exports.countPoints(
      address,
      byteOffset,
      byteOffset,
      byteOffset + 4 * included,
      byteOffset + 4 * length,
    );
    return (4 * Math.PI * this.centre[3] ** 2 * count) / (this.points.length / 3);
  }

  private grow(): Float32Array {
    const { points } = this,
      { memory, reserve } = this.kernels.exports;
    const caps = this.caps.slice(),
      capacity = 2 * caps.length + 1024;
    this.address = reserve(4 * (points.length + capacity));
    new Float32Array(memory.buffer, this.address, points.length).set(points);
    this.caps = new Float32Array(memory.buffer, this.address + points.byteLength, capacity);
    this.caps.set(caps);
    return this.caps;
  }
}

// Part of a sphere's surface, as sample points: rings of equal area, with 32 points each in the bits
// of one integer. Another sphere covers one arc of each ring, so a ring is cut in a few operations.

const POINTS = 32;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Half the length, in points, of the arc whose half-angle has a given cosine. */
const COSINE_STEPS = 1024;
const HALF_ARC = Float64Array.from(
  { length: 2 * COSINE_STEPS + 1 },
  (_, step) => (Math.acos(Math.min(1, (step + 0.5) / COSINE_STEPS - 1)) * POINTS) / (2 * Math.PI),
);

function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** `Math.atan2` in turns, to 2·10⁻⁵ and several times as fast. */
function turns(y: number, x: number): number {
  const ax = Math.abs(x),
    ay = Math.abs(y);
  const t = (ay - ax) / (ay + ax),
    tt = t * t;
  const quadrant = 0.125 + t * (0.15903 + tt * (-0.051117 + tt * (0.023279 - tt * 0.006205)));
  return 0.25 + Math.sign(x) * (quadrant - 0.25) + (y < 0 ? 0.5 - 2 * Math.sign(x) * (quadrant - 0.25) : 0);
}

export class SphereSurface {
  private readonly height: Float64Array;
  private readonly inverseWidth: Float64Array;
  /** Each ring is turned by a different part of a point's width, so that no columns form. */
  private readonly phase: Float64Array;
  private readonly points: Int32Array;
  /** The rings outside this range have no points. */
  private firstRing = 0;
  private lastRing = -1;
  private readonly centre = new Float64Array(4);

  constructor(private readonly rings: number) {
    this.height = Float64Array.from({ length: rings }, (_, ring) => (2 * ring + 1) / rings - 1);
    this.inverseWidth = this.height.map((z) => 1 / Math.sqrt(1 - z * z));
    this.phase = this.height.map((_, ring) => (ring * GOLDEN) % 1);
    this.points = new Int32Array(rings);
  }

  /** Starts with nothing of the sphere around point `i`. */
  reset(xyz: Float64Array, i: number, radius: number): void {
    const { centre } = this;
    for (let axis = 0; axis < 3; axis++) centre[axis] = xyz[3 * i + axis];
    centre[3] = radius;
    this.points.fill(0);
    this.firstRing = this.rings;
    this.lastRing = -1;
  }

  /** Adds what lies inside sphere `i`. */
  include(xyz: Float64Array, radius: Float64Array, i: number): void {
    this.cut(xyz, radius, i, 0, this.rings - 1, -1);
  }

  /** Takes away what lies inside sphere `i`. */
  exclude(xyz: Float64Array, radius: Float64Array, i: number): void {
    const { points } = this;
    this.cut(xyz, radius, i, this.firstRing, this.lastRing, 0);
    while (this.firstRing <= this.lastRing && points[this.firstRing] === 0) this.firstRing++;
    while (this.firstRing <= this.lastRing && points[this.lastRing] === 0) this.lastRing--;
  }

  get empty(): boolean {
    return this.firstRing > this.lastRing;
  }

  get area(): number {
    let count = 0;
    for (let ring = this.firstRing; ring <= this.lastRing; ring++) count += bitCount(this.points[ring]);
    return (4 * Math.PI * this.centre[3] ** 2 * count) / (POINTS * this.rings);
  }

  /** Sets the points inside sphere `i` to `value`, on the rings from `first` to `last`. */
  private cut(
    xyz: Float64Array,
    radius: Float64Array,
    i: number,
    first: number,
    last: number,
    value: number,
  ): void {
    const { centre, rings, height, inverseWidth, phase, points } = this;
    const dx = xyz[3 * i] - centre[0] || 1e-9,
      dy = xyz[3 * i + 1] - centre[1],
      dz = xyz[3 * i + 2] - centre[2];
    const flat = dx * dx + dy * dy,
      squared = flat + dz * dz;
    // The cap holds the directions u with u · d above this.
    const level = (squared + centre[3] * centre[3] - radius[i] * radius[i]) / (2 * centre[3]);
    const rim = squared - level * level;
    if (rim <= 0 && level > 0) return;
    if (rim > 0) {
      const spread = Math.sqrt(flat * rim),
        half = rings / 2;
      if (-dz < level) first = Math.max(first, (((level * dz - spread) / squared + 1) * half + 0.5) | 0);
      if (dz < level) last = Math.min(last, ((((level * dz + spread) / squared + 1) * half + 0.5) | 0) - 1);
    }
    if (first > last) return;

    const inverseFlat = 1 / Math.sqrt(flat);
    const middle = (turns(dy, dx) + 1) * POINTS;
    for (let ring = first; ring <= last; ring++) {
      const before = points[ring];
      if (before === value) continue;
      const cosine = (level - dz * height[ring]) * inverseFlat * inverseWidth[ring];
      if (cosine >= 1) continue;
      let arc = -1;
      if (cosine > -1) {
        const halfArc = HALF_ARC[((cosine + 1) * COSINE_STEPS) | 0],
          at = middle + phase[ring];
        const from = (at - halfArc) | 0,
          length = ((at + halfArc) | 0) - from;
        const run = length >= POINTS ? -1 : ~(-1 << length);
        arc = (run << from) | (run >>> -from);
      }
      points[ring] = (before & ~arc) | (value & arc);
    }
    if (first < this.firstRing) this.firstRing = first;
    if (last > this.lastRing) this.lastRing = last;
  }
}

import { select } from '../arrays';
import { Kernels, type Address } from '../geometry/kernels';
import { POLAR, VDW_RADII } from '../structure/elements';
import type { Structure } from '../structure/structure';
import type { Site } from './pocket';

/** In Å². */
export interface SurfaceArea {
  readonly polar: number;
  readonly apolar: number;
}

const PROBE_RADIUS = 1.4;
/** By element. */
const ACCESSIBLE_RADII = Float64Array.from(VDW_RADII, (radius) => radius + PROBE_RADIUS);

interface Level {
  /** A power of two, as kernels/sphere-samples.ts needs. */
  readonly rings: number;
  /** In Å². */
  readonly trustedFrom: number;
}

/** Sampling errors average out over a large area, so a small one gets more rings. */
const LEVELS: readonly Level[] = [
  { rings: 16, trustedFrom: 250 },
  { rings: 64, trustedFrom: 50 },
  { rings: 256, trustedFrom: 10 },
  { rings: 2048, trustedFrom: 0 },
];

let kernels: Kernels | undefined;
let loaded: AreaMeter | undefined;

/**
 * Measures how much of a receptor's solvent-accessible surface lies inside sites' spheres. The work is in
 * kernels/accessible-surface.ts, whose memory holds one receptor at a time.
 */
export class AreaMeter {
  private readonly kernels = (kernels ??= new Kernels());
  /** Of each atom with the probe. */
  private readonly radius: Float64Array;
  private surface = 0 as Address;

  constructor(private readonly receptor: Structure) {
    this.radius = select(ACCESSIBLE_RADII, receptor.element);
  }

  measure({ spheres, atoms }: Site): SurfaceArea {
    if (loaded !== this) loaded = this.load();
    const { exports, put } = this.kernels;
    exports.forgetSite(this.surface);
    exports.cutSite(this.surface, put(spheres.xyz), put(spheres.radius), put(spheres.atoms), put(atoms));
    // A sphere seldom brings more than 5 Å², so a few of them skip the coarsest level.
    let estimate = 5 * spheres.count;
    let area = { polar: 0, apolar: 0 };
    for (const level of LEVELS) {
      if (estimate < level.trustedFrom) continue;
      area = this.sample(atoms, level.rings);
      estimate = area.polar + area.apolar;
      if (estimate >= level.trustedFrom) break;
    }
    return area;
  }

  private load(): this {
    const { exports, put } = this.kernels.clear();
    this.surface = exports.createSurface(put(this.receptor.xyz), put(this.radius));
    return this;
  }

  private sample(atoms: Int32Array, rings: number): SurfaceArea {
    const { kernels, radius, receptor } = this;
    const points = kernels.exports.RING_POINTS.value * rings;
    const counts = kernels.view(Int32Array, kernels.exports.countPoints(this.surface, rings));
    let polar = 0,
      apolar = 0;
    for (let k = 0; k < atoms.length; k++) {
      const r = radius[atoms[k]];
      const area = (4 * Math.PI * (r * r) * counts[k]) / points;
      if (POLAR[receptor.element[atoms[k]]]) polar += area;
      else apolar += area;
    }
    return { polar, apolar };
  }
}

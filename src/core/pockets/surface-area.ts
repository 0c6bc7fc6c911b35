import { CellGrid } from '../geometry/cell-grid';
import { SphereParts, SurfaceSampler } from '../geometry/sphere-surface';
import { extent } from '../arrays';
import { POLAR, VDW_RADII } from '../structure/elements';
import type { Structure } from '../structure/structure';
import type { Site } from './pocket';

/** In Å². */
export interface SurfaceArea {
  readonly polar: number;
  readonly apolar: number;
}

const PROBE_RADIUS = 1.4;
/** Sampling errors average out over a large area, so a small one gets more rings. */
const LEVELS: { rings: number; trustedFrom: number; sampler?: SurfaceSampler }[] = [
  { rings: 16, trustedFrom: 250 },
  { rings: 64, trustedFrom: 50 },
  { rings: 256, trustedFrom: 10 },
  { rings: 2048, trustedFrom: 0 },
];
/** Of the site that is being measured. */
const parts = new SphereParts();

/** Measures how much of a receptor's solvent-accessible surface lies inside sites' spheres. */
export class AreaMeter {
  private readonly grid: CellGrid;
  /** Of each atom with the probe. */
  private readonly radius: Float64Array;
  private readonly largestRadius: number;
  /** While a site is measured: for each atom the last place where its spheres list it, plus 1. */
  private readonly lastTouch: Int32Array;

  constructor(private readonly receptor: Structure) {
    this.radius = new Float64Array(receptor.atomCount);
    for (let i = 0; i < receptor.atomCount; i++)
      this.radius[i] = VDW_RADII[receptor.element[i]] + PROBE_RADIUS;
    this.largestRadius = extent(this.radius).max;
    this.grid = new CellGrid(receptor.xyz, 4);
    this.lastTouch = new Int32Array(receptor.atomCount);
  }

  measure(site: Site): SurfaceArea {
    this.cut(site);
    // A sphere seldom brings more than 5 Å², so a few of them skip the coarsest level.
    let estimate = 5 * site.spheres.count;
    let polar = 0,
      apolar = 0;
    for (const level of LEVELS) {
      if (estimate < level.trustedFrom) continue;
      const areas = (level.sampler ??= new SurfaceSampler(level.rings)).areas(parts);
      polar = apolar = 0;
      for (let k = 0; k < areas.length; k++) {
        if (POLAR[this.receptor.element[site.atoms[k]]]) polar += areas[k];
        else apolar += areas[k];
      }
      estimate = polar + apolar;
      if (estimate >= level.trustedFrom) break;
    }
    return { polar, apolar };
  }

  /** Fills `parts` with what each atom has inside the spheres that touch it and outside the other atoms. */
  private cut({ spheres, atoms }: Site): void {
    const { grid, radius, lastTouch } = this;
    const { xyz } = this.receptor;
    const touches = spheres.atoms;
    const earlierTouch = new Int32Array(touches.length);
    for (let k = 0; k < touches.length; k++) {
      earlierTouch[k] = lastTouch[touches[k]];
      lastTouch[touches[k]] = k + 1;
    }
    const touching = {
      xyz: spheres.xyz,
      radius: spheres.radius,
      indices: new Int32Array(spheres.count),
      count: 0,
    };
    const neighbours = { xyz, radius, indices: grid.found, count: 0 };
    parts.clear();
    for (let k = 0; k < atoms.length; k++) {
      const atom = atoms[k];
      touching.count = 0;
      for (let touch = lastTouch[atom]; touch > 0; touch = earlierTouch[touch - 1])
        touching.indices[touching.count++] = (touch - 1) >> 2;
      neighbours.count = grid.search(xyz, atom, radius[atom] + this.largestRadius);
      parts.add(neighbours, atom, touching);
    }
    for (let k = 0; k < touches.length; k++) lastTouch[touches[k]] = 0;
  }
}

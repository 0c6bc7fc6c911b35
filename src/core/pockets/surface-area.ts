import { CellGrid } from '../geometry/cell-grid';
import { SphereSurface } from '../geometry/sphere-surface';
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
/** Atoms within two bonds hide most of a surface, and leave less for the others to cut. */
const NEAR_SQUARED = 2.7 ** 2;
/** Sampling errors average out over a large area, so a small one gets more rings. */
const LEVELS: { rings: number; trustedFrom: number; surface?: SphereSurface }[] = [
  { rings: 16, trustedFrom: 250 },
  { rings: 64, trustedFrom: 50 },
  { rings: 256, trustedFrom: 10 },
  { rings: 2048, trustedFrom: 0 },
];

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
    const touches = site.spheres.atoms;
    const earlierTouch = new Int32Array(touches.length);
    for (let k = 0; k < touches.length; k++) {
      earlierTouch[k] = this.lastTouch[touches[k]];
      this.lastTouch[touches[k]] = k + 1;
    }
    // A sphere seldom brings more than 5 Å², so a few of them skip the coarsest level.
    let estimate = 5 * site.spheres.count;
    let area: SurfaceArea = { polar: 0, apolar: 0 };
    for (const level of LEVELS) {
      if (estimate < level.trustedFrom) continue;
      area = this.sample(site, earlierTouch, (level.surface ??= new SphereSurface(level.rings)));
      estimate = area.polar + area.apolar;
      if (estimate >= level.trustedFrom) break;
    }
    for (let k = 0; k < touches.length; k++) this.lastTouch[touches[k]] = 0;
    return area;
  }

  private sample({ spheres, atoms }: Site, earlierTouch: Int32Array, surface: SphereSurface): SurfaceArea {
    const { grid, radius, lastTouch } = this;
    const { xyz, element } = this.receptor;
    const { found, foundSquared } = grid;
    let polar = 0,
      apolar = 0;
    for (const atom of atoms) {
      surface.reset(xyz, atom, radius[atom]);
      for (let touch = lastTouch[atom]; touch > 0; touch = earlierTouch[touch - 1]) {
        surface.include(spheres.xyz, spheres.radius, (touch - 1) >> 2);
      }
      const count = grid.search(xyz, atom, radius[atom] + this.largestRadius);
      for (let k = 0; k < count; k++) {
        if (foundSquared[k] < NEAR_SQUARED && foundSquared[k] > 0) surface.exclude(xyz, radius, found[k]);
      }
      for (let k = 0; k < count; k++) {
        if (foundSquared[k] >= NEAR_SQUARED) surface.exclude(xyz, radius, found[k]);
      }
      if (POLAR[element[atom]]) polar += surface.area;
      else apolar += surface.area;
    }
    return { polar, apolar };
  }
}

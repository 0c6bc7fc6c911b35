// The part of each atom's surface that is inside the alpha spheres that touch it, and outside the other atoms.
import { addressOf, Bytes, freeSince, grown, Integers, Reals } from './arrays';
import { CellGrid } from './cell-grid';
import { countInCaps, GROUP, putCap, putEmptyCap } from './sphere-surface';

/** In Å. */
const CELL_SIZE = 4;
/** Of caps, on one atom. */
const USUAL_GROUPS = 12;

class Surface {
  private largestRadius: f64;
  private grid: CellGrid;
  /** While a site is cut: for each atom the last place where its spheres list it, plus 1. */
  private lastTouch: Integers;
  /** Where the sites' memory starts. */
  private mark: usize = 0;

  /** Of the latest site. Its atom k's including caps start at group `bounds[2k]`, and the others at `bounds[2k + 1]`. */
  private caps: Bytes = [];
  private bounds: Integers = [0];
  private capCount: i32 = 0;

  constructor(
    private xyz: Reals,
    private radius: Reals,
  ) {
    this.largestRadius = radius.reduce<f64>((largest, r) => max(largest, r), 0);
    this.grid = new CellGrid(xyz, CELL_SIZE);
    this.lastTouch = new StaticArray<i32>(radius.length);
    this.mark = heap.alloc(0);
  }

  forget(): void {
    freeSince(this.mark);
  }

  cut(centres: Reals, radii: Reals, touches: Integers, atoms: Integers): void {
    const lastTouch = this.lastTouch;
    const earlierTouch = new StaticArray<i32>(touches.length);
    for (let k = 0; k < touches.length; k++) {
      earlierTouch[k] = lastTouch[touches[k]];
      lastTouch[touches[k]] = k + 1;
    }
    const touching = new StaticArray<i32>(touches.length);
    this.bounds = new StaticArray<i32>(2 * atoms.length + 1);
    this.caps = new StaticArray<u8>(USUAL_GROUPS * GROUP * atoms.length);
    this.capCount = 0;
    for (let k = 0; k < atoms.length; k++) {
      const atom = atoms[k];
      let count = 0;
      for (let touch = lastTouch[atom]; touch > 0; touch = earlierTouch[touch - 1])
        touching[count++] = (touch - 1) >> 2;
      this.bounds[2 * k + 1] = this.addCaps(atom, centres, radii, touching, count);
      count = this.grid.around(this.xyz, atom, this.radius[atom] + this.largestRadius);
      this.bounds[2 * k + 2] = this.addCaps(atom, this.xyz, this.radius, this.grid.found, count);
    }
    for (let k = 0; k < touches.length; k++) lastTouch[touches[k]] = 0;
  }

  /** Adds the caps that the first `count` of the chosen spheres cut from an atom. Returns the group where they end. */
  private addCaps(atom: i32, centres: Reals, radii: Reals, chosen: Integers, count: i32): i32 {
    let cap = this.capCount;
    const needed = GROUP * (((cap + count) >> 2) + 1);
    if (needed > this.caps.length) this.caps = grown(this.caps, 2 * needed);
    const groups = addressOf(this.caps);
    const x = this.xyz[3 * atom],
      y = this.xyz[3 * atom + 1],
      z = this.xyz[3 * atom + 2],
      r = this.radius[atom];
    for (let k = 0; k < count; k++) {
      const other = chosen[k];
      const dx = centres[3 * other] - x,
        dy = centres[3 * other + 1] - y,
        dz = centres[3 * other + 2] - z;
      const squared = dx * dx + dy * dy + dz * dz;
      const level = (squared + r * r - radii[other] * radii[other]) / (2 * r);
      const length = Math.sqrt(squared);
      putCap(groups, cap, dx, dy, dz, level, length);
      // A sphere with the atom's own centre cuts nothing from it.
      cap += i32(level < length) & i32(squared > 0);
    }
    for (; cap & 3; cap++) putEmptyCap(groups, cap);
    this.capCount = cap;
    return cap >> 2;
  }

  count(rings: i32): Integers {
    const bounds = this.bounds,
      groups = addressOf(this.caps);
    const counts = new StaticArray<i32>(bounds.length >> 1);
    const list = heap.alloc(4 * this.capCount + 16);
    for (let k = 0; k < counts.length; k++) {
      const including = groups + GROUP * bounds[2 * k],
        excluding = groups + GROUP * bounds[2 * k + 1];
      counts[k] = countInCaps(rings, including, excluding, groups + GROUP * bounds[2 * k + 2], list);
    }
    return counts;
  }
}

/** Of atoms whose radii include the probe's. */
export function createSurface(xyz: Reals, radius: Reals): Surface {
  return new Surface(xyz, radius);
}

/** Frees the latest site, and all else that came after the surface. */
export function forgetSite(surface: Surface): void {
  surface.forget();
}

/** Makes a site the latest. Its spheres touch four atoms each. */
export function cutSite(
  surface: Surface,
  centres: Reals,
  radii: Reals,
  touches: Integers,
  atoms: Integers,
): void {
  surface.cut(centres, radii, touches, atoms);
}

/** For each atom of the latest site, how many points of so many rings are in its part. */
export function countPoints(surface: Surface, rings: i32): Integers {
  return surface.count(rings);
}

import { boundsOf, type Bounds, type Vec3 } from '../geometry/vector';
import { checkGridSize, type Grid } from './grid';

/** One frame's part in the grids. Plain whole numbers, so frames add up the same in any order. */
export interface Footprint {
  /** Around the frame's atoms and its spheres' points. */
  readonly bounds: Bounds;
  /** For each sphere centre, the lowest corner of the unit cube that holds it: x, y and z in turn. */
  readonly corners: readonly number[];
}

const mapped = ([x, y, z]: Vec3, change: (value: number, axis: number) => number): Vec3 => [
  change(x, 0),
  change(y, 1),
  change(z, 2),
];

function around(a: Bounds, b: Bounds): Bounds {
  return {
    min: mapped(a.min, (value, axis) => Math.min(value, b.min[axis])),
    max: mapped(a.max, (value, axis) => Math.max(value, b.max[axis])),
  };
}

const countsOf = ({ min, max }: Bounds): Vec3 => mapped(max, (value, axis) => value - min[axis] + 1);

export function footprintOf(atoms: Float64Array, centres: Float64Array): Footprint {
  const { min, max } = centres.length > 0 ? around(boundsOf(atoms), boundsOf(centres)) : boundsOf(atoms);
  return {
    bounds: { min: mapped(min, Math.floor), max: mapped(max, (value) => Math.floor(value) + 1) },
    corners: Array.from(centres, Math.floor),
  };
}

/** Space is held in cubic blocks, made when first touched, so a grid grows without being copied. */
const BLOCK = 16;
/** A point holds its number of centres, its number of frames, and the last frame that counted. */
const SLOTS = 3;

/** Counts sphere centres on the whole-number points of space, frame by frame. */
export class Occupancy {
  frames = 0;
  private bounds?: Bounds;
  private readonly blocks = new Map<string, { corner: Vec3; counts: Uint32Array }>();
  private latest?: { corner: Vec3; counts: Uint32Array };

  add({ bounds, corners }: Footprint): void {
    this.bounds = around(this.bounds ?? bounds, bounds);
    checkGridSize(countsOf(this.bounds), '; do the frames need to be aligned?');
    this.frames++;
    for (let i = 0; i < corners.length; i += 3) {
      for (let corner = 0; corner < 8; corner++)
        this.count(
          corners[i] + (corner >> 2),
          corners[i + 1] + ((corner >> 1) & 1),
          corners[i + 2] + (corner & 1),
        );
    }
  }

  private count(x: number, y: number, z: number): void {
    const x0 = x & -BLOCK,
      y0 = y & -BLOCK,
      z0 = z & -BLOCK;
    let block = this.latest;
    if (block?.corner[0] !== x0 || block.corner[1] !== y0 || block.corner[2] !== z0) {
      const key = `${x0} ${y0} ${z0}`;
      block = this.latest = this.blocks.get(key) ?? {
        corner: [x0, y0, z0],
        counts: new Uint32Array(SLOTS * BLOCK ** 3),
      };
      this.blocks.set(key, block);
    }
    const { counts } = block,
      at = SLOTS * (((x - x0) * BLOCK + y - y0) * BLOCK + z - z0);
    counts[at]++;
    if (counts[at + 2] !== this.frames) counts[at + 1]++;
    counts[at + 2] = this.frames;
  }

  /** The mean number of centres in the cube of side 2 around each point. */
  density(): Grid {
    return this.grid(0);
  }

  /** The share of frames in which that number is not 0. */
  frequency(): Grid {
    return this.grid(1);
  }

  private grid(slot: number): Grid {
    const bounds = this.bounds ?? { min: [0, 0, 0], max: [0, 0, 0] };
    const [nx, ny, nz] = countsOf(bounds);
    const values = new Float32Array(nx * ny * nz);
    for (const { corner, counts } of this.blocks.values()) {
      const [x, y, z] = mapped(corner, (value, axis) => value - bounds.min[axis]);
      for (let point = 0; point < BLOCK ** 3; point++) {
        const count = counts[SLOTS * point + slot];
        if (count > 0)
          values[
            ((x + ((point / BLOCK ** 2) | 0)) * ny + y + (((point / BLOCK) | 0) % BLOCK)) * nz +
              z +
              (point % BLOCK)
          ] = count / this.frames;
      }
    }
    return {
      counts: [nx, ny, nz],
      origin: bounds.min,
      steps: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      values,
    };
  }
}

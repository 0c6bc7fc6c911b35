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

function floored(values: Float64Array): number[] {
  const wholes: number[] = [];
  for (let i = 0; i < values.length; i++) wholes.push(Math.floor(values[i]) | 0);
  return wholes;
}

export function footprintOf(atoms: Float64Array, centres: Float64Array): Footprint {
  const { min, max } = centres.length > 0 ? around(boundsOf(atoms), boundsOf(centres)) : boundsOf(atoms);
  return {
    bounds: { min: mapped(min, Math.floor), max: mapped(max, (value) => Math.floor(value) + 1) },
    corners: floored(centres),
  };
}

/** Space is held in cubic blocks, made when first touched, so a grid grows without being copied. */
const BITS = 4,
  BLOCK = 1 << BITS,
  LAST = BLOCK - 1;
/** A point holds its number of centres, its number of frames, and the last frame that counted. */
const SLOTS = 3;

interface Block {
  /** Its lowest point. */
  readonly corner: Vec3;
  readonly counts: Uint32Array;
}

const inBlocks = (point: Vec3): Vec3 => mapped(point, (value) => value >> BITS);

/** Frames are counted so many at a time, while the blocks are in the processor's cache. */
const BURST = 32;

/** Counts sphere centres on the whole-number points of space, frame by frame. */
export class Occupancy {
  private frames = 0;
  private readonly waiting: Footprint['corners'][] = [];
  private bounds?: Bounds;
  private readonly blocks: Block[] = [];
  /** Finds the blocks: it has a place for each that could lie in the bounds, from the block at `first` on. */
  private table: (Block | undefined)[] = [];
  private first: Vec3 = [0, 0, 0];
  private spans: Vec3 = [0, 0, 0];

  add({ bounds, corners }: Footprint): void {
    this.bounds = around(this.bounds ?? bounds, bounds);
    checkGridSize(countsOf(this.bounds), '; do the frames need to be aligned?');
    if (this.waiting.push(corners) === BURST) this.countWaiting(this.bounds);
  }

  private countWaiting(bounds: Bounds): void {
    this.cover(bounds);
    for (const corners of this.waiting.splice(0)) this.countFrame(corners);
  }

  private countFrame(corners: Footprint['corners']): void {
    this.frames++;
    for (let i = 0; i < corners.length; i += 3)
      this.countCube(corners[i] | 0, corners[i + 1] | 0, corners[i + 2] | 0);
  }

  private cover({ min, max }: Bounds): void {
    const spans = countsOf({ min: inBlocks(min), max: inBlocks(max) });
    const length = spans[0] * spans[1] * spans[2];
    if (length === this.table.length) return;
    [this.first, this.spans] = [inBlocks(min), spans];
    this.table = Array.from({ length });
    for (const block of this.blocks) this.table[this.placeOf(...block.corner)] = block;
  }

  private placeOf(x: number, y: number, z: number): number {
    const { first, spans } = this;
    return (((x >> BITS) - first[0]) * spans[1] + (y >> BITS) - first[1]) * spans[2] + (z >> BITS) - first[2];
  }

  private countCube(x0: number, y0: number, z0: number): void {
    const { table, frames } = this;
    for (let x = x0; x <= x0 + 1; x++) {
      for (let y = y0; y <= y0 + 1; y++) {
        const column = this.placeOf(x, y, 0),
          row = ((x & LAST) * BLOCK + (y & LAST)) * BLOCK;
        for (let z = z0; z <= z0 + 1; z++) {
          const { counts } = (table[column + (z >> BITS)] ??= this.newBlock(x, y, z));
          const at = SLOTS * (row + (z & LAST));
          counts[at]++;
          counts[at + 1] += +(counts[at + 2] !== frames);
          counts[at + 2] = frames;
        }
      }
    }
  }

  private newBlock(...point: Vec3): Block {
    const block = {
      corner: mapped(point, (value) => value & -BLOCK),
      counts: new Uint32Array(SLOTS * BLOCK ** 3),
    };
    this.blocks.push(block);
    return block;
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
    this.countWaiting(bounds);
    const [nx, ny, nz] = countsOf(bounds);
    const values = new Float32Array(nx * ny * nz);
    const copy = (counts: Uint32Array, corner: number): void => {
      for (let point = 0; point < BLOCK ** 3; point++) {
        const count = counts[SLOTS * point + slot],
          row = (point >> (2 * BITS)) * ny + ((point >> BITS) & LAST);
        if (count > 0) values[corner + row * nz + (point & LAST)] = count / this.frames;
      }
    };
    for (const { corner, counts } of this.blocks) {
      const [x, y, z] = mapped(corner, (value, axis) => value - bounds.min[axis]);
      copy(counts, (x * ny + y) * nz + z);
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

import { indicesWhere } from '../arrays';
import { DisjointSets } from '../disjoint-sets';
import { boundsOf, sizeOf, type Vec3 } from './vector';

/** Points sorted into cubic cells, to find those near a place in time that does not grow with their number. */
export class CellGrid {
  /** After a search: the indices of the points found. The next search overwrites them. */
  readonly found: Int32Array;
  /** After a search: their squared distances. */
  readonly foundSquared: Float64Array;

  private readonly origin: Vec3;
  private readonly scale: number;
  private readonly nx: number;
  private readonly ny: number;
  private readonly nz: number;
  /** Where each cell's points begin in `sorted`. Cells along z are adjacent, so a search reads runs. */
  private readonly start: Int32Array;
  private readonly sorted: Float64Array;
  private readonly index: Int32Array;

  /** A `cellSize` between half the search radius and the whole of it is quickest. */
  constructor(xyz: Float64Array, cellSize: number) {
    const count = xyz.length / 3;
    const bounds = boundsOf(xyz);
    const [width, height, depth] = sizeOf(bounds);
    // Scattered points get larger cells, to keep memory in proportion to their number.
    let side = Math.max(cellSize, 0.5);
    while ((width / side + 1) * (height / side + 1) * (depth / side + 1) > 32 * count + 4096) side *= 1.25;
    const scale = (this.scale = 1 / side);
    const [x0, y0, z0] = (this.origin = bounds.min);
    const nx = (this.nx = ((width * scale) | 0) + 1);
    const ny = (this.ny = ((height * scale) | 0) + 1);
    const nz = (this.nz = ((depth * scale) | 0) + 1);

    const cells = new Int32Array(count);
    const start = (this.start = new Int32Array(nx * ny * nz + 1));
    for (let i = 0; i < count; i++) {
      const column = (((xyz[3 * i] - x0) * scale) | 0) * ny + (((xyz[3 * i + 1] - y0) * scale) | 0);
      start[(cells[i] = column * nz + (((xyz[3 * i + 2] - z0) * scale) | 0))]++;
    }
    for (let cell = 1; cell < start.length; cell++) start[cell] += start[cell - 1];
    const sorted = (this.sorted = new Float64Array(3 * count));
    const index = (this.index = new Int32Array(count));
    for (let i = count - 1; i >= 0; i--) {
      const place = --start[cells[i]];
      index[place] = i;
      sorted[3 * place] = xyz[3 * i];
      sorted[3 * place + 1] = xyz[3 * i + 1];
      sorted[3 * place + 2] = xyz[3 * i + 2];
    }
    this.found = cells;
    this.foundSquared = new Float64Array(count);
  }

  /** Finds the points within `radius` of point `i` of `xyz`, inclusive, and returns how many. */
  search(xyz: Float64Array, i: number, radius: number): number {
    const { origin, scale, nx, ny, nz, start, sorted, index, found, foundSquared } = this;
    const x = xyz[3 * i],
      y = xyz[3 * i + 1],
      z = xyz[3 * i + 2];
    const u = (x - origin[0]) * scale,
      v = (y - origin[1]) * scale,
      w = (z - origin[2]) * scale;
    const reach = radius * scale + 1e-9;
    const x0 = clamp(u - reach, nx),
      x1 = clamp(u + reach + 1, nx);
    const y0 = clamp(v - reach, ny),
      y1 = clamp(v + reach + 1, ny);
    const z0 = clamp(w - reach, nz),
      z1 = clamp(w + reach + 1, nz);
    const limit = radius * radius;
    let count = 0;
    for (let cx = x0; cx < x1; cx++) {
      for (let cy = y0; cy < y1; cy++) {
        const column = (cx * ny + cy) * nz;
        for (let k = start[column + z0], end = start[column + z1]; k < end; k++) {
          const dx = sorted[3 * k] - x,
            dy = sorted[3 * k + 1] - y,
            dz = sorted[3 * k + 2] - z;
          const squared = dx * dx + dy * dy + dz * dz;
          // Always written and seldom kept: a branch here would be mispredicted half the time.
          found[count] = k;
          foundSquared[count] = squared;
          count += +(squared <= limit);
        }
      }
    }
    for (let k = 0; k < count; k++) found[k] = index[found[k]];
    return count;
  }
}

function clamp(cell: number, cells: number): number {
  return cell < 0 ? 0 : cell > cells ? cells : cell | 0;
}

/** The points of `xyz` that are within `distance` of any point of `targets`, ascending. */
export function pointsNear(xyz: Float64Array, targets: Float64Array, distance: number): Int32Array {
  const grid = new CellGrid(targets, distance);
  return indicesWhere(xyz.length / 3, (i) => grid.search(xyz, i, distance) > 0);
}

/** The groups that points form when those within `distance` of each other are joined. */
export function connectedGroups(xyz: Float64Array, distance: number): Int32Array[] {
  const grid = new CellGrid(xyz, distance);
  const sets = new DisjointSets(xyz.length / 3);
  for (let i = 0; 3 * i < xyz.length; i++) {
    for (let k = grid.search(xyz, i, distance) - 1; k >= 0; k--) sets.join(i, grid.found[k]);
  }
  return sets.sets();
}

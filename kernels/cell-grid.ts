import { addressOf, distanceSquared, Integers, Reals } from './arrays';

function least(xyz: Reals, axis: i32): f64 {
  let value = xyz.length > 0 ? xyz[axis] : 0;
  for (let k = axis; k < xyz.length; k += 3) if (xyz[k] < value) value = xyz[k];
  return value;
}

function extent(xyz: Reals, axis: i32, origin: f64): f64 {
  let value = origin;
  for (let k = axis; k < xyz.length; k += 3) if (xyz[k] > value) value = xyz[k];
  return value - origin;
}

function clamp(cell: f64, cells: i32): i32 {
  return min(max(i32(cell), 0), cells);
}

/** Points sorted into cubic cells, to find those near a place in time that does not grow with their number. */
export class CellGrid {
  /** After a search: the indices of the points found, and their squared distances. */
  found: Integers;
  foundSquared: Reals;

  private x0: f64;
  private y0: f64;
  private z0: f64;
  private scale: f64;
  private nx: i32;
  private ny: i32;
  private nz: i32;
  /** Where each cell's points begin in `sorted`. Cells along z are adjacent, so a search reads runs. */
  private start: Integers;
  private sorted: Reals;
  private index: Integers;

  constructor(xyz: Reals, cellSize: f64) {
    const count = xyz.length / 3;
    const x0 = (this.x0 = least(xyz, 0)),
      y0 = (this.y0 = least(xyz, 1)),
      z0 = (this.z0 = least(xyz, 2));
    const width = extent(xyz, 0, x0),
      height = extent(xyz, 1, y0),
      depth = extent(xyz, 2, z0);
    // Scattered points get larger cells, to keep memory in proportion to their number.
    let side = max(cellSize, 0.5);
    while ((width / side + 1) * (height / side + 1) * (depth / side + 1) > 32.0 * count + 4096) side *= 1.25;
    const scale = (this.scale = 1 / side);
    const nx = (this.nx = i32(width * scale) + 1),
      ny = (this.ny = i32(height * scale) + 1),
      nz = (this.nz = i32(depth * scale) + 1);

    const cells = (this.found = new StaticArray<i32>(count));
    const start = (this.start = new StaticArray<i32>(nx * ny * nz + 1));
    for (let i = 0; i < count; i++) {
      const column = i32((xyz[3 * i] - x0) * scale) * ny + i32((xyz[3 * i + 1] - y0) * scale);
      cells[i] = column * nz + i32((xyz[3 * i + 2] - z0) * scale);
      start[cells[i]]++;
    }
    for (let cell = 0, total = 0; cell < start.length; cell++) start[cell] = total += start[cell];
    const sorted = (this.sorted = new StaticArray<f64>(3 * count));
    const index = (this.index = new StaticArray<i32>(count));
    for (let i = count - 1; i >= 0; i--) {
      const place = start[cells[i]] - 1;
      start[cells[i]] = place;
      index[place] = i;
      for (let axis = 0; axis < 3; axis++) sorted[3 * place + axis] = xyz[3 * i + axis];
    }
    this.foundSquared = new StaticArray<f64>(count);
  }

  /** Finds the points within `radius` of a place, inclusive, and returns how many. */
  search(x: f64, y: f64, z: f64, radius: f64): i32 {
    const start = this.start,
      sorted = this.sorted,
      index = this.index,
      found = this.found,
      foundSquared = this.foundSquared;
    const u = (x - this.x0) * this.scale,
      v = (y - this.y0) * this.scale,
      w = (z - this.z0) * this.scale;
    const reach = radius * this.scale + 1e-9;
    const xEnd = clamp(u + reach + 1, this.nx);
    const yStart = clamp(v - reach, this.ny),
      yEnd = clamp(v + reach + 1, this.ny);
    const zStart = clamp(w - reach, this.nz),
      zEnd = clamp(w + reach + 1, this.nz);
    const limit = radius * radius;
    let count = 0;
    for (let cx = clamp(u - reach, this.nx); cx < xEnd; cx++) {
      for (let cy = yStart; cy < yEnd; cy++) {
        const column = (cx * this.ny + cy) * this.nz;
        for (let k = start[column + zStart], end = start[column + zEnd]; k < end; k++) {
          const squared = distanceSquared(sorted, k, x, y, z);
          // Always written and seldom kept: a branch here would be mispredicted half the time.
          found[count] = index[k];
          foundSquared[count] = squared;
          count += i32(squared <= limit);
        }
      }
    }
    return count;
  }

  /** `search` around point `i` of `xyz`. */
  around(xyz: Reals, i: i32, radius: f64): i32 {
    return this.search(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2], radius);
  }
}

/** For the host: the addresses of a new grid, of its `found` and of its `foundSquared`. */
export function createGrid(xyz: Reals, cellSize: f64): StaticArray<usize> {
  const grid = new CellGrid(xyz, cellSize);
  return [changetype<usize>(grid), addressOf(grid.found), addressOf(grid.foundSquared)];
}

export function searchGrid(grid: CellGrid, x: f64, y: f64, z: f64, radius: f64): i32 {
  return grid.search(x, y, z, radius);
}

import { indicesWhere } from '../arrays';
import { DisjointSets } from '../disjoint-sets';
import { Kernels, type Address } from './kernels';

let kernels: Kernels | undefined;
let loaded: CellGrid | undefined;

/**
 * Finds the points near a place, in time that does not grow with their number. The work is in
 * kernels/cell-grid.ts, whose memory holds one grid at a time: to go back to an earlier one is to build it again.
 */
export class CellGrid {
  /** After a search: the indices of the points found. They last until any grid is made or searched. */
  found = new Int32Array();
  /** Their squared distances. */
  foundSquared = new Float64Array();
  private address = 0 as Address;
  private readonly kernels = (kernels ??= new Kernels());

  /** A `cellSize` between half the search radius and the whole of it is quickest. */
  constructor(
    private readonly xyz: Float64Array,
    private readonly cellSize: number,
  ) {
    loaded = this.load();
  }

  /** Finds the points within `radius` of point `i` of `xyz`, inclusive, and returns how many. */
  search(xyz: Float64Array, i: number, radius: number): number {
    if (loaded !== this) loaded = this.load();
    return this.kernels.exports.searchGrid(this.address, xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2], radius);
  }

  private load(): this {
    const kernels = this.kernels.clear();
    const [grid, found, squared] = kernels.addresses(
      kernels.exports.createGrid(kernels.put(this.xyz), this.cellSize),
    );
    this.address = grid;
    this.found = kernels.view(Int32Array, found);
    this.foundSquared = kernels.view(Float64Array, squared);
    return this;
  }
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

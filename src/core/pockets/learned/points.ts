import { grown } from '../../arrays';
import { CellGrid } from '../../geometry/cell-grid';
import type { Voronoi } from '../../geometry/voronoi';
import type { Structure } from '../../structure/structure';
import { alphaSpheres, selectSpheres, type AlphaSpheres } from '../alpha-spheres';
import type { Spheres } from '../pocket';

/** The spheres that the model was trained on. The user's radii only choose which spheres make up a pocket. */
export const MODEL_SPHERES = { minRadius: 3, maxRadius: 7.5, minApolarAtoms: 3 };
/** In Å. */
export const POINT_SPACING = 1.5;
export const NEIGHBOURHOOD = 8;

/** Alpha spheres thinned to an even spread: the places that the model rates. */
export interface Points extends Spheres {
  /** How many spheres each point stands for. */
  readonly weight: Int32Array;
  /** 1 where one of those spheres is next to a larger empty sphere than the model's, or to the hull. */
  readonly open: Uint8Array;
  /** The other points within `NEIGHBOURHOOD` of point i are `neighbour[k]`, for k from `start[i]` up to `start[i + 1]`. */
  readonly start: Int32Array;
  readonly neighbour: Int32Array;
  readonly distance: Float64Array;
}

/** Takes the spheres largest first, each standing for the free ones near it. Returns each one's point. */
function thin({ count, xyz, radius }: Spheres): { chosen: Int32Array; owner: Int32Array } {
  const grid = new CellGrid(xyz, 2 * POINT_SPACING);
  const owner = new Int32Array(count).fill(-1);
  const chosen: number[] = [];
  for (const sphere of Array.from(radius.keys()).sort((a, b) => radius[b] - radius[a])) {
    if (owner[sphere] >= 0) continue;
    for (let k = grid.search(xyz, sphere, POINT_SPACING) - 1; k >= 0; k--) {
      if (owner[grid.found[k]] < 0) owner[grid.found[k]] = chosen.length;
    }
    chosen.push(sphere);
  }
  return { chosen: Int32Array.from(chosen), owner };
}

function neighboursOf(xyz: Float64Array): Pick<Points, 'start' | 'neighbour' | 'distance'> {
  const count = xyz.length / 3;
  const grid = new CellGrid(xyz, 0.7 * NEIGHBOURHOOD);
  const start = new Int32Array(count + 1);
  let neighbour = new Int32Array(32 * count),
    distance = new Float64Array(32 * count);
  let end = 0;
  for (let i = 0; i < count; i++) {
    const found = grid.search(xyz, i, NEIGHBOURHOOD);
    if (end + found > neighbour.length) [neighbour, distance] = [grown(neighbour), grown(distance)];
    for (let k = 0; k < found; k++) {
      if (grid.found[k] === i) continue;
      neighbour[end] = grid.found[k];
      distance[end++] = Math.sqrt(grid.foundSquared[k]);
    }
    start[i + 1] = end;
  }
  return { start, neighbour, distance };
}

function isOpen({ tetrahedron }: AlphaSpheres, sphere: number, { neighbours, radius }: Voronoi): boolean {
  for (let s = 4 * tetrahedron[sphere], last = s + 3; s <= last; s++) {
    if (neighbours[s] < 0 || radius[neighbours[s]] > MODEL_SPHERES.maxRadius) return true;
  }
  return false;
}

export function pointsOf(receptor: Structure, voronoi: Voronoi, kind = MODEL_SPHERES): Points {
  const spheres = alphaSpheres(receptor, voronoi, kind);
  const { chosen, owner } = thin(spheres);
  const weight = new Int32Array(chosen.length),
    open = new Uint8Array(chosen.length);
  for (let sphere = 0; sphere < spheres.count; sphere++) {
    weight[owner[sphere]]++;
    open[owner[sphere]] |= +isOpen(spheres, sphere, voronoi);
  }
  const points = selectSpheres(spheres, chosen);
  return { ...points, weight, open, ...neighboursOf(points.xyz) };
}

// The 3D Delaunay tessellation and its dual. The work is in kernels/voronoi.ts.
import { kernelsFor } from './kernels';

/** Tetrahedra, each with an empty sphere that is centred on a Voronoi vertex. */
export interface Voronoi {
  /** The number of tetrahedra; 0 when the points lie in one plane. */
  readonly count: number;
  /** Four point indices for each tetrahedron, positively oriented. Of equal points, one is used. */
  readonly corners: Int32Array;
  /** The tetrahedron behind the face across from each corner; -1 on the hull. */
  readonly neighbours: Int32Array;
  /** The centres. */
  readonly xyz: Float64Array;
  /** Infinite for a tetrahedron too flat to give one. */
  readonly radius: Float64Array;
}

/** Of points given as x, y, z in turn. The tessellation is exact for any finite input. */
export function voronoiOf(points: Float64Array): Voronoi {
  const kernels = kernelsFor(points);
  const [count, corners, neighbours, centres, radii] = kernels.addresses(
    kernels.exports.voronoi(kernels.put(points)),
  );
  const kept = <T extends Int32Array | Float64Array>(view: T): T =>
    kernels.isShared ? (view.slice() as T) : view;
  return {
    count,
    corners: kept(kernels.view(Int32Array, corners, 4 * count)),
    neighbours: kept(kernels.view(Int32Array, neighbours, 4 * count)),
    xyz: kept(kernels.view(Float64Array, centres, 3 * count)),
    radius: kept(kernels.view(Float64Array, radii, count)),
  };
}

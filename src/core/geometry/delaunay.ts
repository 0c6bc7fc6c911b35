// The 3D Delaunay tessellation. The insertion itself is in kernels/delaunay.ts.
import { insertionOrder } from './insertion-order';
import { Kernels } from './kernels';
import { selectPoints } from './vector';

export interface Tessellation {
  /** The number of tetrahedra; 0 when the points lie in one plane. */
  readonly count: number;
  /** Four point indices for each tetrahedron, positively oriented. Of equal points, one is used. */
  readonly corners: Int32Array;
  /** The tetrahedron behind the face across from each corner; -1 on the hull. */
  readonly neighbours: Int32Array;
}

/** WebAssembly's memory never shrinks, so more points than this get one of their own, which goes with the result. */
const MOST_SHARED_POINTS = 30_000;
let shared: Kernels | undefined;

/** The Delaunay tessellation of points given as x, y, z in turn. Exact for any finite input. */
export function tessellate(points: Float64Array): Tessellation {
  const order = insertionOrder(points);
  const isLarge = order.length > MOST_SHARED_POINTS;
  const kernels = isLarge ? new Kernels() : (shared ??= new Kernels());
  const { count, corners, neighbours } = kernels.tessellate(selectPoints(points, order), order);
  return isLarge
    ? { count, corners, neighbours }
    : { count, corners: corners.slice(), neighbours: neighbours.slice() };
}

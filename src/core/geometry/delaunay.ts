// The 3D Delaunay tessellation, by Bowyer–Watson insertion on flat arrays.
//
// Tetrahedron t owns slots 4t to 4t + 3. A slot names a corner and the face across from it, and for
// any slot s the corners at s, s ^ 1, s ^ 2, s ^ 3 are positively oriented. Each face of the hull has
// a ghost tetrahedron behind it, with one corner at infinity, so the hull needs no case of its own.
import { grown } from '../arrays';
import { insertionOrder } from './insertion-order';
import { collinear, inSphere, orientation } from './predicates';
import { distanceSquared, selectPoints } from './vector';

export interface Tessellation {
  /** The number of tetrahedra; 0 when the points lie in one plane. */
  readonly count: number;
  /** Four point indices for each tetrahedron, positively oriented. Of equal points, one is used. */
  readonly corners: Int32Array;
  /** The tetrahedron behind the face across from each corner; -1 on the hull. */
  readonly neighbours: Int32Array;
}

const INFINITE = -1;
/** Cavities with more corners than this are rare enough to be stitched through a map. */
const TABLE_SIDE = 64;

class Mesh {
  private corners: Int32Array;
  /** The slot on the other side of each slot's face. */
  private opposite: Int32Array;
  /** 2p + 2 when the tetrahedron conflicts with point p, 2p + 3 when it was found not to. */
  private marks: Int32Array;
  private size = 0;
  private readonly free: number[] = [];
  private latest = 0;

  private cavity: Int32Array = new Int32Array(256);
  private cavitySize = 0;
  /** For each face around the cavity: its three corners, and the slot outside it. */
  private wall: Int32Array = new Int32Array(1024);
  private wallSize = 0;
  /** Numbers the wall's corners from `firstLabel` on, so that an edge indexes a small table. */
  private readonly labels: Int32Array;
  private firstLabel = 1;
  private readonly edges = new Int32Array(TABLE_SIDE * TABLE_SIDE);

  constructor(
    private readonly xyz: Float64Array,
    first: readonly number[],
  ) {
    const count = xyz.length / 3;
    const capacity = 7 * count + 64;
    this.corners = new Int32Array(4 * capacity);
    this.opposite = new Int32Array(4 * capacity);
    this.marks = new Int32Array(capacity);
    this.labels = new Int32Array(count + 1);

    // One real tetrahedron, and around it the ghosts that join its faces to infinity.
    this.corners.set(first);
    this.size = 1;
    for (let s = 0; s < 4; s++) this.wall.set([first[s ^ 1], first[s ^ 3], first[s ^ 2], s], 4 * s);
    this.wallSize = 4;
    this.fill(INFINITE);
  }

  insert(p: number): void {
    const start = this.locate(p);
    // Only a corner of the tetrahedron that holds it can fail to be inside its sphere: p is a duplicate.
    if (!this.conflicts(start, p)) return;
    this.dig(start, p);
    this.fill(p);
  }

  /** The slot of a ghost's corner at infinity; -1 for a real tetrahedron. */
  private infiniteSlot(t: number): number {
    const { corners } = this;
    const s = 4 * t;
    if ((corners[s] | corners[s + 1] | corners[s + 2] | corners[s + 3]) >= 0) return -1;
    return corners[s] < 0 ? s : corners[s + 1] < 0 ? s + 1 : corners[s + 2] < 0 ? s + 2 : s + 3;
  }

  /** Walks from the latest tetrahedron to the one that holds p, or to a ghost that faces it. */
  private locate(p: number): number {
    const { xyz, corners, opposite } = this;
    const infinite = this.infiniteSlot(this.latest);
    let t = infinite < 0 ? this.latest : opposite[infinite] >> 2;
    let entry = -1;
    for (let s = 4 * t; s < 4 * t + 4; s++) {
      if (s === entry || orientation(xyz, p, corners[s ^ 1], corners[s ^ 2], corners[s ^ 3]) >= 0) continue;
      entry = opposite[s];
      t = entry >> 2;
      if (corners[entry] === INFINITE) break;
      s = 4 * t - 1;
    }
    return t;
  }

  /** Whether p is inside the tetrahedron's sphere. A ghost's sphere is the half-space beyond its face. */
  private conflicts(t: number, p: number): boolean {
    const { xyz, corners } = this;
    const a = corners[4 * t],
      b = corners[4 * t + 1],
      c = corners[4 * t + 2],
      d = corners[4 * t + 3];
    if ((a | b | c | d) >= 0) return inSphere(xyz, a, b, c, d, p);
    const s = this.infiniteSlot(t);
    const side = orientation(xyz, p, corners[s ^ 1], corners[s ^ 2], corners[s ^ 3]);
    return side === 0 ? this.conflicts(this.opposite[s] >> 2, p) : side > 0;
  }

  /** Collects the tetrahedra that conflict with p, breadth first, and the wall of faces around them. */
  private dig(start: number, p: number): void {
    const { corners, opposite, marks } = this;
    const inside = 2 * p + 2;
    let { cavity, wall } = this;
    let cavitySize = 1;
    let end = 0;
    cavity[0] = start;
    marks[start] = inside;
    for (let i = 0; i < cavitySize; i++) {
      if (end + 16 > wall.length) wall = this.wall = grown(wall);
      if (cavitySize + 4 > cavity.length) cavity = this.cavity = grown(cavity);
      for (let s = 4 * cavity[i], last = s + 3; s <= last; s++) {
        const t = opposite[s] >> 2;
        if (marks[t] === inside) continue;
        if (marks[t] !== inside + 1 && this.conflicts(t, p)) {
          marks[t] = inside;
          cavity[cavitySize++] = t;
        } else {
          marks[t] = inside + 1;
          wall[end] = corners[s ^ 1];
          wall[end + 1] = corners[s ^ 2];
          wall[end + 2] = corners[s ^ 3];
          wall[end + 3] = opposite[s];
          end += 4;
        }
      }
    }
    this.cavitySize = cavitySize;
    this.wallSize = end >> 2;
  }

  /** Joins p to each face of the wall, in the places of the cavity's tetrahedra. */
  private fill(p: number): void {
    const { wallSize, cavitySize, wall, cavity, free, labels, firstLabel } = this;
    if (this.size + wallSize > this.marks.length) this.reserve(Math.ceil(1.5 * (this.size + wallSize)));
    const { corners, opposite } = this;
    let nextLabel = firstLabel;
    let t = 0;
    for (let i = 0; i < wallSize; i++) {
      t = i < cavitySize ? cavity[i] : (free.pop() ?? this.size++);
      const s = 4 * t;
      corners[s] = p;
      for (let k = 0; k < 3; k++) {
        const corner = wall[4 * i + k];
        corners[s + 1 + k] = corner;
        if (labels[corner + 1] < firstLabel) labels[corner + 1] = nextLabel++;
        wall[4 * i + k] = labels[corner + 1] - firstLabel;
      }
      const outside = wall[4 * i + 3];
      opposite[s] = outside;
      opposite[outside] = s;
      wall[4 * i + 3] = s;
    }
    for (let i = wallSize; i < cavitySize; i++) {
      corners[4 * cavity[i]] = INFINITE;
      free.push(cavity[i]);
    }
    this.latest = t;
    this.firstLabel = nextLabel;
    if (nextLabel - firstLabel <= TABLE_SIDE) this.stitch();
    else this.stitchLarge(nextLabel - firstLabel);
  }

  /** Two new tetrahedra are neighbours where their wall faces run along one edge in opposite directions. */
  private stitch(): void {
    const { wall, edges, opposite } = this;
    const end = 4 * this.wallSize;
    for (let i = 0; i < end; i += 4) {
      const a = wall[i],
        b = wall[i + 1],
        c = wall[i + 2],
        s = wall[i + 3];
      edges[b * TABLE_SIDE + c] = s + 1;
      edges[c * TABLE_SIDE + a] = s + 2;
      edges[a * TABLE_SIDE + b] = s + 3;
    }
    for (let i = 0; i < end; i += 4) {
      const a = wall[i],
        b = wall[i + 1],
        c = wall[i + 2],
        s = wall[i + 3];
      opposite[s + 1] = edges[c * TABLE_SIDE + b];
      opposite[s + 2] = edges[a * TABLE_SIDE + c];
      opposite[s + 3] = edges[b * TABLE_SIDE + a];
    }
  }

  private stitchLarge(side: number): void {
    const { wall, opposite } = this;
    const edges = new Map<number, number>();
    for (let i = 0; i < 4 * this.wallSize; i += 4) {
      for (let k = 0; k < 3; k++) {
        const from = wall[i + ((k + 1) % 3)],
          to = wall[i + ((k + 2) % 3)],
          s = wall[i + 3] + 1 + k;
        const twin = edges.get(to * side + from);
        if (twin === undefined) edges.set(from * side + to, s);
        else [opposite[s], opposite[twin]] = [twin, s];
      }
    }
  }

  private reserve(capacity: number): void {
    this.corners = grown(this.corners, 4 * capacity);
    this.opposite = grown(this.opposite, 4 * capacity);
    this.marks = grown(this.marks, capacity);
  }

  /** Packs the real tetrahedra in place, with their corners renamed by `order`. This ends the mesh. */
  finish(order: Int32Array): Tessellation {
    const { corners, opposite, marks: packed, size } = this;
    let count = 0;
    for (let t = 0; t < size; t++) packed[t] = this.infiniteSlot(t) < 0 ? count++ : -1;
    for (let t = 0; t < size; t++) {
      if (packed[t] < 0) continue;
      for (let k = 0; k < 4; k++) {
        corners[4 * packed[t] + k] = order[corners[4 * t + k]];
        opposite[4 * packed[t] + k] = packed[opposite[4 * t + k] >> 2];
      }
    }
    return { count, corners: corners.subarray(0, 4 * count), neighbours: opposite.subarray(0, 4 * count) };
  }
}

/** Four points that span space, positively oriented; none when all lie in one plane. */
function firstTetrahedron(xyz: Float64Array): number[] | undefined {
  const count = xyz.length / 3;
  let b = 1;
  while (b < count && distanceSquared(xyz, 0, xyz, b) === 0) b++;
  let c = b + 1;
  while (c < count && collinear(xyz, 0, b, c)) c++;
  let d = c + 1;
  while (d < count && orientation(xyz, 0, b, c, d) === 0) d++;
  if (d >= count) return undefined;
  return orientation(xyz, 0, b, c, d) > 0 ? [0, b, c, d] : [b, 0, c, d];
}

/** The Delaunay tessellation of points given as x, y, z in turn. Exact for any finite input. */
export function tessellate(points: Float64Array): Tessellation {
  const order = insertionOrder(points);
  const xyz = selectPoints(points, order);
  const first = firstTetrahedron(xyz);
  if (!first) return { count: 0, corners: new Int32Array(0), neighbours: new Int32Array(0) };
  const mesh = new Mesh(xyz, first);
  // The first four come again, and are passed over as duplicates.
  for (let p = 0; p < order.length; p++) mesh.insert(p);
  return mesh.finish(order);
}

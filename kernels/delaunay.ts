// The 3D Delaunay tessellation, by Bowyer–Watson insertion on flat arrays.
//
// Tetrahedron t owns slots 4t to 4t + 3. A slot names a corner and the face across from it, and for
// any slot s the corners at s, s ^ 1, s ^ 2, s ^ 3 are positively oriented. Each face of the hull has
// a ghost tetrahedron behind it, with one corner at infinity, so the hull needs no case of its own.
import { coincide, collinear, inSphere, orientation } from './predicates';

type Integers = StaticArray<i32>;

function grown(array: Integers, length: i32): Integers {
  const longer = new StaticArray<i32>(length);
  memory.copy(changetype<usize>(longer), changetype<usize>(array), 4 * array.length);
  return longer;
}

const INFINITE = -1;
/** Cavities with more corners than this are rare enough to be stitched through a map. */
const TABLE_SIDE = 64;

class Mesh {
  private corners: Integers;
  /** The slot on the other side of each slot's face. */
  private opposite: Integers;
  /** 2p + 2 when the tetrahedron conflicts with point p, 2p + 3 when it was found not to. */
  private marks: Integers;
  private size: i32 = 0;
  private free: i32[] = [];
  private latest: i32 = 0;

  private cavity: Integers = new StaticArray<i32>(256);
  private cavitySize: i32 = 0;
  /** For each face around the cavity: its three corners, and the slot outside it. */
  private wall: Integers = new StaticArray<i32>(1024);
  private wallSize: i32 = 0;
  /** Numbers the wall's corners from `firstLabel` on, so that an edge indexes a small table. */
  private labels: Integers;
  private firstLabel: i32 = 1;
  private edges: Integers = new StaticArray<i32>(TABLE_SIDE * TABLE_SIDE);

  constructor(
    private xyz: usize,
    count: i32,
  ) {
    const capacity = 7 * count + 64;
    this.corners = new StaticArray<i32>(4 * capacity);
    this.opposite = new StaticArray<i32>(4 * capacity);
    this.marks = new StaticArray<i32>(capacity);
    this.labels = new StaticArray<i32>(count + 1);
  }

  /** One real tetrahedron, and around it the ghosts that join its faces to infinity. */
  start(first: Integers): void {
    for (let s = 0; s < 4; s++) {
      this.corners[s] = first[s];
      this.wall[4 * s] = first[s ^ 1];
      this.wall[4 * s + 1] = first[s ^ 3];
      this.wall[4 * s + 2] = first[s ^ 2];
      this.wall[4 * s + 3] = s;
    }
    this.size = 1;
    this.wallSize = 4;
    this.fill(INFINITE);
  }

  insert(p: i32): void {
    const start = this.locate(p);
    // Only a corner of the tetrahedron that holds it can fail to be inside its sphere: p is a duplicate.
    if (!this.conflicts(start, p)) return;
    this.dig(start, p);
    this.fill(p);
  }

  /** The slot of a ghost's corner at infinity; -1 for a real tetrahedron. */
  private infiniteSlot(t: i32): i32 {
    const corners = this.corners;
    const s = 4 * t;
    if ((corners[s] | corners[s + 1] | corners[s + 2] | corners[s + 3]) >= 0) return -1;
    return corners[s] < 0 ? s : corners[s + 1] < 0 ? s + 1 : corners[s + 2] < 0 ? s + 2 : s + 3;
  }

  /** Walks from the latest tetrahedron to the one that holds p, or to a ghost that faces it. */
  private locate(p: i32): i32 {
    const xyz = this.xyz;
    const corners = this.corners;
    const opposite = this.opposite;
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
  private conflicts(t: i32, p: i32): bool {
    const xyz = this.xyz;
    const corners = this.corners;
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
  private dig(start: i32, p: i32): void {
    const corners = this.corners;
    const opposite = this.opposite;
    const marks = this.marks;
    const inside = 2 * p + 2;
    let cavity = this.cavity;
    let wall = this.wall;
    let cavitySize = 1;
    let end = 0;
    cavity[0] = start;
    marks[start] = inside;
    for (let i = 0; i < cavitySize; i++) {
      if (end + 16 > wall.length) wall = this.wall = grown(wall, 2 * wall.length);
      if (cavitySize + 4 > cavity.length) cavity = this.cavity = grown(cavity, 2 * cavity.length);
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
  private fill(p: i32): void {
    const wallSize = this.wallSize;
    const cavitySize = this.cavitySize;
    const wall = this.wall;
    const cavity = this.cavity;
    const free = this.free;
    const labels = this.labels;
    const firstLabel = this.firstLabel;
    if (this.size + wallSize > this.marks.length) this.reserve(this.size + wallSize + (this.size >> 1));
    const corners = this.corners;
    const opposite = this.opposite;
    let nextLabel = firstLabel;
    let t = 0;
    for (let i = 0; i < wallSize; i++) {
      t = i < cavitySize ? cavity[i] : free.length > 0 ? free.pop() : this.size++;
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
    const wall = this.wall;
    const edges = this.edges;
    const opposite = this.opposite;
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

  private stitchLarge(side: i32): void {
    const wall = this.wall;
    const opposite = this.opposite;
    const edges = new Map<i64, i32>();
    for (let i = 0; i < 4 * this.wallSize; i += 4) {
      for (let k = 0; k < 3; k++) {
        const from = wall[i + ((k + 1) % 3)],
          to = wall[i + ((k + 2) % 3)],
          s = wall[i + 3] + 1 + k;
        const twin = i64(to) * side + from;
        if (edges.has(twin)) opposite[(opposite[s] = edges.get(twin))] = s;
        else edges.set(i64(from) * side + to, s);
      }
    }
  }

  private reserve(capacity: i32): void {
    this.corners = grown(this.corners, 4 * capacity);
    this.opposite = grown(this.opposite, 4 * capacity);
    this.marks = grown(this.marks, capacity);
  }

  /** Packs the real tetrahedra in place, with their corners renamed by `order`. This ends the mesh. */
  finish(order: usize): Integers {
    const corners = this.corners;
    const opposite = this.opposite;
    const packed = this.marks;
    const size = this.size;
    let count = 0;
    for (let t = 0; t < size; t++) packed[t] = this.infiniteSlot(t) < 0 ? count++ : -1;
    for (let t = 0; t < size; t++) {
      if (packed[t] < 0) continue;
      for (let k = 0; k < 4; k++) {
        corners[4 * packed[t] + k] = load<i32>(order + 4 * corners[4 * t + k]);
        opposite[4 * packed[t] + k] = packed[opposite[4 * t + k] >> 2];
      }
    }
    return [count, changetype<i32>(corners), changetype<i32>(opposite)];
  }
}

/** Four points that span space, positively oriented; none when all lie in one plane. */
function firstTetrahedron(xyz: usize, count: i32): Integers | null {
  let b = 1;
  while (b < count && coincide(xyz, 0, b)) b++;
  let c = b + 1;
  while (c < count && collinear(0, b, c)) c++;
  let d = c + 1;
  while (d < count && orientation(xyz, 0, b, c, d) === 0) d++;
  if (d >= count) return null;
  if (orientation(xyz, 0, b, c, d) > 0) return [0, b, c, d];
  return [b, 0, c, d];
}

/**
 * Takes the addresses of the points, in the order of insertion, and of their own indices. Returns the
 * number of tetrahedra, and the addresses of their corners and their neighbours.
 */
export function tessellate(xyz: usize, order: usize, count: i32): Integers {
  const first = firstTetrahedron(xyz, count);
  if (!first) return [0, 0, 0];
  const mesh = new Mesh(xyz, count);
  mesh.start(first);
  // The first four come again, and are passed over as duplicates.
  for (let p = 0; p < count; p++) mesh.insert(p);
  return mesh.finish(order);
}

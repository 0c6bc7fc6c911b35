// The 3D Delaunay tessellation, by Bowyer–Watson insertion on flat arrays.
//
// Tetrahedron t owns slots 4t to 4t + 3. A slot names a corner and the face across from it, and for
// any slot s the corners at s, s ^ 1, s ^ 2, s ^ 3 are positively oriented. Each face of the hull has
// a ghost tetrahedron behind it, with one corner at infinity, so the hull needs no case of its own.
import { addressOf, grown, Integers } from './arrays';
import { coincide, collinear, exactInSphere, inSpheres, orientation, SURE } from './predicates';

const INFINITE = -1;
/** The bytes of four integers, such as a tetrahedron's corners. */
const ROW = 16;
/** Walls with more labels than this are rare enough to be stitched through a map. */
const TABLE_SIDE = 272;

function rowOf(array: Integers, index: i32): usize {
  return addressOf(array) + ROW * index;
}

/** Puts t on the list unless it is marked, and returns the list's new end. */
function visit(t: i32, marks: Integers, mark: i32, list: Integers, end: i32): i32 {
  const old = marks[t];
  list[end] = t;
  marks[t] = max(old, mark);
  return end + i32(old < mark);
}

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
  /** For each face around the cavity: the slot outside it, and its three corners. */
  private wall: Integers = new StaticArray<i32>(1024);
  private wallSize: i32 = 0;
  /** Names each of the wall's corners by its last place there, so that an edge indexes a small table. */
  private labels: Integers;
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
      this.wall[4 * s] = s;
      this.wall[4 * s + 1] = first[s ^ 1];
      this.wall[4 * s + 2] = first[s ^ 3];
      this.wall[4 * s + 3] = first[s ^ 2];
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
    this.enclose(p);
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
    if ((a | b | c | d) >= 0) {
      const answers = inSpheres(xyz, rowOf(corners, t), rowOf(corners, t), p);
      return answers >= SURE ? bool(answers & 1) : exactInSphere(xyz, a, b, c, d, p);
    }
    const s = this.infiniteSlot(t);
    const side = orientation(xyz, p, corners[s ^ 1], corners[s ^ 2], corners[s ^ 3]);
    return side === 0 ? this.conflicts(this.opposite[s] >> 2, p) : side > 0;
  }

  /** `conflicts` for t and u, in bits 0 and 1. */
  private conflictsOfTwo(t: i32, u: i32, p: i32): i32 {
    const first = rowOf(this.corners, t),
      second = rowOf(this.corners, u);
    if (i32x4.bitmask(v128.or(v128.load(first), v128.load(second))) === 0) {
      const answers = inSpheres(this.xyz, first, second, p);
      if (answers >= SURE) return answers;
    }
    return i32(this.conflicts(t, p)) | (i32(this.conflicts(u, p)) << 1);
  }

  /**
   * Collects the tetrahedra that conflict with p, breadth first. Here and in `enclose`, a list is always
   * written and only sometimes lengthened: a branch would be mispredicted half the time.
   */
  private dig(start: i32, p: i32): void {
    const opposite = this.opposite;
    const marks = this.marks;
    const inside = 2 * p + 2;
    let cavity = this.cavity;
    let size = 1;
    cavity[0] = start;
    marks[start] = inside;
    for (let done = 0; done < size;) {
      if (5 * size >= cavity.length) cavity = this.cavity = grown(cavity, 10 * size);
      let end = size;
      for (; done < size; done++) {
        const s = 4 * cavity[done];
        end = visit(opposite[s] >> 2, marks, inside, cavity, end);
        end = visit(opposite[s + 1] >> 2, marks, inside, cavity, end);
        end = visit(opposite[s + 2] >> 2, marks, inside, cavity, end);
        end = visit(opposite[s + 3] >> 2, marks, inside, cavity, end);
      }
      for (let i = size; i < end; i += 2) {
        const paired = i32(i + 1 < end);
        const t = cavity[i],
          u = cavity[i + paired];
        const answers = this.conflictsOfTwo(t, u, p);
        marks[t] = inside + 1 - (answers & 1);
        cavity[size] = t;
        size += answers & 1;
        marks[u] = inside + 1 - ((answers >> 1) & 1);
        cavity[size] = u;
        size += (answers >> 1) & paired;
      }
    }
    this.cavitySize = size;
  }

  /** Collects the wall of faces around the cavity. */
  private enclose(p: i32): void {
    const opposite = this.opposite;
    const marks = this.marks;
    const cavity = this.cavity;
    const cavitySize = this.cavitySize;
    if (16 * cavitySize > this.wall.length) this.wall = new StaticArray<i32>(32 * cavitySize);
    const inside = 2 * p + 2;
    let end = rowOf(this.wall, 0);
    for (let i = 0; i < cavitySize; i++) {
      const s = 4 * cavity[i];
      const corners = v128.load(rowOf(this.corners, cavity[i])),
        outside = v128.load(rowOf(opposite, cavity[i]));
      v128.store(end, i32x4.shuffle(outside, corners, 0, 5, 6, 7));
      end += ROW * i32(marks[opposite[s] >> 2] !== inside);
      v128.store(end, i32x4.shuffle(outside, corners, 1, 4, 7, 6));
      end += ROW * i32(marks[opposite[s + 1] >> 2] !== inside);
      v128.store(end, i32x4.shuffle(outside, corners, 2, 7, 4, 5));
      end += ROW * i32(marks[opposite[s + 2] >> 2] !== inside);
      v128.store(end, i32x4.shuffle(outside, corners, 3, 6, 5, 4));
      end += ROW * i32(marks[opposite[s + 3] >> 2] !== inside);
    }
    this.wallSize = i32(end - rowOf(this.wall, 0)) / ROW;
  }

  /** Joins p to each face of the wall, in the places of the cavity's tetrahedra. */
  private fill(p: i32): void {
    const wallSize = this.wallSize;
    const cavitySize = this.cavitySize;
    const wall = this.wall;
    const cavity = this.cavity;
    const free = this.free;
    const labels = this.labels;
    if (this.size + wallSize > this.marks.length) this.reserve(this.size + wallSize + (this.size >> 1));
    const corners = this.corners;
    const opposite = this.opposite;
    let t = 0;
    for (let i = 0; i < wallSize; i++) {
      t = i < cavitySize ? cavity[i] : free.length > 0 ? free.pop() : this.size++;
      v128.store(rowOf(corners, t), i32x4.replace_lane(v128.load(rowOf(wall, i)), 0, p));
      labels[wall[4 * i + 1] + 1] = 3 * i;
      labels[wall[4 * i + 2] + 1] = 3 * i + 1;
      labels[wall[4 * i + 3] + 1] = 3 * i + 2;
      const outside = wall[4 * i];
      opposite[4 * t] = outside;
      opposite[outside] = wall[4 * i] = 4 * t;
    }
    for (let i = wallSize; i < cavitySize; i++) {
      corners[4 * cavity[i]] = INFINITE;
      free.push(cavity[i]);
    }
    this.latest = t;
    if (3 * wallSize <= TABLE_SIDE) this.stitch();
    else this.stitchLarge(3 * wallSize);
  }

  /** Two new tetrahedra are neighbours where their wall faces run along one edge in opposite directions. */
  private stitch(): void {
    const wall = this.wall;
    const labels = this.labels;
    const edges = this.edges;
    const opposite = this.opposite;
    const end = 4 * this.wallSize;
    for (let i = 0; i < end; i += 4) {
      const s = wall[i],
        a = (wall[i + 1] = labels[wall[i + 1] + 1]),
        b = (wall[i + 2] = labels[wall[i + 2] + 1]),
        c = (wall[i + 3] = labels[wall[i + 3] + 1]);
      edges[b * TABLE_SIDE + c] = s + 1;
      edges[c * TABLE_SIDE + a] = s + 2;
      edges[a * TABLE_SIDE + b] = s + 3;
    }
    for (let i = 0; i < end; i += 4) {
      const s = wall[i],
        a = wall[i + 1],
        b = wall[i + 2],
        c = wall[i + 3];
      opposite[s + 1] = edges[c * TABLE_SIDE + b];
      opposite[s + 2] = edges[a * TABLE_SIDE + c];
      opposite[s + 3] = edges[b * TABLE_SIDE + a];
    }
  }

  private stitchLarge(side: i32): void {
    const wall = this.wall;
    const labels = this.labels;
    const opposite = this.opposite;
    const edges = new Map<i64, i32>();
    for (let i = 0; i < 4 * this.wallSize; i += 4) {
      for (let k = 1; k <= 3; k++) {
        const from = labels[wall[i + 1 + (k % 3)] + 1],
          to = labels[wall[i + 1 + ((k + 1) % 3)] + 1],
          s = wall[i] + k;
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
  finish(order: Integers): Integers {
    const corners = this.corners;
    const opposite = this.opposite;
    const packed = this.marks;
    const size = this.size;
    let count = 0;
    for (let t = 0; t < size; t++) packed[t] = this.infiniteSlot(t) < 0 ? count++ : -1;
    for (let t = 0; t < size; t++) {
      if (packed[t] < 0) continue;
      for (let k = 0; k < 4; k++) {
        corners[4 * packed[t] + k] = order[corners[4 * t + k]];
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
  while (c < count && collinear(xyz, 0, b, c)) c++;
  let d = c + 1;
  while (d < count && orientation(xyz, 0, b, c, d) === 0) d++;
  if (d >= count) return null;
  if (orientation(xyz, 0, b, c, d) > 0) return [0, b, c, d];
  return [b, 0, c, d];
}

/**
 * Takes the address of the points, in the order of insertion, and their own indices. Returns the
 * number of tetrahedra, and the addresses of their corners and their neighbours.
 */
export function tessellate(xyz: usize, order: Integers): Integers {
  const count = order.length;
  const first = firstTetrahedron(xyz, count);
  if (!first) return [0, 0, 0];
  const mesh = new Mesh(xyz, count);
  mesh.start(first);
  for (let p = 0; p < count; p++) if (!first.includes(p)) mesh.insert(p);
  return mesh.finish(order);
}

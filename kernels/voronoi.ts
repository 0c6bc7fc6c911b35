// From points to their Delaunay tetrahedra, and the empty sphere of each.
import { addressOf, Integers, Reals } from './arrays';
import { tessellate } from './delaunay';
import { insertionOrder } from './insertion-order';
import { xOf, yOf, zOf } from './predicates';

function putSpheres(xyz: usize, corners: usize, count: i32, centres: usize, radii: usize): void {
  for (let t = 0; t < count; t++) {
    const a = load<i32>(corners + 16 * t),
      b = load<i32>(corners + 16 * t, 4),
      c = load<i32>(corners + 16 * t, 8),
      d = load<i32>(corners + 16 * t, 12);
    // Relative to one corner, so that distance from the origin costs no precision.
    const x = xOf(xyz, d),
      y = yOf(xyz, d),
      z = zOf(xyz, d);
    const ax = xOf(xyz, a) - x,
      ay = yOf(xyz, a) - y,
      az = zOf(xyz, a) - z;
    const bx = xOf(xyz, b) - x,
      by = yOf(xyz, b) - y,
      bz = zOf(xyz, b) - z;
    const cx = xOf(xyz, c) - x,
      cy = yOf(xyz, c) - y,
      cz = zOf(xyz, c) - z;
    const aa = ax * ax + ay * ay + az * az,
      bb = bx * bx + by * by + bz * bz,
      cc = cx * cx + cy * cy + cz * cz;
    const bcx = by * cz - bz * cy,
      bcy = bz * cx - bx * cz,
      bcz = bx * cy - by * cx;
    const scale = 0.5 / (ax * bcx + ay * bcy + az * bcz);
    const dx = scale * (aa * bcx + bb * (cy * az - cz * ay) + cc * (ay * bz - az * by));
    const dy = scale * (aa * bcy + bb * (cz * ax - cx * az) + cc * (az * bx - ax * bz));
    const dz = scale * (aa * bcz + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx));
    store<f64>(centres + 24 * t, x + dx);
    store<f64>(centres + 24 * t, y + dy, 8);
    store<f64>(centres + 24 * t, z + dz, 16);
    store<f64>(radii + 8 * t, Math.sqrt(dx * dx + dy * dy + dz * dz) || Infinity);
  }
}

/** Returns the number of tetrahedra, and the addresses of their corners, neighbours, centres and radii. */
export function voronoi(points: Reals): Integers {
  const xyz = addressOf(points),
    pointCount = points.length / 3;
  const order = insertionOrder(xyz, pointCount);
  const ordered = heap.alloc(24 * pointCount);
  for (let i = 0; i < pointCount; i++) {
    v128.store(ordered + 24 * i, v128.load(xyz + 24 * order[i]));
    store<f64>(ordered + 24 * i, zOf(xyz, order[i]), 16);
  }
  const mesh = tessellate(ordered, order);
  const count = mesh[0];
  const centres = heap.alloc(24 * count),
    radii = heap.alloc(8 * count);
  putSpheres(xyz, mesh[1], count, centres, radii);
  return [count, mesh[1], mesh[2], i32(centres), i32(radii)];
}

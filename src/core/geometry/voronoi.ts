import { tessellate, type Tessellation } from './delaunay';

/** A tessellation with its dual: each tetrahedron's empty sphere is centred on a Voronoi vertex. */
export interface Voronoi extends Tessellation {
  /** The centres. */
  readonly xyz: Float64Array;
  /** Infinite for a tetrahedron too flat to give one. */
  readonly radius: Float64Array;
}

export function voronoiOf(points: Float64Array): Voronoi {
  const { count, corners, neighbours } = tessellate(points);
  const xyz = new Float64Array(3 * count);
  const radius = new Float64Array(count);
  for (let t = 0; t < count; t++) {
    const a = 3 * corners[4 * t],
      b = 3 * corners[4 * t + 1],
      c = 3 * corners[4 * t + 2],
      d = 3 * corners[4 * t + 3];
    // Relative to one corner, so that distance from the origin costs no precision.
    const x = points[d],
      y = points[d + 1],
      z = points[d + 2];
    const ax = points[a] - x,
      ay = points[a + 1] - y,
      az = points[a + 2] - z;
    const bx = points[b] - x,
      by = points[b + 1] - y,
      bz = points[b + 2] - z;
    const cx = points[c] - x,
      cy = points[c + 1] - y,
      cz = points[c + 2] - z;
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
    xyz[3 * t] = x + dx;
    xyz[3 * t + 1] = y + dy;
    xyz[3 * t + 2] = z + dz;
    radius[t] = Math.sqrt(dx * dx + dy * dy + dz * dz) || Infinity;
  }
  return { count, corners, neighbours, xyz, radius };
}

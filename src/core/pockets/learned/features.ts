// What the model sees of a point. Every feature is a sum over distances, so none depends on the
// orientation or the order of the atoms, and none sees the protein as a whole, so a site in a large
// assembly looks as it does in one chain.
import { CellGrid } from '../../geometry/cell-grid';
import type { Voronoi } from '../../geometry/voronoi';
import { AMINO_ACIDS, aminoAcidOf } from '../../structure/residue-names';
import type { Structure } from '../../structure/structure';
import { solventAccessibility } from '../measures';
import { ATOM_CLASSES, atomClasses } from './atom-classes';
import { kernel } from './kernel';
import { describeSurroundings, SURROUNDINGS } from './surroundings';
import { MODEL_SPHERES, NEIGHBOURHOOD, type Points } from './points';

const NEAR = 6.5,
  MIDDLE = 10;
/** Points this close have no wall between them, in Å. */
const STEP = 3.5;
const MAX_DEPTH = 20;

const each = (prefix: string, names: readonly string[]): string[] => names.map((name) => `${prefix} ${name}`);
const POOLED = ['radius', 'open', 'depth', 'middle atoms', 'middle offset', 'far atoms', 'far offset'];
const GROUPS = {
  sphere: ['radius', 'spheres', 'accessibility', 'open', 'depth'],
  near: each('near', ATOM_CLASSES),
  middle: each('middle', ATOM_CLASSES),
  exposed: each('exposed', ATOM_CLASSES),
  residue: each('side chain', [...AMINO_ACIDS.map(({ code }) => code), 'other']),
  shape: ['near atoms', 'middle atoms', 'exposed atoms', 'middle offset', 'middle flatness', 'middle skew'],
  far: SURROUNDINGS,
  points: [
    'points within 3',
    'points within 5',
    'points within 8',
    'spheres within 5',
    'spheres within 8',
    'apolar within 8',
    'points offset',
  ],
  pooled: each('pooled', POOLED),
};

/** The names of a row's values, in order. */
export const FEATURES: readonly string[] = Object.values(GROUPS).flat();
const WIDTH = FEATURES.length;
const columnOf = (group: keyof typeof GROUPS): number => FEATURES.indexOf(GROUPS[group][0]);

const POOLED_COLUMNS = Int32Array.from(POOLED, (name) => FEATURES.indexOf(name));

/** The points' features in the learner's precision, which takes half the memory. */
class Rows {
  readonly values: Float32Array;
  /** The `POOLED` ones again, since they are averaged before they are rounded. */
  readonly unrounded: Float64Array;

  constructor(count: number) {
    this.values = new Float32Array(count * WIDTH);
    this.unrounded = new Float64Array(count * POOLED.length);
  }

  /** Puts features of point `i`, from column `first` on. */
  put(i: number, first: number, features: Float64Array): void {
    for (let k = 0; k < features.length; k++) this.values[i * WIDTH + first + k] = features[k];
    for (let c = 0; c < POOLED.length; c++) {
      const k = POOLED_COLUMNS[c] - first;
      if (k >= 0 && k < features.length) this.unrounded[i * POOLED.length + c] = features[k];
    }
  }
}

/** The length of the shortest way from each point to open solvent. */
function depths({ count, open, start, neighbour, distance }: Points): Float64Array {
  const depth = Float64Array.from(open, (isOpen) => (isOpen ? 0 : MAX_DEPTH));
  const queue = Array.from({ length: count }, (_, i) => i).filter((i) => open[i]);
  for (const i of queue) {
    for (let k = start[i]; k < start[i + 1]; k++) {
      if (distance[k] > STEP || depth[i] + distance[k] >= depth[neighbour[k]]) continue;
      depth[neighbour[k]] = depth[i] + distance[k];
      queue.push(neighbour[k]);
    }
  }
  return depth;
}

function describeSpheres(rows: Rows, receptor: Structure, points: Points): void {
  const depth = depths(points);
  const row = new Float64Array(GROUPS.sphere.length);
  for (let i = 0; i < points.count; i++) {
    row[0] = points.radius[i];
    row[1] = points.weight[i];
    row[2] = solventAccessibility(points, i, receptor.xyz);
    row[3] = points.open[i];
    row[4] = depth[i];
    rows.put(i, 0, row);
  }
}

/** 1 for the atoms that a ligand's atom could touch. */
function exposedAtoms(atomCount: number, { count, corners, radius }: Voronoi): Uint8Array {
  const exposed = new Uint8Array(atomCount);
  for (let s = 0; s < 4 * count; s++) exposed[corners[s]] |= +(radius[s >> 2] >= MODEL_SPHERES.minRadius);
  return exposed;
}

/** The chemistry around each point, and how the atoms enclose it. */
function describeAtoms(rows: Rows, receptor: Structure, voronoi: Voronoi, points: Points): void {
  const { xyz, atomCount, residue, residues } = receptor;
  const classes = atomClasses(receptor);
  const exposed = exposedAtoms(atomCount, voronoi);
  const acids = residues.name.map((name) => aminoAcidOf(name)?.index ?? AMINO_ACIDS.length);
  // CA counts with the side chain, as it is all that glycine has.
  const onSideChain = classes.map(
    (index) => +(ATOM_CLASSES[index] === 'backbone CA' || !ATOM_CLASSES[index].startsWith('backbone')),
  );
  const grid = new CellGrid(xyz, MIDDLE / 2);
  const { found, foundSquared } = grid;
  const first = columnOf('near');
  const [middleAt, exposedAt, residueAt, shapeAt, end] = (
    ['middle', 'exposed', 'residue', 'shape', 'far'] as const
  ).map((group) => columnOf(group) - first);
  const row = new Float64Array(end);
  for (let i = 0; i < points.count; i++) {
    row.fill(0);
    const px = points.xyz[3 * i],
      py = points.xyz[3 * i + 1],
      pz = points.xyz[3 * i + 2];
    let nearSum = 0,
      sum = 1e-9,
      exposedSum = 0,
      x = 0,
      y = 0,
      z = 0,
      xx = 0,
      yy = 0,
      zz = 0,
      xy = 0,
      xz = 0,
      yz = 0;
    for (let k = grid.search(points.xyz, i, MIDDLE) - 1; k >= 0; k--) {
      const atom = found[k],
        squared = foundSquared[k];
      const near = kernel(squared, NEAR),
        middle = kernel(squared, MIDDLE);
      row[classes[atom]] += near;
      row[middleAt + classes[atom]] += middle;
      row[exposedAt + classes[atom]] += middle * exposed[atom];
      row[residueAt + acids[residue[atom]]] += middle * onSideChain[atom];
      nearSum += near;
      sum += middle;
      exposedSum += middle * exposed[atom];
      const dx = xyz[3 * atom] - px,
        dy = xyz[3 * atom + 1] - py,
        dz = xyz[3 * atom + 2] - pz;
      const wx = middle * dx,
        wy = middle * dy,
        wz = middle * dz;
      x += wx;
      y += wy;
      z += wz;
      xx += wx * dx;
      yy += wy * dy;
      zz += wz * dz;
      xy += wx * dy;
      xz += wx * dz;
      yz += wy * dz;
    }
    // The two invariants of the second moment's traceless part tell a slot from a tunnel and a bowl.
    const trace = xx + yy + zz + 1e-9,
      a = xx / trace - 1 / 3,
      b = yy / trace - 1 / 3,
      c = zz / trace - 1 / 3;
    const d = xy / trace,
      e = xz / trace,
      f = yz / trace;
    row[shapeAt] = nearSum;
    row[shapeAt + 1] = sum;
    row[shapeAt + 2] = exposedSum;
    row[shapeAt + 3] = Math.sqrt(x * x + y * y + z * z) / sum;
    row[shapeAt + 4] = a * a + b * b + c * c + 2 * (d * d + e * e + f * f);
    row[shapeAt + 5] = a * b * c + 2 * d * e * f - a * f * f - b * e * e - c * d * d;
    rows.put(i, first, row);
  }
}

/** How much room there is around each point, and the mean of its neighbours' features. */
function describeNeighbours(
  { values, unrounded }: Rows,
  { count, xyz, weight, apolar, start, neighbour, distance }: Points,
): void {
  const pointsAt = columnOf('points'),
    pooledAt = columnOf('pooled');
  const pooled = new Float64Array(POOLED.length);
  for (let i = 0; i < count; i++) {
    const at = i * WIDTH;
    let within3 = 0,
      within5 = 0,
      sum = 1,
      spheres5 = weight[i],
      spheres8 = weight[i],
      apolarSum = apolar[i],
      x = 0,
      y = 0,
      z = 0;
    for (let c = 0; c < pooled.length; c++) pooled[c] = unrounded[i * pooled.length + c];
    for (let k = start[i]; k < start[i + 1]; k++) {
      const j = neighbour[k],
        squared = distance[k] * distance[k],
        near = kernel(squared, 5),
        all = kernel(squared, NEIGHBOURHOOD);
      within3 += kernel(squared, 3);
      within5 += near;
      sum += all;
      spheres5 += near * weight[j];
      spheres8 += all * weight[j];
      apolarSum += all * apolar[j];
      x += all * (xyz[3 * j] - xyz[3 * i]);
      y += all * (xyz[3 * j + 1] - xyz[3 * i + 1]);
      z += all * (xyz[3 * j + 2] - xyz[3 * i + 2]);
      for (let c = 0; c < pooled.length; c++) pooled[c] += all * unrounded[j * pooled.length + c];
    }
    for (let c = 0; c < pooled.length; c++) values[at + pooledAt + c] = pooled[c] / sum;
    values.set(
      [within3, within5, sum, spheres5, spheres8, apolarSum / sum, Math.sqrt(x * x + y * y + z * z) / sum],
      at + pointsAt,
    );
  }
}

/** A row of `FEATURES` for each point, in the learner's precision. */
export function pointFeatures(receptor: Structure, voronoi: Voronoi, points: Points): Float32Array {
  const rows = new Rows(points.count);
  describeSpheres(rows, receptor, points);
  describeAtoms(rows, receptor, voronoi, points);
  const farAt = columnOf('far');
  describeSurroundings(receptor, points.xyz, (i, row) => rows.put(i, farAt, row));
  describeNeighbours(rows, points);
  return rows.values;
}

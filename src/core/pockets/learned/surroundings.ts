// How much protein is around a point, and how one-sided, out to the size of a domain. Sites tend to lie
// towards a domain's middle. A residue counts as one mass, and the two longest ranges are worked out at the
// residues and averaged from there, since there are far fewer residues than points.
import { CellGrid } from '../../geometry/cell-grid';
import type { Structure } from '../../structure/structure';
import { kernel } from './kernel';

/** In Å. */
const FAR = 14,
  LOBE = 20,
  DOMAIN = 32;

export const SURROUNDINGS = ['far', 'lobe', 'domain'].flatMap((range) => [
  `${range} atoms`,
  `${range} offset`,
]);

/** For each of the three ranges: a mass, and the x, y and z of its centre. */
const FIELD = 12;

function residueMasses({ xyz, atomCount, residue, residues }: Structure): {
  mass: Float64Array;
  centres: Float64Array;
} {
  const place = new Int32Array(residues.count).fill(-1);
  let count = 0;
  for (let i = 0; i < atomCount; i++) if (place[residue[i]] < 0) place[residue[i]] = count++;
  const mass = new Float64Array(count),
    centres = new Float64Array(3 * count);
  for (let i = 0; i < atomCount; i++) mass[place[residue[i]]]++;
  for (let i = 0; i < atomCount; i++) {
    const r = place[residue[i]];
    for (let axis = 0; axis < 3; axis++) centres[3 * r + axis] += xyz[3 * i + axis] / mass[r];
  }
  return { mass, centres };
}

/** At each residue: the residue itself, and the weighted mass and centre of its lobe and of its domain. */
function fieldAtResidues(mass: Float64Array, centres: Float64Array): Float64Array {
  const field = new Float64Array(FIELD * mass.length);
  const grid = new CellGrid(centres, DOMAIN / 2);
  const { found, foundSquared } = grid;
  for (let r = 0; r < mass.length; r++) {
    const count = grid.search(centres, r, DOMAIN);
    field.set(centres.subarray(3 * r, 3 * r + 3), FIELD * r + 1);
    for (let at = FIELD * r + 4, radius = LOBE; at < FIELD * (r + 1); at += 4, radius = DOMAIN) {
      let sum = 0,
        x = 0,
        y = 0,
        z = 0;
      for (let k = 0; k < count; k++) {
        const other = found[k],
          weight = mass[other] * kernel(foundSquared[k], radius);
        sum += weight;
        x += weight * centres[3 * other];
        y += weight * centres[3 * other + 1];
        z += weight * centres[3 * other + 2];
      }
      field[at] = sum;
      field[at + 1] = x / sum;
      field[at + 2] = y / sum;
      field[at + 3] = z / sum;
    }
  }
  return field;
}

/** Hands on each point's `SURROUNDINGS`, in a row that is then used again. */
export function describeSurroundings(
  receptor: Structure,
  xyz: Float64Array,
  take: (point: number, row: Float64Array) => void,
): void {
  const { mass, centres } = residueMasses(receptor);
  const field = fieldAtResidues(mass, centres);
  const grid = new CellGrid(centres, FAR);
  const { found, foundSquared: weights } = grid;
  const row = new Float64Array(SURROUNDINGS.length);
  for (let i = 0; 3 * i < xyz.length; i++) {
    const count = grid.search(xyz, i, FAR);
    let sum = 1e-9;
    for (let k = 0; k < count; k++) sum += weights[k] = mass[found[k]] * kernel(weights[k], FAR);
    for (let range = 0; range < 3; range++) {
      let atoms = 0,
        x = 0,
        y = 0,
        z = 0;
      for (let k = 0; k < count; k++) {
        const at = FIELD * found[k] + 4 * range,
          weight = weights[k];
        atoms += weight * field[at];
        x += weight * (field[at + 1] - xyz[3 * i]);
        y += weight * (field[at + 2] - xyz[3 * i + 1]);
        z += weight * (field[at + 3] - xyz[3 * i + 2]);
      }
      row[2 * range] = range === 0 ? sum : atoms / sum;
      row[2 * range + 1] = Math.sqrt(x * x + y * y + z * z) / sum;
    }
    take(i, row);
  }
}

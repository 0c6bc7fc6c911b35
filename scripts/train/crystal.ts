// Most training proteins are single chains. Their neighbours in the crystal make assemblies of them,
// with the crevices between chains that the model must learn to pass over.
import { CellGrid } from '../../src/core/geometry/cell-grid';
import { moved, type RigidMotion } from '../../src/core/geometry/superposition';
import { centroid, distanceSquared, type Vec3 } from '../../src/core/geometry/vector';

const CONTACT = 4.5;
const CLASH = 2;

function cellAxes(cryst1: string): Vec3[] {
  const [a, b, c, alpha, beta, gamma] = cryst1.slice(6, 54).trim().split(/\s+/).map(Number);
  const [cosA, cosB, cosG] = [alpha, beta, gamma].map((angle) => Math.cos((angle * Math.PI) / 180));
  const sinG = Math.sqrt(1 - cosG ** 2),
    y = (cosA - cosB * cosG) / sinG;
  return [
    [a, 0, 0],
    [b * cosG, b * sinG, 0],
    [c * cosB, c * y, c * Math.sqrt(1 - cosB ** 2 - y ** 2)],
  ];
}

/** The file's symmetry operators (REMARK 290), in each nearby cell. */
function* crystalMotions(text: string): Generator<RigidMotion> {
  const cryst1 = /^CRYST1.*/m.exec(text)?.[0];
  if (!cryst1) return;
  const axes = cellAxes(cryst1);
  const rows = [...text.matchAll(/^REMARK 290 +SMTRY\d +\d+ +(\S+) +(\S+) +(\S+) +(\S+)/gm)].map((match) =>
    match.slice(1).map(Number),
  );
  for (let first = 0; first + 3 <= rows.length; first += 3) {
    const operator = rows.slice(first, first + 3);
    for (let cell = 0; cell < 7 ** 3; cell++) {
      const steps = [cell % 7, Math.floor(cell / 7) % 7, Math.floor(cell / 49)].map((step) => step - 3);
      const [x, y, z] = operator.map((row, axis) =>
        steps.reduce((shift, step, k) => shift + step * axes[k][axis], row[3]),
      );
      yield { rotation: operator.flatMap((row) => row.slice(0, 3)), from: [0, 0, 0], to: [x, y, z] };
    }
  }
}

/** The motions that give the `most` copies with the widest contact. None when the file has no operators. */
export function crystalNeighbours(text: string, xyz: Float64Array, most: number): RigidMotion[] {
  const grid = new CellGrid(xyz, CONTACT);
  const centre = Float64Array.from(centroid(xyz));
  let reach = 0;
  for (let i = 0; 3 * i < xyz.length; i++) reach = Math.max(reach, distanceSquared(centre, 0, xyz, i));
  const countWithin = (copy: Float64Array, distance: number): number => {
    let count = 0;
    for (let i = 0; 3 * i < copy.length; i++) count += +(grid.search(copy, i, distance) > 0);
    return count;
  };
  return [...crystalMotions(text)]
    .filter((motion) => distanceSquared(centre, 0, moved(centre, motion), 0) < 4 * reach)
    .map((motion) => ({ motion, contacts: countWithin(moved(xyz, motion), CONTACT) }))
    .filter(({ motion, contacts }) => contacts > 20 && countWithin(moved(xyz, motion), CLASH) < 10)
    .sort((a, b) => b.contacts - a.contacts)
    .slice(0, most)
    .map(({ motion }) => motion);
}

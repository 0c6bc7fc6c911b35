import { distinct, select } from '../arrays';
import { selectPoints } from '../geometry/vector';
import type { Voronoi } from '../geometry/voronoi';
import { POLAR } from '../structure/elements';
import type { Structure } from '../structure/structure';
import type { Parameters } from './parameters';
import type { Site, Spheres } from './pocket';

/** All of a structure's alpha spheres. */
export interface AlphaSpheres extends Spheres {
  /** The tetrahedron that each sphere circumscribes. */
  readonly tetrahedron: Int32Array;
}

/** Of values that come four to a tetrahedron or a sphere, those of the chosen ones. */
export function selectFours(values: Int32Array, indices: Int32Array): Int32Array {
  const selected = new Int32Array(4 * indices.length);
  for (let i = 0; i < selected.length; i++) selected[i] = values[4 * indices[i >> 2] + (i & 3)];
  return selected;
}

/** The indices of the values from `least` to `most`. With no branch, which would often be mispredicted. */
function indicesBetween(values: Float64Array, least: number, most: number): Int32Array {
  const indices = new Int32Array(values.length);
  let found = 0;
  for (let i = 0; i < values.length; i++) {
    indices[found] = i;
    found += +(values[i] >= least) & +(values[i] <= most);
  }
  return indices.slice(0, found);
}

/** 1 for each four atoms of which enough are apolar. */
function apolarFours(atoms: Int32Array, element: Uint8Array, enough: number): Uint8Array {
  const apolar = new Uint8Array(atoms.length / 4);
  for (let i = 0; i < apolar.length; i++) {
    let apolarAtoms = 4;
    for (let k = 4 * i; k < 4 * i + 4; k++) apolarAtoms -= POLAR[element[atoms[k]]];
    apolar[i] = +(apolarAtoms >= enough);
  }
  return apolar;
}

export function alphaSpheres(
  { element }: Structure,
  voronoi: Voronoi,
  { minRadius, maxRadius, minApolarAtoms }: Pick<Parameters, 'minRadius' | 'maxRadius' | 'minApolarAtoms'>,
): AlphaSpheres {
  const tetrahedron = indicesBetween(voronoi.radius, minRadius, maxRadius);
  const atoms = selectFours(voronoi.corners, tetrahedron);
  return {
    count: tetrahedron.length,
    xyz: selectPoints(voronoi.xyz, tetrahedron),
    radius: select(voronoi.radius, tetrahedron),
    apolar: apolarFours(atoms, element, minApolarAtoms),
    atoms,
    tetrahedron,
  };
}

export function selectSpheres(spheres: Spheres, members: Int32Array): Spheres {
  return {
    count: members.length,
    xyz: selectPoints(spheres.xyz, members),
    radius: select(spheres.radius, members),
    apolar: select(spheres.apolar, members),
    atoms: selectFours(spheres.atoms, members),
  };
}

/** The site that some spheres make. Its atoms are those that they touch, unless given. */
export function siteOf(receptor: Structure, spheres: Spheres, atoms = distinct(spheres.atoms)): Site {
  return { spheres, atoms, residues: distinct(select(receptor.residue, atoms)) };
}

import { distinct, indicesWhere, select } from '../arrays';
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

export function alphaSpheres(
  { element }: Structure,
  voronoi: Voronoi,
  { minRadius, maxRadius, minApolarAtoms }: Pick<Parameters, 'minRadius' | 'maxRadius' | 'minApolarAtoms'>,
): AlphaSpheres {
  const { radius } = voronoi;
  const tetrahedron = indicesWhere(voronoi.count, (t) => radius[t] >= minRadius && radius[t] <= maxRadius);
  const atoms = selectFours(voronoi.corners, tetrahedron);
  const apolar = new Uint8Array(tetrahedron.length);
  for (let i = 0; i < apolar.length; i++) {
    let apolarAtoms = 4;
    for (let k = 4 * i; k < 4 * i + 4; k++) apolarAtoms -= POLAR[element[atoms[k]]];
    apolar[i] = +(apolarAtoms >= minApolarAtoms);
  }
  return {
    count: tetrahedron.length,
    xyz: selectPoints(voronoi.xyz, tetrahedron),
    radius: select(radius, tetrahedron),
    apolar,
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

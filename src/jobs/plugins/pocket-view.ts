import { pointAt } from '../../core/geometry/vector';
import type { SiteView } from '../../core/pockets/site-view';
import { POLAR, SYMBOLS } from '../../core/structure/elements';
import type { PluginAtom, PluginPocket, PluginResidue, PluginSphere } from './api';

/** A site as plain objects, made when first asked for. A plugin cannot reach the columns through them. */
export function pocketView({ spheres, atoms, residues, receptor }: SiteView): PluginPocket {
  const position = (xyz: Float64Array, i: number): { x: number; y: number; z: number } => {
    const [x, y, z] = pointAt(xyz, i);
    return { x, y, z };
  };
  const residue = (r: number): PluginResidue => {
    const { name, chain, number, insertionCode } = receptor.residues;
    return { name: name[r], chain: chain[r], number: number[r], insertionCode: insertionCode[r] };
  };
  const sphere = (radius: number, i: number): PluginSphere => ({
    ...position(spheres.xyz, i),
    radius,
    apolar: spheres.apolar[i] === 1,
  });
  const atom = (i: number): PluginAtom => ({
    ...position(receptor.xyz, i),
    name: receptor.name[i],
    element: SYMBOLS[receptor.element[i]],
    polar: POLAR[receptor.element[i]] === 1,
    bFactor: receptor.bFactor[i],
    residue: residue(receptor.residue[i]),
  });
  const made: { spheres?: PluginSphere[]; atoms?: PluginAtom[]; residues?: PluginResidue[] } = {};
  return {
    get spheres() {
      return (made.spheres ??= Array.from(spheres.radius, sphere));
    },
    get atoms() {
      return (made.atoms ??= Array.from(atoms, atom));
    },
    get residues() {
      return (made.residues ??= Array.from(residues, residue));
    },
  };
}

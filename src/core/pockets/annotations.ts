import { mean, select } from '../arrays';
import { CellGrid } from '../geometry/cell-grid';
import { selectPoints } from '../geometry/vector';
import { atomsOf, type Ligand } from '../structure/ligands';
import type { Structure } from '../structure/structure';
import type { Pocket } from './pocket';

/** AlphaFold calls a pLDDT under this low. */
export const LOW_PLDDT = 70;
const CONTACT = 3;

/** Names the ligands in each pocket: those with a third of their atoms in it, or that fill half of it. */
export function withLigands(
  pockets: readonly Pocket[],
  structure: Structure,
  ligands: readonly Ligand[],
): Pocket[] {
  const atoms = atomsOf(ligands);
  const owner = ligands.flatMap((ligand, index) => new Array<number>(ligand.atoms.length).fill(index));
  const grid = new CellGrid(selectPoints(structure.xyz, atoms), 2 * CONTACT);
  return pockets.map((pocket) => {
    const contacts = new Map<number, { atoms: Set<number>; spheres: Set<number> }>();
    for (let sphere = 0; sphere < pocket.spheres.count; sphere++) {
      for (let k = grid.search(pocket.spheres.xyz, sphere, CONTACT) - 1; k >= 0; k--) {
        const atom = grid.found[k];
        const contact = contacts.get(owner[atom]) ?? { atoms: new Set(), spheres: new Set() };
        contacts.set(owner[atom], contact);
        contact.atoms.add(atom);
        contact.spheres.add(sphere);
      }
    }
    const inside = [...contacts]
      .filter(
        ([index, { atoms, spheres }]) =>
          3 * atoms.size >= ligands[index].atoms.length || 2 * spheres.size >= pocket.spheres.count,
      )
      .sort(([a], [b]) => a - b);
    return { ...pocket, ligands: inside.map(([index]) => ligands[index].label) };
  });
}

/** Adds the mean pLDDT of each pocket's atoms, which a predicted structure has for B-factors. */
export function withPlddt(pockets: readonly Pocket[], { bFactor }: Structure): Pocket[] {
  // Some predictors write it from 0 to 1.
  const scale = bFactor.every((value) => value <= 1) ? 100 : 1;
  return pockets.map((pocket) => {
    const plddt = scale * mean(select(bFactor, pocket.atoms));
    return { ...pocket, plddt: { mean: plddt, low: plddt < LOW_PLDDT } };
  });
}

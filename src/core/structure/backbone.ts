import { indicesWhere } from '../arrays';
import { CellGrid } from '../geometry/cell-grid';
import { selectPoints } from '../geometry/vector';
import { Element } from './elements';
import type { Structure } from './structure';

const PEPTIDE_BOND = 1.9;

/** For each residue, the other residues whose N or C is within a peptide bond's length of its own. */
export function peptideLinks(
  structure: Structure,
  include: (atom: number) => boolean,
): Map<number, number[]> {
  const { name, residue } = structure;
  const ends = indicesWhere(structure.atomCount, (i) => (name[i] === 'N' || name[i] === 'C') && include(i));
  const xyz = selectPoints(structure.xyz, ends);
  const grid = new CellGrid(xyz, 2 * PEPTIDE_BOND);
  const links = new Map<number, number[]>();
  ends.forEach((atom, end) => {
    for (let k = grid.search(xyz, end, PEPTIDE_BOND) - 1; k >= 0; k--) {
      const other = residue[ends[grid.found[k]]];
      if (other !== residue[atom]) links.set(residue[atom], [...(links.get(residue[atom]) ?? []), other]);
    }
  });
  return links;
}

export function alphaCarbons({ atomCount, name, element }: Structure): Int32Array {
  return indicesWhere(atomCount, (i) => name[i] === 'CA' && element[i] === Element.C);
}

import { peptideLinks } from './backbone';
import { isHeavy } from './conformer';
import { Element } from './elements';
import { COFACTORS, COUNTER_IONS, DUMMY_RESIDUES, WATERS } from './residue-names';
import type { Structure } from './structure';

export type ResidueKind =
  'polymer' | 'modified residue' | 'cofactor' | 'ligand' | 'ion' | 'water' | 'dummy site';

const BACKBONE_BITS: Readonly<Record<string, number>> = { N: 1, CA: 2, C: 4 };

/** What each residue is made of. */
interface Contents {
  readonly heavyAtoms: Int32Array;
  /** 1 where it has one. */
  readonly carbon: Uint8Array;
  readonly polymerRecord: Uint8Array;
  /** The `BACKBONE_BITS` of its `HETATM` records. */
  readonly backbone: Uint8Array;
}

function contentsOf(structure: Structure): Contents {
  const { atomCount, residues, residue, element, name } = structure;
  const heavyAtoms = new Int32Array(residues.count);
  const carbon = new Uint8Array(residues.count);
  const polymerRecord = new Uint8Array(residues.count);
  const backbone = new Uint8Array(residues.count);
  for (let i = 0; i < atomCount; i++) {
    const r = residue[i];
    if (isHeavy(structure, i)) heavyAtoms[r]++;
    if (element[i] === Element.C) carbon[r] = 1;
    if (structure.hetero[i]) backbone[r] |= BACKBONE_BITS[name[i]] ?? 0;
    else polymerRecord[r] = 1;
  }
  return { heavyAtoms, carbon, polymerRecord, backbone };
}

/** What each residue is, by its name, its record type and its bonds. `excluded` atoms bond to nothing. */
export function residueKinds(structure: Structure, excluded?: Uint8Array): ResidueKind[] {
  const { heavyAtoms, carbon, polymerRecord, backbone } = contentsOf(structure);
  const kinds = structure.residues.name.map((code, r): ResidueKind => {
    if (WATERS.has(code)) return 'water';
    if (!carbon[r] && DUMMY_RESIDUES.has(code)) return 'dummy site';
    if (!carbon[r] && COUNTER_IONS.has(code)) return 'ion';
    if (polymerRecord[r]) return 'polymer';
    if (COFACTORS.has(code)) return 'cofactor';
    return heavyAtoms[r] === 1 && !carbon[r] ? 'ion' : 'ligand';
  });

  const couldBeResidue = (r: number): boolean =>
    backbone[r] === 7 && (kinds[r] === 'ligand' || kinds[r] === 'cofactor');
  if (kinds.some((_, r) => couldBeResidue(r))) {
    const links = peptideLinks(structure, (atom) => !excluded?.[atom]);
    // The chain grows through modified residues, so several in a row are all found.
    const chain = [...links.keys()].filter((r) => kinds[r] === 'polymer');
    for (const r of chain) {
      for (const next of links.get(r) ?? []) {
        if (!couldBeResidue(next)) continue;
        kinds[next] = 'modified residue';
        chain.push(next);
      }
    }
  }
  return kinds;
}

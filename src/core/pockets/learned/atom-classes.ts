import { Element } from '../../structure/elements';
import { aminoAcidOf } from '../../structure/residue-names';
import type { Structure } from '../../structure/structure';

export const ATOM_CLASSES = [
  'backbone N',
  'backbone CA',
  'backbone C',
  'backbone O',
  'acidic O',
  'hydroxyl O',
  'amide O',
  'amide N',
  'basic N',
  'aromatic N',
  'aromatic C',
  'aliphatic C',
  'linker C',
  'polar C',
  'sulfur',
  'metal',
] as const;
type AtomClass = (typeof ATOM_CLASSES)[number];

const BACKBONE: Readonly<Record<string, AtomClass>> = {
  N: 'backbone N',
  CA: 'backbone CA',
  C: 'backbone C',
  O: 'backbone O',
};
const AROMATIC = ['PHE', 'TYR', 'TRP', 'HIS'];
const GREASY = ['ALA', 'VAL', 'LEU', 'ILE', 'MET', 'CYS', 'PHE', 'TYR', 'TRP'];
/** The side-chain carbons that are bonded to a nitrogen or an oxygen. */
const POLAR_CARBONS = new Set(
  'SER CB,THR CB,ASP CG,ASN CG,GLU CD,GLN CD,LYS CE,ARG CD,ARG CZ,PRO CD'.split(','),
);
const NON_METALS = new Set([2, 5, 9, 10, 14, 15, 17, 18, 35, 36, 53, 54]);

/** `acid` is empty outside amino acids. */
function classOf(acid: string, name: string, element: number): AtomClass {
  if (acid && Object.hasOwn(BACKBONE, name)) return BACKBONE[name];
  if (element === Element.S || element === Element.Se) return 'sulfur';
  if (element === Element.O) {
    if (acid === 'ASN' || acid === 'GLN') return 'amide O';
    return /^O[GH]/.test(name) || name.endsWith("'") ? 'hydroxyl O' : 'acidic O';
  }
  if (element === Element.N) {
    if (acid === 'ASN' || acid === 'GLN') return 'amide N';
    return acid === 'LYS' || acid === 'ARG' ? 'basic N' : 'aromatic N';
  }
  if (element !== Element.C) return NON_METALS.has(element) ? 'polar C' : 'metal';
  if (POLAR_CARBONS.has(`${acid} ${name}`) || name.endsWith("'")) return 'polar C';
  // The carbons of cofactors and bases are mostly in rings.
  if (!acid || (AROMATIC.includes(acid) && name !== 'CB')) return 'aromatic C';
  return GREASY.includes(acid) ? 'aliphatic C' : 'linker C';
}

/** For each atom, its place in `ATOM_CLASSES`. */
export function atomClasses({ atomCount, name, element, residue, residues }: Structure): Uint8Array {
  const known = new Map<string, Map<string, number>>();
  const classes = new Uint8Array(atomCount);
  for (let i = 0; i < atomCount; i++) {
    const residueName = residues.name[residue[i]];
    let byName = known.get(residueName);
    if (!byName) known.set(residueName, (byName = new Map<string, number>()));
    // Outside amino acids one name can stand for several elements.
    const acid = aminoAcidOf(residueName)?.code ?? '';
    const key = acid ? name[i] : `${name[i]} ${element[i]}`;
    let index = byName.get(key);
    if (index === undefined)
      byName.set(key, (index = ATOM_CLASSES.indexOf(classOf(acid, name[i], element[i]))));
    classes[i] = index;
  }
  return classes;
}

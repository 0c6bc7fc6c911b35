import { indicesWhere, select } from '../arrays';
import { InputError, UsageError } from '../errors';
import { connectedGroups } from '../geometry/cell-grid';
import { selectPoints } from '../geometry/vector';
import type { Pocket } from '../pockets/pocket';
import type { PocketFinder } from '../pockets/pocket-finder';
import { activeAtoms, findLigand, type NamedLigand } from '../structure/ligands';
import { requireChain } from '../structure/receptor';
import { residueKinds } from '../structure/residue-kinds';
import {
  isResidueList,
  parseResidueRanges,
  residuesIn,
  type ResidueRange,
} from '../structure/residue-ranges';
import { chainLabel, type Structure } from '../structure/structure';
import { explicitPocket } from './explicit-pocket';

/** A site that the user names instead of searching for it. */
export type NamedSite =
  | { readonly kind: 'ligand'; readonly name: string }
  | { readonly kind: 'chain'; readonly chain: string }
  | { readonly kind: 'residues'; readonly ranges: readonly ResidueRange[] }
  | { readonly kind: 'point'; readonly centre: Float64Array; readonly radius: number };

export const SITE_FORMS = 'a ligand (ATP or ATP:E:355), chain:D, residues:A:25,A:27-30 or point:X,Y,Z,RADIUS';

export function parseSite(text: string): NamedSite {
  const [, prefix, rest] = /^(?:(ligand|chain|residues|point):)?(.*)$/is.exec(text.trim()) ?? [];
  // Without a prefix, a bare number is a ligand's code, as 478 is.
  const kind = prefix?.toLowerCase() ?? (rest.includes(':') && isResidueList(rest) ? 'residues' : 'ligand');
  if (kind === 'residues') return { kind, ranges: parseResidueRanges(rest) };
  if (kind === 'chain' && rest) return { kind, chain: rest };
  if (kind === 'ligand' && /^[^\s,:]+(:[^\s,:]*){0,2}$/.test(rest)) return { kind, name: rest };
  const numbers = rest.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (kind === 'point' && numbers.length === 4 && numbers.every(Number.isFinite) && numbers[3] > 0) {
    return { kind, centre: Float64Array.from(numbers.slice(0, 3)), radius: numbers[3] };
  }
  throw new UsageError(`"${text}" is not a site; name ${SITE_FORMS}`);
}

/** The ligand or peptide chain that names the site, if one does. */
export function occupantOf(structure: Structure, site: NamedSite): NamedLigand | undefined {
  if (site.kind === 'ligand') return findLigand(structure, site.name);
  if (site.kind !== 'chain') return undefined;
  const { residues, residue } = structure;
  const chain = requireChain(structure, site.chain);
  const kinds = residueKinds(structure);
  const mask = Uint8Array.from(
    residue,
    (r) => +(residues.chain[r] === chain && kinds[r] !== 'water' && kinds[r] !== 'ion'),
  );
  const atoms = activeAtoms(structure, (i) => mask[i] === 1);
  if (atoms.length === 0) throw new InputError(`chain ${chainLabel(chain)} holds only water and ions`);
  return { mask, copies: [{ label: `chain ${chainLabel(chain)}`, atoms }] };
}

/** Spheres this close together belong to one cavity, in Å. */
const CAVITY_LINK = 3;

/**
 * The cavity that some residues line. Residues also face other ways, so of the spheres that touch
 * them with two atoms or more, this takes the connected group that touches the most of them.
 */
function spheresBetween({ receptor, spheres }: PocketFinder, named: Uint8Array): Int32Array {
  const touched = (sphere: number): number[] =>
    [...select(receptor.residue, spheres.atoms.subarray(4 * sphere, 4 * sphere + 4))].filter((r) => named[r]);
  const touching = indicesWhere(spheres.count, (sphere) => touched(sphere).length >= 2);
  const [best] = connectedGroups(selectPoints(spheres.xyz, touching), CAVITY_LINK)
    .map((group) => select(touching, group))
    .map((members) => ({ members, residues: new Set([...members].flatMap(touched)).size }))
    .sort((a, b) => b.residues - a.residues || b.members.length - a.members.length);
  return best?.members ?? touching;
}

/** `occupant` holds the coordinates of the ligand or chain, for a site that one names. */
export function namedPocket(finder: PocketFinder, site: NamedSite, occupant: Float64Array): Pocket {
  if (site.kind === 'residues')
    return finder.describe(spheresBetween(finder, residuesIn(finder.receptor, site.ranges)));
  if (site.kind === 'point') return explicitPocket(finder, site.centre, { ligandDistance: site.radius });
  return explicitPocket(finder, occupant);
}

import { extent, mean } from '../arrays';
import { POLAR } from '../structure/elements';
import { AMINO_ACIDS } from '../structure/residue-names';
import { pocketVolume, solventAccessibility } from './measures';
import type { Column } from './pocket';
import type { SiteView } from './site-view';

/** One entry gives a column in every table, a field in the JSON, and a line in the tree and the hover. */
export interface Descriptor extends Column {
  /**
   * Whether it is also scaled from 0 to 1 over the structure's candidate pockets: in a second column
   * that ends in `_norm`, or in place of its own value.
   */
  readonly normalised?: 'beside' | 'instead';
  compute(site: SiteView): number;
}

function meanOver(count: number, value: (index: number) => number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += value(i);
  return count > 0 ? total / count : 0;
}

export const DESCRIPTORS: readonly Descriptor[] = [
  {
    column: 'pock_vol',
    label: 'Volume',
    unit: 'Å³',
    decimals: 1,
    group: 'main',
    explanation:
      "Volume of the union of the alpha spheres, each shrunk by 1.6 Å so that it ends at the atoms' surface.",
    compute: ({ spheres, parameters }) => pocketVolume(spheres, parameters),
  },
  {
    column: 'nb_AS',
    label: 'Alpha spheres',
    unit: '',
    decimals: 0,
    group: 'main',
    normalised: 'beside',
    explanation:
      'Number of alpha spheres: empty spheres that each touch four atoms. It grows with the size of the pocket.',
    compute: ({ spheres }) => spheres.count,
  },
  {
    column: 'mean_as_ray',
    label: 'Mean sphere radius',
    unit: 'Å',
    decimals: 2,
    group: 'other',
    explanation: 'Mean radius of the alpha spheres. It is larger in open pockets.',
    compute: ({ spheres }) => mean(spheres.radius),
  },
  {
    column: 'mean_as_solv_acc',
    label: 'Sphere accessibility',
    unit: '',
    decimals: 3,
    group: 'other',
    explanation:
      "Mean distance from a sphere's centre to the centroid of its four atoms, over its radius: near 0 when enclosed, near 1 when exposed.",
    compute: ({ spheres, receptor }) =>
      meanOver(spheres.count, (i) => solventAccessibility(spheres, i, receptor.xyz)),
  },
  {
    column: 'apol_as_prop',
    label: 'Apolar share',
    unit: '',
    decimals: 3,
    group: 'main',
    normalised: 'beside',
    explanation: 'Share of the alpha spheres that are apolar, from 0 to 1.',
    compute: ({ spheres }) => mean(spheres.apolar),
  },
  {
    column: 'mean_loc_hyd_dens',
    label: 'Local hydrophobic density',
    unit: '',
    decimals: 2,
    group: 'other',
    normalised: 'beside',
    explanation:
      'Mean number of other apolar spheres that an apolar sphere overlaps. It is high where a pocket has a greasy patch.',
    compute: ({ pairs }) => pairs.apolarOverlaps,
  },
  {
    column: 'hydrophobicity_score',
    label: 'Hydrophobicity',
    unit: '',
    decimals: 1,
    group: 'main',
    explanation:
      "Mean hydrophobicity of the lining amino acids on Monera's scale, from -55 (Asp) to 100 (Phe).",
    compute: ({ aminoAcids }) => meanOver(aminoAcids.length, (i) => aminoAcids[i].hydrophobicity),
  },
  {
    column: 'volume_score',
    label: 'Residue size',
    unit: '',
    decimals: 2,
    group: 'other',
    explanation: 'Mean size class of the lining amino acids, from 1 (Gly) to 8 (Trp).',
    compute: ({ aminoAcids }) => meanOver(aminoAcids.length, (i) => aminoAcids[i].volume),
  },
  {
    column: 'polarity_score',
    label: 'Polar residues',
    unit: '',
    decimals: 0,
    group: 'other',
    normalised: 'beside',
    explanation: 'Number of polar amino acids that line the pocket.',
    compute: ({ aminoAcids }) => aminoAcids.reduce((total, acid) => total + acid.polarity, 0),
  },
  {
    column: 'charge_score',
    label: 'Net charge',
    unit: 'e',
    decimals: 0,
    group: 'main',
    explanation: 'Lining Lys, Arg and His, less lining Asp and Glu.',
    compute: ({ aminoAcids }) => aminoAcids.reduce((total, acid) => total + acid.charge, 0),
  },
  {
    column: 'flex',
    label: 'Flexibility',
    unit: '',
    decimals: 3,
    group: 'other',
    normalised: 'instead',
    explanation:
      "Mean B-factor of the pocket's atoms, scaled from 0 to 1 over the structure's candidate pockets.",
    compute: ({ atoms, receptor }) => meanOver(atoms.length, (i) => receptor.bFactor[atoms[i]]),
  },
  {
    column: 'prop_polar_atm',
    label: 'Polar atoms',
    unit: '%',
    decimals: 1,
    group: 'other',
    explanation: "Percentage of the pocket's atoms that are N, O, F, Cl or Br.",
    compute: ({ atoms, receptor }) => 100 * meanOver(atoms.length, (i) => POLAR[receptor.element[atoms[i]]]),
  },
  {
    column: 'as_density',
    label: 'Mean sphere distance',
    unit: 'Å',
    decimals: 2,
    group: 'other',
    normalised: 'beside',
    explanation: 'Mean distance between two sphere centres. It is small in a compact pocket.',
    compute: ({ pairs }) => pairs.meanDistance,
  },
  {
    column: 'as_max_dst',
    label: 'Length',
    unit: 'Å',
    decimals: 2,
    group: 'other',
    normalised: 'beside',
    explanation: 'Largest distance between two sphere centres.',
    compute: ({ pairs }) => pairs.maxDistance,
  },
  ...AMINO_ACIDS.map((acid): Descriptor => ({
    column: acid.code,
    label: acid.name,
    unit: '',
    decimals: 0,
    group: 'composition',
    explanation: `Number of ${acid.name.toLowerCase()} residues that line the pocket.`,
    compute: ({ aminoAcids }) => aminoAcids.reduce((count, other) => count + +(other === acid), 0),
  })),
  {
    column: 'as_max_r',
    label: 'Largest sphere radius',
    unit: 'Å',
    decimals: 2,
    group: 'other',
    explanation: 'Radius of the largest alpha sphere.',
    compute: ({ spheres }) => extent(spheres.radius).max,
  },
  {
    column: 'pock_asa',
    label: 'Surface area',
    unit: 'Å²',
    decimals: 1,
    group: 'main',
    explanation:
      "Solvent-accessible area (1.4 Å probe) of the pocket's atoms, where it lies inside an alpha sphere that touches the atom.",
    compute: ({ area }) => area.polar + area.apolar,
  },
  {
    column: 'pock_pol_asa',
    label: 'Polar area',
    unit: 'Å²',
    decimals: 1,
    group: 'other',
    explanation: 'The part of the surface area that is on polar atoms.',
    compute: ({ area }) => area.polar,
  },
  {
    column: 'pock_apol_asa',
    label: 'Apolar area',
    unit: 'Å²',
    decimals: 1,
    group: 'other',
    explanation: 'The part of the surface area that is on apolar atoms.',
    compute: ({ area }) => area.apolar,
  },
];

/** The columns that the descriptors fill, each normalised form after its descriptor. */
export function columnsOf(descriptors: readonly Descriptor[]): Column[] {
  return descriptors.flatMap(({ column, label, unit, explanation, decimals, group, normalised }) => {
    const plain: Column = { column, label, unit, explanation, decimals, group };
    if (normalised !== 'beside') return [plain];
    const scaled: Column = {
      column: `${column}_norm`,
      label: `${label}, normalised`,
      unit: '',
      decimals: 3,
      explanation: `${label}, scaled from 0 to 1 between its least and greatest value in the structure's candidate pockets.`,
      group: group === 'plugin' ? 'plugin' : 'normalised',
    };
    return [plain, scaled];
  });
}

/** A value with its unit, for people to read. */
export function formatValue({ decimals, unit }: Pick<Column, 'decimals' | 'unit'>, value: number): string {
  return unit ? `${value.toFixed(decimals)} ${unit}` : value.toFixed(decimals);
}

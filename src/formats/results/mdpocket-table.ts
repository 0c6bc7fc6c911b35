import type { Column } from '../../core/pockets/pocket';

const LEADING =
  `pock_vol pock_asa pock_pol_asa pock_apol_asa nb_AS mean_as_ray mean_as_solv_acc apol_as_prop mean_loc_hyd_dens
  hydrophobicity_score volume_score polarity_score charge_score prop_polar_atm as_density as_max_dst`.split(
    /\s+/,
  );

/** The descriptors of a followed site, in the table's order. */
export function siteColumns(columns: readonly Column[]): Column[] {
  return [
    ...LEADING.flatMap((name) => columns.filter(({ column }) => column === name)),
    ...columns.filter(({ group }) => group === 'composition' || group === 'plugin'),
  ];
}

/** mdpocket spells the volume's column out, unlike dpocket. */
export function mdpocketHeader(columns: readonly Column[]): string[] {
  return [
    'snapshot',
    ...siteColumns(columns).map(({ column }) => (column === 'pock_vol' ? 'pock_volume' : column)),
  ];
}

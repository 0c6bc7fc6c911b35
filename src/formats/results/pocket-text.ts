// A pocket's figures as text: the numbered header of its own files, and its block in NAME_pockets.info.
import { sum } from '../../core/arrays';
import type { Column, Pocket } from '../../core/pockets/pocket';
import type { ByteWriter } from '../text/byte-writer';

const descriptor =
  (column: string) =>
  (pocket: Pocket): number =>
    pocket.descriptors[column];

/** Scripts in the field parse these lines, so their numbers, labels and widths are fpocket's. */
const HEADER_LINES = (
  [
    ['Pocket Score', 4, (pocket) => pocket.score],
    ['Number of V. Vertices', 0, descriptor('nb_AS')],
    ['Mean alpha-sphere radius', 4, descriptor('mean_as_ray')],
    ['Mean alpha-sphere SA', 4, descriptor('mean_as_solv_acc')],
    ['Mean B-factor', 4, descriptor('flex')],
    ['Hydrophobicity Score', 4, descriptor('hydrophobicity_score')],
    ['Polarity Score', 0, descriptor('polarity_score')],
    ['Volume Score', 4, descriptor('volume_score')],
    ['Real volume (approximation)', 4, descriptor('pock_vol')],
    ['Charge Score', 0, descriptor('charge_score')],
    ['Local hydrophobic density Score', 4, descriptor('mean_loc_hyd_dens')],
    ['Number of apolar alpha sphere', 0, (pocket) => sum(pocket.spheres.apolar)],
    ['Proportion of apolar alpha sphere', 4, descriptor('apol_as_prop')],
  ] satisfies [string, number, (pocket: Pocket) => number][]
).map(([label, decimals, value], index) => ({
  start: Buffer.from(`\nHEADER ${String(index).padEnd(2)} - ${label.padEnd(33)} : `),
  decimals,
  value,
}));

export function writePocketHeader(out: ByteWriter, pocket: Pocket): void {
  out.text(`HEADER Pocket of rank ${pocket.rank}, found by Pocketry`);
  for (const { start, decimals, value } of HEADER_LINES) out.append(start).fixed(value(pocket), decimals);
  out.text('\n');
}

const PLAIN_UNITS: Readonly<Record<string, string>> = { Å: 'A', '²': '^2', '³': '^3' };

function lineStart(label: string, unit = ''): Buffer {
  const title = unit ? `${label} (${unit.replace(/[Å²³]/g, (sign) => PLAIN_UNITS[sign])})` : label;
  return Buffer.from(`\n\t${title.replace(/[:\p{Cc}]/gu, ' ').padEnd(38)} : `);
}

const [SCORE, PROBABILITY, PLDDT, LIGANDS] = ['Score', 'Probability', 'Mean pLDDT', 'Ligands'].map((label) =>
  lineStart(label),
);
const CENTRE = ['x', 'y', 'z'].map((axis) => lineStart(`Centre ${axis}`, 'Å'));
const lineStarts = new WeakMap<readonly Column[], Buffer[]>();

export function writeInfo(out: ByteWriter, pockets: readonly Pocket[], columns: readonly Column[]): void {
  const starts = lineStarts.get(columns) ?? columns.map(({ label, unit }) => lineStart(label, unit));
  lineStarts.set(columns, starts);
  for (const { rank, score, probability, plddt, ligands, centre, descriptors } of pockets) {
    out.text(`Pocket ${rank} :`).append(SCORE).fixed(score, 4);
    if (probability !== undefined) out.append(PROBABILITY).fixed(probability, 4);
    if (plddt) out.append(PLDDT).fixed(plddt.mean, 1);
    if (ligands?.length) out.append(LIGANDS).text(ligands.join(' '));
    centre.forEach((value, axis) => out.append(CENTRE[axis]).fixed(value, 3));
    columns.forEach(({ column, decimals }, i) =>
      out.append(starts[i]).fixed(descriptors[column], decimals > 0 ? 4 : 0),
    );
    out.text('\n\n');
  }
}

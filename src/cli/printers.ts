// What each job prints.
import { sum } from '../core/arrays';
import { formatProportion } from '../core/evaluation/statistics';
import { counted } from '../core/words';
import type { PocketSummary } from '../formats/results/report';
import type { DpocketResult, FpocketResult, TpocketResult } from '../jobs/entry-tasks';
import type { FrameResult } from '../jobs/mdpocket/collectors';
import type { MdpocketSummary } from '../jobs/mdpocket/index';
import type { TpocketSummary } from '../jobs/tpocket';
import type { RunSummary } from '../jobs/types';
import type { Printer } from './terminal';

/** The files have them all. */
const MOST_POCKETS = 20;

const POCKET_COLUMNS: readonly [heading: string, cell: (pocket: PocketSummary) => string | undefined][] = [
  ['Rank', ({ rank }) => String(rank)],
  ['Score', ({ score }) => score.toFixed(2)],
  ['Probability', ({ probability }) => probability?.toFixed(2)],
  ['Volume (Å³)', ({ descriptors }) => descriptors.pock_vol.toFixed(0)],
  ['Spheres', ({ descriptors }) => String(descriptors.nb_AS)],
  ['Centre (Å)', ({ centre }) => centre.map((value) => value.toFixed(1).padStart(6)).join(' ')],
  ['pLDDT', ({ plddt }) => plddt && `${plddt.low ? 'low ' : ''}${plddt.mean.toFixed(0)}`],
  ['Ligands', ({ ligands }) => ligands.join(' ') || undefined],
];

/** A column that no pocket fills is left out. */
function pocketTable(pockets: readonly PocketSummary[]): string[] {
  const columns = POCKET_COLUMNS.map(([heading, cell]) => [
    heading,
    ...pockets.map((pocket) => cell(pocket) ?? ''),
  ])
    .filter((cells) => cells.slice(1).some(Boolean))
    .map((cells) => {
      const width = cells[0] === 'Ligands' ? 0 : Math.max(...cells.map(({ length }) => length));
      return cells.map((cell) => cell.padStart(width));
    });
  return (columns[0] ?? []).map((_, row) => `  ${columns.map((cells) => cells[row]).join('  ')}`.trimEnd());
}

const fpocket: Printer<FpocketResult, RunSummary> = {
  lines({ entry, folder, pockets }) {
    const more = pockets.length > MOST_POCKETS ? [`  and ${pockets.length - MOST_POCKETS} more`] : [];
    return [
      `${entry}: ${counted(pockets.length, 'pocket')}${folder ? `, in ${folder}` : ''}`,
      ...pocketTable(pockets.slice(0, MOST_POCKETS)),
      ...more,
    ];
  },
  json: ({ report, ...result }) => ({ ...result, ...report }),
};

const dpocket: Printer<DpocketResult, RunSummary> = {
  lines({ entry, ligand, pockets: [explicit, ...found] }) {
    const ranks = found.filter(({ kind }) => kind === 'binding').map(({ rank }) => rank);
    const { pock_vol, nb_AS } = explicit.descriptors;
    return [
      `${entry} ${ligand}: explicit pocket of ${pock_vol.toFixed(0)} Å³ and ${counted(nb_AS, 'sphere')}; ` +
        `${counted(found.length, 'pocket')} found, binding: ${ranks.length > 0 ? `rank ${ranks.join(', ')}` : 'none'}`,
    ];
  },
  json: (result) => result,
};

const tpocket: Printer<TpocketResult, TpocketSummary> = {
  lines: ({ entry, ligand, pocketCount, hits }) => [
    `${entry} ${ligand}: ${hits[3].rank > 0 ? `rank ${hits[3].rank} of` : 'missed by'} ${counted(pocketCount, 'pocket')}`,
  ],
  json: (result) => result,
  closingLines: ({ done, distance, mutualOverlap }) => [
    '',
    `Success on ${counted(done, 'entry', 'entries')}, with 95% intervals`,
    `${''.padEnd(18)}${'Rank 1'.padEnd(19)}Top 3`,
    ...Object.entries({ Distance: distance, 'Mutual overlap': mutualOverlap }).map(
      ([name, { rank1, top3 }]) =>
        `  ${name.padEnd(16)}${formatProportion(rank1)}   ${formatProportion(top3)}`,
    ),
  ],
};

const mdpocket: Printer<FrameResult, MdpocketSummary> = {
  lines: () => [],
  json: (result) => result.descriptors && result,
  closingLines({ done, density, site }) {
    const frames = counted(done, 'frame');
    if (site)
      return [
        `The site is open in ${site.openFrames} of ${frames}, with a mean volume of ${site.meanVolume.toFixed(0)} Å³`,
      ];
    const { blobs = [], max = 0 } = density ?? {};
    return [
      `${frames}: ${counted(sum(blobs), 'point')} in ${counted(blobs.length, 'blob')} have a density of 3 or more; the largest is ${max.toFixed(1)}`,
    ];
  },
  closingJson: ({ done, density, files }) => density && { frames: done, density, files },
};

export const PRINTERS = { fpocket, dpocket, tpocket, mdpocket };

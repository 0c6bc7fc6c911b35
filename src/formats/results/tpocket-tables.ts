import { mean } from '../../core/arrays';
import { CRITERIA, type Criterion } from '../../core/evaluation/criteria';
import { SWEPT_THRESHOLDS, type Verdict } from '../../core/evaluation/entries';
import { successWithin } from '../../core/evaluation/statistics';
import { tableCell } from '../table';

export const RANKS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 50];

export const TPOCKET_HEADER = `${[
  'LIG',
  'COMPLEXE',
  'APO',
  'NB_PCK',
  ...['CRIT', 'POS', 'REL_OVLP'].flatMap((prefix) => CRITERIA.map((criterion) => prefix + criterion)),
  'LIGMASS',
  'LIGVOL',
  'PVOL3',
  'NATM3',
  'PVOL6',
  'NATM6',
].join(' | ')}\n`;

/** A criterion that no pocket meets has zeros. */
export function tpocketRow(
  entry: { ligand: string; complex: string; file: string },
  verdict: Verdict,
): string {
  const { pocketCount, hits, ligandMass, ligandVolume } = verdict;
  const cells = [
    ...[entry.ligand, entry.complex, entry.file].map(tableCell),
    pocketCount,
    ...CRITERIA.map((criterion) => hits[criterion].value.toFixed(2)),
    ...CRITERIA.map((criterion) => hits[criterion].rank),
    ...CRITERIA.map((criterion) => hits[criterion].relativeOverlap.toFixed(2)),
    ligandMass.toFixed(2),
    ligandVolume.toFixed(2),
    ...[hits[3], hits[6]].flatMap(({ volume, atoms }) => [volume.toFixed(2), atoms]),
  ];
  return `${cells.join(' ')}\n`;
}

const TABLES: readonly [Criterion, title: string, mean: string][] = [
  [3, 'Ratio of good predictions (dist = 4A)', 'Mean distance'],
  [
    2,
    'Ratio of good predictions (criterion 2: atoms touched by the spheres near the ligand, %)',
    'Mean overlap',
  ],
  [1, 'Ratio of good predictions (criterion 1: atoms near the ligand, %)', 'Mean overlap'],
  [4, "Ratio of good predictions (criterion 4: share of the ligand's atoms in the pocket)", 'Mean overlap'],
  [5, "Ratio of good predictions (criterion 5: share of the pocket's spheres on the ligand)", 'Mean overlap'],
  [6, 'Ratio of good predictions (criterion 6: mutual overlap)', 'Mean overlap'],
];

/** The general file. The means are over the entries that have a hit. */
export function tpocketStatistics(verdicts: readonly Verdict[]): string {
  const cells = (values: readonly number[]): string =>
    values.map((value) => value.toFixed(2).padStart(6)).join(' ');
  return TABLES.map(([criterion, title, meanLabel]) => {
    const thresholds = SWEPT_THRESHOLDS[criterion];
    const series = thresholds?.map((_, k) =>
      verdicts.map(({ hits }) => hits[criterion].rankByThreshold[k]),
    ) ?? [verdicts.map(({ hits }) => hits[criterion].rank)];
    const found = verdicts.map(({ hits }) => hits[criterion]).filter(({ rank }) => rank > 0);
    const rule = '-'.repeat(Math.max(42, 13 + 7 * series.length));
    const lines = [
      title,
      rule,
      ...(thresholds ? [`Threshold   : ${cells(thresholds)}`] : []),
      ...RANKS.map(
        (rank) =>
          `Rank <= ${String(rank).padStart(2)}  : ${cells(series.map((ranks) => successWithin(ranks, rank).value))}`,
      ),
      rule,
      `${meanLabel.padEnd(21)} : ${mean(found.map(({ value }) => value)).toFixed(6)}`,
      `Mean relative overlap : ${mean(found.map(({ relativeOverlap }) => relativeOverlap)).toFixed(6)}`,
    ];
    return `${lines.join('\n')}\n`;
  }).join('\n');
}

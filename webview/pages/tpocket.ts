// tpocket's panel: success by rank, and the table of entries.
import { formatProportion, successWithin } from '../../src/core/evaluation/statistics';
import { PALETTE } from '../../src/core/pockets/palette';
import { Plot } from '../charts/plot';
import { sortableTable, type TableColumn } from '../charts/table';
import { box, element } from '../dom';
import { Host } from '../host';
import { MethodSwitch } from '../method-switch';
import type { Pages, RankedRun } from '../protocol';
import { checkbox } from '../toolkit';

type Content = Pages['tpocket']['receives'];

const RANKS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const CRITERIA = [
  {
    name: 'distance',
    label: 'Distance',
    colour: PALETTE[1],
    explanation: "A pocket's centre is within 4 Å of the ligand.",
  },
  {
    name: 'mutualOverlap',
    label: 'Mutual overlap',
    colour: PALETTE[0],
    explanation:
      "Over half of the ligand is in the pocket, and over a fifth of the pocket's spheres are on the ligand.",
  },
] as const;

const host = new Host<'tpocket'>();

/** The first run is the new one. */
function curvesOf(
  runs: readonly RankedRun[],
): { label: string; colour: string; explanation: string; isPrevious: boolean; ranks: readonly number[] }[] {
  return runs.flatMap((run, index) =>
    CRITERIA.map(({ name, label, ...rest }) => ({
      ...rest,
      label: index > 0 ? `${label}, previous` : label,
      isPrevious: index > 0,
      ranks: run[name],
    })),
  );
}

function summaryTable(runs: readonly RankedRun[]): HTMLElement {
  const row = (tag: 'th' | 'td', [first, ...rest]: string[], title = ''): HTMLElement =>
    element(
      'tr',
      { title },
      element(tag, { className: 'text' }, first),
      ...rest.map((text) => element(tag, {}, text)),
    );
  return element(
    'table',
    { className: 'summary' },
    element('thead', {}, row('th', ['Success (95% interval)', 'Rank 1', 'Top 3'])),
    element(
      'tbody',
      {},
      ...curvesOf(runs).map(({ label, ranks, explanation }) =>
        row(
          'td',
          [label, ...[1, 3].map((rank) => formatProportion(successWithin(ranks, rank)))],
          explanation,
        ),
      ),
    ),
  );
}

function drawCurves(plot: Plot, runs: readonly RankedRun[]): void {
  const curves = curvesOf(runs);
  plot.draw(
    {
      x: { label: 'Rank', incrs: [1] },
      y: { label: 'Share of sites found' },
      scales: { x: { range: [0.8, 10.2] }, y: { range: [0, 1.03] } },
      cursor: { show: false },
      series: [
        {},
        ...curves.map(({ label, colour, isPrevious }, index) => ({
          label,
          stroke: colour,
          // Where the two criteria agree, one curve lies on the other and must still show.
          width: index % 2 ? 2 : 5,
          dash: isPrevious ? [5, 4] : undefined,
          points: { show: !isPrevious, size: 7, fill: colour },
        })),
      ],
    },
    [RANKS, ...curves.map(({ ranks }) => RANKS.map((rank) => successWithin(ranks, rank).value))],
  );
}

function entryTable({ entries, run }: Content): HTMLElement {
  const columns: TableColumn<number>[] = [
    { title: 'Structure', explanation: 'The structure that was searched.', value: (i) => entries[i].name },
    { title: 'Ligand', explanation: "The ligand's code.", value: (i) => entries[i].ligand },
    ...CRITERIA.map(({ name, label, explanation }) => ({
      title: `Rank by ${label.toLowerCase()}`,
      explanation: `The first pocket that hits. ${explanation}`,
      value: (i: number) => run[name][i] || Infinity,
      text: (i: number) => String(run[name][i] || 'missed'),
    })),
    {
      title: 'Distance (Å)',
      explanation: "From the hit's centre to the nearest ligand atom.",
      value: (i) => entries[i].distance,
      text: (i) => (run.distance[i] ? entries[i].distance.toFixed(1) : ''),
    },
    { title: 'Pockets', explanation: 'How many were found.', value: (i) => entries[i].pockets },
  ];
  // A miss opens on the ligand's own pocket, which has rank 0.
  return sortableTable('Entries', columns, [...entries.keys()], (entry) =>
    host.send({ type: 'open', entry, rank: run.distance[entry] }),
  );
}

function show(content: Content): void {
  const { title, method, run, previous } = content;
  const plot = new Plot(),
    summary = box('');
  const compare = (withPrevious: boolean): void => {
    const runs = withPrevious && previous ? [run, previous] : [run];
    summary.replaceChildren(summaryTable(runs));
    drawCurves(plot, runs);
  };
  document.body.replaceChildren(
    element(
      'header',
      {},
      element('h1', {}, title),
      new MethodSwitch(() => host.send({ type: 'switchMethod' })).show(method).element,
    ),
    box(
      'report',
      summary,
      previous && checkbox(`Compare with the previous run (${previous.label})`, false, compare),
      plot.element,
      entryTable(content),
    ),
  );
  compare(false);
}

export const start = (): void => host.connect({ content: show });

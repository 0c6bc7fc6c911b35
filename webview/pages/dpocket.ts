// dpocket's panel: a scatter plot of any two descriptors, and the table.
import { PALETTE } from '../../src/core/pockets/palette';
import type { Column } from '../../src/core/pockets/pocket';
import { axisTitle, Plot } from '../charts/plot';
import { sortableTable, type TableColumn } from '../charts/table';
import { box, element } from '../dom';
import { Host } from '../host';
import { MethodSwitch } from '../method-switch';
import type { DescribedRow, Pages } from '../protocol';
import { dropdown } from '../toolkit';

type Content = Pages['dpocket']['receives'];
type Measure = Column & { of(row: DescribedRow): number };

const KINDS = [
  { kind: 'other', label: 'Non-binding', colour: PALETTE[1], size: 6 },
  { kind: 'binding', label: 'Binding', colour: PALETTE[5], size: 10 },
  { kind: 'explicit', label: 'Explicit', colour: PALETTE[2], size: 10 },
] as const;
/** How near a point the pointer must be, in pixels. */
const REACH = 12;

const host = new Host<'dpocket'>();
const open = ({ entry, rank }: DescribedRow): void => host.send({ type: 'open', entry, rank });

function measuresOf({ columns, method }: Content): Measure[] {
  const own = (
    column: 'score' | 'probability' | 'overlap' | 'distance',
    label: string,
    unit: string,
    explanation: string,
  ): Measure => ({
    column,
    label,
    unit,
    explanation,
    decimals: unit ? 1 : 2,
    group: 'main',
    of: (row) => row[column] ?? 0,
  });
  const order = ['main', 'plugin', 'other', 'normalised', 'composition'];
  return [
    own('score', 'Score', '', 'Pockets are ranked by it.'),
    ...(method === 'learned' ? [own('probability', 'Probability', '', 'That a ligand binds here.')] : []),
    own('overlap', 'Overlap', '%', "Percentage of the explicit pocket's atoms that it has."),
    own('distance', 'Distance', 'Å', 'From its centre to the nearest ligand atom.'),
    ...columns
      .toSorted((a, b) => order.indexOf(a.group) - order.indexOf(b.group))
      .map((column) => ({ ...column, of: (row: DescribedRow) => row.descriptors[column.column] })),
  ];
}

function drawScatter(
  plot: Plot,
  caption: HTMLElement,
  { rows, entries }: Content,
  x: Measure,
  y: Measure,
): void {
  const points = rows.toSorted((a, b) => x.of(a) - x.of(b));
  const padded = (_: unknown, min: number, max: number): [number, number] => [
    min - ((max - min) / 25 || 1),
    max + ((max - min) / 25 || 1),
  ];
  const chart = plot.draw(
    {
      x: { label: axisTitle(x) },
      y: { label: axisTitle(y) },
      scales: { x: { range: padded }, y: { range: padded } },
      cursor: { x: false, points: { show: false } },
      series: [
        {},
        ...KINDS.map(({ kind, label, colour, size }) => ({
          label,
          stroke: colour,
          paths: () => null,
          points: { show: true, size, width: 2, fill: kind === 'explicit' ? 'transparent' : colour },
        })),
      ],
    },
    [
      points.map((row) => x.of(row)),
      ...KINDS.map(({ kind }) => points.map((row) => (row.kind === kind ? y.of(row) : null))),
    ],
  );
  const rowAt = ({ offsetX, offsetY }: MouseEvent): DescribedRow | undefined => {
    const gaps = points.map((row) =>
      Math.hypot(chart.valToPos(x.of(row), 'x') - offsetX, chart.valToPos(y.of(row), 'y') - offsetY),
    );
    return points[gaps.indexOf(gaps.reduce((least, gap) => Math.min(least, gap), REACH))];
  };
  const describe = (row?: DescribedRow): void => {
    caption.textContent = row
      ? `${entries[row.entry]}, ${row.rank > 0 ? `pocket ${row.rank}` : 'explicit pocket'}. Click to open it in 3D.`
      : `${x.label}: ${x.explanation} ${y.label}: ${y.explanation}`;
  };
  describe();
  chart.over.addEventListener('mousemove', (event) => describe(rowAt(event)));
  chart.over.addEventListener('click', (event) => [rowAt(event)].forEach((row) => row && open(row)));
}

function show(content: Content): void {
  const { title, method, entries, rows } = content;
  const measures = measuresOf(content);
  const plot = new Plot(),
    caption = element('p', { className: 'quiet explanation' });
  const axes = ['pock_vol', 'hydrophobicity_score'];
  const redraw = (): void => {
    const [x, y] = axes.map((name) => measures.find(({ column }) => column === name) ?? measures[0]);
    drawScatter(plot, caption, content, x, y);
  };
  const axisChoice = (label: string, axis: number): HTMLElement =>
    dropdown(
      label,
      measures.map((measure) => [measure.column, axisTitle(measure)]),
      axes[axis],
      (column) => {
        axes[axis] = column;
        redraw();
      },
    );
  const columns: TableColumn<DescribedRow>[] = [
    { title: 'Entry', explanation: 'The structure and its ligand.', value: ({ entry }) => entries[entry] },
    {
      title: 'Kind',
      explanation: "The ligand's own pocket, or whether a found pocket binds the ligand.",
      value: (row) => KINDS.find(({ kind }) => kind === row.kind)?.label ?? '',
    },
    {
      title: 'Rank',
      explanation: 'Among the found pockets.',
      value: ({ rank }) => rank,
      text: ({ rank }) => String(rank || ''),
    },
    ...measures
      .filter(({ group }) => group !== 'composition' && group !== 'normalised')
      .map((measure) => ({
        title: axisTitle(measure),
        explanation: measure.explanation,
        value: (row: DescribedRow) => measure.of(row),
        text: (row: DescribedRow) => measure.of(row).toFixed(measure.decimals),
      })),
  ];
  document.body.replaceChildren(
    element(
      'header',
      {},
      element('h1', {}, title),
      new MethodSwitch(() => host.send({ type: 'switchMethod' })).show(method).element,
    ),
    box(
      'report',
      box('row wrap', axisChoice('Across', 0), axisChoice('Up', 1)),
      plot.element,
      caption,
      sortableTable('Pockets', columns, rows, open),
    ),
  );
  redraw();
}

export const start = (): void => host.connect({ content: show });

// How pockets are put into words, the same in the tree, the hover and the 3D panel.
import * as vscode from 'vscode';
import { formatValue } from '../core/pockets/descriptors';
import type { Column, Pocket } from '../core/pockets/pocket';

type Figures = Pick<
  Pocket,
  'rank' | 'score' | 'probability' | 'descriptors' | 'ligands' | 'plddt' | 'centre'
>;

/** A label, its value with the unit, and what it means. */
export interface Fact {
  readonly label: string;
  readonly value: string;
  readonly explanation: string;
}

export function pocketTitle({ rank }: Pick<Pocket, 'rank'>, site?: string): string {
  return site !== undefined ? `Site ${site}` : rank === 0 ? 'Explicit pocket' : `Pocket ${rank}`;
}

export const percent = (probability: number): string =>
  probability < 0.005 ? '<1%' : `${Math.min(99, Math.round(100 * probability))}%`;

export function pocketSummary({ score, probability, descriptors, ligands = [], plddt }: Figures): string {
  return [
    probability !== undefined && percent(probability),
    `${descriptors.pock_vol.toFixed(0)} Å³`,
    plddt && `${plddt.low ? 'low ' : ''}pLDDT ${plddt.mean.toFixed(0)}`,
    [...new Set(ligands.map((label) => label.split(':')[0]))].join(', '),
    `score ${score.toFixed(1)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** What a pocket has beside its descriptors. */
export function ownFacts({ score, probability, ligands, plddt }: Figures): Fact[] {
  const facts: [string, string | false | undefined, string][] = [
    [
      'Probability',
      probability !== undefined && percent(probability),
      "The learned method's calibrated probability that a ligand binds here.",
    ],
    [
      'Score',
      score.toFixed(2),
      "Pockets are ranked by it: the classic method's fitted sum, the learned method's log-odds, or a plugin's score.",
    ],
    ['Ligands', ligands?.join(', '), 'The bound ligands that lie in the pocket, as code, chain and number.'],
    [
      'Mean pLDDT',
      plddt && `${plddt.mean.toFixed(0)}${plddt.low ? ' (low confidence)' : ''}`,
      "The predictor's confidence in the pocket's atoms, from 0 to 100. Under 70 the pocket may not be real.",
    ],
  ];
  return facts.flatMap(([label, value, explanation]) => (value ? [{ label, value, explanation }] : []));
}

export function descriptorFacts(
  { descriptors }: Figures,
  columns: readonly Column[],
  ...groups: Column['group'][]
): Fact[] {
  return columns
    .filter(({ group }) => groups.includes(group))
    .map((column) => ({
      label: column.label,
      value: formatValue(column, descriptors[column.column]),
      explanation: `${column.explanation} (${column.column})`,
    }));
}

/** A name from a file, as Markdown that shows just that text. Entities keep it from being linked, too. */
export function plain(text: string): string {
  return text.replace(/[^\p{L}\p{N} ³²%]/gu, (sign) => `&#${sign < ' ' ? 32 : sign.codePointAt(0)};`);
}

export function factTable(facts: readonly Fact[]): string {
  return [
    '| | |',
    '|:--|--:|',
    ...facts.map(({ label, value }) => `| ${plain(label)} | ${plain(value)} |`),
    '',
  ].join('\n');
}

export function pocketTooltip(
  title: string,
  pocket: Figures,
  columns: readonly Column[],
): vscode.MarkdownString {
  return new vscode.MarkdownString(
    `**${plain(title)}**\n\n${factTable([...ownFacts(pocket), ...descriptorFacts(pocket, columns, 'main', 'plugin')])}`,
  );
}

import * as vscode from 'vscode';
import { colourOf } from '../../core/pockets/palette';
import { residueLabel } from '../../core/structure/structure';
import type { Detection } from '../state/detection';
import type { Results } from '../state/results';
import { percent, plain, pocketTitle, pocketTooltip } from '../wording';
import { atomOnLine, pocketsLinedBy } from './line-index';

/** What a hover's link says to `pocketry.reveal`. */
export interface Link {
  readonly id: string;
  readonly rank: number;
  readonly atom: number;
}

function markdown(text: string): vscode.MarkdownString {
  const result = new vscode.MarkdownString(text, true);
  result.isTrusted = { enabledCommands: ['pocketry.reveal'] };
  result.supportHtml = true;
  return result;
}

function hoverOn({ id, finding, stale }: Detection, line: number): vscode.Hover | undefined {
  const atom = finding && !stale ? atomOnLine(finding.analysis.receptor, line) : undefined;
  if (!finding || atom === undefined) return undefined;
  const { analysis } = finding;
  const { receptor, residueProbability, columns, site, method } = analysis;
  const pockets = pocketsLinedBy(analysis, atom);
  if (pockets.length === 0) return undefined;
  const residue = receptor.residue[atom];
  const heading =
    `**${plain(receptor.name[atom])}** of **${plain(residueLabel(receptor.residues, residue))}** · ${method} method` +
    (residueProbability
      ? `\n\nProbability that this residue touches a ligand: ${plain(percent(residueProbability[residue]))}`
      : '');
  const sections = pockets.map((pocket) => {
    const link = encodeURIComponent(JSON.stringify([{ id, rank: pocket.rank, atom } satisfies Link]));
    const dot = `<span style="color:${colourOf(pocket.rank)};">$(circle-large-filled)</span>`;
    const { value } = pocketTooltip(pocketTitle(pocket, site), pocket, columns);
    return `${dot} ${value.replace('\n', ` · [Show in 3D](command:pocketry.reveal?${link})\n`)}`;
  });
  return new vscode.Hover([heading, ...sections].map(markdown));
}

/** For any language, since a structure is known by its content and not by its name. */
export function registerHover(results: Results): vscode.Disposable {
  return vscode.languages.registerHoverProvider('*', {
    provideHover({ uri }, { line }) {
      const detection = results.shownIn(uri);
      return detection && hoverOn(detection, line);
    },
  });
}

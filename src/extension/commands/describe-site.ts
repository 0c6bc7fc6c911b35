import * as vscode from 'vscode';
import { parseSite, SITE_FORMS } from '../../core/evaluation/named-site';
import type { Analysis } from '../../core/pockets/analysis';
import { chainLabel, chainsOf, residueLabel, residueNumber } from '../../core/structure/structure';
import { counted } from '../../core/words';
import { isSame } from '../documents';
import { answer } from '../feedback';
import type { Workbench } from '../workbench';
import { detectAndShow } from './detect';
import { findingFor, lineOf, type Target } from './targets';
import { validator } from './trajectory-questions';

/** The site that the atoms on some lines name: a ligand, a whole chain, or residues of the receptor. */
function siteOnLines(
  { structure, receptor }: Analysis,
  selections: readonly vscode.Selection[],
): string | undefined {
  const { residues, residue, line } = structure;
  const spans = selections.map(({ start, end }) => [
    start.line,
    end.line - +(end.character === 0 && end.line > start.line),
  ]);
  const chosen = [
    ...new Set(
      residue.filter((_, atom) =>
        spans.some(([first, last]) => line[atom] > first && line[atom] <= last + 1),
      ),
    ),
  ];
  const inReceptor = new Set(receptor.residue);
  const lining = chosen.filter((r) => inReceptor.has(r));
  const isGroup = (r: number): boolean => ['ligand', 'cofactor'].includes(receptor.residueKinds[r]);
  const group = chosen.find(isGroup);
  if (group !== undefined && lining.every(isGroup)) return `ligand:${residueLabel(residues, group)}`;
  if (lining.length === 0 || selections.every(({ isEmpty }) => isEmpty)) return undefined;
  const chain = residues.chain[lining[0]];
  const ofChain = [...inReceptor].filter((r) => residues.chain[r] === chain);
  if (ofChain.length < inReceptor.size && ofChain.join() === lining.join())
    return `chain:${chainLabel(chain)}`;
  return `residues:${lining.map((r) => `${chainLabel(residues.chain[r])}:${residueNumber(residues, r)}`).join(',')}`;
}

async function askForSite({ ligands, receptor }: Analysis): Promise<string> {
  const chains = chainsOf(receptor);
  const { site } = await answer(
    vscode.window.showQuickPick<vscode.QuickPickItem & { site?: string }>(
      [
        ...ligands.map(({ label, atoms }) => ({
          label,
          description: `ligand of ${counted(atoms.length, 'atom')}`,
          site: `ligand:${label}`,
        })),
        { label: 'Residues, a point or another ligand…' },
        ...(chains.length > 1 ? chains : []).map(chainLabel).map((chain) => ({
          label: `Chain ${chain}`,
          description: 'as a bound peptide',
          site: `chain:${chain}`,
        })),
      ],
      { title: 'Which site?' },
    ),
  );
  return (
    site ??
    answer(
      vscode.window.showInputBox({
        title: 'Which site?',
        prompt: `Name ${SITE_FORMS}`,
        validateInput: validator(parseSite),
      }),
    )
  );
}

/** Takes the ligand that was clicked in 3D, or else the selected lines, or else asks. */
export async function describeSite(workbench: Workbench, target: Target, named?: unknown): Promise<void> {
  const editor = lineOf(target).selection ? undefined : vscode.window.activeTextEditor;
  const {
    detection: { uri, chosen },
    finding,
  } = await findingFor(workbench, target);
  const fromText =
    editor && isSame(editor.document.uri, uri) ? siteOnLines(finding.analysis, editor.selections) : undefined;
  const text = typeof named === 'string' ? named : (fromText ?? (await askForSite(finding.analysis)));
  const site = text.replace(/^ligand:(?=.*:.*:)/, '');
  await detectAndShow(workbench, workbench.results.structureAt(uri, { ...chosen, site }));
}

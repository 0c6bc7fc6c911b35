// What a command acts on: the line or file that it was called from, else the selection, else what the user picks.
import * as vscode from 'vscode';
import { allPockets, pocketOfRank } from '../../core/pockets/analysis';
import type { Pocket } from '../../core/pockets/pocket';
import { UsageError } from '../../core/errors';
import { hasStructureName } from '../../formats/structure/names';
import { activeFile, askForFiles, documentAt, nameOf } from '../documents';
import { answer } from '../feedback';
import type { Detection, Finding } from '../state/detection';
import type { Node } from '../tree/node';
import { pocketSummary, pocketTitle } from '../wording';
import type { Workbench } from '../workbench';

/** A menu passes a file or a line of the tree; the palette passes nothing. */
export type Target = vscode.Uri | Pick<Node, 'selection' | 'run'> | undefined;

export const lineOf = (target: Target): Pick<Node, 'selection' | 'run'> =>
  target instanceof vscode.Uri ? {} : (target ?? {});

export function isStructure(uri: vscode.Uri): boolean {
  const head = documentAt(uri)?.getText(new vscode.Range(0, 0, 2000, 0)) ?? '';
  return hasStructureName(nameOf(uri)) || /^(ATOM {2}|HETATM|HEADER {4}|_atom_site\.)/m.test(head);
}

/** Whether a file may be a list. The text decides in the end. */
export function isList(uri: vscode.Uri): boolean {
  return (
    (uri.scheme === 'untitled' || /\.(txt|tsv|csv|list|lst)$|^[^.]+$/i.test(nameOf(uri))) && !isStructure(uri)
  );
}

export async function fileFor(
  target: Target,
  fits: (uri: vscode.Uri) => boolean,
  question: string,
): Promise<vscode.Uri> {
  if (target instanceof vscode.Uri) return target;
  const active = activeFile();
  return active && fits(active) ? active : (await askForFiles(question))[0];
}

/** It may not have been detected yet. */
export async function detectionFor({ results }: Workbench, target: Target): Promise<Detection> {
  const line = lineOf(target).selection?.detection;
  if (line) return line;
  const active = activeFile();
  if (!(target instanceof vscode.Uri) && results.selection && !(active && isStructure(active)))
    return results.selection.detection;
  const uri = await fileFor(target, isStructure, 'Structure');
  return results.shownIn(uri) ?? results.structureAt(uri);
}

/** Detects first if need be, so that nothing is exported from a text that has since changed. */
export async function findingFor(
  workbench: Workbench,
  target: Target,
): Promise<{ detection: Detection; finding: Finding }> {
  const detection = await detectionFor(workbench, target);
  if (!detection.finding || detection.stale || detection.failure) await workbench.results.detect(detection);
  if (!detection.finding) throw new vscode.CancellationError();
  return { detection, finding: detection.finding };
}

export async function pocketFor(
  workbench: Workbench,
  target: Target,
): Promise<{ detection: Detection; finding: Finding; pocket: Pocket }> {
  const { selection } = lineOf(target).selection ? lineOf(target) : workbench.results;
  const wasCurrent = !selection?.detection.stale;
  const { detection, finding } = await findingFor(workbench, target);
  const { analysis } = finding;
  const selected =
    wasCurrent &&
    selection?.detection === detection &&
    selection.rank !== undefined &&
    pocketOfRank(analysis, selection.rank);
  const items = allPockets(analysis).map((pocket) => ({
    pocket,
    label: pocketTitle(pocket, analysis.site),
    description: pocketSummary(pocket),
  }));
  if (items.length === 0) throw new UsageError(`${detection.title} has no pocket`);
  const pocket =
    selected ||
    (items.length === 1
      ? items[0]
      : await answer(vscode.window.showQuickPick(items, { title: `Which pocket of ${detection.title}?` }))
    ).pocket;
  return { detection, finding, pocket };
}

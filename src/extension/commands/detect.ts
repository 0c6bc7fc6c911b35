import * as vscode from 'vscode';
import type { MethodName } from '../../core/pockets/parameters';
import { counted } from '../../core/words';
import type { FpocketResult } from '../../jobs/entry-tasks';
import { fpocket, type FpocketOptions } from '../../jobs/fpocket';
import type { RunSummary } from '../../jobs/types';
import { activeFile, askForFiles, documentAt, isSame, snapshotOf, statAt } from '../documents';
import { guarded } from '../feedback';
import { otherMethod, outputFolder, settingsFor } from '../settings';
import { Detection } from '../state/detection';
import { pocketSummary } from '../wording';
import type { Workbench } from '../workbench';
import { trackRun } from './runs';
import { detectionFor, isList, isStructure, type Target } from './targets';
import { show, showTree } from './view';

/** Up to this many selected files each get a place of their own in the tree; more are one run. */
const MOST_SEPARATE = 8;

/** Opens the text unless it is on screen. A packed, binary or huge file has none to show. */
async function showText(uri: vscode.Uri): Promise<void> {
  if (
    /\.(gz|bcif)$/i.test(uri.path) ||
    vscode.window.visibleTextEditors.some(({ document }) => isSame(document.uri, uri))
  )
    return;
  await vscode.window
    .showTextDocument(uri, { viewColumn: vscode.ViewColumn.One, preview: false })
    .then(undefined, () => undefined);
}

export async function detectAndShow(workbench: Workbench, detection: Detection): Promise<void> {
  // The file may have changed without an event.
  detection.stale ||= detection.finding !== undefined;
  await workbench.results.detect(detection);
  await showText(detection.uri);
  await show(
    workbench,
    { detection, rank: detection.finding?.analysis.pockets[0]?.rank },
    detection.chosen.site ? 'elsewhere' : 'detection',
  );
  await showTree();
}

async function screen(
  workbench: Workbench,
  input: vscode.Uri,
  what: FpocketOptions,
  method?: MethodName,
): Promise<void> {
  const settings = settingsFor(input, { method });
  const { id, title, entries, summary } = await trackRun<FpocketResult, RunSummary>(
    workbench,
    'Pockets',
    input,
    (options) => fpocket({ ...settings, ...options, ...what }),
  );
  const used = settings.method ?? 'classic';
  workbench.results.addRun({
    id,
    title,
    method: used,
    failed: summary.failures.length,
    entries: entries.map(({ path, pockets }) => ({
      detection: new Detection(vscode.Uri.file(path), settings),
      summary:
        counted(pockets.length, 'pocket') + (pockets[0] ? ` · best: ${pocketSummary(pockets[0])}` : ''),
    })),
    switchMethod: () => screen(workbench, input, what, otherMethod(used)),
  });
  await showTree();
}

async function holdsList(uri: vscode.Uri): Promise<boolean> {
  if (!isList(uri)) return false;
  if (!documentAt(uri)) await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
  return documentAt(uri) !== undefined && !isStructure(uri);
}

/** Takes a structure, several, a folder or a list. Only a list's run writes files, as the manual's -F does. */
export async function detect(workbench: Workbench, target?: unknown, selected?: unknown): Promise<void> {
  const given = [selected, target]
    .map((items) => [items].flat().filter((item) => item instanceof vscode.Uri))
    .find(({ length }) => length > 0);
  const active = activeFile();
  const uris =
    given ??
    (active && (isStructure(active) || isList(active))
      ? [active]
      : await askForFiles('Structures to search for pockets', { canSelectMany: true }));
  const [first] = uris;
  if (uris.length === 1 && (await holdsList(first))) {
    const { path, bytes } = await snapshotOf(first);
    return screen(workbench, first, { list: { path, bytes }, out: outputFolder(first) });
  }
  const stats = await Promise.all(uris.slice(0, MOST_SEPARATE).map(statAt));
  if (uris.length > MOST_SEPARATE || stats.some((stat) => stat && stat.type & vscode.FileType.Directory)) {
    return screen(workbench, uris.length > 1 ? vscode.Uri.joinPath(first, '..') : first, {
      files: uris.map(({ fsPath }) => fsPath),
      folders: false,
    });
  }
  await guarded(() => detectAndShow(workbench, workbench.results.structureAt(first)));
  for (const uri of uris.slice(1))
    await guarded(() => workbench.results.detect(workbench.results.structureAt(uri)));
}

export async function detectAgain(workbench: Workbench, target: Target): Promise<void> {
  const detection = await detectionFor(workbench, target);
  detection.stale ||= detection.finding !== undefined;
  await workbench.results.detect(detection);
}

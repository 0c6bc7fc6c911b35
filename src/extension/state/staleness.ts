// Notices when what is shown no longer follows from its file, the settings or a plugin.
import * as vscode from 'vscode';
import { isSame, statAt } from '../documents';
import { guarded } from '../feedback';
import type { Detection } from './detection';
import type { Results } from './results';

export function watchForChanges(results: Results): vscode.Disposable {
  const at = (uri: vscode.Uri): Detection[] =>
    results.detections.filter((detection) => isSame(detection.uri, uri));
  const detectAgain = (detections: readonly Detection[]): void => {
    for (const detection of detections) void guarded(() => results.detect(detection));
  };
  const checkFile = async (detection?: Detection): Promise<void> => {
    const read = detection?.finding?.snapshot.stat;
    const now = read && (await statAt(detection.uri));
    const changed = read && (now?.mtime !== read.mtime || now.size !== read.size);
    if (changed && detection.finding?.snapshot.stat === read) results.markStale(detection);
  };

  return vscode.Disposable.from(
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) for (const detection of at(document.uri)) results.markStale(detection);
    }),
    vscode.workspace.onDidSaveTextDocument(({ uri }) => {
      const usesPlugin = ({ finding }: Detection): boolean =>
        finding?.task.settings.plugins?.includes(uri.fsPath) ?? false;
      const affected = results.detections.filter(
        (detection) => usesPlugin(detection) || (detection.stale && isSame(detection.uri, uri)),
      );
      for (const detection of affected) detection.adjusted = true;
      detectAgain(affected);
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      for (const detection of at(uri)) if (!detection.finding?.snapshot.stat) results.markStale(detection);
    }),
    // A file that is not open can change without an event.
    vscode.workspace.onDidOpenTextDocument(({ uri }) => Promise.all(at(uri).map(checkFile))),
    vscode.window.onDidChangeWindowState(
      ({ focused }) => focused && Promise.all(results.detections.map(checkFile)),
    ),
    results.onDidSelect(() => checkFile(results.selection?.detection)),
    vscode.workspace.onDidChangeConfiguration(
      (event) => event.affectsConfiguration('pocketry') && detectAgain(results.structures),
    ),
    vscode.workspace.onDidGrantWorkspaceTrust(() => detectAgain(results.structures)),
  );
}

import * as vscode from 'vscode';
import type { Problem } from '../../core/errors';
import type { Failure } from '../../jobs/types';
import { shortText } from '../feedback';

type Placed = readonly [vscode.Uri, vscode.Diagnostic];

function diagnostic(
  home: vscode.Uri,
  { file, line = 1, reason }: Problem,
  severity: vscode.DiagnosticSeverity,
): Placed {
  const result = new vscode.Diagnostic(new vscode.Range(line - 1, 0, line - 1, 1000), reason, severity);
  result.source = 'Pocketry';
  return [file === undefined || file === home.fsPath ? home : vscode.Uri.file(file), result];
}

/** An entry's failure is on its line of the list, and on the line that caused it. */
function placesOf(failure: Failure): Problem[] {
  const { entry } = failure;
  if (!entry || entry.file === failure.file) return [failure];
  return [{ ...entry, reason: shortText(failure) }, ...(failure.line ? [failure] : [])];
}

/** The Problems view. Each structure and run owns its entries, and replaces them all at once. */
export class Problems implements vscode.Disposable {
  private readonly collection = vscode.languages.createDiagnosticCollection('pocketry');
  private readonly owners = new Map<string, Placed[]>();
  // After an edit the lines are no longer the ones that were read.
  private readonly edits = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0 && this.collection.has(document.uri)) this.forget(document.uri);
  });

  /** `home` is the file for the problems that name none. */
  set(
    owner: string,
    home: vscode.Uri,
    failures: readonly Failure[],
    warnings: readonly Problem[] = [],
  ): void {
    const placed = [
      ...failures
        .flatMap(placesOf)
        .map((problem) => diagnostic(home, problem, vscode.DiagnosticSeverity.Error)),
      ...warnings.map((problem) => diagnostic(home, problem, vscode.DiagnosticSeverity.Warning)),
    ];
    if (placed.length === 0) return this.clear(owner);
    this.owners.set(owner, placed);
    this.publish();
  }

  clear(owner: string): void {
    if (this.owners.delete(owner)) this.publish();
  }

  private forget(uri: vscode.Uri): void {
    for (const [owner, placed] of this.owners)
      this.owners.set(
        owner,
        placed.filter(([other]) => other.toString() !== uri.toString()),
      );
    this.publish();
  }

  private publish(): void {
    const unique = new Map(
      [...this.owners.values()]
        .flat()
        .map(([uri, item]) => [
          `${uri.toString()} ${item.range.start.line} ${item.message}`,
          [uri, [item]] as [vscode.Uri, vscode.Diagnostic[]],
        ]),
    );
    this.collection.clear();
    this.collection.set([...unique.values()]);
  }

  dispose(): void {
    this.edits.dispose();
    this.collection.dispose();
  }
}

import * as vscode from 'vscode';
import { statAt } from '../documents';
import { answer } from '../feedback';
import { settingsFor, trajectoryMethod } from '../settings';
import type { Workbench } from '../workbench';
import { detect } from './detect';
import { runDpocket, runTpocket } from './lists';
import { mapPockets } from './mdpocket';

const SAMPLES = [
  {
    job: 'detect',
    file: '1HPV.pdb',
    label: 'Detect pockets',
    description: 'HIV-1 protease with amprenavir',
    run: detect,
  },
  {
    job: 'dpocket',
    file: 'dpocket.txt',
    label: 'Run dpocket',
    description: 'two complexes',
    run: runDpocket,
  },
  {
    job: 'tpocket',
    file: 'tpocket.txt',
    label: 'Run tpocket',
    description: 'two complexes and a synthetic unbound form',
    run: runTpocket,
  },
  {
    job: 'mdpocket',
    file: 'snapshots',
    label: 'Run mdpocket',
    description: "synthetic snapshots of the protease's flaps opening",
    run: (workbench: Workbench, uri: vscode.Uri) =>
      mapPockets(workbench, {
        input: uri.toString(),
        options: { ...settingsFor(uri, { method: trajectoryMethod(uri) }), list: uri.fsPath },
      }),
  },
];

/** Works on a copy, because jobs write beside their inputs and the extension's own folder may be read-only. */
export async function openSample(workbench: Workbench, job?: unknown): Promise<void> {
  const { extensionUri, globalStorageUri } = workbench.context;
  const sample =
    SAMPLES.find((other) => other.job === job) ??
    (await answer(vscode.window.showQuickPick(SAMPLES, { title: 'Try a sample' })));
  const folder = vscode.Uri.joinPath(vscode.Uri.file(globalStorageUri.fsPath), 'samples');
  const bundled = vscode.Uri.joinPath(extensionUri, 'media', 'samples');
  for (const [name] of await vscode.workspace.fs.readDirectory(bundled)) {
    const copy = vscode.Uri.joinPath(folder, name);
    if (!(await statAt(copy))) await vscode.workspace.fs.copy(vscode.Uri.joinPath(bundled, name), copy);
  }
  await sample.run(workbench, vscode.Uri.joinPath(folder, sample.file));
}

export async function gettingStarted({ context }: Workbench): Promise<void> {
  await vscode.commands.executeCommand(
    'workbench.action.openWalkthrough',
    `${context.extension.id}#start`,
    false,
  );
}

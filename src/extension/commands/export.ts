// Results on their way out: to files, to docking programs and to other viewers.
import * as vscode from 'vscode';
import { settingFlags } from '../../jobs/command-line';
import { chimeraxSelection, pymolSelection, vinaBox } from '../../formats/results/docking';
import { pocketTableHeader, pocketTableRows } from '../../formats/results/pocket-table';
import { shellCommand } from '../../formats/shell';
import { csvLine } from '../../formats/table';
import { ligandCode } from '../../core/structure/ligands';
import { resultFolderOf } from '../../jobs/output/result-folder';
import { askForFiles, saveAs } from '../documents';
import { say, shortText, withProgress } from '../feedback';
import { outputFolder } from '../settings';
import type { Workbench } from '../workbench';
import { findingFor, pocketFor, type Target } from './targets';

async function copy(text: string, what: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`$(check) Copied ${what}`, 5000);
}

export async function exportResults(workbench: Workbench, target: Target): Promise<void> {
  const {
    detection: { uri },
    finding,
  } = await findingFor(workbench, target);
  const ask = async (): Promise<string> =>
    (await askForFiles('Folder for the results', { canSelectFiles: false, canSelectFolders: true }))[0]
      .fsPath;
  const folder = resultFolderOf(
    uri.fsPath,
    outputFolder(uri) ?? (uri.scheme === 'file' ? undefined : await ask()),
  );
  const warnings = await withProgress('Exporting the results', ({ signal }) =>
    workbench.engine.run('exportResults', { ...finding.task, folder }, signal),
  );
  say('info', [`Wrote ${vscode.workspace.asRelativePath(folder)}`, ...warnings.map(shortText)].join('. '), {
    Reveal: () => vscode.commands.executeCommand('revealInExplorer', vscode.Uri.file(folder)),
  });
}

export async function saveTable(workbench: Workbench, target: Target): Promise<void> {
  const {
    detection,
    finding: { analysis },
  } = await findingFor(workbench, target);
  const lines = [pocketTableHeader(analysis.columns), ...pocketTableRows(analysis.file, analysis)].map(
    csvLine,
  );
  await saveAs('Save the table', detection.uri, `${analysis.name}_pockets.csv`, lines.join(''));
}

export async function copyBox(workbench: Workbench, target: Target): Promise<void> {
  await copy(vinaBox((await pocketFor(workbench, target)).pocket.box), 'the Vina box');
}

export async function saveBox(workbench: Workbench, target: Target): Promise<void> {
  const { detection, finding, pocket } = await pocketFor(workbench, target);
  await saveAs(
    'Save the Vina box',
    detection.uri,
    `${finding.analysis.name}_pocket${pocket.rank}_box.txt`,
    vinaBox(pocket.box),
  );
}

export async function copyPymolSelection(workbench: Workbench, target: Target): Promise<void> {
  const { finding, pocket } = await pocketFor(workbench, target);
  await copy(pymolSelection(finding.analysis.receptor.residues, pocket), 'the PyMOL selection');
}

export async function copyChimeraxSelection(workbench: Workbench, target: Target): Promise<void> {
  const { finding, pocket } = await pocketFor(workbench, target);
  await copy(chimeraxSelection(finding.analysis.receptor.residues, pocket), 'the ChimeraX selection');
}

export async function copyCommandLine(workbench: Workbench, target: Target): Promise<void> {
  const {
    detection: {
      binding: { ligand },
    },
    finding: {
      task: { subject, settings },
      snapshot,
    },
  } = await findingFor(workbench, target);
  // A list's ligand was kept out of the receptor, even if it is a cofactor.
  const dropHet = [...(settings.dropHet ?? []), ...(ligand ? [ligandCode(ligand)] : [])];
  await copy(
    shellCommand(['pocketry', 'fpocket', '-f', subject.path, ...settingFlags({ ...settings, dropHet })]),
    'the command line',
  );
  if (!snapshot.stat)
    say('warning', 'The command reads the file from the disk. Save your edits before you run it.');
}

// Asks what mdpocket cannot tell from the file that it was called on.
import * as vscode from 'vscode';
import { messageOf } from '../../core/errors';
import { parseResidueRanges } from '../../core/structure/residue-ranges';
import { hasStructureName } from '../../formats/structure/names';
import { inNaturalOrder } from '../../jobs/inputs';
import type { FrameOptions } from '../../jobs/mdpocket/frames';
import type { TrajectoryOptions } from '../../jobs/mdpocket/setup';
import { askForFiles, documentAt, nameOf } from '../documents';
import { answer } from '../feedback';

const isBinary = ({ path }: vscode.Uri): boolean => /\.(dcd|xtc|trr|nc|ncdf|netcdf)$/i.test(path);

async function pick<T>(
  title: string,
  choices: readonly (vscode.QuickPickItem & { value: () => T | Promise<T> })[],
): Promise<T> {
  return (await answer(vscode.window.showQuickPick(choices, { title }))).value();
}

/** A check for an input box, from a parser that throws. */
export function validator(parse: (text: string) => unknown): (text: string) => string | undefined {
  return (text) => {
    try {
      return void parse(text);
    } catch (error) {
      return messageOf(error);
    }
  };
}

export function askForFrames(): Promise<vscode.Uri[]> {
  return pick('Where are the frames?', [
    {
      label: 'In a trajectory…',
      description: 'DCD, XTC, TRR, NetCDF or multi-model PDB',
      value: () => askForFiles('Trajectory files', { canSelectMany: true }),
    },
    {
      label: 'In a folder of snapshots…',
      value: () => askForFiles('Folder of snapshots', { canSelectFiles: false, canSelectFolders: true }),
    },
    { label: 'In a list of snapshots…', value: () => askForFiles('List of snapshots') },
  ]);
}

async function askForTopology(trajectory: vscode.Uri): Promise<string> {
  const folder = vscode.Uri.joinPath(trajectory, '..');
  const names = inNaturalOrder(
    (await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name).filter(hasStructureName),
  );
  const title = `Topology with the atoms of ${nameOf(trajectory)}`;
  return pick(title, [
    ...names.slice(0, 50).map((label) => ({ label, value: () => vscode.Uri.joinPath(folder, label).fsPath })),
    {
      label: 'Another file…',
      value: async () => (await askForFiles(title, { defaultUri: folder }))[0].fsPath,
    },
  ]);
}

async function framesIn(uris: readonly vscode.Uri[]): Promise<FrameOptions> {
  const trajectories = uris.filter(isBinary);
  if (uris.length === 1 && trajectories.length === 0) {
    // The run reads the list again when a site is followed, so it has to be on the disk.
    await documentAt(uris[0])?.save();
    return { list: uris[0].fsPath };
  }
  const paths = (chosen: readonly vscode.Uri[]): string[] =>
    inNaturalOrder(chosen.map(({ fsPath }) => fsPath));
  if (trajectories.length === 0) return { trajectories: paths(uris) };
  return {
    trajectories: paths(trajectories),
    topology: uris.find((uri) => !isBinary(uri))?.fsPath ?? (await askForTopology(trajectories[0])),
  };
}

export async function askForTrajectory(uris: readonly vscode.Uri[]): Promise<TrajectoryOptions> {
  const frames = await framesIn(uris);
  const residues = (): Thenable<string | undefined> =>
    vscode.window.showInputBox({
      title: 'Residues to superpose by',
      placeHolder: '25-88,120-196',
      validateInput: validator(parseResidueRanges),
    });
  const alignment = await pick<TrajectoryOptions>('Superpose the frames?', [
    {
      label: 'Superpose on the first frame',
      description: 'by all C-alpha atoms',
      value: () => ({ align: true }),
    },
    {
      label: 'Superpose by chosen residues…',
      description: 'a rigid domain',
      value: async () => ({ alignResidues: await answer(residues()) }),
    },
    {
      label: 'Superpose on a reference structure…',
      value: async () => ({ reference: (await askForFiles('Reference structure'))[0].fsPath }),
    },
    { label: 'Use the frames as they are', description: 'they are superposed already', value: () => ({}) },
  ]);
  return { ...frames, ...alignment };
}

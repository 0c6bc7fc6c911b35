// Users' files as the editor has them: an open buffer counts, saved or not.
import { basename } from 'node:path';
import * as vscode from 'vscode';
import { InputError, messageOf, placed } from '../core/errors';
import { fileTooLarge, MAX_FILE_BYTES } from '../formats/text/unpack';
import { writeWhole } from '../jobs/output/staged-files';
import type { Source } from '../jobs/types';
import { answer } from './feedback';

export const nameOf = (uri: vscode.Uri): string => basename(uri.path);

export const isSame = (a: vscode.Uri, b: vscode.Uri): boolean => a.toString() === b.toString();

export function documentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => isSame(document.uri, uri));
}

export async function statAt(uri: vscode.Uri): Promise<vscode.FileStat | undefined> {
  return vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
}

export interface Snapshot extends Required<Source> {
  /** Of the file, when that is what was read; a buffer has none. */
  readonly stat?: vscode.FileStat;
}

export async function snapshotOf(uri: vscode.Uri): Promise<Snapshot> {
  const path = uri.fsPath;
  const document = documentAt(uri);
  if (document?.isDirty || document?.isUntitled) return { path, bytes: Buffer.from(document.getText()) };
  const stat = await statAt(uri);
  if (!stat && document) return { path, bytes: Buffer.from(document.getText()) };
  if (!stat) throw new InputError('cannot be read: there is no such file', { file: path });
  if (stat.size > MAX_FILE_BYTES) throw placed(fileTooLarge(), path);
  try {
    return { path, stat, bytes: await vscode.workspace.fs.readFile(uri) };
  } catch (error) {
    throw new InputError(`cannot be read: ${messageOf(error)}`, { file: path });
  }
}

/** The file in the active tab, whether that is text, a preview or a binary file's placeholder. */
export function activeFile(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom) return input.uri;
  return vscode.window.activeTextEditor?.document.uri;
}

export async function askForFiles(
  title: string,
  options: vscode.OpenDialogOptions = {},
): Promise<vscode.Uri[]> {
  return answer(vscode.window.showOpenDialog({ title, ...options }));
}

/** Asks where, offering a name beside another file, and writes the content whole. */
export async function saveAs(
  title: string,
  beside: vscode.Uri,
  name: string,
  content: string | Uint8Array,
): Promise<vscode.Uri> {
  const folder =
    beside.scheme === 'untitled'
      ? vscode.workspace.workspaceFolders?.[0].uri
      : vscode.Uri.joinPath(beside, '..');
  const uri = await answer(
    vscode.window.showSaveDialog({ title, defaultUri: folder && vscode.Uri.joinPath(folder, name) }),
  );
  if (uri.scheme === 'file') writeWhole(uri.fsPath, content);
  else await vscode.workspace.fs.writeFile(uri, typeof content === 'string' ? Buffer.from(content) : content);
  return uri;
}

// The user's settings as a job's options.
import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { appliesTo, PARAMETERS, type MethodName } from '../core/pockets/parameters';
import { under } from '../jobs/files';
import { settingsOf, type Settings } from '../jobs/recipe';
import type { RunOptions } from '../jobs/types';

function setting<T>(name: string, uri?: vscode.Uri): T | undefined {
  return vscode.workspace.getConfiguration('pocketry', uri).get<T | null>(name) ?? undefined;
}

/** Relative paths start from the file's workspace folder, or else from its own folder. */
export function workingFolder(uri: vscode.Uri): string {
  const folder = vscode.workspace.getWorkspaceFolder(uri) ?? vscode.workspace.workspaceFolders?.[0];
  return folder?.uri.fsPath ?? dirname(uri.fsPath);
}

export function defaultMethod(uri?: vscode.Uri): MethodName {
  return setting<MethodName>('method', uri) ?? 'learned';
}

export function trajectoryMethod(uri: vscode.Uri): MethodName {
  return setting<MethodName>('mdpocket.method', uri) ?? 'classic';
}

export function otherMethod(method: MethodName): MethodName {
  return method === 'learned' ? 'classic' : 'learned';
}

/** Writes where the setting's present value comes from, so that the change takes effect. */
export async function updateSetting(name: string, value: unknown, preferWorkspace = false): Promise<void> {
  const configuration = vscode.workspace.getConfiguration('pocketry');
  const inWorkspace =
    (preferWorkspace && vscode.workspace.workspaceFolders) ||
    configuration.inspect(name)?.workspaceValue !== undefined;
  await configuration.update(name, value, !inWorkspace);
}

export function configuredPlugins(uri?: vscode.Uri): string[] {
  return setting<string[]>('plugins', uri) ?? [];
}

/** The settings for a file, with what the user chose for it alone. Plugins come only from the settings, and only with trust. */
export function settingsFor(uri: vscode.Uri, chosen: Settings = {}): Settings {
  const method = chosen.method ?? defaultMethod(uri);
  const parameters = PARAMETERS.map((parameter) => [
    parameter.name,
    appliesTo(parameter, method)
      ? (chosen[parameter.name] ?? setting<number>(parameter.name, uri))
      : undefined,
  ]);
  return settingsOf({
    keepHet: setting('keepHet', uri),
    dropHet: setting('dropHet', uri),
    ligandDistance: setting('ligandDistance', uri),
    explicitAtoms: setting('dpocket.explicitAtoms', uri),
    ...chosen,
    ...(Object.fromEntries(parameters) as Settings),
    method,
    plugins: vscode.workspace.isTrusted ? configuredPlugins(uri) : [],
    cwd: workingFolder(uri),
  });
}

/** Undefined when results go beside their inputs. */
export function outputFolder(uri: vscode.Uri): string | undefined {
  const folder = setting<string>('outputFolder', uri);
  return folder ? under(workingFolder(uri), folder) : undefined;
}

export function keepsFolders(uri: vscode.Uri): boolean {
  return setting('tpocket.keep', uri) ?? false;
}

export function runOptionsFor(uri: vscode.Uri): Pick<RunOptions<never>, 'cwd' | 'jobs' | 'isolate'> {
  return { cwd: workingFolder(uri), jobs: setting<number>('jobs', uri) || undefined, isolate: true };
}

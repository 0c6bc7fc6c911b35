import * as vscode from 'vscode';
import { EXAMPLE_PLUGIN, EXAMPLE_PLUGIN_NAME } from '../../jobs/plugins/example';
import { saveAs } from '../documents';
import { say } from '../feedback';
import { configuredPlugins, updateSetting } from '../settings';

/** Writes the example, opens it, and turns it on. */
export async function createPlugin(): Promise<void> {
  const uri = await saveAs(
    'Create a plugin',
    vscode.Uri.parse('untitled:plugin'),
    EXAMPLE_PLUGIN_NAME,
    EXAMPLE_PLUGIN,
  );
  await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One });
  const path = vscode.workspace.asRelativePath(uri, false);
  await updateSetting('plugins', [...new Set([...configuredPlugins(), path])], true);
  if (vscode.workspace.isTrusted)
    say(
      'info',
      'The plugin is on, in the setting pocketry.plugins. Pockets are detected again each time you save it.',
    );
  else say('warning', 'The plugin will run once you trust this workspace.');
}

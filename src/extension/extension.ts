// The entry point of the extension: it makes the parts, and ties them together.
import type * as vscode from 'vscode';
import { registerCommands } from './commands/index';
import { GridEditor } from './panels/grid-editor';
import { Pages } from './panels/page';
import { StructurePanel } from './panels/structure-panel';
import { Engine } from './state/engine';
import { Problems } from './state/problems';
import { Results } from './state/results';
import { watchForChanges } from './state/staleness';
import { registerHover } from './text/hover';
import { TextMarks } from './text/marks';
import { PocketTree } from './tree/view';
import type { Workbench } from './workbench';

export function activate(context: vscode.ExtensionContext): void {
  const engine = new Engine();
  const problems = new Problems();
  const results = new Results(engine, problems);
  const pages = new Pages(context.extensionUri);
  const scene = new StructurePanel(pages, results);
  const workbench: Workbench = { context, engine, problems, results, pages, scene };
  context.subscriptions.push(
    engine,
    problems,
    results,
    scene,
    new PocketTree(results),
    new TextMarks(results),
    registerHover(results),
    watchForChanges(results),
    GridEditor.register(workbench),
    registerCommands(workbench),
  );
}

import type * as vscode from 'vscode';
import type { Pages } from './panels/page';
import type { StructurePanel } from './panels/structure-panel';
import type { Engine } from './state/engine';
import type { Problems } from './state/problems';
import type { Results } from './state/results';

/** The parts that commands and panels work with. */
export interface Workbench {
  readonly context: vscode.ExtensionContext;
  readonly engine: Engine;
  readonly problems: Problems;
  readonly results: Results;
  readonly pages: Pages;
  readonly scene: StructurePanel;
}

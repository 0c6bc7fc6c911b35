import * as vscode from 'vscode';
import type { Selection } from '../state/results';
import type { Run } from '../state/run';
import type { Fact } from '../wording';

/** A line of the tree. Children are made when they are asked for, so a ribosome costs only what is open. */
export interface Node {
  /** Among its siblings; the label unless given. */
  readonly key?: string;
  readonly label: string;
  readonly description?: string;
  readonly tooltip?: string | (() => vscode.MarkdownString);
  readonly icon?: vscode.ThemeIcon;
  /** Chooses its menu in package.json. */
  readonly kind?: 'structure' | 'entry' | 'pocket' | 'run';
  readonly expanded?: boolean;
  readonly children?: () => Node[] | Promise<Node[]>;
  /** What a click selects, and what its menu acts on. */
  readonly selection?: Selection;
  readonly run?: Run;
  /** Whether a selection is this line, or somewhere under it. */
  readonly holds?: (selection: Selection) => boolean;
}

export function factNode({ label, value, explanation }: Fact, index: number): Node {
  return { key: `fact${index}`, label, description: value, tooltip: `${label}: ${value}\n\n${explanation}` };
}

export const icon = (name: string, colour?: string): vscode.ThemeIcon =>
  new vscode.ThemeIcon(name, colour ? new vscode.ThemeColor(colour) : undefined);

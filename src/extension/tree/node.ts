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
  readonly icon?: vscode.ThemeIcon | vscode.Uri;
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

/** An image, because a theme icon loses its colour on the selected line. */
export function dot(colour: string, isHollow: boolean): vscode.Uri {
  const paint = isHollow
    ? `r="4.5" fill="none" stroke="${colour}" stroke-width="2"`
    : `r="5.5" fill="${colour}"`;
  const image = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><circle cx="8" cy="8" ${paint}/></svg>`;
  return vscode.Uri.parse(`data:image/svg+xml;base64,${btoa(image)}`);
}

export const icon = (name: string, colour?: string): vscode.ThemeIcon =>
  new vscode.ThemeIcon(name, colour ? new vscode.ThemeColor(colour) : undefined);

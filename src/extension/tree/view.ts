import * as vscode from 'vscode';
import { defaultMethod } from '../settings';
import type { Results } from '../state/results';
import type { Node } from './node';
import { runNode, structureNode } from './structure-nodes';

/** A node with its place in the tree. */
interface Line extends Node {
  readonly id: string;
  readonly parent?: Line;
}

/** The tree in the activity bar. */
export class PocketTree implements vscode.TreeDataProvider<Line>, vscode.Disposable {
  readonly onDidChangeTreeData: vscode.Event<void>;
  private readonly view: vscode.TreeView<Line>;
  private readonly subscriptions: vscode.Disposable;

  constructor(private readonly results: Results) {
    this.onDidChangeTreeData = results.onDidChange;
    this.view = vscode.window.createTreeView('pocketry.pockets', {
      treeDataProvider: this,
      showCollapseAll: true,
    });
    // The method of the next detection. Anything longer is clipped in a side bar of the usual width.
    const showMethod = (): void => void (this.view.title = `${defaultMethod()} next`);
    showMethod();
    this.subscriptions = vscode.Disposable.from(
      this.view,
      results.onDidSelect((origin) => origin !== 'tree' && this.follow()),
      this.view.onDidChangeVisibility(() => this.follow()),
      vscode.workspace.onDidChangeConfiguration(showMethod),
    );
  }

  async getChildren(parent?: Line): Promise<Line[]> {
    const { results } = this;
    const nodes = parent
      ? ((await parent.children?.()) ?? [])
      : [
          ...results.runs.map((run) => runNode(results, run)),
          ...results.structures.map((detection) => structureNode(results, detection)),
        ];
    return nodes.map((node) => ({ ...node, parent, id: `${parent?.id ?? ''}/${node.key ?? node.label}` }));
  }

  getParent(line: Line): Line | undefined {
    return line.parent;
  }

  getTreeItem(line: Line): vscode.TreeItem {
    const { id, label, description, tooltip, icon, kind, children, expanded, selection, run } = line;
    const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
    return {
      id,
      label,
      description,
      tooltip: typeof tooltip === 'string' ? tooltip : undefined,
      iconPath: icon,
      contextValue: kind,
      collapsibleState: children ? (expanded ? Expanded : Collapsed) : None,
      command:
        selection || run?.show
          ? { command: 'pocketry.select', title: 'Select', arguments: [{ selection, run }] }
          : undefined,
    };
  }

  resolveTreeItem(item: vscode.TreeItem, { tooltip }: Line): vscode.TreeItem {
    return typeof tooltip === 'function' ? { ...item, tooltip: tooltip() } : item;
  }

  /** Revealing would open the side bar, so a hidden tree catches up when it is shown. */
  private async follow(): Promise<void> {
    const { selection } = this.results;
    if (!selection || !this.view.visible) return;
    let deepest: Line | undefined;
    for (
      let line: Line | undefined;
      (line = (await this.getChildren(deepest)).find((child) => child.holds?.(selection)));
    )
      deepest = line;
    // The tree may be redrawn meanwhile, and the line be gone.
    if (deepest) await this.view.reveal(deepest, { select: true }).then(undefined, () => undefined);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}

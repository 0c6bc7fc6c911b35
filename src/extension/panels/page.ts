// The host's side of a webview: its HTML, and its typed messages.
import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import {
  deliver,
  type FromPage,
  type Handlers,
  type PageName,
  type ShownSpheres,
  type ToPage,
} from '../../../webview/protocol';
import type { Spheres } from '../../core/pockets/pocket';
import { guarded } from '../feedback';

export type PageHandlers<Name extends PageName> = Handlers<FromPage<Name>>;

export interface Page<Name extends PageName> {
  readonly panel: vscode.WebviewPanel;
  /** Does nothing before the page is ready or after it has closed. */
  post(message: ToPage<Name>): void;
}

/** A 3D scene is slow to build, so it is kept while its tab is hidden. */
export const PANEL_OPTIONS = { retainContextWhenHidden: true };

export function shownSpheres({ xyz, radius, apolar }: Spheres): ShownSpheres {
  return { xyz, radius, apolar };
}

export class Pages {
  constructor(private readonly root: vscode.Uri) {}

  open<Name extends PageName>(
    name: Name,
    title: string,
    viewColumn: vscode.ViewColumn,
    handlers: PageHandlers<Name>,
  ): Page<Name> {
    const panel = vscode.window.createWebviewPanel(
      `pocketry.${name}`,
      title,
      { viewColumn, preserveFocus: true },
      PANEL_OPTIONS,
    );
    panel.iconPath = vscode.Uri.joinPath(this.root, 'media', 'icon.png');
    return this.attach(name, panel, handlers);
  }

  attach<Name extends PageName>(
    name: Name,
    panel: vscode.WebviewPanel,
    handlers: PageHandlers<Name>,
  ): Page<Name> {
    const { webview } = panel;
    let live = false;
    const messages = webview.onDidReceiveMessage((message?: { type?: string }) => {
      live ||= message?.type === 'ready';
      return guarded(() => deliver(handlers, message));
    });
    panel.onDidDispose(() => {
      live = false;
      messages.dispose();
    });
    webview.options = { enableScripts: true, localResourceRoots: [vscode.Uri.joinPath(this.root, 'dist')] };
    webview.html = this.html(name, webview);
    return { panel, post: (message) => void (live && webview.postMessage(message)) };
  }

  /** Nothing from a user's file is in it: content comes by message, and is set as text. */
  private html(name: PageName, webview: vscode.Webview): string {
    const nonce = randomBytes(16).toString('hex');
    const address = (file: string): string =>
      webview.asWebviewUri(vscode.Uri.joinPath(this.root, 'dist', file)).toString();
    return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; worker-src blob:">
<meta property="csp-nonce" content="${nonce}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" nonce="${nonce}" href="${address('webview.css')}">
</head>
<body data-page="${name}"><script nonce="${nonce}" src="${address('webview.js')}"></script></body>
</html>`;
  }
}

/** A panel that can be closed, and opened again with the same content. */
export class Reopenable<Name extends PageName> implements vscode.Disposable {
  private page?: Page<Name>;

  constructor(private readonly open: () => Page<Name>) {}

  show(): void {
    if (this.page) return this.page.panel.reveal(undefined, true);
    this.page = this.open();
    this.page.panel.onDidDispose(() => (this.page = undefined));
  }

  post(message: ToPage<Name>): void {
    this.page?.post(message);
  }

  dispose(): void {
    this.page?.panel.dispose();
  }
}

// The preview of a DX grid.
import * as vscode from 'vscode';
import type { Grid } from '../../core/dynamics/grid';
import { toProblem } from '../../core/errors';
import { blobsPdb } from '../../formats/results/blobs';
import { ISO_LEVEL } from '../../jobs/mdpocket/collectors';
import { GRID_ENDINGS } from '../../jobs/mdpocket/index';
import { followSite } from '../commands/mdpocket';
import { askForFiles, nameOf, saveAs, snapshotOf, statAt } from '../documents';
import { guarded, shortText } from '../feedback';
import type { Workbench } from '../workbench';
import { PANEL_OPTIONS, type Page } from './page';

export const GRID_EDITOR = 'pocketry.grid';

const OWN_GRIDS = [
  { ending: GRID_ENDINGS.density, quantity: 'sphere centres near a point, per frame', level: ISO_LEVEL },
  { ending: GRID_ENDINGS.frequency, quantity: 'share of the frames with a pocket', level: 0.5 },
];

export class GridEditor {
  private static readonly open = new Set<GridEditor>();
  private readonly page: Page<'grid'>;
  private readonly own?: (typeof OWN_GRIDS)[number];
  /** The path of the run's files, up to their endings. */
  private readonly prefix: vscode.Uri;
  private readonly closing = new AbortController();
  private grid?: Grid;

  static register(workbench: Workbench): vscode.Disposable {
    const provider: vscode.CustomReadonlyEditorProvider = {
      openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
      resolveCustomEditor: ({ uri }, panel) => void new GridEditor(workbench, uri, panel),
    };
    return vscode.window.registerCustomEditorProvider(GRID_EDITOR, provider, {
      webviewOptions: PANEL_OPTIONS,
    });
  }

  /** For a run that has just written over the grids that are open. */
  static reload(paths: readonly string[]): void {
    for (const editor of GridEditor.open)
      if (paths.includes(editor.uri.fsPath)) void guarded(() => editor.load());
  }

  private constructor(
    private readonly workbench: Workbench,
    private readonly uri: vscode.Uri,
    panel: vscode.WebviewPanel,
  ) {
    const path = uri.path.replace(/\.gz$/i, '');
    this.own = OWN_GRIDS.find(({ ending }) => path.endsWith(ending));
    this.prefix = uri.with({
      path: this.own ? path.slice(0, -this.own.ending.length) : path.replace(/\.dx$/i, ''),
    });
    const reopenAsText = (): unknown =>
      vscode.commands.executeCommand('vscode.openWith', uri, 'default', panel.viewColumn);
    this.page = workbench.pages.attach('grid', panel, {
      ready: () => this.load(),
      reopenAsText,
      noticeAction: reopenAsText,
      chooseOverlay: async () =>
        this.overlay(
          (
            await askForFiles('Structure to show with the grid', {
              defaultUri: vscode.Uri.joinPath(uri, '..'),
            })
          )[0],
        ),
      saveSite: ({ blobs }) =>
        this.grid &&
        saveAs('Save as Site', uri, `${nameOf(this.prefix)}_site.pdb`, blobsPdb(this.grid, blobs)),
      followSite: ({ blobs }) => this.grid && followSite(workbench, this.prefix, blobsPdb(this.grid, blobs)),
      saveImage: ({ png }) => saveAs('Save the picture', uri, `${nameOf(this.prefix)}.png`, png),
    });
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*.{dx,gz}'),
    );
    watcher.onDidChange((changed) => changed.path === uri.path && guarded(() => this.load()));
    GridEditor.open.add(this);
    panel.onDidDispose(() => {
      GridEditor.open.delete(this);
      watcher.dispose();
      this.closing.abort(new vscode.CancellationError());
      workbench.problems.clear(uri.toString());
    });
  }

  private async load(): Promise<void> {
    const {
      uri,
      page,
      own,
      workbench: { engine, problems },
    } = this;
    try {
      const { path, bytes } = await snapshotOf(uri);
      const { grid, stride } = await engine.run('readGrid', { path, bytes }, this.closing.signal);
      this.grid = grid;
      problems.clear(uri.toString());
      page.post({
        type: 'grid',
        title: nameOf(uri),
        grid,
        level: own?.level,
        quantity: own?.quantity ?? "in the grid's own unit",
      });
      page.post({
        type: 'notice',
        notice:
          stride > 1
            ? { text: `The grid is large, so one point in ${stride} along each axis is shown and saved.` }
            : undefined,
      });
    } catch (error) {
      if (this.closing.signal.aborted) return;
      const problem = toProblem(error, uri.fsPath);
      problems.set(uri.toString(), uri, [problem]);
      return page.post({ type: 'notice', notice: { text: shortText(problem), action: 'Reopen as Text' } });
    }
    for (const ending of ['_first_frame.cif', GRID_ENDINGS.overlay, '.pdb', '.pqr']) {
      const structure = this.prefix.with({ path: this.prefix.path + ending });
      if (await statAt(structure)) return this.overlay(structure);
    }
  }

  private async overlay(uri: vscode.Uri): Promise<void> {
    const { path, bytes } = await snapshotOf(uri);
    const pictures = await this.workbench.engine.run('picture', { subject: { path, bytes }, settings: {} });
    this.page.post({ type: 'overlay', name: nameOf(uri), pictures });
  }
}

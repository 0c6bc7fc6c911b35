// The 3D panel. There is one, and it shows the selected structure.
import * as vscode from 'vscode';
import { PANEL_COMMANDS, type Notice, type StructureContent } from '../../../webview/protocol';
import { allPockets } from '../../core/pockets/analysis';
import { PARAMETERS } from '../../core/pockets/parameters';
import type { Settings } from '../../jobs/recipe';
import { saveAs } from '../documents';
import { guarded, shortText } from '../feedback';
import { Detection, type Binding, type Finding } from '../state/detection';
import type { Origin, Results } from '../state/results';
import { pocketsLinedBy } from '../text/line-index';
import { pocketSummary, pocketTitle } from '../wording';
import { shownSpheres, type Page, type PageHandlers, type Pages } from './page';

interface Restore {
  readonly uri: string;
  readonly chosen: Settings;
  readonly binding: Binding;
}

function contentOf(
  { title, uri, chosen, binding }: Detection,
  { analysis, atoms }: Finding,
  shown?: Finding,
): StructureContent {
  const { method, parameters, predicted, residueProbability, site } = analysis;
  return {
    title,
    method,
    parameters,
    predicted,
    residueProbability,
    pictures: atoms === shown?.atoms ? undefined : atoms.pictures,
    pockets: allPockets(analysis).map((pocket) => ({
      rank: pocket.rank,
      probability: pocket.probability,
      title: pocketTitle(pocket, site),
      summary: pocketSummary(pocket),
      spheres: shownSpheres(pocket.spheres),
      residues: Array.from(pocket.residues),
      box: pocket.box,
    })),
    restore: { uri: uri.toString(), chosen, binding } satisfies Restore,
  };
}

function noticeOf({ failure, stale }: Detection): Notice | undefined {
  if (failure) return { text: `${shortText(failure)}. These are the pockets from before.` };
  return stale
    ? { text: 'The file has been edited since these pockets were found.', action: 'Detect Again' }
    : undefined;
}

export class StructurePanel implements vscode.Disposable {
  private page?: Page<'structure'>;
  /** What the page has. */
  private shown?: Finding;
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly pages: Pages,
    private readonly results: Results,
  ) {
    this.subscriptions = vscode.Disposable.from(
      results.onDidChange(() => {
        if (results.selection) this.update();
        else if (this.shown) this.page?.panel.dispose();
      }),
      results.onDidSelect((origin) => this.update(origin)),
      vscode.window.registerWebviewPanelSerializer('pocketry.structure', {
        deserializeWebviewPanel: (panel, state?: { restore?: Restore }) =>
          this.restore(panel, state?.restore),
      }),
    );
  }

  show(): void {
    if (this.page) return this.page.panel.reveal(undefined, true);
    const isEmpty = vscode.window.tabGroups.all.every(({ tabs }) => tabs.length === 0);
    this.adopt(
      this.pages.open(
        'structure',
        'Pockets',
        isEmpty ? vscode.ViewColumn.One : vscode.ViewColumn.Two,
        this.handlers,
      ),
    );
  }

  private adopt(page: Page<'structure'>): void {
    this.page = page;
    page.panel.onDidDispose(() => (this.page = this.shown = undefined));
  }

  private restore(panel: vscode.WebviewPanel, state?: Restore): Promise<void> {
    // A hidden tab is restored only when it is shown, and by then there may be a newer panel.
    if (!state || this.page) return Promise.resolve(void panel.dispose());
    this.adopt(this.pages.attach('structure', panel, this.handlers));
    const detection = new Detection(vscode.Uri.parse(state.uri), state.chosen, state.binding);
    void guarded(async () => {
      try {
        if (!this.results.selection) await this.results.detect(detection);
        this.results.select(this.results.selection ?? { detection }, 'elsewhere');
      } finally {
        if (!this.results.selection) panel.dispose();
      }
    });
    return Promise.resolve();
  }

  private update(origin?: Origin): void {
    const {
      page,
      results: { selection },
    } = this;
    const finding = selection?.detection.finding;
    if (!page || !selection || !finding) return;
    const { detection, rank, residue, atom } = selection;
    if (finding !== this.shown) page.post({ type: 'content', ...contentOf(detection, finding, this.shown) });
    this.shown = finding;
    page.panel.title = `Pockets: ${detection.title}`;
    page.post({ type: 'notice', notice: noticeOf(detection) });
    page.post({
      type: 'selection',
      rank,
      residue,
      atom,
      zoom: origin !== undefined && origin !== 'scene' && origin !== 'detection',
    });
  }

  /** A failure shows in the panel itself, so it needs no notification while a slider moves. */
  private async adjust(changes: Settings): Promise<void> {
    const { selection } = this.results;
    if (selection) await this.results.adjust(selection.detection, changes).catch(() => undefined);
  }

  private select(rank?: number, atom?: number): void {
    const { selection } = this.results;
    const analysis = this.shown?.analysis;
    if (!selection || !analysis) return;
    if (atom === undefined) return this.results.select({ detection: selection.detection, rank }, 'scene');
    const ranks = pocketsLinedBy(analysis, atom).map((pocket) => pocket.rank);
    const lined = ranks.find((other) => other === selection.rank) ?? ranks[0] ?? selection.rank;
    this.results.select(
      { detection: selection.detection, rank: lined, residue: analysis.receptor.residue[atom], atom },
      'scene',
    );
  }

  private run(name: string, ...rest: unknown[]): Thenable<unknown> {
    return vscode.commands.executeCommand(`pocketry.${name}`, { selection: this.results.selection }, ...rest);
  }

  private readonly handlers: PageHandlers<'structure'> = {
    ready: () => {
      this.shown = undefined;
      this.update(this.results.origin);
    },
    select: ({ rank, atom }) => this.select(rank, atom),
    adjust: ({ parameters }) => this.adjust(parameters),
    resetParameters: () => this.adjust(Object.fromEntries(PARAMETERS.map(({ name }) => [name, undefined]))),
    setMethod: ({ method }) => this.adjust({ method }),
    describeLigand: ({ ligand }) => this.run('describeSite', `ligand:${ligand}`),
    command: ({ name }) => PANEL_COMMANDS.includes(name) && this.run(name),
    noticeAction: () => this.run('detectAgain'),
    saveImage: ({ png }) => {
      const detection = this.results.selection?.detection;
      return (
        detection &&
        saveAs('Save the picture', detection.uri, `${this.shown?.analysis.name}_pockets.png`, png)
      );
    },
  };

  dispose(): void {
    this.subscriptions.dispose();
  }
}

// Pocket atoms' lines in their pocket's colour, and the text's part in the shared selection.
import * as vscode from 'vscode';
import { allPockets, pocketOfRank, type Analysis } from '../../core/pockets/analysis';
import { PALETTE, paletteIndex } from '../../core/pockets/palette';
import type { Origin, Results, Selection } from '../state/results';
import { atomOnLine, lineRuns, pocketsLinedBy } from './line-index';

/** The editor slows down with more marks. Past this many atoms, only those near the visible lines get theirs. */
const MOST_ATOMS = 6000;
const NEAR_LINES = 300;

function rangesOf({ receptor }: Analysis, atoms: Iterable<number>): vscode.Range[] {
  return lineRuns(receptor, atoms).map(([first, last]) => new vscode.Range(first, 0, last, 0));
}

function selectedAtoms(analysis: Analysis, { rank, residue, atom }: Selection): number[] {
  if (atom !== undefined) return [atom];
  const lining = Array.from((rank === undefined ? undefined : pocketOfRank(analysis, rank))?.atoms ?? []);
  return residue === undefined
    ? lining
    : lining.filter((other) => analysis.receptor.residue[other] === residue);
}

export class TextMarks implements vscode.Disposable {
  private readonly colours = PALETTE.map((colour) =>
    vscode.window.createTextEditorDecorationType({
      isWholeLine: true,
      backgroundColor: `${colour}2e`,
      border: `0 solid ${colour}`,
      borderWidth: '0 0 0 3px',
      overviewRulerColor: colour,
      overviewRulerLane: vscode.OverviewRulerLane.Center,
    }),
  );
  private readonly selected = vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    fontWeight: 'bold',
    overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.selectionHighlightForeground'),
    overviewRulerLane: vscode.OverviewRulerLane.Left,
  });
  private readonly subscriptions: vscode.Disposable;
  private scrolling?: NodeJS.Timeout;

  constructor(private readonly results: Results) {
    const markAll = (): void => vscode.window.visibleTextEditors.forEach((editor) => this.mark(editor));
    this.subscriptions = vscode.Disposable.from(
      ...this.colours,
      this.selected,
      results.onDidChange(markAll),
      results.onDidSelect((origin) => {
        markAll();
        this.follow(origin);
      }),
      vscode.window.onDidChangeVisibleTextEditors(markAll),
      vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
        clearTimeout(this.scrolling);
        if ((this.analysisIn(textEditor)?.receptor.atomCount ?? 0) > MOST_ATOMS)
          this.scrolling = setTimeout(markAll, 60);
      }),
      vscode.window.onDidChangeTextEditorSelection((event) => this.lead(event)),
    );
  }

  private analysisIn({ document }: vscode.TextEditor): Analysis | undefined {
    const detection = this.results.shownIn(document.uri);
    return detection?.stale ? undefined : detection?.finding?.analysis;
  }

  private mark(editor: vscode.TextEditor): void {
    const analysis = this.analysisIn(editor);
    const ranges = PALETTE.map((): vscode.Range[] => []);
    if (analysis) {
      const { line, atomCount } = analysis.receptor;
      const isNear = (atom: number): boolean =>
        visible.some(([first, last]) => line[atom] >= first && line[atom] <= last);
      const visible = editor.visibleRanges.map(({ start, end }) => [
        start.line - NEAR_LINES,
        end.line + NEAR_LINES,
      ]);
      // An atom that lines two pockets has the better one's colour.
      const taken = new Uint8Array(atomCount);
      let count = 0;
      for (const { rank, atoms } of allPockets(analysis)) {
        const own = atoms.filter((atom) => !taken[atom]++ && (count < MOST_ATOMS || isNear(atom)));
        count += own.length;
        for (const range of rangesOf(analysis, own)) ranges[paletteIndex(rank)].push(range);
      }
    }
    this.colours.forEach((colour, index) => editor.setDecorations(colour, ranges[index]));
    const selection = this.selectionIn(editor);
    editor.setDecorations(
      this.selected,
      analysis && selection ? rangesOf(analysis, selectedAtoms(analysis, selection)) : [],
    );
  }

  private selectionIn({ document }: vscode.TextEditor): Selection | undefined {
    const { selection } = this.results;
    return selection?.detection === this.results.shownIn(document.uri) ? selection : undefined;
  }

  private follow(origin: Origin): void {
    for (const editor of origin === 'text' ? [] : vscode.window.visibleTextEditors) {
      const analysis = this.analysisIn(editor),
        selection = this.selectionIn(editor);
      const [first] = analysis && selection ? rangesOf(analysis, selectedAtoms(analysis, selection)) : [];
      if (!first) continue;
      editor.selection = new vscode.Selection(first.start, first.start);
      editor.revealRange(first, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
  }

  /** Only the user's own moves count; the cursor also moves when the text follows. */
  private lead({ textEditor, selections: [{ active }], kind }: vscode.TextEditorSelectionChangeEvent): void {
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    const detection = this.results.shownIn(textEditor.document.uri);
    const analysis = this.analysisIn(textEditor);
    const atom = analysis && atomOnLine(analysis.receptor, active.line);
    if ((kind !== Keyboard && kind !== Mouse) || !detection || !analysis || atom === undefined) return;
    const ranks = pocketsLinedBy(analysis, atom).map(({ rank }) => rank);
    const rank = ranks.find((other) => other === this.selectionIn(textEditor)?.rank) ?? ranks[0];
    if (ranks.length > 0)
      this.results.select({ detection, rank, residue: analysis.receptor.residue[atom], atom }, 'text');
  }

  dispose(): void {
    clearTimeout(this.scrolling);
    this.subscriptions.dispose();
  }
}

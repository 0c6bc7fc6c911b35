// All that is on screen, and the one selection. The tree, the text and the 3D panel each follow this,
// and know nothing of each other.
import * as vscode from 'vscode';
import { toProblem } from '../../core/errors';
import type { Settings } from '../../jobs/recipe';
import { isSame } from '../documents';
import { withProgress } from '../feedback';
import { Detection } from './detection';
import type { Engine } from './engine';
import type { Problems } from './problems';
import type { Run } from './run';

export interface Selection {
  readonly detection: Detection;
  /** Of a pocket; 0 for the explicit one. */
  readonly rank?: number;
  /** Indices into the receptor. */
  readonly residue?: number;
  readonly atom?: number;
}

/** Where the user made a selection. That view does not need to follow it. A detection selects its best pocket. */
export type Origin = 'tree' | 'text' | 'scene' | 'detection' | 'elsewhere';

export class Results implements vscode.Disposable {
  structures: readonly Detection[] = [];
  runs: readonly Run[] = [];
  selection?: Selection;
  origin: Origin = 'elsewhere';
  /** Those that have been read, the latest to be selected first. */
  private loaded: Detection[] = [];
  private readonly passes = new Map<Detection, { running: Promise<void>; next?: Promise<void> }>();
  private readonly changes = new vscode.EventEmitter<void>();
  private readonly selections = new vscode.EventEmitter<Origin>();
  readonly onDidChange = this.changes.event;
  readonly onDidSelect = this.selections.event;

  constructor(
    private readonly engine: Engine,
    private readonly problems: Problems,
  ) {}

  get detections(): readonly Detection[] {
    return this.loaded;
  }

  /** The detection whose pockets a file's text shows. */
  shownIn(uri: vscode.Uri): Detection | undefined {
    return this.loaded.find((detection) => detection.finding && isSame(detection.uri, uri));
  }

  /** The tree's entry for a file, or for a site in it. A new one joins the tree once it has been detected. */
  structureAt(uri: vscode.Uri, chosen: Settings = {}): Detection {
    return (
      this.structures.find((other) => isSame(other.uri, uri) && other.chosen.site === chosen.site) ??
      new Detection(uri, chosen)
    );
  }

  /** Calls that come while it is being detected share one more pass, so a slider never builds up a queue. */
  detect(detection: Detection): Promise<void> {
    const pass = this.passes.get(detection);
    if (pass) {
      const again = (error?: unknown): Promise<void> =>
        error instanceof vscode.CancellationError ? Promise.reject(error) : this.detect(detection);
      return (pass.next ??= pass.running.then(again, again));
    }
    const running = this.detectNow(detection).finally(() => this.passes.delete(detection));
    this.passes.set(detection, { running });
    return running;
  }

  private async detectNow(detection: Detection): Promise<void> {
    const before = detection.finding;
    try {
      await withProgress(`Detecting pockets in ${detection.title}`, ({ signal }) =>
        detection.detect(this.engine, signal),
      );
    } catch (error) {
      if (error instanceof vscode.CancellationError) throw error;
      detection.failure = toProblem(error, detection.uri.fsPath);
      // Without an entry in the tree, the next try is a new detection, so the file owns the problem.
      this.problems.set(before ? detection.id : detection.uri.toString(), detection.uri, [detection.failure]);
      if (before) this.changes.fire();
      throw error;
    }
    this.problems.clear(detection.uri.toString());
    this.problems.set(detection.id, detection.uri, [], detection.finding?.analysis.warnings);
    if (!this.loaded.includes(detection)) this.loaded.push(detection);
    if (!this.runOf(detection) && !this.structures.includes(detection))
      this.structures = [...this.structures, detection];
    // Ranks and atoms of the last pass mean nothing in this one.
    if (this.selection?.detection === detection) this.selection = { detection };
    this.changes.fire();
  }

  async load(detection: Detection): Promise<void> {
    if (!detection.finding) await (this.passes.get(detection)?.running ?? this.detect(detection));
  }

  adjust(detection: Detection, changes: Settings): Promise<void> {
    detection.chosen = { ...detection.chosen, ...changes };
    detection.adjusted = true;
    return this.detect(detection);
  }

  markStale(detection: Detection): void {
    if (detection.stale) return;
    detection.stale = detection.adjusted = true;
    this.changes.fire();
  }

  select(selection: Selection, origin: Origin): void {
    [this.selection, this.origin] = [selection, origin];
    this.loaded = [selection.detection, ...this.loaded.filter((other) => other !== selection.detection)];
    this.selections.fire(origin);
  }

  runOf(detection: Detection): Run | undefined {
    return this.runs.find(({ entries }) => entries.some((entry) => entry.detection === detection));
  }

  addRun(run: Run): void {
    const earlier = this.runs.find(({ id }) => id === run.id);
    if (earlier) this.forget(earlier);
    this.runs = [run, ...this.runs];
    this.changes.fire();
  }

  remove(...items: (Detection | Run)[]): void {
    for (const item of items) {
      this.problems.clear(item.id);
      this.forget(item);
    }
    if (this.loaded.length === 0) this.engine.dispose();
    this.changes.fire();
  }

  private forget(item: Detection | Run): void {
    const gone = new Set(item instanceof Detection ? [item] : item.entries.map(({ detection }) => detection));
    if (!(item instanceof Detection)) item.dispose?.();
    for (const { id } of gone) this.problems.clear(id);
    this.runs = this.runs.filter((run) => run !== item);
    this.structures = this.structures.filter((other) => !gone.has(other));
    this.loaded = this.loaded.filter((other) => !gone.has(other));
    if (this.selection && gone.has(this.selection.detection))
      this.selection = this.loaded[0] && { detection: this.loaded[0] };
  }

  dispose(): void {
    for (const run of this.runs) run.dispose?.();
    this.changes.dispose();
    this.selections.dispose();
  }
}

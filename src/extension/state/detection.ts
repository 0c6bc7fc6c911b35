import type * as vscode from 'vscode';
import type { Problem } from '../../core/errors';
import type { Analysis } from '../../core/pockets/analysis';
import { preparationKey, type Subject } from '../../jobs/preparation';
import type { Settings } from '../../jobs/recipe';
import type { Atoms, StructureTask } from '../../jobs/structure-tasks';
import { nameOf, snapshotOf, type Snapshot } from '../documents';
import { settingsFor } from '../settings';
import type { Engine } from './engine';

/** What is known to bind a structure that came from a list. */
export type Binding = Pick<Subject, 'ligand' | 'complex'>;

/** One pass of detection, with all that went into it. */
export interface Finding {
  readonly analysis: Analysis;
  readonly atoms: Atoms;
  readonly snapshot: Snapshot;
  readonly task: StructureTask;
}

/** A structure in the tree, with what the user chose for it and what was last found. */
export class Detection {
  private static count = 0;
  readonly id = `structure${++Detection.count}`;
  finding?: Finding;
  /** Why the last try failed. The finding is then the one from before. */
  failure?: Problem;
  /** Whether the text has changed since it was read. */
  stale = false;
  /** Whether a run's figures for it no longer hold. */
  adjusted = false;

  constructor(
    readonly uri: vscode.Uri,
    /** What differs from the settings. */
    public chosen: Settings = {},
    readonly binding: Binding = {},
  ) {}

  get title(): string {
    return [nameOf(this.uri), this.binding.ligand?.toUpperCase(), this.chosen.site]
      .filter(Boolean)
      .join(' · ');
  }

  /** Reads the text again only if it has changed. */
  async detect(engine: Engine, signal: AbortSignal): Promise<void> {
    const { finding: last, stale } = this;
    const settings = settingsFor(this.uri, this.chosen);
    // Cleared first, so that an edit while the worker runs is not lost.
    this.stale = false;
    try {
      const snapshot = last && !stale ? last.snapshot : await snapshotOf(this.uri);
      const kept =
        snapshot === last?.snapshot && preparationKey(settings) === preparationKey(last.task.settings)
          ? last.atoms
          : undefined;
      const task = { subject: { path: snapshot.path, bytes: snapshot.bytes, ...this.binding }, settings };
      engine.refresh(settings.plugins);
      const { findings, atoms = kept } = await engine.run('analyse', { ...task, withAtoms: !kept }, signal);
      if (atoms) this.finding = { analysis: { ...findings, ...atoms }, atoms, snapshot, task };
      this.failure = undefined;
    } catch (error) {
      this.stale ||= stale;
      throw error;
    }
  }
}

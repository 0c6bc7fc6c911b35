// Decides what a run keeps in its journal, and what it takes from an earlier one.
import { existsSync, rmSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { UsageError } from '../../core/errors';
import { aside } from '../output/staged-files';
import type { Settings } from '../recipe';
import type { RunOptions, RunSummary } from '../types';
import type { Outcome, Plan } from './collect';
import { differences, identityOf } from './identity';
import { JournalReader, JournalWriter, type Header } from './journal';
import { shardPath } from './shards';

export interface Checkpointing {
  /** The run's main output, or its prefix. The journal lies beside it. */
  readonly stem: string;
  readonly settings: Settings;
  /** `entries`, and whatever else of the job's own shapes the outcomes. */
  readonly inputs: Readonly<Record<string, unknown>>;
}

export class Checkpoint {
  private readonly earlier?: JournalReader;
  private readonly writer: JournalWriter;
  private readonly isShard: boolean;

  constructor({ stem, settings, inputs }: Checkpointing, plan: Plan, { shard, resume, onWarning }: RunOptions<never>) {
    const path = shard ? shardPath(stem, shard) : aside(stem, 'journal');
    const outputs = Object.fromEntries(Object.entries(plan.outputs).map(([role, output]) => [role, relative(dirname(path), output)]));
    const header: Header = { format: 1, plan: { ...plan, outputs }, identity: identityOf(settings, inputs), shard };
    const earlier = resume && existsSync(path) ? new JournalReader(path) : undefined;
    if (earlier?.header) {
      const changes = differences(earlier.header, header);
      if (changes.length > 0) throw new UsageError(`cannot resume, because ${changes.join(', and ')}; leave out --resume to start anew`);
      this.earlier = earlier;
    } else if (resume) onWarning?.({ reason: 'no interrupted run was found, so this one starts from the first entry' });
    this.isShard = shard !== undefined;
    this.writer = new JournalWriter(path, header, this.earlier);
  }

  /** An entry that failed is tried again. */
  replay<Value>(index: number): Outcome<Value> | undefined {
    return this.earlier?.isDone(index) ? this.earlier.outcome(index) : undefined;
  }

  record(index: number, outcome: Outcome<unknown>): void {
    this.writer.record(index, outcome);
  }

  /** A shard's journal is its result. A screen's stays while it has failures, which --resume can try again. */
  finish(total: number, { files, failures }: RunSummary, isScreen: boolean): readonly string[] {
    this.writer.end(total);
    if (this.isShard) return [this.writer.path];
    if (!isScreen || failures.length === 0) rmSync(this.writer.path, { force: true });
    return files;
  }

  close(): void {
    this.writer.close();
  }
}

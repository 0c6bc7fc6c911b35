// Decides what a run keeps in its journal, and what it takes from an earlier one.
import { existsSync, rmSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { UsageError } from '../../core/errors';
import { aside } from '../output/staged-files';
import type { Settings } from '../recipe';
import type { RunOptions, RunSummary } from '../types';
import type { Outcome, Plan } from './collect';
import { differences, identityOf, type Inputs } from './identity';
import { JournalReader, JournalWriter, type Header } from './journal';
import { shardPath } from './shards';

export interface Checkpointing {
  /** The run's main output, or its prefix. The journal lies beside it. */
  readonly stem: string;
  readonly settings: Settings;
  readonly inputs: Inputs;
}

export class Checkpoint {
  /** How many entries the run had, if it is a screen that is complete already. */
  readonly complete?: number;
  private readonly earlier?: JournalReader;
  private readonly writer?: JournalWriter;
  private readonly header: Header;
  private readonly path: string;

  constructor(
    { stem, settings, inputs }: Checkpointing,
    plan: Plan,
    { shard, resume, onWarning }: RunOptions<never>,
  ) {
    const path = (this.path = shard ? shardPath(stem, shard) : aside(stem, 'journal'));
    const outputs = Object.fromEntries(
      Object.entries(plan.outputs).map(([role, output]) => [role, relative(dirname(path), output)]),
    );
    this.header = { format: 1, plan: { ...plan, outputs }, identity: identityOf(settings, inputs), shard };
    const earlier = resume && existsSync(path) ? new JournalReader(path) : undefined;
    if (earlier?.header) {
      const changes = differences(earlier.header, this.header);
      if (changes.length > 0)
        throw new UsageError(
          `cannot resume, because ${changes.join(', and ')}; leave out --resume to start anew`,
        );
      this.earlier = earlier;
      if (!shard && !earlier.has(0) && Object.values(plan.outputs).every(existsSync))
        this.complete = earlier.end?.total;
    } else if (resume)
      onWarning?.({ reason: 'no interrupted run was found, so this one starts from the first entry' });
    if (this.complete === undefined) this.writer = new JournalWriter(path, this.header, this.earlier);
  }

  /** An entry that failed is tried again. */
  replay<Value>(index: number): Outcome<Value> | undefined {
    return this.earlier?.isDone(index) ? this.earlier.outcome(index) : undefined;
  }

  record(index: number, outcome: Outcome<unknown>): void {
    this.writer?.record(index, outcome);
  }

  /**
   * Returns the run's files. A shard's journal is its result. A screen's stays, so that --resume can try its
   * failures again; without any, it shrinks to its header and its end.
   */
  finish(total: number, { files, failures }: RunSummary): readonly string[] {
    const { path, header } = this;
    this.writer?.end(total);
    if (header.shard) return [path];
    if (!('table' in header.plan.outputs)) rmSync(path, { force: true });
    else if (failures.length === 0) new JournalWriter(path, header).end(total).close();
    return files;
  }

  close(): void {
    this.writer?.close();
  }
}

// Runs a job's entries on the workers, and hands their outcomes on in order.
import { toProblem } from '../../core/errors';
import { columnsOf, DESCRIPTORS } from '../../core/pockets/descriptors';
import type { Column } from '../../core/pockets/pocket';
import type { Done } from '../entry-tasks';
import type { Settings } from '../recipe';
import type { Failure, RunOptions, RunSummary } from '../types';
import type { Runner } from '../workers/pool';
import type { Checkpointing } from './checkpoint';
import { collectOutcomes, type Collect, type Outcome, type Plan } from './collect';
import { checkShard, shardOfEntry } from './shards';

export interface Item<Value> {
  /** The file to name when it fails. */
  readonly file: string;
  readonly place?: Failure['entry'];
  /** Why it cannot be done, if that is known beforehand. */
  readonly problem?: string;
  run(): Promise<Done<Value>>;
  /** Tidies up after a worker that was stopped or crashed in the middle of it. */
  abandon?(): void;
}

export interface Batch<Value, Result, Totals> extends Checkpointing {
  readonly plan: Plan;
  readonly items: AsyncIterable<Item<Value>> | Iterable<Item<Value>>;
  /** How many items there are, if that is known. */
  readonly total?: number;
  readonly collect: Collect<Value, Result, Totals>;
  /** Whether to keep a journal even when neither a shard nor --resume asks for one. */
  readonly resumable: boolean;
}

/** How far each worker may run ahead of the oldest open entry. It bounds the memory. */
const LEAD = 16;

/** A plugin's columns come from a worker, which also shows a broken plugin before any work. */
export function columnsFor(runner: Runner, settings: Settings): Promise<readonly Column[]> {
  return settings.plugins?.length ? runner.run('columns', settings) : Promise.resolve(columnsOf(DESCRIPTORS));
}

async function outcomeOf<Value>(item: Item<Value>): Promise<Outcome<Value>> {
  const { file, place, problem } = item;
  const entry = place && { entry: place };
  if (problem !== undefined) return { failure: { ...(place ?? { file }), reason: problem, ...entry } };
  try {
    return await item.run();
  } catch (error) {
    const failure = toProblem(error, file);
    // A plugin's error names the plugin, and the user needs the structure too.
    const reason = failure.file === file || place ? failure.reason : `${failure.reason} (for ${file})`;
    return { failure: { ...failure, reason, ...entry } };
  }
}

export async function runBatch<Value, Result, Totals>(
  runner: Runner,
  batch: Batch<Value, Result, Totals>,
  options: RunOptions<Result>,
): Promise<RunSummary & Totals> {
  const { shard, resume, signal } = options;
  if (shard) checkShard(shard);
  const checkpoint =
    shard || resume || batch.resumable
      ? new (await import('./checkpoint')).Checkpoint(batch, batch.plan, options)
      : undefined;
  const unfinished = new Set<Item<Value>>();
  let count = 0,
    ended = false;

  const start = async (item: Item<Value>, index: number): Promise<Outcome<Value>> => {
    const earlier = checkpoint?.replay<Value>(index);
    if (earlier) return earlier;
    unfinished.add(item);
    const outcome = await outcomeOf(item);
    if (ended || signal?.aborted) return outcome;
    unfinished.delete(item);
    checkpoint?.record(index, outcome);
    return outcome;
  };

  async function* inOrder(): AsyncGenerator<Outcome<Value>> {
    const open: Promise<Outcome<Value>>[] = [];
    for await (const item of batch.items) {
      const index = count++;
      if (shard && shardOfEntry(index, shard.count) !== shard.index) continue;
      const outcome = start(item, index);
      // It is awaited in its turn, and must not count as unhandled until then.
      outcome.catch(() => undefined);
      if (open.push(outcome) >= LEAD * runner.size) yield* open.splice(0, 1);
    }
    yield* open;
    // The workers can stop while the files are finished.
    void runner.close();
  }

  const total =
    shard && batch.total !== undefined
      ? Math.ceil((batch.total - shard.index + 1) / shard.count)
      : batch.total;
  try {
    const plan = shard ? { ...batch.plan, outputs: {} } : batch.plan;
    if (checkpoint?.complete !== undefined) {
      return {
        ...(await collectOutcomes([], batch.collect, plan, {})),
        done: checkpoint.complete,
        files: Object.values(plan.outputs),
      };
    }
    const summary = await collectOutcomes(inOrder(), batch.collect, plan, { ...options, total });
    return { ...summary, files: checkpoint?.finish(count, summary) ?? summary.files };
  } finally {
    ended = true;
    await runner.close();
    checkpoint?.close();
    for (const item of unfinished) item.abandon?.();
  }
}

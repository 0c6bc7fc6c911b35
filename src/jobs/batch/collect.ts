// From the entries' outcomes to a run's files. A plain run, a resumed one and a merge all end here, which is
// why they give the same bytes.
import type { Problem } from '../../core/errors';
import type { Column } from '../../core/pockets/pocket';
import type { Done } from '../entry-tasks';
import { StagedFiles } from '../output/staged-files';
import type { Failure, Listener, RunSummary } from '../types';

export type JobName = 'fpocket' | 'dpocket' | 'tpocket' | 'mdpocket' | 'mdpocket-site';

/** All that it takes to write a run's files from its outcomes. Plain data. */
export interface Plan {
  readonly job: JobName;
  /** Paths by role. */
  readonly outputs: Readonly<Record<string, string>>;
  readonly columns: readonly Column[];
}

export type Outcome<Value> = Done<Value> | { readonly failure: Failure };

export interface Collector<Value, Result, Totals> {
  /** Takes each entry's value in order, and returns what the caller is told of it. */
  add(value: Value): Result;
  finish(): Totals;
}

export type Collect<Value, Result, Totals> = (
  files: StagedFiles,
  plan: Plan,
  warn: (warning: Problem) => void,
) => Collector<Value, Result, Totals>;

/** A run in which nothing could be done leaves the earlier files as they are. */
export async function collectOutcomes<Value, Result, Totals>(
  outcomes: AsyncIterable<Outcome<Value>> | Iterable<Outcome<Value>>,
  collect: Collect<Value, Result, Totals>,
  plan: Plan,
  listener: Listener<Result> & { readonly total?: number },
): Promise<RunSummary & Totals> {
  const { onResult, onFailure, onWarning, onProgress, signal, total } = listener;
  // Frames are alike, so what holds for one would be said of all.
  const said = plan.job.startsWith('mdpocket') ? new Set<string>() : undefined;
  const warn = (warning: Problem): void => {
    if (!said?.has(warning.reason)) onWarning?.(warning);
    said?.add(warning.reason);
  };
  const files = new StagedFiles(plan.outputs);
  try {
    const collector = collect(files, plan, warn);
    const failures: Failure[] = [];
    let done = 0;
    onProgress?.(0, total);
    for await (const outcome of outcomes) {
      signal?.throwIfAborted();
      if ('failure' in outcome) {
        failures.push(outcome.failure);
        onFailure?.(outcome.failure);
      } else {
        done++;
        outcome.warnings.forEach(warn);
        const result = collector.add(outcome.value);
        onResult?.(result);
      }
      onProgress?.(done + failures.length, total);
    }
    signal?.throwIfAborted();
    const totals = collector.finish();
    return { done, failures, files: done > 0 ? files.commit() : [], ...totals };
  } finally {
    files.discard();
  }
}

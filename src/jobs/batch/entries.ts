// What fpocket, dpocket and tpocket share: a run over entries that are all known beforehand.
import type { Done, EntryTask } from '../entry-tasks';
import { onFile, statOf } from '../files';
import type { Entry } from '../inputs';
import { tidyResultFolder } from '../output/result-folder';
import { checkOutputs } from '../output/staged-files';
import type { Settings } from '../recipe';
import type { RunOptions, RunSummary } from '../types';
import { withRunner, type Runner } from '../workers/pool';
import type { Collect, JobName, Plan } from './collect';
import { columnsFor, runBatch, type Item } from './run';

export interface EntryJob<Value, Result, Totals> {
  readonly job: JobName;
  readonly entries: readonly Entry[];
  readonly settings: Settings;
  /** Each entry's result folder, where it has one. */
  readonly folders?: readonly (string | undefined)[];
  readonly outputs: Plan['outputs'];
  readonly stem: string;
  /** The job's own options that shape an entry's value. */
  readonly shape?: Readonly<Record<string, unknown>>;
  readonly run: (runner: Runner, task: EntryTask) => Promise<Done<Value>>;
  readonly collect: Collect<Value, Result, Totals>;
}

/** In bytes. A larger file goes to a worker even alone, so that an interrupt can stop it. */
const LARGE_FILE = 30_000_000;

export function runEntries<Value, Result, Totals>(
  description: EntryJob<Value, Result, Totals>,
  options: RunOptions<Result>,
): Promise<RunSummary & Totals> {
  const { job, entries, settings, folders = [], outputs, stem, shape, run, collect } = description;
  const lists = new Set(entries.flatMap(({ place }) => place?.file ?? []));
  checkOutputs(Object.values(outputs), [
    ...lists,
    ...entries.flatMap(({ paths }) => paths),
    ...(settings.plugins ?? []),
  ]);

  function* items(runner: Runner): Generator<Item<Value>> {
    for (const [index, { written, paths, ligand, place, problem }] of entries.entries()) {
      const folder = folders[index];
      yield {
        file: paths[0] ?? written[0],
        place,
        problem,
        run: () => run(runner, { written, paths, ligand, settings, folder }),
        abandon: () => folder !== undefined && onFile(folder, 'written', () => tidyResultFolder(folder)),
      };
    }
  }

  const isolate = options.isolate || (statOf(entries[0]?.paths[0] ?? '')?.size ?? 0) > LARGE_FILE;
  const writes = Object.keys(outputs).length > 0 || folders.length > 0;
  return withRunner(entries.length, { ...options, isolate, plugins: settings.plugins }, async (runner) => {
    const plan = { job, outputs, columns: await columnsFor(runner, settings) };
    const inputs = {
      ...shape,
      resultFolders: folders.length > 0,
      entries: entries.map(({ written, ligand }) => [...written, ligand]),
    };
    return runBatch(
      runner,
      {
        plan,
        stem,
        settings,
        inputs,
        collect,
        items: items(runner),
        total: entries.length,
        resumable: writes && entries.length > 1,
      },
      options,
    );
  });
}

// What fpocket, dpocket and tpocket share: a run over entries that are all known beforehand.
import type { Done, EntryTask } from '../entry-tasks';
import { onFile, statOf } from '../files';
import type { Entry } from '../inputs';
import { outFolder } from '../output/places';
import { tidyResultFolder, withFolders } from '../output/result-folder';
import { checkOutputs } from '../output/staged-files';
import type { Settings } from '../recipe';
import type { RunOptions, RunSummary } from '../types';
import { withRunner, type Runner } from '../workers/pool';
import type { Collect, JobName, Plan } from './collect';
import { PackedList } from './packed-list';
import { columnsFor, runBatch, type Item } from './run';

export interface EntryJob<Value, Result, Totals> {
  readonly job: JobName;
  /** One or more. */
  readonly entries: Iterable<Entry>;
  readonly settings: Settings;
  /** Whether to write a `NAME_out` for each entry. */
  readonly folders?: boolean;
  readonly outputs: Plan['outputs'];
  readonly stem: string;
  /** The job's own options that shape an entry's value. */
  readonly shape?: Readonly<Record<string, unknown>>;
  readonly run: (runner: Runner, task: EntryTask) => Promise<Done<Value>>;
  readonly collect: Collect<Value, Result, Totals>;
}

/** In bytes. A larger file goes to a worker even alone, so that an interrupt can stop it. */
const LARGE_FILE = 30_000_000;

/** All the files that are read. */
function* inputsOf(entries: Iterable<Entry>, { plugins = [] }: Settings): Generator<string> {
  let list: string | undefined;
  for (const { paths, place } of entries) {
    if (place && place.file !== list) yield (list = place.file);
    yield* paths;
  }
  yield* plugins;
}

function* namesOf(entries: Iterable<Entry>): Generator<string[]> {
  for (const { written, ligand } of entries) yield [...written, ligand];
}

export function runEntries<Value, Result, Totals>(
  description: EntryJob<Value, Result, Totals>,
  options: RunOptions<Result>,
): Promise<RunSummary & Totals> {
  const { job, settings, folders = false, outputs, stem, shape, run, collect } = description;
  // All are read first, so that a faulty list is refused before any work.
  const entries = new PackedList(
    folders ? withFolders(description.entries, outFolder(options)) : description.entries,
  );
  checkOutputs(Object.values(outputs), inputsOf(entries, settings));

  function* items(runner: Runner): Generator<Item<Value>> {
    for (const { written, paths, ligand, place, problem, folder } of entries) {
      yield {
        file: paths[0] ?? written[0],
        place,
        problem,
        run: () => run(runner, { written, paths, ligand, settings, folder }),
        abandon: () => folder !== undefined && onFile(folder, 'written', () => tidyResultFolder(folder)),
      };
    }
  }

  const [first] = entries;
  const isolate = options.isolate || (statOf(first.paths[0] ?? '')?.size ?? 0) > LARGE_FILE;
  const writes = Object.keys(outputs).length > 0 || folders;
  return withRunner(entries.length, { ...options, isolate, plugins: settings.plugins }, async (runner) => {
    const plan = { job, outputs, columns: await columnsFor(runner, settings) };
    const inputs = { ...shape, resultFolders: folders, entries: namesOf(entries) };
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

import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../core/errors';
import { pocketTableHeader } from '../formats/results/pocket-table';
import { csvLine, tsvLine } from '../formats/table';
import type { Collect } from './batch/collect';
import { runEntries } from './batch/entries';
import type { FpocketResult } from './entry-tasks';
import { isFolder, under } from './files';
import { listedStructures, namedStructures, sourceOf, type Entry } from './inputs';
import { outFolder, outputPath } from './output/places';
import { settingsOf } from './recipe';
import type { DetectionOptions, RunOptions, RunSummary, SiteOptions, Source } from './types';

export interface FpocketOptions extends DetectionOptions, SiteOptions, RunOptions<FpocketResult> {
  /** Structures, and folders to search for them. */
  files?: readonly string[];
  /** A list with one structure on each line. */
  list?: string | Source;
  /** Write this one table, with a row for each pocket: CSV if its name ends so, and otherwise tab-separated. */
  table?: string;
  /** Write a `NAME_out` for each structure. Without a table that is the default. */
  folders?: boolean;
  /** Give each result its whole report. */
  reports?: boolean;
}

const isCsv = (path: string): boolean => /\.csv$/i.test(path);

export const collectPockets: Collect<FpocketResult & { rows?: string }, FpocketResult, object> = (
  files,
  { outputs, columns },
) => {
  files.write('table', (isCsv(outputs.table ?? '') ? csvLine : tsvLine)(pocketTableHeader(columns)));
  return {
    add({ rows, ...result }) {
      if (rows) files.write('table', rows);
      return result;
    },
    finish: () => ({}),
  };
};

/** Without a table, the journal is named after the first input, and lies under `out`, in that folder or beside that file. */
export function fpocketStem(options: FpocketOptions): string {
  if (options.table !== undefined) return outputPath(options, options.table);
  const first =
    options.list === undefined
      ? under(options.cwd, options.files?.[0] ?? '.')
      : sourceOf(options.list, options.cwd).path;
  return join(
    outFolder(options) ?? (isFolder(first) ? first : dirname(first)),
    `${basename(resolve(first))}.fpocket`,
  );
}

/** Finds the pockets of each structure. The results come through `onResult`, so that memory stays flat. */
export async function fpocket(options: FpocketOptions): Promise<RunSummary> {
  const { files = [], list, table, reports = false, folders = table === undefined } = options;
  const settings = settingsOf(options);
  if (files.length === 0 && list === undefined)
    throw new UsageError('name a structure with -f, or a list of them with -F');
  function* entries(): Generator<Entry> {
    yield* namedStructures(files, options, { deep: true });
    if (list !== undefined) yield* listedStructures(list, options, { deep: true });
  }
  const format = table === undefined ? undefined : isCsv(table) ? 'csv' : 'tsv';
  return runEntries(
    {
      job: 'fpocket',
      entries: entries(),
      settings,
      folders,
      outputs: table === undefined ? {} : { table: outputPath(options, table) },
      stem: fpocketStem(options),
      shape: { reports },
      run: (runner, task) => runner.run('searchEntry', { ...task, table: format, reports }),
      collect: collectPockets,
    },
    options,
  );
}

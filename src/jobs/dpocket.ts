import type { ExplicitOptions } from '../core/evaluation/explicit-pocket';
import type { Column } from '../core/pockets/pocket';
import { DPOCKET_LIST } from '../formats/list';
import { DPOCKET_ENDINGS, dpocketHeader, dpocketRow } from '../formats/results/dpocket-tables';
import { tsvLine } from '../formats/table';
import type { Collect } from './batch/collect';
import { runEntries } from './batch/entries';
import type { DpocketResult } from './entry-tasks';
import { readList } from './inputs';
import { outputPath } from './output/places';
import { settingsOf } from './recipe';
import type { DetectionOptions, RunOptions, RunSummary, Source } from './types';

export interface DpocketOptions extends DetectionOptions, ExplicitOptions, RunOptions<DpocketResult> {
  /** A structure and a ligand's code on each line. */
  list: string | Source;
  /** How the three tables' names start; `dpout` unless given. */
  prefix?: string;
}

export interface DpocketSummary extends RunSummary {
  /** The descriptors that each pocket has, a plugin's included. */
  readonly columns: readonly Column[];
}

export const collectDescriptions: Collect<DpocketResult, DpocketResult, Pick<DpocketSummary, 'columns'>> = (
  files,
  { columns },
) => {
  for (const kind of Object.keys(DPOCKET_ENDINGS)) files.write(kind, tsvLine(dpocketHeader(columns)));
  return {
    add(result) {
      for (const pocket of result.pockets)
        files.write(pocket.kind, tsvLine(dpocketRow({ ...result, file: result.entry }, pocket, columns)));
      return result;
    },
    finish: () => ({ columns }),
  };
};

export function dpocketStem(options: DpocketOptions): string {
  return outputPath(options, options.prefix ?? 'dpout');
}

/** Describes each complex's explicit pocket and its found pockets, those that bind the ligand apart from the rest. */
export async function dpocket(options: DpocketOptions): Promise<DpocketSummary> {
  const stem = dpocketStem(options);
  return runEntries(
    {
      job: 'dpocket',
      stem,
      settings: settingsOf({ ...options, site: undefined }),
      entries: readList(options.list, DPOCKET_LIST, options),
      outputs: Object.fromEntries(
        Object.entries(DPOCKET_ENDINGS).map(([kind, ending]) => [kind, stem + ending]),
      ),
      run: (runner, task) => runner.run('describeEntry', task),
      collect: collectDescriptions,
    },
    options,
  );
}

import type { Criterion } from '../core/evaluation/criteria';
import type { Verdict } from '../core/evaluation/entries';
import type { ExplicitOptions } from '../core/evaluation/explicit-pocket';
import { successWithin, type Proportion } from '../core/evaluation/statistics';
import { TPOCKET_LIST } from '../formats/list';
import { TPOCKET_HEADER, tpocketRow, tpocketStatistics } from '../formats/results/tpocket-tables';
import type { Collect } from './batch/collect';
import { runEntries } from './batch/entries';
import type { TpocketResult } from './entry-tasks';
import { readList } from './inputs';
import { outputPath } from './output/places';
import { settingsOf } from './recipe';
import type { DetectionOptions, RunOptions, RunSummary, Source } from './types';

export interface TpocketOptions
  extends DetectionOptions, Pick<ExplicitOptions, 'ligandDistance'>, RunOptions<TpocketResult> {
  /** The structure to search, the complex and a ligand's code on each line. */
  list: string | Source;
  /** The table with a row for each entry; `stats_p.txt` unless given. */
  entryStatistics?: string;
  /** The tables of success by rank; `stats_g.txt` unless given. */
  generalStatistics?: string;
  /** Write each structure's `NAME_out` too. */
  keep?: boolean;
}

/** The share of entries whose site was found, with its 95% interval. */
export interface Success {
  readonly rank1: Proportion;
  readonly top3: Proportion;
}

export interface TpocketSummary extends RunSummary {
  /** By criterion 3: a pocket's centre is within 4 Å of the ligand. */
  readonly distance: Success;
  /** By criterion 6. */
  readonly mutualOverlap: Success;
}

export function successOf(verdicts: readonly Verdict[]): Omit<TpocketSummary, keyof RunSummary> {
  const by = (criterion: Criterion): Success => {
    const ranks = verdicts.map(({ hits }) => hits[criterion].rank);
    return { rank1: successWithin(ranks, 1), top3: successWithin(ranks, 3) };
  };
  return { distance: by(3), mutualOverlap: by(6) };
}

export const collectVerdicts: Collect<TpocketResult, TpocketResult, ReturnType<typeof successOf>> = (
  files,
) => {
  const verdicts: Verdict[] = [];
  files.write('entries', TPOCKET_HEADER);
  return {
    add(result) {
      verdicts.push(result);
      files.write('entries', tpocketRow({ ...result, file: result.entry }, result));
      return result;
    },
    finish() {
      files.write('general', tpocketStatistics(verdicts));
      return successOf(verdicts);
    },
  };
};

export function tpocketStem(options: TpocketOptions): string {
  return outputPath(options, options.entryStatistics ?? 'stats_p.txt');
}

/** Tests the method, or a plugin's score, on structures whose sites are known. */
export async function tpocket(options: TpocketOptions): Promise<TpocketSummary> {
  const settings = settingsOf({ ...options, site: undefined });
  const stem = tpocketStem(options);
  return runEntries(
    {
      job: 'tpocket',
      entries: readList(options.list, TPOCKET_LIST, options),
      settings,
      stem,
      folders: options.keep,
      outputs: { entries: stem, general: outputPath(options, options.generalStatistics ?? 'stats_g.txt') },
      run: (runner, task) => runner.run('judgeEntry', task),
      collect: collectVerdicts,
    },
    options,
  );
}

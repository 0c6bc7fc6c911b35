// Joins the shards of a run into the files that a single run would have written.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../core/errors';
import { abridged } from '../core/words';
import { collectOutcomes, type Collect, type JobName, type Outcome, type Plan } from './batch/collect';
import { differences } from './batch/identity';
import { JournalReader } from './batch/journal';
import { parseShardPath, shardOfEntry, shardPath } from './batch/shards';
import { collectDescriptions } from './dpocket';
import { isFolder, onFile } from './files';
import { collectPockets } from './fpocket';
import { collectGrids, collectSite } from './mdpocket/collectors';
import { collectVerdicts } from './tpocket';
import type { Listener, RunSummary } from './types';

const COLLECTORS: Readonly<Record<JobName, Collect<never, unknown, object>>> = {
  fpocket: collectPockets,
  dpocket: collectDescriptions,
  tpocket: collectVerdicts,
  mdpocket: collectGrids,
  'mdpocket-site': collectSite,
};

interface Split {
  readonly stem: string;
  readonly count: number;
}

function splitsAt(path: string): Split[] {
  const named = parseShardPath(path);
  if (named) return [named];
  const folder = isFolder(path) ? path : dirname(path);
  const splits = onFile(folder, 'read', () => readdirSync(folder))
    .sort()
    .flatMap((name) => parseShardPath(join(folder, name)) ?? [])
    .filter(({ stem }) => folder === path || basename(stem) === basename(path));
  if (splits.length === 0) throw new InputError('there are no shards here', { file: path });
  return splits;
}

/** A run whose shards are all there, whole and alike. */
export class ShardedRun {
  readonly plan: Plan;
  private readonly journals: JournalReader[] = [];
  private readonly total: number;

  /** The runs that some paths name. A path is a shard's file, a run's main output or prefix, or a folder. */
  static at(paths: readonly string[]): ShardedRun[] {
    const counts = new Map<string, number>();
    for (const { stem, count } of paths.flatMap(splitsAt)) {
      const other = counts.get(stem) ?? count;
      if (other !== count)
        throw new InputError(
          `there are shards of ${other} and of ${count}; name a file of the run that you mean`,
          { file: stem },
        );
      counts.set(stem, count);
    }
    return [...counts].map(([stem, count]) => new ShardedRun(stem, count));
  }

  private constructor(
    private readonly stem: string,
    count: number,
  ) {
    const faults: string[] = [],
      failed: number[] = [];
    for (let index = 1; index <= count; index++) {
      const path = shardPath(stem, { index, count });
      const journal = existsSync(path) ? new JournalReader(path) : undefined;
      if (journal?.header && journal.end) this.journals.push(journal);
      else {
        failed.push(index);
        faults.push(`shard ${index}/${count} ${journal ? 'did not finish' : 'is missing'}`);
      }
    }
    const [{ header, end } = {}] = this.journals as Partial<JournalReader>[];
    if (!header || !end || faults.length > 0) {
      const advice = `run the command again with --shard ${failed[0]}/${count}${failed.length > 1 ? ' and so on' : ''}, or pocketry slurm with --only ${failed.join(',')}`;
      throw new InputError(`${abridged(faults)}; ${advice}`, { file: stem });
    }
    if (!Object.hasOwn(COLLECTORS, header.plan.job))
      throw new InputError('the shards are from a later release', { file: stem });
    for (const { path, header: other = header } of this.journals) {
      const changes = differences(header, other);
      if (changes.length > 0)
        throw new InputError(`it is not from the same run as shard 1: ${changes.join(', and ')}`, {
          file: path,
        });
    }
    this.plan = header.plan;
    this.total = end.total;
  }

  /** The files go where the run would have put them, or into `out`. The shards stay. */
  merge(listener: Listener<never>, out?: string): Promise<RunSummary> {
    const { journals, plan, stem, total } = this;
    const place = (path: string): string =>
      out === undefined ? join(dirname(stem), path) : join(out, basename(path));
    const outputs = Object.fromEntries(
      Object.entries(plan.outputs).map(([role, path]) => [role, place(path)]),
    );
    function* outcomes(): Generator<Outcome<never>> {
      for (let index = 0; index < total; index++)
        yield journals[shardOfEntry(index, journals.length) - 1].outcome(index);
    }
    return collectOutcomes(
      outcomes(),
      COLLECTORS[plan.job],
      { ...plan, outputs },
      { ...(listener as Listener<unknown>), total },
    );
  }
}

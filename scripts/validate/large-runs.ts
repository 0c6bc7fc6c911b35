// However a run is cut up, it gives the plain run's bytes.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, dataPath, pocketry, run, scratch } from '../shared';
import type { Checks } from './index';
import { until, withSlurm } from './slurm-cluster';

/** The results in a folder, without shards and journals. */
function resultsIn(folder: string): [string, string][] {
  return (readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => statSync(join(folder, name)).isFile() && !/\.(shard-|journal)/.test(name))
    .sort()
    .map((name) => [name, readFileSync(join(folder, name), 'utf8')]);
}

function assertSame(root: string, folder: string): number {
  const [plain, other] = ['plain', folder].map((name) => resultsIn(join(root, name)));
  assert.ok(
    plain.length > 0 && JSON.stringify(plain) === JSON.stringify(other),
    `${other.length} files differ from the plain run's ${plain.length}`,
  );
  return plain.length;
}

export const LARGE_RUNS: Checks = {
  async 'a killed and resumed run'() {
    const root = scratch();
    const words = ['fpocket', '-F', dataPath('pp48/apo')];
    pocketry(root, ...words, '--out', 'plain');
    const child = spawn(process.execPath, [CLI, ...words, '--out', 'resumed'], { cwd: root });
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    await once(child, 'exit');
    const before = readdirSync(join(root, 'resumed')).filter((name) => name.endsWith('_out')).length;
    assert.ok(before < readdirSync(join(root, 'plain')).length, 'the run ended before it was killed');
    pocketry(root, ...words, '--out', 'resumed', '--resume');
    return `killed after ${before} structures; ${assertSame(root, 'resumed')} files are the same`;
  },

  'a Slurm run': () =>
    withSlurm(async (env) => {
      const root = scratch();
      const odd = `it's $(touch ran)`;
      const calls = [
        ['fpocket', '-F', dataPath('pp48/apo'), '--table', 'all.tsv'],
        ['dpocket', '-f', dataPath('dpocket.txt')],
        [
          'mdpocket',
          '--trajectory',
          dataPath('md/adk_dims.dcd'),
          '--topology',
          dataPath('md/adk_open.pdb'),
          '--align',
        ],
        ['tpocket', '-L', dataPath('pp48-holo.txt'), '--method', 'learned'],
      ];
      const submit = (words: readonly string[], ...flags: string[]): string =>
        run(
          process.execPath,
          [CLI, 'slurm', '--shards', '3', '--sbatch=--output=%x-%j.log', ...flags, ...words, '--out', odd],
          { cwd: root, env },
        );
      const drained = (): Promise<void> =>
        until('the queue', () => run('squeue', ['--noheader'], { env }) === '');
      for (const words of calls) pocketry(root, ...words, '--out', 'plain');
      for (const words of calls.slice(0, -1)) submit(words);

      const [, merge] = /merge as job (\d+)/.exec(submit(calls[3], '--only', '1,3'))!;
      await drained();
      const log = join(root, `pocketry-merge-${merge}.log`);
      assert.match(readFileSync(log, 'utf8'), /shard 2\/3 is missing/);
      rmSync(log);
      submit(calls[3], '--only', '2');
      await drained();
      assert.ok(!existsSync(join(root, 'ran')));
      return `four commands in 3 shards each, one shard rerun alone; ${assertSame(root, odd)} files are the same`;
    }),
};

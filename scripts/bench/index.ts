// Each figure is a ratio within this one run: npm run bench -- [PART OF A NAME]
import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { chooseReceptor } from '../../src/core/structure/receptor';
import { structurePdb } from '../../src/formats/pdb/write';
import { unpack } from '../../src/formats/text/unpack';
import { WorkerPool } from '../../src/jobs/workers/pool';
import { CLI, complexesIn, dataPath, PRODY_DATA, qhullInput, scratch, structureAt } from '../shared';
import { onPath } from '../vscode/browser';
import { inTurns, median, report, timed, timedPocketry, type Cost, type Run } from './measure';

const ROUNDS = Number(process.env.POCKETRY_ROUNDS ?? 3);
const ADK_FRAMES = 98;
const root = scratch();
const time = ({ seconds }: Cost): string =>
  seconds < 1 ? `${(1000 * seconds).toFixed(0)} ms` : `${seconds.toFixed(2)} s`;
const memory = ({ megabytes }: Cost): string => `${megabytes.toFixed(0)} MB`;

function reportTwoWorkers(count: number, unit: string, { one, two }: { one: Cost; two: Cost }): void {
  report(
    `Two workers against one, ${count} ${unit}`,
    one.seconds / two.seconds,
    { least: 1.6 },
    `${(count / one.seconds).toFixed(0)} and ${(count / two.seconds).toFixed(0)} ${unit} a second`,
  );
}

/** The whole job, into an empty folder. */
function job(...words: string[]): Run {
  rmSync(join(root, 'out'), { recursive: true, force: true });
  return timedPocketry(root, ...words, '--out', 'out');
}

/** Unpacks the structures into a folder with a list, and returns Qhull's run over the same atoms. */
async function stage(name: string, paths: readonly string[]): Promise<() => Cost> {
  mkdirSync(join(root, name), { recursive: true });
  for (const [i, path] of paths.entries()) {
    writeFileSync(join(root, name, `${i}.pdb`), unpack(readFileSync(path)));
    writeFileSync(join(root, name, `${i}.points`), qhullInput(chooseReceptor(await structureAt(path)).xyz));
  }
  writeFileSync(join(root, `${name}.txt`), paths.map((_, i) => `${name}/${i}.pdb\n`).join(''));
  return () =>
    timed(
      'sh',
      ['-c', `for f in ${name}/*.points; do qvoronoi p i Fn Qt <$f >voronoi.txt || exit; done`],
      root,
    );
}

const BENCHMARKS: Record<string, () => Promise<void> | void> = {
  async throughput() {
    const paths = complexesIn('train.txt').map(({ searched }) => searched);
    const batch =
      (list: string, ...flags: string[]) =>
      () =>
        job('fpocket', '-F', list, ...flags);
    const { qhull, one, two, learned } = inTurns(ROUNDS, {
      qhull: await stage('train', paths),
      one: batch('train.txt', '--jobs', '1'),
      two: batch('train.txt', '--jobs', '2'),
      learned: batch('train.txt', '--jobs', '1', '--method', 'learned'),
    });
    report(
      'Classic job, one worker, against qvoronoi',
      qhull.seconds / one.seconds,
      { least: 4 },
      `${paths.length} structures: ${time(one)} against ${time(qhull)}`,
    );
    reportTwoWorkers(paths.length, 'structures', { one, two });
    report('Learned against classic', learned.seconds / one.seconds, { most: 2 }, time(learned));
    // Each worker compiles the code for itself, which weighs on a run of a few seconds.
    const copies = [0, 1, 2, 3, 4].flatMap((copy) =>
      paths.map((_, i) => {
        linkSync(join(root, `train/${i}.pdb`), join(root, `train/${i}-${copy}.pdb`));
        return `train/${i}-${copy}.pdb\n`;
      }),
    );
    writeFileSync(join(root, 'copies.txt'), copies.join(''));
    reportTwoWorkers(
      copies.length,
      'structures',
      inTurns(ROUNDS, { one: batch('copies.txt', '--jobs', '1'), two: batch('copies.txt', '--jobs', '2') }),
    );
    const fpocket = onPath('fpocket');
    if (fpocket)
      console.log(
        `       Against ${fpocket}: ${(timed(fpocket, ['-F', 'train.txt'], root).seconds / one.seconds).toFixed(1)}`,
      );
  },

  trajectory() {
    const trajectories = (count: number): string[] =>
      Array.from({ length: Math.ceil(count / ADK_FRAMES) }, () => [
        '--trajectory',
        dataPath('md/adk_dims.dcd'),
      ]).flat();
    const frames = (count: number, jobs: number) => () =>
      job(
        'mdpocket',
        ...trajectories(count),
        '--topology',
        dataPath('md/adk_open.pdb'),
        '--align',
        '--frames',
        `1:${count}`,
        '--jobs',
        String(jobs),
      );
    const { one, two, short } = inTurns(ROUNDS, {
      one: frames(1000, 1),
      two: frames(1000, 2),
      short: frames(100, 2),
    });
    reportTwoWorkers(1000, 'frames', { one, two });
    reportTwoWorkers(5000, 'frames', inTurns(ROUNDS, { one: frames(5000, 1), two: frames(5000, 2) }));
    report(
      'Memory on 1,000 frames against 100',
      two.megabytes / short.megabytes,
      { most: 1.2 },
      `${memory(two)} against ${memory(short)}`,
    );
  },

  async scaling() {
    const receptor = chooseReceptor(await structureAt(dataPath('samples/3vi4.pdb.gz')));
    const copy = (k: number): string =>
      String(
        structurePdb({
          ...receptor,
          xyz: receptor.xyz.map((value, i) => value + 220 * [k % 2, (k >> 1) % 2, k >> 2][i % 3]),
        }),
      ).replace(/END\n$/, '');
    writeFileSync(join(root, 'small.pdb'), copy(0));
    writeFileSync(join(root, 'large.pdb'), Array.from({ length: 10 }, (_, k) => copy(k)).join(''));
    const { small, large, learned, idle } = inTurns(ROUNDS, {
      small: () => job('fpocket', '-f', 'small.pdb'),
      large: () => job('fpocket', '-f', 'large.pdb'),
      learned: () => job('fpocket', '-f', 'large.pdb', '--method', 'learned'),
      idle: () => timed(process.execPath, ['-e', '0'], root),
    });
    report(
      'Time on ten times the atoms',
      (large.seconds - idle.seconds) / (small.seconds - idle.seconds),
      { most: 13 },
      `${time(large)} against ${time(small)} on ${receptor.atomCount} atoms`,
    );
    for (const [cost, atoms, method] of [
      [small, receptor.atomCount, 'classic'],
      [large, 10 * receptor.atomCount, 'classic'],
      [learned, 10 * receptor.atomCount, 'learned'],
    ] as const) {
      report(
        `Memory on ${atoms} atoms, ${method}, against 150 MB and 1.5 kB an atom`,
        cost.megabytes / (150 + 0.0015 * atoms),
        { most: 1 },
        memory(cost),
      );
    }
  },

  screen() {
    const [few, many] = [1000, 10_000].map((count) => {
      writeFileSync(join(root, 'screen.txt'), `${dataPath('samples/1UYD.pdb')}\n`.repeat(count));
      return job('fpocket', '-F', 'screen.txt', '--table', 'all.tsv', '--jobs', '2');
    });
    report(
      'Memory on 10,000 entries against 1,000',
      many.megabytes / few.megabytes,
      { most: 1.2 },
      `${memory(many)} against ${memory(few)}; ${time(many)}`,
    );
    report(
      'Memory after 10,000 entries against after the first 1,000',
      many.megabytes / many.peaks[0],
      { most: 1.2 },
      `${many.peaks.map(Math.round).join(', ')} MB by each tenth`,
    );
  },

  async 'cold start and slider'() {
    const path = dataPath('samples/3LKF.pdb');
    const start = (): Cost => {
      rmSync(join(root, 'out'), { recursive: true, force: true });
      return timed(process.execPath, [CLI, 'fpocket', '-f', path, '--out', 'out'], root);
    };
    const { whole, cold, idle, shell } = inTurns(21, {
      shell: () => timed('sh', ['-c', ':'], root),
      whole: await stage('one', [path]),
      cold: start,
      idle: () => timed(process.execPath, ['-e', '0'], root),
    });
    const qhull = { ...whole, seconds: whole.seconds - shell.seconds };
    report(
      'Cold start, less Node, against qvoronoi',
      (cold.seconds - idle.seconds) / qhull.seconds,
      { most: 2 },
      `${time(cold)} less ${time(idle)}, against ${time(qhull)}`,
    );

    const worker = new WorkerPool(1);
    const subject = { path, bytes: readFileSync(path) };
    for (const method of ['classic', 'learned'] as const) {
      const seconds = [];
      for (let step = 0; step < 12; step++) {
        const before = performance.now();
        await worker.run('analyse', {
          subject,
          settings: { method, minRadius: 2.8 + step / 30 },
          withAtoms: step === 0,
        });
        seconds.push((performance.now() - before) / 1000);
      }
      const change = { seconds: median(seconds.slice(1)), megabytes: NaN };
      report(
        `A slider's change, ${method}, against qvoronoi`,
        change.seconds / qhull.seconds,
        { most: 1 },
        time(change),
      );
    }

    const ribosome = join(PRODY_DATA, 'mmcif_6zu5.cif');
    const task = {
      subject: { path: ribosome, bytes: readFileSync(ribosome) },
      settings: { method: 'learned' as const },
      withAtoms: true,
    };
    const delays = monitorEventLoopDelay();
    delays.enable();
    await worker.run('analyse', task);
    await setTimeout(50);
    console.log(
      `       The ribosome's results hold the calling thread for ${(delays.max / 1e6).toFixed(0)} ms at the longest`,
    );
    await worker.close();
  },
};

async function main(): Promise<void> {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  for (const [name, benchmark] of Object.entries(BENCHMARKS))
    if (name.includes(process.argv[2] ?? '')) await benchmark();
}

void main();

import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { CLI } from '../shared';

export interface Cost {
  readonly seconds: number;
  /** The most that was resident, where it is known. */
  readonly megabytes: number;
}

export interface Run extends Cost {
  /** The most that had been resident by the end of each tenth of it, in MB. */
  readonly peaks: readonly number[];
}

export function timed(program: string, words: readonly string[], cwd: string): Run {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, words, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed: ${stderr}`);
  const seconds = (performance.now() - start) / 1000;
  const peaks = (/^peaks (.*)/m.exec(stderr)?.[1].split(' ') ?? []).map(
    (kilobytes) => Number(kilobytes) / 1000,
  );
  return { seconds, megabytes: peaks.at(-1) ?? NaN, peaks };
}

export function timedPocketry(cwd: string, ...words: string[]): Run {
  return timed(
    process.execPath,
    ['--require', resolve('scripts/bench/peak-memory.cjs'), CLI, ...words, '--quiet'],
    cwd,
  );
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median cost of each. They take turns, so that a slow spell of the machine falls on all alike. */
export function inTurns<Name extends string>(
  rounds: number,
  contenders: Record<Name, () => Cost>,
): Record<Name, Cost> {
  const names = Object.keys(contenders) as Name[];
  const costs = Array.from({ length: rounds }, () => names.map((name) => contenders[name]()));
  const middle = (k: number): Cost => ({
    seconds: median(costs.map((round) => round[k].seconds)),
    megabytes: median(costs.map((round) => round[k].megabytes)),
  });
  return Object.fromEntries(names.map((name, k) => [name, middle(k)])) as Record<Name, Cost>;
}

export function report(
  what: string,
  value: number,
  target: { least: number } | { most: number },
  detail: string,
): void {
  const met = 'least' in target ? value >= target.least : value <= target.most;
  console.log(
    `${met ? 'met   ' : 'MISSED'} ${what}: ${value.toFixed(2)} (${'least' in target ? `at least ${target.least}` : `at most ${target.most}`}). ${detail}`,
  );
}

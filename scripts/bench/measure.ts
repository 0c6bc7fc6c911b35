import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { CLI } from '../shared';

export interface Cost {
  readonly seconds: number;
  /** The most that was resident, where it is known. */
  readonly megabytes: number;
}

export function timed(program: string, words: readonly string[], cwd: string): Cost {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, words, {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`${program} ${words.join(' ')} failed: ${stderr}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(/^peak (\d+)/m.exec(stderr)?.[1]) / 1000,
  };
}

export function timedPocketry(cwd: string, ...words: string[]): Cost {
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

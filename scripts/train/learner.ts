// Hands tables to fit.py, and takes models back.
import { execFileSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, rmSync, writeSync } from 'node:fs';
import { scramble } from '../../src/core/random';
import type { ForestData } from '../../src/core/pockets/learned/forest';
import { DEBIAN_PYTHON } from '../shared';

export interface Table {
  readonly rows: ArrayLike<number>;
  readonly labels: ArrayLike<number>;
}

/** Some rows with XGBoost's own predictions for them. */
export interface Check {
  readonly rows: string;
  readonly logOdds: number[];
}

function fit<T>(tables: readonly Table[], width: number, settings: object, negativeShare = 1): T {
  mkdirSync('.cache', { recursive: true });
  const path = `.cache/rows-${process.pid}.bin`;
  const file = openSync(path, 'w');
  let seen = 0;
  for (const { rows, labels } of tables) {
    const kept = new Float32Array(labels.length * (width + 1));
    let end = 0;
    for (let i = 0; i < labels.length; i++) {
      if (!labels[i] && scramble(++seen) >= negativeShare * 2 ** 32) continue;
      kept[end++] = labels[i];
      for (let k = i * width; k < (i + 1) * width; k++) kept[end++] = rows[k];
    }
    writeSync(file, kept.subarray(0, end));
  }
  closeSync(file);
  try {
    const args = ['scripts/train/fit.py', path, String(width), JSON.stringify(settings)];
    return JSON.parse(execFileSync(DEBIAN_PYTHON, args, { encoding: 'utf8', maxBuffer: 1 << 26 })) as T;
  } finally {
    rmSync(path);
  }
}

/** Most negative rows are easy, so only a share of them is used, and the bias makes up for the rest. */
export function fitForest(
  tables: readonly Table[],
  width: number,
  settings: object,
  negativeShare: number,
): { forest: ForestData; check: Check } {
  const { forest, check } = fit<{ forest: ForestData; check: Check }>(tables, width, settings, negativeShare);
  const bias = Math.log(negativeShare);
  return {
    forest: { ...forest, bias },
    check: { ...check, logOdds: check.logOdds.map((value) => value + bias) },
  };
}

export function fitLogistic(tables: readonly Table[], ridge = 3): number[] {
  const [width] = tables
    .filter(({ labels }) => labels.length > 0)
    .map(({ rows, labels }) => rows.length / labels.length);
  return fit<{ weights: number[] }>(tables, width, { ridge }).weights;
}

// Success on the two 48-protein lists, read from tpocket's own file.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath, pocketry, scratch } from '../shared';
import type { Checks } from './index';

/** Rank 1 and top 3 by distance, then by mutual overlap. */
function success(list: string, method: string): number[] {
  const folder = scratch();
  pocketry(folder, 'tpocket', '-L', dataPath(`pp48-${list}.txt`), '--method', method);
  const shares = [
    ...readFileSync(join(folder, 'stats_g.txt'), 'utf8').matchAll(/^Rank <= {2}[13] {2}: +(\S+)/gm),
  ].map(([, share]) => Number(share));
  return [...shares.slice(0, 2), ...shares.slice(-2)];
}

function classic(list: string, expected: readonly number[]): string {
  const found = success(list, 'classic');
  // One protein in 48 either way.
  assert.ok(
    expected.every((share, i) => Math.abs(found[i] - share) < 0.025),
    `${found} is not about ${expected}`,
  );
  return found.join(' ');
}

/** The shipped model has seen homologues of these proteins, so its figures are not printed to be quoted. */
function learned(list: string, floors: readonly number[]): string {
  const found = success(list, 'learned');
  assert.ok(
    floors.every((floor, i) => found[i] >= floor),
    `${found} falls under ${floors}`,
  );
  return `at least ${floors.join(' ')}`;
}

export const ACCURACY: Checks = {
  'classic accuracy, unbound': () => classic('apo', [0.65, 0.92]),
  'classic accuracy, bound': () => classic('holo', [0.81, 0.94]),
  'learned accuracy, unbound': () => learned('apo', [0.81, 0.94, 0.62, 0.81]),
  'learned accuracy, bound': () => learned('holo', [0.92, 0.96, 0.85, 0.92]),
};

import { isHit, type Comparison, type Criterion } from './criteria';

/** A share with its 95% interval. */
export interface Proportion {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

/** With Wilson's interval, which stays sensible for few cases and near 0 and 1. */
export function proportion(hits: number, cases: number): Proportion {
  if (cases === 0) return { value: 0, low: 0, high: 1 };
  const z = 1.959964,
    value = hits / cases;
  const middle = value + (z * z) / (2 * cases);
  const half = z * Math.sqrt((value * (1 - value)) / cases + (z * z) / (4 * cases * cases));
  const scale = 1 + (z * z) / cases;
  return { value, low: Math.max(0, (middle - half) / scale), high: Math.min(1, (middle + half) / scale) };
}

/** The rank of the first pocket that hits, or 0. */
export function firstHit(pockets: readonly Comparison[], criterion: Criterion, threshold?: number): number {
  return pockets.findIndex((pocket) => isHit(criterion, pocket, threshold)) + 1;
}

/** The share of entries whose first hit is at `rank` or better. */
export function successWithin(firstHits: readonly number[], rank: number): Proportion {
  return proportion(firstHits.filter((hit) => hit > 0 && hit <= rank).length, firstHits.length);
}

/** As in `0.81 (0.68–0.90)`. */
export function formatProportion({ value, low, high }: Proportion): string {
  return `${value.toFixed(2)} (${low.toFixed(2)}–${high.toFixed(2)})`;
}

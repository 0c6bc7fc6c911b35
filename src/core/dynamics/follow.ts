import { joined, select } from '../arrays';
import { pointsNear } from '../geometry/cell-grid';
import { selectPoints } from '../geometry/vector';
import type { Pocket } from '../pockets/pocket';
import type { PocketFinder } from '../pockets/pocket-finder';

/** A sphere belongs to a site when its centre is this near one of the site's points, in Å. */
const SITE_REACH = 1;

/** The alpha spheres of all the kept pockets. */
export function keptSpheres(finder: PocketFinder): Int32Array {
  return joined(Int32Array, finder.keptClusters());
}

/** The kept spheres at a site, as one pocket; none when there are none. */
export function pocketAtSite(finder: PocketFinder, site: Float64Array): Pocket | undefined {
  const kept = keptSpheres(finder);
  const members = select(kept, pointsNear(selectPoints(finder.spheres.xyz, kept), site, SITE_REACH));
  return members.length > 0 ? finder.describe(members) : undefined;
}

/** The mean over a window centred on each value, which narrows at the ends. */
export function smoothed(values: readonly number[], window: number): number[] {
  const totals = [0];
  for (const value of values) totals.push(totals[totals.length - 1] + value);
  const reach = Math.floor(window / 2);
  return values.map((_, i) => {
    const from = Math.max(0, i - reach),
      to = Math.min(values.length, i + reach + 1);
    return (totals[to] - totals[from]) / (to - from);
  });
}

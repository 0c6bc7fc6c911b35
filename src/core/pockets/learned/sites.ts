// From rated points to sites. The settings were chosen by cross-validation, for the distance and the
// mutual overlap criteria together.
import { distanceSquared } from '../../geometry/vector';
import { kernel } from './features';
import { NEIGHBOURHOOD, type Points } from './points';

export const RULES = {
  /** A site takes the points whose probability is at least this share of its core's. */
  level: 0.25,
  /** In Å: the core around a peak, a step between two points of a site, and how far a site can reach from its core's centre. */
  core: 6,
  step: 3.5,
  reach: 11,
  /** In Å: no other site starts this near a site's centre, or this near one of its points. */
  apart: 8,
  margin: 3,
  /** Lower peaks start no site. */
  leastPeak: 0.0003,
};

/** The sum of squared probabilities around each point. */
function peakHeights({ start, neighbour, distance }: Points, probability: Float64Array): Float64Array {
  return probability.map((own, i) => {
    let height = own * own;
    for (let k = start[i]; k < start[i + 1]; k++)
      height += probability[neighbour[k]] ** 2 * kernel(distance[k] ** 2, NEIGHBOURHOOD);
    return height;
  });
}

/** Each site as its points. The highest peak grows its site first, and no point is in two. */
export function growSites(points: Points, probability: Float64Array): Int32Array[] {
  const { count, xyz, start, neighbour, distance } = points;
  const height = peakHeights(points, probability);
  const taken = new Uint8Array(count),
    barred = new Uint8Array(count);
  const around = (i: number, radius: number): number[] => {
    const near = [i];
    for (let k = start[i]; k < start[i + 1]; k++) if (distance[k] <= radius) near.push(neighbour[k]);
    return near;
  };

  const sites: Int32Array[] = [];
  const peaks = Array.from(height.keys()).filter((i) => height[i] >= RULES.leastPeak);
  for (const peak of peaks.sort((a, b) => height[b] - height[a])) {
    if (barred[peak]) continue;
    const core = around(peak, RULES.core).filter((i) => !taken[i]);
    const weight = core.reduce((total, i) => total + probability[i] ** 2, 0);
    const coreMean = (value: (i: number) => number): number =>
      core.reduce((total, i) => total + probability[i] ** 2 * value(i), 0) / weight;
    const centre = [0, 1, 2].map((axis) => coreMean((i) => xyz[3 * i + axis]));
    const level = RULES.level * coreMean((i) => probability[i]);

    const members: number[] = [];
    const take = (i: number): void => {
      if (taken[i] || probability[i] < level || distanceSquared(xyz, i, centre, 0) > RULES.reach ** 2) return;
      taken[i] = 1;
      members.push(i);
    };
    core.forEach(take);
    for (const i of members) around(i, RULES.step).forEach(take);

    for (const i of members) {
      barred[i] = 1;
      for (let k = start[i]; k < start[i + 1]; k++) {
        if (distance[k] <= RULES.margin || distanceSquared(xyz, neighbour[k], centre, 0) <= RULES.apart ** 2)
          barred[neighbour[k]] = 1;
      }
    }
    sites.push(Int32Array.from(members));
  }
  return sites;
}

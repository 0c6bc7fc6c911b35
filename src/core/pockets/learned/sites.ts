// From rated points to sites. The constants were chosen by cross-validation, for the distance and the
// mutual overlap criteria together. Lengths are in Å.
import { distanceSquared, weightedCentroid, type Vec3 } from '../../geometry/vector';
import { kernel } from './kernel';
import { NEIGHBOURHOOD, type Points } from './points';

/** Lower peaks start no site. */
const LEAST_PEAK = 0.0003;
/** The radius of the core around a peak. */
const CORE = 8;
/** A site takes the points whose probability is at least this share of its core's. */
const LEVEL = 0.06;
/** The longest step between two points of a site, and how far it reaches from its core's centre. */
const STEP = 4.5,
  REACH = 13;
/** No other site starts this near a site's centre, or this near one of its points. */
const APART = 8,
  MARGIN = 3;
/** How far the mean of a site's spheres may be from its core's centre. */
const OFF_CENTRE = 2;
/** A peak that owes more than this share of its height to an earlier site is only that site's flank. */
const FLANK_SHARE = 0.7;

/** The sum of squared probabilities around each point. */
export function peakHeights({ start, neighbour, distance }: Points, probability: Float64Array): Float64Array {
  return probability.map((own, i) => {
    let height = own * own;
    for (let k = start[i]; k < start[i + 1]; k++)
      height += probability[neighbour[k]] ** 2 * kernel(distance[k] ** 2, NEIGHBOURHOOD);
    return height;
  });
}

/**
 * A pocket's centre is the plain mean of its spheres, which an unlikely lobe can pull off the ligand. So
 * the unlikely points on the heavy side go, until that mean is near the site's likeliest place.
 */
function balanced(
  { xyz, weight }: Points,
  probability: Float64Array,
  site: readonly number[],
  [x, y, z]: Vec3,
): Int32Array {
  const members = [...site];
  while (members.length > 1) {
    const mean = weightedCentroid(xyz, members, (i) => weight[i]);
    const dx = mean[0] - x,
      dy = mean[1] - y,
      dz = mean[2] - z;
    if (dx * dx + dy * dy + dz * dz <= OFF_CENTRE ** 2) break;
    const pulls = members.map(
      (i) =>
        (dx * (xyz[3 * i] - x) + dy * (xyz[3 * i + 1] - y) + dz * (xyz[3 * i + 2] - z)) /
        Math.sqrt(probability[i]),
    );
    members.splice(pulls.indexOf(Math.max(...pulls)), 1);
  }
  return Int32Array.from(members);
}

/** Each site as its points. The highest peak grows its site first, and no point is in two. */
export function growSites(points: Points, probability: Float64Array, height: Float64Array): Int32Array[] {
  const { count, xyz, start, neighbour, distance } = points;
  const taken = new Uint8Array(count),
    barred = new Uint8Array(count);
  /** The part of each point's height that comes from points which are taken. */
  const owed = new Float64Array(count);
  const freeAround = (i: number, radius: number): number[] => {
    const near = taken[i] ? [] : [i];
    for (let k = start[i]; k < start[i + 1]; k++)
      if (distance[k] <= radius && !taken[neighbour[k]]) near.push(neighbour[k]);
    return near;
  };

  const sites: Int32Array[] = [];
  const peaks = Array.from(height.keys()).filter((i) => height[i] >= LEAST_PEAK);
  for (const peak of peaks.sort((a, b) => height[b] - height[a])) {
    if (barred[peak] || owed[peak] > FLANK_SHARE * height[peak]) continue;
    const core = freeAround(peak, CORE);
    const moment = (power: number): number => core.reduce((total, i) => total + probability[i] ** power, 0);
    const centre = weightedCentroid(xyz, core, (i) => probability[i] ** 2);
    const level = (LEVEL * moment(3)) / moment(2);

    const members: number[] = [];
    const take = (i: number): void => {
      if (probability[i] < level || distanceSquared(xyz, i, centre, 0) > REACH ** 2) return;
      taken[i] = 1;
      members.push(i);
    };
    core.forEach(take);
    for (const i of members) freeAround(i, STEP).forEach(take);

    for (const i of members) {
      barred[i] = 1;
      for (let k = start[i]; k < start[i + 1]; k++) {
        const j = neighbour[k];
        owed[j] += probability[i] ** 2 * kernel(distance[k] ** 2, NEIGHBOURHOOD);
        if (distance[k] <= MARGIN || distanceSquared(xyz, j, centre, 0) <= APART ** 2) barred[j] = 1;
      }
    }
    sites.push(balanced(points, probability, members, centre));
  }
  return sites;
}

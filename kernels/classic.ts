// The three clustering steps of fpocket's method: see docs/method.md.
//
// Gathering and sweeping are not transitive closures, on purpose: closures fuse neighbouring sites.
// Clusters are taken largest first, so that the result does not depend on the order of the atoms.
import { distanceSquared, filled, Integers, Reals } from './arrays';
import { CellGrid } from './cell-grid';

const NONE = -1;

/** Which cluster each sphere is in, if any. */
class Labelling {
  count: i32 = 0;
  labels: Integers;

  constructor(spheres: i32) {
    this.labels = filled(spheres, NONE);
  }

  /** Joins the clusters that have one new label. */
  relabel(newLabels: Integers): void {
    const labels = this.labels;
    for (let i = 0; i < labels.length; i++) if (labels[i] !== NONE) labels[i] = newLabels[labels[i]];
  }
}

class Component {
  size: i32 = 0;
  radii: f64 = 0;

  constructor(public label: i32) {}
}

/** The connected components over short Voronoi edges, of two spheres or more. */
function link(xyz: Reals, neighbours: Integers, distance: f64): Labelling {
  const clusters = new Labelling(xyz.length / 3);
  const labels = clusters.labels;
  const queue = new StaticArray<i32>(labels.length);
  for (let seed = 0; seed < labels.length; seed++) {
    if (labels[seed] !== NONE) continue;
    labels[seed] = clusters.count;
    queue[0] = seed;
    let end = 1;
    for (let next = 0; next < end; next++) {
      const i = queue[next];
      for (let k = 4 * i; k < 4 * i + 4; k++) {
        const j = neighbours[k];
        if (j === NONE || labels[j] !== NONE) continue;
        if (distanceSquared(xyz, j, xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]) > distance * distance)
          continue;
        labels[j] = clusters.count;
        queue[end++] = j;
      }
    }
    if (end > 1) clusters.count++;
    else labels[seed] = NONE;
  }
  return clusters;
}

/** Numbers the clusters by size, and among equals by the sum of their radii. Returns their sizes. */
function putLargestFirst(clusters: Labelling, radius: Reals): Integers {
  const labels = clusters.labels;
  const components = new StaticArray<Component>(clusters.count);
  for (let c = 0; c < components.length; c++) components[c] = new Component(c);
  for (let i = 0; i < labels.length; i++) {
    if (labels[i] === NONE) continue;
    components[labels[i]].size++;
    components[labels[i]].radii += radius[i];
  }
  components.sort((a, b) => b.size - a.size || i32(Math.sign(b.radii - a.radii)) || a.label - b.label);
  const ranks = new StaticArray<i32>(clusters.count),
    sizes = new StaticArray<i32>(clusters.count);
  for (let c = 0; c < components.length; c++) {
    ranks[components[c].label] = c;
    sizes[c] = components[c].size;
  }
  clusters.relabel(ranks);
  return sizes;
}

/** Each cluster in turn absorbs the free ones whose centres are near its own. */
function gather(clusters: Labelling, sizes: Integers, xyz: Reals, distance: f64): void {
  const labels = clusters.labels;
  const centres = new StaticArray<f64>(3 * sizes.length);
  for (let i = 0; i < labels.length; i++) {
    const c = labels[i];
    if (c !== NONE)
      for (let axis = 0; axis < 3; axis++) centres[3 * c + axis] += xyz[3 * i + axis] / sizes[c];
  }
  const grid = new CellGrid(centres, distance);
  const absorber = filled(sizes.length, NONE);
  clusters.count = 0;
  for (let c = 0; c < sizes.length; c++) {
    if (absorber[c] !== NONE) continue;
    for (let k = grid.around(centres, c, distance) - 1; k >= 0; k--) {
      if (absorber[grid.found[k]] === NONE) absorber[grid.found[k]] = clusters.count;
    }
    clusters.count++;
  }
  clusters.relabel(absorber);
}

function takeLeast(values: i32[]): i32 {
  let least = 0;
  for (let k = 1; k < values.length; k++) if (values[k] < values[least]) least = k;
  const value = values[least];
  values[least] = values[values.length - 1];
  values.pop();
  return value;
}

/** Each cluster in turn passes once over the later free ones, and absorbs those with enough close pairs. */
function sweep(clusters: Labelling, xyz: Reals, distance: f64, enough: i32): void {
  const labels = clusters.labels,
    count = clusters.count;
  // Each cluster's spheres, as a chain.
  const firstSphere = filled(count, NONE),
    nextSphere = new StaticArray<i32>(labels.length);
  for (let i = labels.length - 1; i >= 0; i--) {
    if (labels[i] === NONE) continue;
    nextSphere[i] = firstSphere[labels[i]];
    firstSphere[labels[i]] = i;
  }
  const grid = new CellGrid(xyz, 1.5 * distance);
  const absorber = filled(count, NONE);
  const pairs = new StaticArray<i32>(count),
    pairsWith = filled(count, NONE);
  /** The clusters ahead of the pass that have enough pairs. */
  const due: i32[] = [];
  clusters.count = 0;
  for (let first = 0; first < count; first++) {
    if (absorber[first] !== NONE) continue;
    for (due.push(first); due.length > 0;) {
      const c = takeLeast(due);
      absorber[c] = clusters.count;
      for (let i = firstSphere[c]; i !== NONE; i = nextSphere[i]) {
        for (let k = grid.around(xyz, i, distance) - 1; k >= 0; k--) {
          const other = labels[grid.found[k]];
          if (other <= c || absorber[other] !== NONE) continue;
          pairs[other] = pairsWith[other] === first ? pairs[other] + 1 : 1;
          pairsWith[other] = first;
          if (pairs[other] === enough) due.push(other);
        }
      }
    }
    clusters.count++;
  }
  clusters.relabel(absorber);
}

/** Each sphere's cluster, or -1. A sphere has four `neighbours` along its Voronoi edges, -1 where that is none. */
export function classicLabels(
  xyz: Reals,
  radius: Reals,
  neighbours: Integers,
  linkDistance: f64,
  gatherDistance: f64,
  sweepDistance: f64,
  sweepPairs: i32,
): Integers {
  const clusters = link(xyz, neighbours, linkDistance);
  gather(clusters, putLargestFirst(clusters, radius), xyz, gatherDistance);
  sweep(clusters, xyz, sweepDistance, sweepPairs);
  return clusters.labels;
}

import { bytesOfBase64 } from '../../arrays';

/** Gradient-boosted trees, each padded to a complete tree so that it is walked without a branch. */
export interface ForestData {
  readonly depth: number;
  /** In log-odds. */
  readonly bias: number;
  /** Base64 of a byte for each node. A tree has 2^depth nodes: the root is 1, and the children of n are 2n and 2n + 1. */
  readonly features: string;
  /** Base64 of a little-endian 32-bit float for each node. A row goes right when it is at or above it. */
  readonly thresholds: string;
  /** The same, for each leaf. */
  readonly leaves: string;
}

export function logistic(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

/** Rows that go through the trees together: few enough for the cache, and independent, so their loads overlap. */
const BLOCK = 64;

export class Forest {
  private readonly features: Uint8Array;
  private readonly thresholds: Float32Array;
  private readonly leaves: Float32Array;

  constructor(private readonly data: ForestData) {
    this.features = bytesOfBase64(data.features);
    this.thresholds = new Float32Array(bytesOfBase64(data.thresholds).buffer);
    this.leaves = new Float32Array(bytesOfBase64(data.leaves).buffer);
  }

  /** The log-odds of each row of `width` values. */
  predict(rows: Float32Array, width: number): Float64Array {
    const { features, thresholds, leaves } = this;
    const { depth, bias } = this.data;
    const size = 1 << depth,
      count = rows.length / width;
    const result = new Float64Array(count).fill(bias);
    const nodes = new Int32Array(BLOCK);
    for (let first = 0; first < count; first += BLOCK) {
      const length = Math.min(BLOCK, count - first);
      for (let tree = 0; tree < leaves.length; tree += size) {
        for (let i = 0, at = first * width + features[tree + 1]; i < length; i++, at += width)
          nodes[i] = 2 + +(rows[at] >= thresholds[tree + 1]);
        for (let level = 1; level < depth; level++) {
          for (let i = 0, at = first * width; i < length; i++, at += width) {
            const node = nodes[i];
            nodes[i] = 2 * node + +(rows[at + features[tree + node]] >= thresholds[tree + node]);
          }
        }
        for (let i = 0; i < length; i++) result[first + i] += leaves[tree + nodes[i] - size];
      }
    }
    return result;
  }
}

// What dpocket and tpocket make of one entry: its pockets against its ligand.
import { countShared } from '../arrays';
import type { Vec3 } from '../geometry/vector';
import type { DescriptorValues, Pocket } from '../pockets/pocket';
import { CRITERIA, isHit, mutualOverlapMargin, percentage, type Criterion, type TrueSite } from './criteria';
import { firstHit } from './statistics';

/** A pocket binds the ligand when it has over this percentage of the explicit pocket's atoms. */
const BINDING_OVERLAP = 40;

/** A row of dpocket's tables. */
export interface DescribedPocket {
  readonly kind: 'explicit' | 'binding' | 'other';
  /** 0 for the explicit pocket. */
  readonly rank: number;
  readonly score: number;
  readonly probability?: number;
  readonly centre: Vec3;
  readonly descriptors: DescriptorValues;
  /** The percentage of the explicit pocket's atoms that it has. */
  readonly overlap: number;
  /** From its centre to the nearest ligand atom, in Å. */
  readonly distance: number;
  readonly distanceHit: boolean;
  /** Criterion 4. */
  readonly ligandShare: number;
  /** Criterion 5. */
  readonly sphereShare: number;
  readonly mutualOverlap: boolean;
  readonly mutualOverlapMargin: number;
}

/** The explicit pocket first, then the others by rank. */
export function describeAgainst(
  site: TrueSite,
  explicit: Pocket,
  pockets: readonly Pocket[],
): DescribedPocket[] {
  return [explicit, ...pockets].map((pocket) => {
    const { rank, score, probability, centre, descriptors } = pocket;
    const comparison = site.compare(pocket);
    const overlap = percentage(countShared(explicit.atoms, pocket.atoms), explicit.atoms.length);
    const distanceHit = isHit(3, comparison);
    return {
      kind: pocket === explicit ? 'explicit' : overlap > BINDING_OVERLAP || distanceHit ? 'binding' : 'other',
      rank,
      score,
      ...(probability !== undefined && { probability }),
      centre,
      descriptors,
      overlap,
      distance: comparison.value[3],
      distanceHit,
      ligandShare: comparison.value[4],
      sphereShare: comparison.value[5],
      mutualOverlap: isHit(6, comparison),
      mutualOverlapMargin: mutualOverlapMargin(comparison),
    };
  });
}

/** The columns of the general statistics. */
export const SWEPT_THRESHOLDS: Readonly<Partial<Record<Criterion, readonly number[]>>> = {
  1: [50, 55, 60, 65, 70, 75, 80, 85, 90],
  2: [50, 55, 60, 65, 70, 75, 80, 85, 90],
  4: [0.5, 0.6, 0.7, 0.8, 0.9, 1],
  5: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7],
};

/** The first pocket that meets a criterion; all zeros when none does. */
export interface Hit {
  readonly rank: number;
  readonly value: number;
  /** In percent. */
  readonly relativeOverlap: number;
  /** In Å³. */
  readonly volume: number;
  readonly atoms: number;
  /** The first hit's rank at each threshold of the general statistics. */
  readonly rankByThreshold: readonly number[];
}

export interface Verdict {
  readonly pocketCount: number;
  readonly hits: Readonly<Record<Criterion, Hit>>;
  /** In Da. */
  readonly ligandMass: number;
  /** In Å³. */
  readonly ligandVolume: number;
}

export function firstHits(site: TrueSite, pockets: readonly Pocket[]): Record<Criterion, Hit> {
  const comparisons = pockets.map((pocket) => site.compare(pocket));
  const hitOf = (criterion: Criterion): Hit => {
    const rank = firstHit(comparisons, criterion);
    // No share is over 1, so that column counts those that reach it.
    const rankByThreshold = (SWEPT_THRESHOLDS[criterion] ?? []).map((threshold) =>
      firstHit(comparisons, criterion, threshold === 1 ? 1 - 1e-9 : threshold),
    );
    if (rank === 0) return { rank, value: 0, relativeOverlap: 0, volume: 0, atoms: 0, rankByThreshold };
    const { value, relativeOverlap } = comparisons[rank - 1],
      { descriptors, atoms } = pockets[rank - 1];
    return {
      rank,
      value: value[criterion],
      relativeOverlap: relativeOverlap[criterion],
      volume: descriptors.pock_vol,
      atoms: atoms.length,
      rankByThreshold,
    };
  };
  return Object.fromEntries(CRITERIA.map((criterion) => [criterion, hitOf(criterion)])) as Record<
    Criterion,
    Hit
  >;
}

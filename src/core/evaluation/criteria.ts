// The six ways to tell whether a pocket is a ligand's site, numbered as in fpocket's output.
import { countShared, distinct, joined } from '../arrays';
import { pointsNear } from '../geometry/cell-grid';
import { distanceSquared } from '../geometry/vector';
import { selectSpheres } from '../pockets/alpha-spheres';
import type { Pocket, Spheres } from '../pockets/pocket';

/** A ligand atom this near a sphere's centre is inside even the smallest sphere, in Å. */
const CONTACT = 3;

/** A criterion's hit is a value over its threshold; for criterion 3, a distance, one under it. */
export const THRESHOLDS = { 1: 50, 2: 50, 3: 4, 4: 0.5, 5: 0.2, 6: 0 } as const;
export type Criterion = keyof typeof THRESHOLDS;
export const CRITERIA: readonly Criterion[] = [1, 2, 3, 4, 5, 6];

/** One pocket against the true site. */
export interface Comparison {
  readonly value: Readonly<Record<Criterion, number>>;
  /** The `REL_OVLP` columns, in percent. */
  readonly relativeOverlap: Readonly<Record<Criterion, number>>;
}

export function isHit(
  criterion: Criterion,
  { value }: Comparison,
  threshold: number = THRESHOLDS[criterion],
): boolean {
  return criterion === 3 ? value[3] < threshold : value[criterion] > threshold;
}

export function percentage(part: number, whole: number): number {
  return whole > 0 ? (100 * part) / whole : 0;
}

interface Copy {
  readonly xyz: Float64Array;
  /** Criterion 1's site. */
  readonly nearAtoms: Int32Array;
  /** Criterion 2's site. */
  readonly touchedAtoms: Int32Array;
}

/** Where a ligand's copies sit in a receptor. */
export class TrueSite {
  private readonly copies: Copy[];
  private readonly ligand: Float64Array;

  constructor(
    receptor: Float64Array,
    spheres: Spheres,
    copies: readonly Float64Array[],
    ligandDistance: number,
  ) {
    this.ligand = joined(Float64Array, copies);
    this.copies = copies.map((xyz) => ({
      xyz,
      nearAtoms: pointsNear(receptor, xyz, ligandDistance),
      touchedAtoms: distinct(selectSpheres(spheres, pointsNear(spheres.xyz, xyz, CONTACT)).atoms),
    }));
  }

  /** Criteria 1, 2 and 4 take the best copy of the ligand; 3 and 5 take all copies together. */
  compare({ atoms, spheres, centre }: Pick<Pocket, 'atoms' | 'spheres' | 'centre'>): Comparison {
    const { copies, ligand } = this;
    const bestSite = (sites: Int32Array[]): { covered: number; size: number } =>
      sites
        .map((site) => ({
          covered: percentage(countShared(site, atoms), site.length),
          size: percentage(atoms.length, site.length),
        }))
        .reduce((best, site) => (site.covered > best.covered ? site : best));
    const near = bestSite(copies.map((copy) => copy.nearAtoms));
    const touched = bestSite(copies.map((copy) => copy.touchedAtoms));

    let nearest = Infinity;
    for (let i = 0; 3 * i < ligand.length; i++)
      nearest = Math.min(nearest, distanceSquared(centre, 0, ligand, i));
    const ligandShare = Math.max(
      ...copies.map(({ xyz }) => pointsNear(xyz, spheres.xyz, CONTACT).length / (xyz.length / 3)),
    );
    const sphereShare = pointsNear(spheres.xyz, ligand, CONTACT).length / (spheres.count || 1);
    const mutual = ligandShare > THRESHOLDS[4] && sphereShare > THRESHOLDS[5];
    return {
      value: {
        1: near.covered,
        2: touched.covered,
        3: Math.sqrt(nearest),
        4: ligandShare,
        5: sphereShare,
        6: +mutual,
      },
      relativeOverlap: {
        1: near.size,
        2: touched.size,
        3: touched.size,
        4: 100 * ligandShare,
        5: 100 * sphereShare,
        6: 100 * sphereShare,
      },
    };
  }
}

/** Criterion 6 as a margin rather than a verdict. */
export function mutualOverlapMargin({ value }: Comparison): number {
  return (value[4] - THRESHOLDS[4]) / (1 - THRESHOLDS[4]) + (value[5] - THRESHOLDS[5]) / (1 - THRESHOLDS[5]);
}

import type { DescribedPocket } from '../../core/evaluation/entries';
import type { Column } from '../../core/pockets/pocket';
import type { Cell } from '../table';

/** By the pockets that they hold. */
export const DPOCKET_ENDINGS = {
  explicit: '_explicitp.txt',
  binding: '_fpocketp.txt',
  other: '_fpocketnp.txt',
} as const;

/** The descriptors that the manual has, which end with the residue counts, and the rest. */
function divided(columns: readonly Column[]): string[][] {
  const names = columns.map(({ column }) => column);
  const end = columns.findLastIndex(({ group }) => group === 'composition') + 1;
  return [names.slice(0, end), names.slice(end)];
}

export function dpocketHeader(columns: readonly Column[]): string[] {
  const [manuals, ours] = divided(columns);
  return [
    'pdb',
    'lig',
    'overlap',
    'PP-crit',
    'PP-dst',
    'crit4',
    'crit5',
    'crit6',
    'crit6_continue',
    'lig_vol',
    ...manuals,
    'rank',
    'score',
    'x',
    'y',
    'z',
    ...ours,
    'probability',
  ];
}

export function dpocketRow(
  entry: { file: string; ligand: string; ligandVolume: number },
  pocket: DescribedPocket,
  columns: readonly Column[],
): Cell[] {
  const [manuals, ours] = divided(columns).map((names) => names.map((name) => pocket.descriptors[name]));
  const {
    overlap,
    distance,
    distanceHit,
    ligandShare,
    sphereShare,
    mutualOverlap,
    mutualOverlapMargin,
    rank,
    score,
    centre,
  } = pocket;
  return [
    entry.file,
    entry.ligand,
    overlap,
    +distanceHit,
    distance,
    ligandShare,
    sphereShare,
    +mutualOverlap,
    mutualOverlapMargin,
    entry.ligandVolume,
    ...manuals,
    rank,
    score,
    ...centre,
    ...ours,
    pocket.probability,
  ];
}

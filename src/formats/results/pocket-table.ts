// One row for each pocket: the table of a screen, and the editor's CSV.
import type { Analysis } from '../../core/pockets/analysis';
import type { Column } from '../../core/pockets/pocket';
import { residueLabel } from '../../core/structure/structure';
import type { Cell } from '../table';

const AXES = ['x', 'y', 'z'];

export function pocketTableHeader(columns: readonly Column[]): string[] {
  const box = ['centre', 'size'].flatMap((part) => AXES.map((axis) => `box_${part}_${axis}`));
  return [
    'structure',
    'rank',
    'score',
    'probability',
    ...AXES,
    'plddt',
    'ligands',
    'residues',
    ...box,
    ...columns.map(({ column }) => column),
  ];
}

export function pocketTableRows(structure: string, { pockets, columns, receptor }: Analysis): Cell[][] {
  return pockets.map(({ rank, score, probability, centre, plddt, ligands, residues, box, descriptors }) => [
    structure,
    rank,
    score,
    probability,
    ...centre,
    plddt?.mean,
    ligands?.join(' ') || undefined,
    Array.from(residues, (r) => residueLabel(receptor.residues, r)).join(' '),
    ...box.centre,
    ...box.size,
    ...columns.map(({ column }) => descriptors[column]),
  ]);
}

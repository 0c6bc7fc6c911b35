// pocket → descriptors, and residues → atoms.
import type { Analysis } from '../../core/pockets/analysis';
import { colourOf } from '../../core/pockets/palette';
import type { Column, Pocket } from '../../core/pockets/pocket';
import { SYMBOLS } from '../../core/structure/elements';
import { residueLabel } from '../../core/structure/structure';
import { counted } from '../../core/words';
import type { Selection } from '../state/results';
import {
  descriptorFacts,
  ownFacts,
  percent,
  pocketSummary,
  pocketTitle,
  pocketTooltip,
  type Fact,
} from '../wording';
import { dot, factNode, type Node } from './node';

type Figures = Parameters<typeof pocketSummary>[0];

function descriptorNodes(pocket: Figures, columns: readonly Column[], extra: readonly Fact[]): Node[] {
  const centre = {
    label: 'Centre',
    value: `${pocket.centre.map((value) => value.toFixed(1)).join(', ')} Å`,
    explanation: 'The mean of the sphere centres.',
  };
  const folder = (label: string, facts: () => Fact[]): Node => ({
    label,
    children: () => facts().map(factNode),
  });
  return [
    ...[...ownFacts(pocket), ...extra, ...descriptorFacts(pocket, columns, 'main', 'plugin')].map(factNode),
    folder('More descriptors', () => [
      centre,
      ...descriptorFacts(pocket, columns, 'other'),
      ...descriptorFacts(pocket, columns, 'normalised'),
    ]),
    folder('Amino acids', () =>
      descriptorFacts(pocket, columns, 'composition').filter(({ value }) => value !== '0'),
    ),
  ];
}

export function residuesNode(
  { receptor, residueProbability }: Analysis,
  pocket: Pocket,
  selection: Selection,
): Node {
  const atomNode = (atom: number): Node => ({
    key: String(atom),
    label: receptor.name[atom],
    description: `${SYMBOLS[receptor.element[atom]]} · atom ${receptor.serial[atom]}`,
    selection: { ...selection, residue: receptor.residue[atom], atom },
    holds: (other) => other.atom === atom,
  });
  const residueNode = (residue: number): Node => {
    const atoms = Array.from(pocket.atoms).filter((atom) => receptor.residue[atom] === residue);
    const label = residueLabel(receptor.residues, residue);
    const probability = residueProbability && percent(residueProbability[residue]);
    return {
      key: String(residue),
      label,
      description: [probability, counted(atoms.length, 'atom')].filter(Boolean).join(' · '),
      tooltip: `${label} (code, chain and number) lines the pocket with ${counted(atoms.length, 'atom')}.${probability ? `\nProbability that it touches a ligand: ${probability}` : ''}`,
      selection: { ...selection, residue },
      holds: (other) => other.residue === residue,
      children: () => atoms.map(atomNode),
    };
  };
  return {
    label: 'Residues',
    description: String(pocket.residues.length),
    holds: ({ residue }) => residue !== undefined && pocket.residues.includes(residue),
    children: () => Array.from(pocket.residues, residueNode),
  };
}

interface Details {
  readonly columns: readonly Column[];
  readonly facts?: readonly Fact[];
  readonly more: () => Node[];
}

export function pocketNode(
  pocket: Figures,
  selection: Selection,
  { columns, facts = [], more }: Details,
): Node {
  const title = pocketTitle(pocket, selection.detection.chosen.site);
  return {
    key: `pocket${pocket.rank}`,
    label: title,
    description: pocketSummary(pocket),
    tooltip: () => pocketTooltip(title, pocket, columns),
    icon: dot(colourOf(pocket.rank), pocket.plddt?.low ?? false),
    kind: 'pocket',
    selection,
    holds: ({ rank }) => rank === pocket.rank,
    children: () => [...descriptorNodes(pocket, columns, facts), ...more()],
  };
}

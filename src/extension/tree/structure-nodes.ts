// run → structure → what was left out, and the pockets.
import type { DescribedPocket } from '../../core/evaluation/entries';
import { allPockets, pocketOfRank, type Analysis } from '../../core/pockets/analysis';
import type { Column } from '../../core/pockets/pocket';
import { describeGroup, type Group } from '../../core/structure/receptor';
import { abridged, counted } from '../../core/words';
import { shortText } from '../feedback';
import type { Detection } from '../state/detection';
import type { Results } from '../state/results';
import type { Run, RunEntry } from '../state/run';
import { icon, type Node } from './node';
import { pocketNode, residuesNode } from './pocket-nodes';

function receptorNode({ receptor, model, modelCount }: Analysis): Node {
  const { atomCount, kept, dropped } = receptor;
  const groupNode =
    (verb: string) =>
    (group: Group): Node => ({
      key: verb + describeGroup(group),
      label: verb,
      description: describeGroup(group),
    });
  const names = [
    ...new Set(dropped.map(({ kind, name }) => (kind === 'chain' ? `chain ${name}` : name || kind))),
  ];
  const groups = [...dropped.map(groupNode('Dropped')), ...kept.map(groupNode('Kept'))];
  return {
    label: 'Receptor',
    description: [
      modelCount > 1 && `model ${model} of ${modelCount}`,
      counted(atomCount, 'atom'),
      names.length > 0 && `dropped ${abridged(names, 4)}`,
    ]
      .filter(Boolean)
      .join(' · '),
    tooltip:
      'The atoms that shape the pockets. Choose Receptor changes which chains, model and hetero groups they are.',
    icon: icon('filter'),
    children: groups.length > 0 ? () => groups : undefined,
  };
}

function findingNodes(detection: Detection): Node[] {
  const { finding, failure } = detection;
  const note = (label: string, name: string): Node => ({ label, tooltip: label, icon: icon(name) });
  const errors = failure ? [note(shortText(failure), 'error')] : [];
  if (!finding) return errors;
  const { analysis } = finding;
  const pockets = allPockets(analysis).map((pocket) => {
    const selection = { detection, rank: pocket.rank };
    return pocketNode(pocket, selection, {
      columns: analysis.columns,
      more: () => [residuesNode(analysis, pocket, selection)],
    });
  });
  return [
    ...errors,
    ...[...new Set(analysis.warnings.map(({ reason }) => reason))].map((reason) => note(reason, 'warning')),
    receptorNode(analysis),
    ...(pockets.length > 0 ? pockets : [note('No pocket passes the filters', 'info')]),
  ];
}

export function structureNode(results: Results, detection: Detection, entry?: RunEntry): Node {
  const { finding, stale, failure } = detection;
  const found =
    finding &&
    `${finding.analysis.site === undefined ? `${counted(finding.analysis.pockets.length, 'pocket')} · ` : ''}${finding.analysis.method}`;
  return {
    key: detection.id,
    label: detection.title,
    description: stale ? 'edited since detection' : entry && !detection.adjusted ? entry.summary : found,
    tooltip: detection.uri.fsPath,
    icon: stale
      ? icon('history', 'list.warningForeground')
      : failure
        ? icon('error', 'list.errorForeground')
        : icon('symbol-method'),
    kind: entry ? 'entry' : 'structure',
    expanded: !entry,
    selection: { detection },
    holds: (selection) => selection.detection === detection,
    async children() {
      // A failure is shown as a line.
      if (!detection.failure) await results.load(detection).catch(() => undefined);
      return findingNodes(detection);
    },
  };
}

function describedNode(detection: Detection, pocket: DescribedPocket, columns: readonly Column[]): Node {
  const selection = { detection, rank: pocket.rank };
  const facts = [
    {
      label: 'Overlap',
      value: `${pocket.overlap.toFixed(0)} %`,
      explanation: "Percentage of the explicit pocket's atoms that this pocket has.",
    },
    {
      label: 'Distance to ligand',
      value: `${pocket.distance.toFixed(1)} Å`,
      explanation: "From the pocket's centre to the nearest ligand atom.",
    },
  ];
  const more = (): Node[] => {
    const analysis = detection.finding?.analysis;
    const whole = analysis && pocketOfRank(analysis, pocket.rank);
    return whole ? [residuesNode(analysis, whole, selection)] : [];
  };
  return pocketNode(pocket, selection, { columns, facts, more });
}

/** dpocket's pockets come from the run, without reading the structure again. */
function entryNode(results: Results, entry: RunEntry, columns: readonly Column[] = []): Node {
  const { detection, described } = entry;
  const node = structureNode(results, detection, entry);
  if (!described || detection.adjusted) return node;
  const ofKind = (kind: DescribedPocket['kind']): DescribedPocket[] =>
    described.pockets.filter((pocket) => pocket.kind === kind);
  const nodesOf = (pockets: DescribedPocket[]): Node[] =>
    pockets.map((pocket) => describedNode(detection, pocket, columns));
  const group = (label: string, pockets: DescribedPocket[], expanded: boolean): Node => ({
    label,
    expanded,
    description: String(pockets.length),
    holds: ({ rank }) => pockets.some((pocket) => pocket.rank === rank),
    children: pockets.length > 0 ? () => nodesOf(pockets) : undefined,
  });
  return {
    ...node,
    children: () => [
      ...nodesOf(ofKind('explicit')),
      group('Binding pockets', ofKind('binding'), true),
      group('Other pockets', ofKind('other'), false),
    ],
  };
}

export function runNode(results: Results, run: Run): Node {
  const { id, title, method, entries, failed, columns } = run;
  return {
    key: id,
    label: title,
    description: `${counted(entries.length, 'entry', 'entries')}${failed > 0 ? `, ${failed} failed` : ''} · ${method}`,
    icon: icon('list-ordered'),
    kind: 'run',
    expanded: true,
    run,
    holds: ({ detection }) => results.runOf(detection) === run,
    children: () => entries.map((entry) => entryNode(results, entry, columns)),
  };
}

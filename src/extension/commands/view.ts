// Commands that change what is shown.
import * as vscode from 'vscode';
import { defaultMethod, otherMethod, updateSetting } from '../settings';
import type { Origin, Selection } from '../state/results';
import type { Link } from '../text/hover';
import type { Workbench } from '../workbench';
import { detectionFor, lineOf, type Target } from './targets';

export async function show(
  { results, scene }: Workbench,
  selection: Selection,
  origin: Origin = 'elsewhere',
): Promise<void> {
  await results.load(selection.detection);
  results.select(selection, origin);
  scene.show();
}

/** Opens the tree, and leaves the focus in the editor. */
export async function showTree(): Promise<void> {
  await vscode.commands.executeCommand('pocketry.pockets.focus', { preserveFocus: true });
}

export async function show3D(workbench: Workbench, target: Target): Promise<void> {
  const detection = await detectionFor(workbench, target);
  const { selection } = workbench.results;
  await show(
    workbench,
    lineOf(target).selection ?? (selection?.detection === detection ? selection : { detection }),
  );
}

/** A click in the tree. */
export async function select(workbench: Workbench, target: Target): Promise<void> {
  const { selection, run } = lineOf(target);
  run?.show?.();
  if (selection) await show(workbench, selection, 'tree');
}

/** A hover's link. */
export async function reveal(workbench: Workbench, link?: Link): Promise<void> {
  const detection = workbench.results.detections.find(({ id }) => id === link?.id);
  const residue = link && detection?.finding?.analysis.receptor.residue[link.atom];
  if (link && detection) await show(workbench, { detection, rank: link.rank, atom: link.atom, residue });
}

/** On a line of the tree it switches that alone. Otherwise it switches the setting, and all structures follow. */
export async function switchMethod({ results }: Workbench, target: Target): Promise<void> {
  const { selection, run } = lineOf(target);
  if (run) return run.switchMethod();
  if (selection) {
    const { detection } = selection;
    return results.adjust(detection, {
      method: otherMethod(detection.finding?.analysis.method ?? detection.chosen.method ?? defaultMethod()),
    });
  }
  for (const detection of results.structures) detection.chosen = { ...detection.chosen, method: undefined };
  await updateSetting('method', otherMethod(defaultMethod()));
}

export function remove({ results }: Workbench, target: Target): void {
  const { selection = results.selection, run } = lineOf(target);
  const item = run ?? (selection && (results.runOf(selection.detection) ?? selection.detection));
  if (item) results.remove(item);
}

export function clear({ results }: Workbench): void {
  results.remove(...results.runs, ...results.structures);
}

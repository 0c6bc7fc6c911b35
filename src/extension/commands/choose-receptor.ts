import * as vscode from 'vscode';
import { counted } from '../../core/words';
import type { Settings } from '../../jobs/recipe';
import type { Contents } from '../../jobs/structure-tasks';
import { snapshotOf } from '../documents';
import { answer, withProgress } from '../feedback';
import { settingsFor } from '../settings';
import type { Workbench } from '../workbench';
import { detectionFor, type Target } from './targets';
import { show } from './view';

async function askForModel(modelCount: number, current = 1): Promise<number> {
  const items = Array.from({ length: modelCount }, (_, index) => ({
    model: index + 1,
    label: `Model ${index + 1}`,
    description: index + 1 === current ? 'shown' : '',
  }));
  return (await answer(vscode.window.showQuickPick(items, { title: 'Which model?' }))).model;
}

async function askForParts({ chains, heteroGroups }: Contents, current: Settings): Promise<Settings> {
  const lists = (codes: readonly string[] | undefined, name: string): boolean =>
    codes?.some((code) => code.toUpperCase() === name) ?? false;
  const heading = (label: string): vscode.QuickPickItem => ({
    label,
    kind: vscode.QuickPickItemKind.Separator,
  });
  const chainItems = chains.map(({ name, residues }) => ({
    name,
    label: `Chain ${name}`,
    description: counted(residues, 'residue'),
    picked: !current.dropChains?.includes(name),
  }));
  const groupItems = heteroGroups.map(({ name, kind, keptByDefault }) => ({
    name,
    keptByDefault,
    label: name,
    description: kind,
    picked: !lists(current.dropHet, name) && (keptByDefault || lists(current.keepHet, name)),
  }));
  const items = [heading('Chains'), ...chainItems, heading('Hetero groups'), ...groupItems];
  const picked = new Set(
    await answer(
      vscode.window.showQuickPick(items, { title: 'What belongs to the receptor?', canPickMany: true }),
    ),
  );
  const names = (chosen: readonly { name: string }[]): string[] => chosen.map(({ name }) => name);
  return {
    dropChains: names(chainItems.filter((item) => !picked.has(item))),
    keepHet: names(groupItems.filter((item) => picked.has(item) && !item.keptByDefault)),
    dropHet: names(groupItems.filter((item) => !picked.has(item) && item.keptByDefault)),
  };
}

/** It reads the file for itself, so it also works where the present choice leaves no receptor. */
export async function chooseReceptor(workbench: Workbench, target: Target): Promise<void> {
  const detection = await detectionFor(workbench, target);
  const current = settingsFor(detection.uri, detection.chosen);
  const { path, bytes } = await snapshotOf(detection.uri);
  const read = (model?: number): Promise<Contents> =>
    withProgress(`Reading ${detection.title}`, ({ signal }) =>
      workbench.engine.run('contents', { subject: { path, bytes }, settings: { model } }, signal),
    );
  const first = await read();
  const model = first.modelCount > 1 ? await askForModel(first.modelCount, current.model) : undefined;
  const parts = await askForParts(model === undefined ? first : await read(model), current);
  await workbench.results.adjust(detection, { model, ...parts });
  await show(workbench, { detection });
}

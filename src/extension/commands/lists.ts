// dpocket and tpocket on a list, each with its place in the tree and its panel.
import * as vscode from 'vscode';
import type { RankedRun, ToPage } from '../../../webview/protocol';
import type { MethodName } from '../../core/pockets/parameters';
import { counted } from '../../core/words';
import { settingFlags } from '../../jobs/command-line';
import { dpocket, type DpocketSummary } from '../../jobs/dpocket';
import type { DpocketResult, TpocketResult } from '../../jobs/entry-tasks';
import type { Settings } from '../../jobs/recipe';
import { tpocket, type TpocketSummary } from '../../jobs/tpocket';
import type { Source } from '../../jobs/types';
import { nameOf, snapshotOf } from '../documents';
import { Reopenable, type PageHandlers } from '../panels/page';
import { keepsFolders, otherMethod, settingsFor } from '../settings';
import { Detection } from '../state/detection';
import type { Run } from '../state/run';
import type { Workbench } from '../workbench';
import { resultsFolder, trackRun } from './runs';
import { fileFor, isList, type Target } from './targets';
import { show, showTree } from './view';

const PREVIOUS_RUN = 'tpocket.previous';

async function inputsOf(
  list: vscode.Uri,
  method?: MethodName,
): Promise<{ settings: Settings; used: MethodName; job: Settings & { list: Source; out: string } }> {
  const settings = settingsFor(list, { method });
  const { path, bytes } = await snapshotOf(list);
  return {
    settings,
    used: settings.method ?? 'classic',
    job: { ...settings, list: { path, bytes }, out: resultsFolder(list) },
  };
}

async function present<Name extends 'dpocket' | 'tpocket'>(
  workbench: Workbench,
  name: Name,
  run: Run,
  content: ToPage<Name>,
): Promise<void> {
  const handlers: PageHandlers<'dpocket' | 'tpocket'> = {
    ready: () => panel.post(content),
    open: ({ entry, rank }) => show(workbench, { detection: run.entries[entry].detection, rank }),
    switchMethod: () => run.switchMethod(),
    noticeAction: () => undefined,
  };
  const panel: Reopenable<Name> = new Reopenable(() =>
    workbench.pages.open(name, run.title, vscode.ViewColumn.One, handlers as PageHandlers<Name>),
  );
  workbench.results.addRun({ ...run, show: () => panel.show(), dispose: () => panel.dispose() });
  panel.show();
  await showTree();
}

async function describeList(workbench: Workbench, list: vscode.Uri, method?: MethodName): Promise<void> {
  const { settings, used, job } = await inputsOf(list, method);
  const { id, title, entries, summary } = await trackRun<DpocketResult, DpocketSummary>(
    workbench,
    'dpocket',
    list,
    (options) => dpocket({ ...options, ...job }),
  );
  const { columns, failures } = summary;
  const run: Run = {
    id,
    title,
    columns,
    method: used,
    failed: failures.length,
    entries: entries.map((described) => ({
      detection: new Detection(vscode.Uri.file(described.path), settings, { ligand: described.ligand }),
      summary: `${described.pockets.filter(({ kind }) => kind === 'binding').length} of ${counted(described.pockets.length - 1, 'pocket')} binding`,
      described,
    })),
    switchMethod: () => describeList(workbench, list, otherMethod(used)),
  };
  const rows = entries.flatMap(({ pockets }, entry) => pockets.map((pocket) => ({ ...pocket, entry })));
  await present(workbench, 'dpocket', run, {
    type: 'content',
    title,
    method: used,
    columns,
    rows,
    entries: run.entries.map(({ detection }) => detection.title),
  });
}

async function testList(workbench: Workbench, list: vscode.Uri, method?: MethodName): Promise<void> {
  const { settings, used, job } = await inputsOf(list, method);
  const { id, title, entries, summary } = await trackRun<TpocketResult, TpocketSummary>(
    workbench,
    'tpocket',
    list,
    (options) => tpocket({ ...options, ...job, keep: keepsFolders(list) }),
  );
  const run: Run = {
    id,
    title,
    method: used,
    failed: summary.failures.length,
    entries: entries.map(({ path, complexPath, ligand, hits }) => ({
      detection: new Detection(vscode.Uri.file(path), settings, { ligand, complex: complexPath }),
      summary: hits[3].rank > 0 ? `found at rank ${hits[3].rank}` : 'missed',
    })),
    switchMethod: () => testList(workbench, list, otherMethod(used)),
  };
  const flags = settingFlags({
    ...settings,
    method: used,
    plugins: settings.plugins?.map((path) => nameOf(vscode.Uri.file(path))),
  });
  const ranked: RankedRun = {
    label: [`${nameOf(list)}, ${used}`, ...flags.slice(used === 'classic' ? 0 : 2)].join(' '),
    distance: entries.map(({ hits }) => hits[3].rank),
    mutualOverlap: entries.map(({ hits }) => hits[6].rank),
  };
  const { workspaceState } = workbench.context;
  const previous = workspaceState.get<RankedRun>(PREVIOUS_RUN);
  await workspaceState.update(PREVIOUS_RUN, ranked);
  await present(workbench, 'tpocket', run, {
    type: 'content',
    title,
    method: used,
    run: ranked,
    previous,
    entries: entries.map(({ entry, ligand, pocketCount, hits }) => ({
      name: entry,
      ligand,
      pockets: pocketCount,
      distance: hits[3].value,
    })),
  });
}

export async function runDpocket(workbench: Workbench, target: Target): Promise<void> {
  await describeList(
    workbench,
    await fileFor(target, isList, "List with a structure and a ligand's code on each line"),
  );
}

export async function runTpocket(workbench: Workbench, target: Target): Promise<void> {
  await testList(
    workbench,
    await fileFor(target, isList, "List with a structure, its complex and a ligand's code on each line"),
  );
}

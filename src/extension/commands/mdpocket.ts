// mdpocket's two modes: from the frames to the grid's preview, and from a site in it to the plot.
import { join } from 'node:path';
import * as vscode from 'vscode';
import type { FrameResult } from '../../jobs/mdpocket/collectors';
import { mdpocket, type MdpocketSummary } from '../../jobs/mdpocket/index';
import type { TrajectoryOptions } from '../../jobs/mdpocket/setup';
import { writeWhole } from '../../jobs/output/staged-files';
import { activeFile } from '../documents';
import { GRID_EDITOR, GridEditor } from '../panels/grid-editor';
import { openSitePanel } from '../panels/site-panel';
import { settingsFor, trajectoryMethod, workingFolder } from '../settings';
import type { Workbench } from '../workbench';
import { resultsFolder, trackRun } from './runs';
import { fileFor, isList, type Target } from './targets';
import { askForFrames, askForTrajectory } from './trajectory-questions';

/** What a grid was made from, so that a site is followed through the same frames in the same way. */
interface GridRun {
  readonly input: string;
  readonly options: TrajectoryOptions;
}

const keyOf = (prefix: string): string => `mdpocket ${prefix}`;
const sitePanels = new Map<string, vscode.Disposable>();

async function planRun(uris: readonly vscode.Uri[]): Promise<GridRun> {
  const [input] = uris;
  const options = {
    ...settingsFor(input, { method: trajectoryMethod(input) }),
    ...(await askForTrajectory(uris)),
    cwd: workingFolder(input),
  };
  return { input: input.toString(), options };
}

export async function mapPockets(workbench: Workbench, run: GridRun): Promise<void> {
  const input = vscode.Uri.parse(run.input);
  const prefix = join(resultsFolder(input), 'mdpout');
  const { summary } = await trackRun<FrameResult, MdpocketSummary>(workbench, 'mdpocket', input, (options) =>
    mdpocket({ ...options, ...run.options, prefix }),
  );
  await workbench.context.workspaceState.update(keyOf(prefix), run);
  GridEditor.reload(summary.files);
  await previewGrid(workbench, vscode.Uri.file(summary.files[0]));
}

export async function runMdpocket(workbench: Workbench, target: Target, selected?: unknown): Promise<void> {
  const given = (Array.isArray(selected) && selected.length > 0 ? selected : [target]).filter(
    (item) => item instanceof vscode.Uri,
  );
  const active = activeFile();
  const hasFrames =
    active &&
    (isList(active) ||
      /\.(dcd|xtc|trr|nc)$/i.test(active.path) ||
      /^MODEL /m.test(
        vscode.window.activeTextEditor?.document.getText(new vscode.Range(0, 0, 2000, 0)) ?? '',
      ));
  await mapPockets(
    workbench,
    await planRun(given.length > 0 ? given : hasFrames ? [active] : await askForFrames()),
  );
}

export async function previewGrid(_: Workbench, target: Target): Promise<void> {
  const uri = await fileFor(target, ({ path }) => /\.dx(\.gz)?$/i.test(path), 'DX grid');
  await vscode.commands.executeCommand('vscode.openWith', uri, GRID_EDITOR, {
    preview: false,
    viewColumn: vscode.ViewColumn.One,
  });
}

/** `points` is the site as a PDB file, which is written beside the grid. */
export async function followSite(
  workbench: Workbench,
  prefix: vscode.Uri,
  points: Uint8Array,
): Promise<void> {
  const run =
    workbench.context.workspaceState.get<GridRun>(keyOf(prefix.fsPath)) ??
    (await planRun(await askForFrames()));
  const input = vscode.Uri.parse(run.input);
  const site = `${prefix.fsPath}_site.pdb`;
  const options = { ...run.options, site, plugins: settingsFor(input).plugins };
  writeWhole(site, points);
  sitePanels.get(site)?.dispose();
  const { entries, summary } = await trackRun<FrameResult, MdpocketSummary>(
    workbench,
    'Follow site',
    input,
    (tracking) => mdpocket({ ...tracking, ...options, prefix: prefix.fsPath }),
  );
  sitePanels.set(
    site,
    openSitePanel(workbench.pages, { prefix, options, columns: summary.site?.columns ?? [], frames: entries })
      .panel,
  );
}

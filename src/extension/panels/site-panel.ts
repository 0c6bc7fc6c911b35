// A followed site: its descriptors against frame, tied to a 3D view.
import * as vscode from 'vscode';
import { toProblem } from '../../core/errors';
import type { Column } from '../../core/pockets/pocket';
import type { FrameResult } from '../../jobs/mdpocket/collectors';
import { FramePlayer } from '../../jobs/mdpocket/player';
import type { TrajectoryOptions } from '../../jobs/mdpocket/setup';
import { WorkerPool } from '../../jobs/workers/pool';
import { nameOf, saveAs } from '../documents';
import { shortText } from '../feedback';
import { shownSpheres, type Page, type Pages } from './page';

export interface FollowedSite {
  readonly prefix: vscode.Uri;
  readonly options: TrajectoryOptions;
  readonly columns: readonly Column[];
  readonly frames: readonly FrameResult[];
}

export function openSitePanel(
  pages: Pages,
  { prefix, options, columns, frames }: FollowedSite,
): Page<'site'> {
  const title = `Site: ${nameOf(prefix)}`;
  const worker = new WorkerPool(1);
  const player = new FramePlayer(worker, options);
  const values = Object.fromEntries(
    columns.map(({ column }) => [column, frames.map(({ descriptors }) => descriptors?.[column] ?? 0)]),
  );

  // The page asks for one frame at a time, and for the next only when it has an answer.
  const page: Page<'site'> = pages.open('site', title, vscode.ViewColumn.Active, {
    ready: () =>
      page.post({
        type: 'content',
        title: `${title} · ${options.method} method`,
        columns,
        values,
        frames: frames.map(({ frame }) => frame),
      }),
    async showFrame({ frame }) {
      try {
        const { receptor, pocket } = await player.view(frame);
        page.post({
          type: 'frame',
          frame,
          receptor,
          spheres: pocket && shownSpheres(pocket.spheres),
          residues: Array.from(pocket?.residues ?? []),
        });
      } catch (error) {
        page.post({
          type: 'notice',
          notice: { text: `The frames cannot be shown: ${shortText(toProblem(error))}` },
        });
      }
    },
    noticeAction: () => undefined,
    saveImage: ({ png }) => saveAs('Save the picture', prefix, `${nameOf(prefix)}_site.png`, png),
  });
  page.panel.onDidDispose(() => Promise.all([worker.close(), player.rewind()]));
  page.panel.reveal();
  return page;
}

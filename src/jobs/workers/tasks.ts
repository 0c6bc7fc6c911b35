// All that a worker can be asked to do. Each task takes and returns plain data.
import type { Column } from '../../core/pockets/pocket';
import { describeEntry, judgeEntry, searchEntry } from '../entry-tasks';
import { analyse, contents, exportResults, picture, report } from '../structure-tasks';
import type * as FrameTasks from '../mdpocket/frame-tasks';
import { readGrid } from '../mdpocket/grids';
import { recipeOf, type Settings } from '../recipe';
import type { DetectionOptions } from '../types';
import type { Request } from './protocol';

/** The trajectory readers are loaded when needed, to keep start-up short. */
const frameTasks = (): Promise<typeof FrameTasks> => import('../mdpocket/frame-tasks');

export const TASKS = {
  columns: async (settings: DetectionOptions): Promise<readonly Column[]> =>
    (await recipeOf(settings)).columns,
  analyse,
  report,
  exportResults,
  picture,
  contents,
  readGrid,
  searchEntry,
  describeEntry,
  judgeEntry,
  census: async (path: string) => (await frameTasks()).census(path),
  loadTopology: async (task: { path: string; settings: Settings }) => (await frameTasks()).loadTopology(task),
  firstFrame: async (task: FrameTasks.FirstFrameTask) => (await frameTasks()).firstFrame(task),
  mapFrame: async (task: FrameTasks.FrameTask) => (await frameTasks()).mapFrame(task),
  followFrame: async (task: FrameTasks.FrameTask) => (await frameTasks()).followFrame(task),
  viewFrame: async (task: FrameTasks.FrameTask) => (await frameTasks()).viewFrame(task),
};

export function perform({ name, input }: Request): Promise<unknown> {
  return TASKS[name](input as never);
}

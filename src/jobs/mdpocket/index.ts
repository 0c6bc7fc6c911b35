import { columnsFor, runBatch, type Item } from '../batch/run';
import type { Done } from '../entry-tasks';
import { outputPath } from '../output/places';
import { checkOutputs } from '../output/staged-files';
import type { RunOptions, RunSummary } from '../types';
import { withRunner } from '../workers/pool';
import { collectGrids, collectSite, ISO_LEVEL, type FrameResult, type MdpocketTotals } from './collectors';
import type { FrameTask } from './frame-tasks';
import { setUp, type TrajectoryOptions } from './setup';

export interface MdpocketOptions extends TrajectoryOptions, RunOptions<FrameResult> {
  /** How the files' names start; `mdpout` unless given. */
  prefix?: string;
}

export interface MdpocketSummary extends RunSummary, MdpocketTotals {}

export const GRID_ENDINGS = {
  density: '_snapshots.dx',
  iso: `_iso_${ISO_LEVEL}.pdb`,
  frequency: '_freq_grid.dx',
  overlay: '_first_frame.pdb',
};
const SITE_ENDINGS = {
  descriptors: '_descriptors.txt',
  spheres: '_mdpocket.pdb',
  atoms: '_mdpocket_atoms.pdb',
};

/** In MB. Mapping a binary frame leaves few objects but large buffers, which pile up if collections are rare. */
const SMALL_YOUNG_GENERATION = 3;

const prefixOf = (options: MdpocketOptions): string => outputPath(options, options.prefix ?? 'mdpout');

/** The two modes share a prefix, so their journals need names of their own. */
export function mdpocketStem(options: MdpocketOptions): string {
  return prefixOf(options) + (options.site === undefined ? '' : '_site');
}

function outputsOf(options: MdpocketOptions, withCif: boolean): Record<string, string> {
  const endings =
    options.site === undefined
      ? { ...GRID_ENDINGS, ...(withCif && { overlayCif: '_first_frame.cif' }) }
      : { ...SITE_ENDINGS, ...(withCif && { atomsCif: '_mdpocket_atoms.cif' }) };
  return Object.fromEntries(
    Object.entries(endings).map(([role, ending]) => [role, prefixOf(options) + ending]),
  );
}

/** Maps where pockets open through a trajectory, or with `site`, describes that site in each frame. */
export function mdpocket(options: MdpocketOptions): Promise<MdpocketSummary> {
  const mapsBinaryFrames = options.topology !== undefined && options.site === undefined;
  const youngGeneration = mapsBinaryFrames ? SMALL_YOUNG_GENERATION : undefined;
  return withRunner(Infinity, { ...options, youngGeneration }, async (runner) => {
    const { settings, frames, baseline, files } = await setUp(runner, options);
    const outputs = outputsOf(options, baseline.misfit !== undefined);
    checkOutputs(Object.values(outputs), files);
    if (baseline.misfit)
      options.onWarning?.({
        reason: `${baseline.misfit} does not fit PDB's columns, so the atoms are written as mmCIF too`,
      });

    async function* items<Value>(
      run: (task: FrameTask) => Promise<Done<Value>>,
    ): AsyncGenerator<Item<Value>> {
      for await (const frame of frames.read(options.onWarning)) {
        yield {
          file: frame.path,
          place: frame.place,
          problem: frame.problem,
          run: () => run({ frame, settings, baseline }),
        };
      }
    }
    const plan = { outputs, columns: await columnsFor(runner, settings) };
    const { align, ranges, anchors, site } = baseline;
    const inputs = {
      frames: options.frames,
      align,
      entries: [files, frames.count, ranges, [...anchors.xyz], site && [...site.xyz]],
    };
    // A frame's outcome is as large as the frame, so there is a journal only where one is asked for.
    const batch = { settings, inputs, stem: mdpocketStem(options), total: frames.count, resumable: false };
    return site
      ? runBatch(
          runner,
          {
            ...batch,
            plan: { ...plan, job: 'mdpocket-site' },
            collect: collectSite,
            items: items((task) => runner.run('followFrame', task)),
          },
          options,
        )
      : runBatch(
          runner,
          {
            ...batch,
            plan: { ...plan, job: 'mdpocket' },
            collect: collectGrids,
            items: items((task) => runner.run('mapFrame', task)),
          },
          options,
        );
  });
}

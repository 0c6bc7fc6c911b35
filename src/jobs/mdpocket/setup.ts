import { InputError, type Problem } from '../../core/errors';
import { parseResidueRanges } from '../../core/structure/residue-ranges';
import { under } from '../files';
import { settingsOf, type Settings } from '../recipe';
import type { DetectionOptions } from '../types';
import type { Runner } from '../workers/pool';
import type { Baseline } from './frame-tasks';
import { Frames, type FrameOptions } from './frames';

/** Everything that can change mdpocket's results. Plain data. */
export interface TrajectoryOptions extends DetectionOptions, FrameOptions {
  /** A PDB file of grid points. With it the site is followed through the frames; without, the grids are made. */
  site?: string;
  /** Superpose each frame on the first, by its C-alpha atoms. */
  align?: boolean;
  /** Superpose on this structure instead. */
  reference?: string;
  /** Superpose by these residues only, as in `25-88,120-196`. */
  alignResidues?: string;
}

export interface Setup {
  readonly settings: Settings;
  readonly frames: Frames;
  readonly baseline: Baseline;
  /** All the files that are read. */
  readonly files: readonly string[];
}

/** Opens the frames, and takes from the first one what all are held against. */
export async function setUp(
  runner: Runner,
  options: TrajectoryOptions & { onWarning?: (warning: Problem) => void },
): Promise<Setup> {
  const settings = settingsOf({ ...options, site: undefined });
  const ranges = options.alignResidues === undefined ? undefined : parseResidueRanges(options.alignResidues);
  const [reference, site, topology] = [options.reference, options.site, options.topology].map((path) =>
    path === undefined ? path : under(options.cwd, path),
  );
  const align = options.align === true || reference !== undefined || ranges !== undefined;
  // While one worker counts the topology's atoms, the others can read it. A frame that needs it reports its faults.
  for (let other = 1; topology && other < runner.size; other++)
    runner.run('loadTopology', { path: topology, settings }).catch(() => undefined);
  const frames = await Frames.open(runner, options);
  const files = [...frames.files, reference ?? [], site ?? [], settings.plugins ?? []].flat();
  // A frame that cannot be read fails in its turn, and the next one takes its place here.
  let unreadable: Problem | undefined;
  for await (const frame of frames.read()) {
    const first = frame.problem
      ? { failure: { ...frame.place, reason: frame.problem } }
      : await runner.run('firstFrame', { frame, settings, align, ranges, reference, site });
    if ('failure' in first) {
      unreadable ??= first.failure;
      continue;
    }
    first.warnings.forEach((warning) => options.onWarning?.(warning));
    return { settings, frames, files, baseline: first.value };
  }
  throw new InputError(unreadable?.reason ?? 'no frame can be read', unreadable);
}

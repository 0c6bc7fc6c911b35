// From the frames' values to mdpocket's files, in either mode.
import { extent } from '../../core/arrays';
import { blobsOf } from '../../core/dynamics/blobs';
import { Occupancy } from '../../core/dynamics/occupancy';
import { chainHasJumped } from '../../core/dynamics/periodic';
import type { Problem } from '../../core/errors';
import type { Column, DescriptorValues } from '../../core/pockets/pocket';
import { CifWriter } from '../../formats/cif/write';
import { writeDx } from '../../formats/dx';
import { blobsPdb } from '../../formats/results/blobs';
import { mdpocketHeader, siteColumns } from '../../formats/results/mdpocket-table';
import { tsvLine } from '../../formats/table';
import type { Collect } from '../batch/collect';
import type { FollowedFrame, FrameCheck, MappedFrame } from './frame-tasks';

export interface FrameResult {
  /** From 1, through all the files. */
  readonly frame: number;
  /** Of the followed site: zeros in a frame where it has no sphere. */
  readonly descriptors?: DescriptorValues;
}

export interface MdpocketTotals {
  /** Without a site: the density grid's largest value, and the size of each blob at a density of 3. */
  readonly density?: { readonly max: number; readonly blobs: readonly number[] };
  /** With a site: its descriptors, in how many frames it had a sphere, and its mean volume in Å³. */
  readonly site?: {
    readonly columns: readonly Column[];
    readonly openFrames: number;
    readonly meanVolume: number;
  };
}

export const ISO_LEVEL = 3;
/** A frame that aligning would move this far smears the grid, in Å. */
const MAX_DRIFT = 2;

/** Says once each that the frames drift, and that the protein is split. */
function watcher(warn: (warning: Problem) => void): (check: FrameCheck) => void {
  let drifts = false,
    split = false,
    spacing: readonly number[] = [];
  return ({ frame, path: file, drift, broken, chainSpacing }) => {
    if (!drifts && (drifts = drift > MAX_DRIFT)) {
      warn({
        file,
        reason: `the frames drift: frame ${frame} is ${drift.toFixed(1)} Å off the first; superpose them with --align`,
      });
    }
    if (!split && (split = broken || chainHasJumped(chainSpacing, spacing))) {
      warn({
        file,
        reason: `the protein is split across the periodic box in frame ${frame}; make it whole first, as with "gmx trjconv -pbc mol"`,
      });
    }
    spacing = chainSpacing;
  };
}

export const collectGrids: Collect<MappedFrame, FrameResult, MdpocketTotals> = (files, _, warn) => {
  const occupancy = new Occupancy();
  const watch = watcher(warn);
  return {
    add({ footprint, overlay, ...check }) {
      watch(check);
      occupancy.add(footprint);
      if (overlay) files.write('overlay', overlay.pdb);
      if (overlay?.cif) files.write('overlayCif', overlay.cif);
      return { frame: check.frame };
    },
    finish() {
      const density = occupancy.density();
      const blobs = blobsOf(density, ISO_LEVEL);
      files.write(
        'density',
        writeDx(density, 'Pocketry: mean number of alpha sphere centres near each point'),
      );
      files.write('iso', blobsPdb(density, blobs));
      files.write(
        'frequency',
        writeDx(
          occupancy.frequency(),
          'Pocketry: share of the frames with an alpha sphere centre near each point',
        ),
      );
      return { density: { max: extent(density.values).max, blobs: blobs.map(({ length }) => length) } };
    },
  };
};

export const collectSite: Collect<FollowedFrame, FrameResult, MdpocketTotals> = (files, plan, warn) => {
  const columns = siteColumns(plan.columns);
  const watch = watcher(warn);
  let frames = 0,
    openFrames = 0,
    volume = 0;
  files.write('descriptors', tsvLine(mdpocketHeader(plan.columns)));
  files.write('atomsCif', CifWriter.header('site'));
  return {
    add({ descriptors: found, models, ...check }) {
      watch(check);
      const descriptors = Object.fromEntries(columns.map(({ column }) => [column, found?.[column] ?? 0]));
      files.write('descriptors', tsvLine([check.frame, ...Object.values(descriptors)]));
      for (const [role, text] of Object.entries(models)) if (text) files.write(role, text);
      frames++;
      openFrames += +(found !== undefined);
      volume += descriptors.pock_vol;
      return { frame: check.frame, descriptors };
    },
    finish() {
      for (const role of ['spheres', 'atoms']) files.write(role, 'END\n');
      return { site: { columns, openFrames, meanVolume: volume / (frames || 1) } };
    },
  };
};

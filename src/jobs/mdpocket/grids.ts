import { blobsOf } from '../../core/dynamics/blobs';
import { thinned, type Grid } from '../../core/dynamics/grid';
import type { Source } from '../types';
import { readDx } from '../../formats/dx';
import { blobsPdb } from '../../formats/results/blobs';
import { bytesOf } from '../files';
import { checkOutputs, writeWhole } from '../output/staged-files';

/** Writes a grid's points at or above a level as a PDB file, and returns each blob's size. */
export function extractIso(gridPath: string, output: string, level: number): number[] {
  checkOutputs([output], [gridPath]);
  const grid = readDx(bytesOf({ path: gridPath }), gridPath);
  const blobs = blobsOf(grid, level);
  writeWhole(output, blobsPdb(grid, blobs));
  return blobs.map(({ length }) => length);
}

/** More than this cannot be contoured while a slider moves. */
const MOST_PREVIEW_POINTS = 2 ** 22;

/** A grid to look at. Of a large one, only every `stride`th point is kept. */
export function readGrid(source: Source): Promise<{ grid: Grid; stride: number }> {
  const grid = readDx(bytesOf(source), source.path);
  const stride = Math.ceil(Math.cbrt(grid.values.length / MOST_PREVIEW_POINTS));
  return Promise.resolve({ grid: thinned(grid, stride), stride });
}

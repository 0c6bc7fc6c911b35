import { blobsOf } from '../../core/dynamics/blobs';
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

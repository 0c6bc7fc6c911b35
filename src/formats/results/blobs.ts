import { select } from '../../core/arrays';
import { gridPositions, type Grid } from '../../core/dynamics/grid';
import { gridPointsPdb } from '../pdb/write';

/** An iso file or a site: each blob is one residue. */
export function blobsPdb(grid: Grid, blobs: readonly Int32Array[]): Buffer {
  return gridPointsPdb(
    blobs.map((points) => ({ xyz: gridPositions(grid, points), values: select(grid.values, points) })),
  );
}

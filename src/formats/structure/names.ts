const ENDING = /\.(?:pdbqt|pdb\d*|ent|cif|mmcif|bcif|pqr|gro)(\.\d+)?$/i;

/** Whether a file's name is one that structures have. Readers go by content; this only picks files from a folder. */
export function hasStructureName(fileName: string): boolean {
  return ENDING.test(fileName.replace(/\.gz$/i, ''));
}

/** Without the format and compression endings. `snap.pdb.12` keeps its number, which is all that tells it apart. */
export function structureName(fileName: string): string {
  return fileName.replace(/\.gz$/i, '').replace(ENDING, '$1') || 'structure';
}

// A worker's tasks on one structure that the caller holds on to.
import type { Problem } from '../core/errors';
import type { Analysis } from '../core/pockets/analysis';
import { atomsOf } from '../core/structure/ligands';
import { partsOf, type Parts } from '../core/structure/receptor';
import { selectAtoms } from '../core/structure/structure';
import { pictureOf, type Picture } from '../formats/pdb/picture';
import { reportOf, type Report } from '../formats/results/report';
import { Search } from './analysis';
import { writeResultFolder } from './output/result-folder';
import { prepare, prepareAgain, structureFileOf, type Prepared, type Subject } from './preparation';
import { recipeOf, type Settings } from './recipe';

export interface StructureTask {
  readonly subject: Subject;
  readonly settings: Settings;
}

/** What a 3D view draws beside the pockets. */
export interface Pictures {
  readonly receptor: Picture;
  readonly ligands: Picture;
  /** The ligand or peptide that the user named. */
  readonly occupant?: Picture;
}

/** The part of an analysis that only the file and `preparationKey` decide. */
export interface Atoms extends Pick<Analysis, 'structure' | 'receptor' | 'ligands'> {
  readonly pictures: Pictures;
}

function picturesOf({ structure, receptor, ligands, occupant }: Prepared): Pictures {
  const named = occupant && atomsOf(occupant.copies);
  const taken = new Set(occupant?.structure === structure ? named : []);
  return {
    receptor: pictureOf(receptor),
    ligands: pictureOf(
      selectAtoms(
        structure,
        atomsOf(ligands).filter((atom) => !taken.has(atom)),
      ),
    ),
    occupant: named && pictureOf(selectAtoms(occupant.structure, named)),
  };
}

async function analysisOf(prepared: Prepared, settings: Settings): Promise<Analysis> {
  return new Search(prepared, settings, await recipeOf(settings)).analysis();
}

/** The atoms are slow to send, so a caller that has them can do without. */
export async function analyse({
  subject,
  settings,
  withAtoms,
}: StructureTask & { readonly withAtoms: boolean }): Promise<{
  findings: Omit<Analysis, keyof Atoms>;
  atoms?: Atoms;
}> {
  const prepared = await prepareAgain(subject, settings);
  const { structure, receptor, ligands, ...findings } = await analysisOf(prepared, settings);
  return {
    findings,
    atoms: withAtoms ? { structure, receptor, ligands, pictures: picturesOf(prepared) } : undefined,
  };
}

export async function report({ subject, settings }: StructureTask): Promise<Report> {
  return reportOf(await analysisOf(await prepare(subject, settings), settings));
}

export async function exportResults({
  subject,
  settings,
  folder,
}: StructureTask & { readonly folder: string }): Promise<Problem[]> {
  return writeResultFolder(folder, await analysisOf(await prepareAgain(subject, settings), settings));
}

export async function picture({ subject, settings }: StructureTask): Promise<Pictures> {
  return picturesOf(await prepare(subject, settings));
}

/** What a file offers to choose from. */
export async function contents({ subject, settings }: StructureTask): Promise<Contents> {
  const { structure, modelCount } = await structureFileOf(subject, settings.model);
  return { modelCount, ...partsOf(structure) };
}

export type Contents = Parts & { readonly modelCount: number };

// A worker's tasks on one structure that the caller holds on to.
import type { Problem } from '../core/errors';
import type { Analysis } from '../core/pockets/analysis';
import { reportOf, type Report } from '../formats/results/report';
import { Search } from './analysis';
import { writeResultFolder } from './output/result-folder';
import { prepare, prepareAgain, type Subject } from './preparation';
import { recipeOf, type Settings } from './recipe';

export interface StructureTask {
  readonly subject: Subject;
  readonly settings: Settings;
}

/** The part of an analysis that only the file and `preparationKey` decide. */
export type Atoms = Pick<Analysis, 'structure' | 'receptor' | 'ligands'>;

async function analysisOf({ subject, settings }: StructureTask, preparing = prepareAgain): Promise<Analysis> {
  return new Search(await preparing(subject, settings), settings, await recipeOf(settings)).analysis();
}

/** The atoms are slow to send, so a caller that has them can do without. */
export async function analyse(
  task: StructureTask & { readonly withAtoms: boolean },
): Promise<{ findings: Omit<Analysis, keyof Atoms>; atoms?: Atoms }> {
  const { structure, receptor, ligands, ...findings } = await analysisOf(task);
  return { findings, atoms: task.withAtoms ? { structure, receptor, ligands } : undefined };
}

export async function report(task: StructureTask): Promise<Report> {
  return reportOf(await analysisOf(task, prepare));
}

export async function exportResults(task: StructureTask & { readonly folder: string }): Promise<Problem[]> {
  return writeResultFolder(task.folder, await analysisOf(task));
}

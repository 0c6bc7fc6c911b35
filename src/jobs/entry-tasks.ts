// A worker's tasks on one entry of a run. What they return is small, and survives JSON.
import { InputError, type Problem } from '../core/errors';
import { describeAgainst, firstHits, type DescribedPocket, type Verdict } from '../core/evaluation/entries';
import type { Analysis } from '../core/pockets/analysis';
import { ligandMass, ligandVolume } from '../core/structure/ligands';
import { pocketTableRows } from '../formats/results/pocket-table';
import { reportOf, summaryOf, type PocketSummary, type Report } from '../formats/results/report';
import { csvLine, tsvLine } from '../formats/table';
import { copyWarnings, Search } from './analysis';
import { writeResultFolder } from './output/result-folder';
import { prepare, type Occupant } from './preparation';
import { recipeOf, type Settings } from './recipe';

export interface EntryTask {
  /** The paths as the user wrote them. */
  readonly written: readonly string[];
  /** The structure to search, and perhaps the complex. */
  readonly paths: readonly string[];
  readonly ligand: string;
  readonly settings: Settings;
  /** Where its result files go, if anywhere. */
  readonly folder?: string;
}

/** An entry's result with what the user should know about it. */
export interface Done<Value> {
  readonly value: Value;
  readonly warnings: readonly Problem[];
}

export interface EntryResult {
  /** The structure, as the user wrote it. */
  readonly entry: string;
  /** Where that was found. */
  readonly path: string;
}

export interface FpocketResult extends EntryResult {
  /** Its `NAME_out`, if that was written. */
  readonly folder?: string;
  /** By rank. Of the descriptors, they have only `pock_vol` and `nb_AS`. */
  readonly pockets: readonly PocketSummary[];
  /** Everything about it, when `reports` was asked for. */
  readonly report?: Report;
}

export interface DpocketResult extends EntryResult {
  readonly ligand: string;
  /** In Å³. */
  readonly ligandVolume: number;
  /** The explicit pocket, and then the others by rank. */
  readonly pockets: readonly DescribedPocket[];
}

export interface TpocketResult extends EntryResult, Verdict {
  readonly ligand: string;
  /** The complex, as the user wrote it. */
  readonly complex: string;
  readonly complexPath: string;
}

async function search({
  paths: [path, complex],
  ligand,
  settings,
  folder,
}: EntryTask): Promise<{ search: Search; analysis: Analysis; warnings: Problem[] }> {
  const prepared = await prepare({ path, complex, ligand: ligand || undefined }, settings);
  const search = new Search(prepared, settings, await recipeOf(settings));
  const analysis = search.analysis();
  return {
    search,
    analysis,
    warnings: [...analysis.warnings, ...(folder === undefined ? [] : writeResultFolder(folder, analysis))],
  };
}

function occupantIn({ prepared }: Search): Occupant {
  if (!prepared.occupant) throw new InputError('the entry names no ligand');
  return prepared.occupant;
}

export async function searchEntry(
  task: EntryTask & { readonly table?: 'tsv' | 'csv'; readonly reports?: boolean },
): Promise<Done<FpocketResult & { rows?: string }>> {
  const { analysis, warnings } = await search(task);
  const {
    written: [entry],
    paths: [path],
    folder,
    table,
    reports,
  } = task;
  const pockets = analysis.pockets.map((pocket) => {
    const { pock_vol, nb_AS } = pocket.descriptors;
    return summaryOf({ ...pocket, descriptors: { pock_vol, nb_AS } });
  });
  const rows =
    table &&
    pocketTableRows(entry, analysis)
      .map(table === 'csv' ? csvLine : tsvLine)
      .join('');
  return {
    warnings,
    value: { entry, path, folder, pockets, rows, report: reports ? reportOf(analysis) : undefined },
  };
}

export async function describeEntry(task: EntryTask): Promise<Done<DpocketResult>> {
  const {
    search: done,
    analysis: { explicit, pockets },
    warnings,
  } = await search(task);
  const occupant = occupantIn(done);
  return {
    warnings: [...warnings, ...copyWarnings(done.prepared)],
    value: {
      entry: task.written[0],
      path: task.paths[0],
      ligand: task.ligand,
      ligandVolume: ligandVolume(occupant.structure, occupant.copies[0]),
      pockets: explicit ? describeAgainst(done.trueSite(occupant), explicit, pockets) : [],
    },
  };
}

export function verdictOf(done: Search, { pockets }: Analysis): Verdict {
  const occupant = occupantIn(done);
  const {
    structure,
    copies: [ligand],
  } = occupant;
  return {
    pocketCount: pockets.length,
    hits: firstHits(done.trueSite(occupant), pockets),
    ligandMass: ligandMass(structure, ligand),
    ligandVolume: ligandVolume(structure, ligand),
  };
}

export async function judgeEntry(task: EntryTask): Promise<Done<TpocketResult>> {
  const { search: done, analysis, warnings } = await search(task);
  const {
    written: [entry, complex],
    paths: [path, complexPath],
    ligand,
  } = task;
  return { warnings, value: { entry, path, complex, complexPath, ligand, ...verdictOf(done, analysis) } };
}

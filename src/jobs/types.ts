import type { Problem } from '../core/errors';
import type { MethodName, Parameters } from '../core/pockets/parameters';
import type { Column, Pocket } from '../core/pockets/pocket';
import type { Ligand } from '../core/structure/ligands';
import type { Receptor, ReceptorOptions } from '../core/structure/receptor';
import type { Structure } from '../core/structure/structure';

/** What all four jobs take: everything that can change a result. Plain data. */
export interface DetectionOptions extends Partial<Parameters>, ReceptorOptions {
  /** `classic` unless given. */
  method?: MethodName;
  /** Which model of the file, from 1. */
  model?: number;
  /** Paths of JavaScript modules that add descriptors or a score. */
  plugins?: readonly string[];
}

/** One part of a run that is spread over machines. `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** How a job runs. None of it changes a result. */
export interface RunOptions {
  /** Worker threads; all cores unless given. */
  jobs?: number;
  /** Keep even a single entry off the calling thread, as an editor must. */
  isolate?: boolean;
  /** The folder that relative paths start from; the process's unless given. */
  cwd?: string;
  /** Stops the job, which then rejects with the signal's reason and writes nothing more. */
  signal?: AbortSignal;
  /** `total` is missing while it is not known. */
  onProgress?: (done: number, total?: number) => void;
  onWarning?: (warning: Problem) => void;
  /** Called for each entry that fails, in the list's order. The job goes on. */
  onFailure?: (failure: Failure) => void;
}

/** An entry that could not be done. */
export interface Failure extends Problem {
  /** The entry's place in its list, where it came from one. */
  readonly entry?: { readonly file: string; readonly line: number };
}

/** A structure file. With `bytes`, the file is not opened and `path` only names it. */
export interface Source {
  readonly path: string;
  readonly bytes?: Uint8Array;
}

export interface AnalysisOptions extends DetectionOptions {
  /**
   * Describe this site instead of searching: a ligand (`ATP`, `ATP:E:355`), a peptide chain
   * (`chain:D`), residues (`residues:A:25,A:27-30`) or a point and a radius (`point:1.5,2,3,8`).
   */
  site?: string;
  /** A known ligand, as in a dpocket list. It is kept out of the receptor and gives `Analysis.known`. */
  ligand?: string;
  /** The file that holds `ligand`, when the structure itself is unbound. */
  complex?: string;
  /** How near the known ligand its explicit pocket is, in Å; 4 unless given. */
  ligandDistance?: number;
  /** The explicit pocket's atoms: those its spheres touch (the default), or those near the ligand. */
  explicitAtoms?: 'spheres' | 'ligand';
}

/** One structure with its pockets. Plain data. */
export interface Analysis {
  readonly path: string;
  /** The file's name without its format and compression endings. */
  readonly name: string;
  readonly options: AnalysisOptions;
  readonly method: MethodName;
  readonly parameters: Parameters;
  /** Every atom of the model, as read. */
  readonly structure: Structure;
  readonly modelCount: number;
  /** Whether the B-factor column holds pLDDT. */
  readonly predicted: boolean;
  readonly receptor: Receptor;
  /** The bound ligands, which were left out of the receptor. */
  readonly ligands: readonly Ligand[];
  /** The descriptors that each pocket has, a plugin's included. */
  readonly columns: readonly Column[];
  /** By rank. With `site`, that one pocket. */
  readonly pockets: readonly Pocket[];
  /** For each of the receptor's residues, from the learned method. */
  readonly residueProbability?: Float32Array;
  /** With `ligand`: all its copies' atoms, and the explicit pocket around the first. */
  readonly known?: { readonly ligand: Structure; readonly pocket: Pocket };
  readonly warnings: readonly Problem[];
}

import type { Problem } from '../core/errors';
import type { MethodName, Parameters } from '../core/pockets/parameters';
import type { ReceptorOptions } from '../core/structure/receptor';

/** What all four jobs take: everything that can change a result. Plain data. */
export interface DetectionOptions extends Partial<Parameters>, ReceptorOptions {
  /** `classic` unless given. */
  method?: MethodName;
  /** Which model of the file, from 1. */
  model?: number;
  /** Paths of JavaScript modules that add descriptors or a score. */
  plugins?: readonly string[];
}

export interface SiteOptions {
  /**
   * Describe this site instead of searching: a ligand (`ATP`, `ATP:E:355`), a peptide chain
   * (`chain:D`), residues (`residues:A:25,A:27-30`) or a point and a radius (`point:1.5,2,3,8`).
   */
  site?: string;
}

/** A file. With `bytes`, it is not opened and `path` only names it. */
export interface Source {
  readonly path: string;
  readonly bytes?: Uint8Array;
}

/** One part of a run that is spread over machines. `index` counts from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** An entry that could not be done. */
export interface Failure extends Problem {
  /** The entry's place in its list, where it came from one. */
  readonly entry?: { readonly file: string; readonly line: number };
}

/** What a job tells its caller as it goes. Entries come in the list's order. */
export interface Listener<Result> {
  onResult?: (result: Result) => void;
  /** The job goes on after a failure. */
  onFailure?: (failure: Failure) => void;
  onWarning?: (warning: Problem) => void;
  /** `total` is missing while it is not known. */
  onProgress?: (done: number, total?: number) => void;
  /** Stops the job, which then rejects with the signal's reason and writes nothing more. */
  signal?: AbortSignal;
}

/** How a job runs. None of it changes a result. */
export interface RunOptions<Result> extends Listener<Result> {
  /** Worker threads; as many as there are cores unless given. */
  jobs?: number;
  /** Keep even a single entry off the calling thread, as an editor must. */
  isolate?: boolean;
  /** The folder that relative paths start from; the process's unless given. */
  cwd?: string;
  /** The folder for the results. */
  out?: string;
  /** Do only this part, and leave it in a file for `merge`. */
  shard?: Shard;
  /** Do only what an interrupted run left undone. */
  resume?: boolean;
}

export interface RunSummary {
  /** How many entries were done. */
  readonly done: number;
  readonly failures: readonly Failure[];
  /** The tables and grids that were written, or the shard's file. */
  readonly files: readonly string[];
}

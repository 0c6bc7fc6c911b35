import type { Problem } from '../errors';
import type { Ligand } from '../structure/ligands';
import type { Receptor } from '../structure/receptor';
import type { Structure } from '../structure/structure';
import type { MethodName, Parameters } from './parameters';
import type { Column, Pocket } from './pocket';

/** One structure with its pockets. Plain data: it crosses from a worker as it is. */
export interface Analysis {
  /** The file's name, without its folder. */
  readonly file: string;
  /** The same, without its format and compression endings. */
  readonly name: string;
  readonly method: MethodName;
  readonly parameters: Parameters;
  /** The plugins' file names. */
  readonly plugins: readonly string[];
  /** The site that the user named, in place of a search. */
  readonly site?: string;
  /** From 1. */
  readonly model: number;
  readonly modelCount: number;
  /** Every atom of the model, as read. */
  readonly structure: Structure;
  /** Whether the B-factor column holds pLDDT. */
  readonly predicted: boolean;
  readonly receptor: Receptor;
  /** The bound ligands, which were left out of the receptor. */
  readonly ligands: readonly Ligand[];
  /** The descriptors that each pocket has, a plugin's included. */
  readonly columns: readonly Column[];
  /** By rank. With `site`, that one pocket. */
  readonly pockets: readonly Pocket[];
  /** For each residue, the probability that it touches a ligand, from the learned method. */
  readonly residueProbability?: Float32Array;
  /** The pocket around the ligand that an entry of a list names. */
  readonly explicit?: Pocket;
  readonly warnings: readonly Problem[];
}

/** The explicit pocket, if there is one, and then the others by rank. */
export function allPockets({ explicit, pockets }: Analysis): readonly Pocket[] {
  return explicit ? [explicit, ...pockets] : pockets;
}

/** Rank 0 is the explicit pocket. */
export function pocketOfRank({ explicit, pockets }: Analysis, rank: number): Pocket | undefined {
  return rank === 0 ? explicit : pockets[rank - 1];
}

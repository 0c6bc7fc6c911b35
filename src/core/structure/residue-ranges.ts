import { InputError, UsageError } from '../errors';
import { findChain } from './receptor';
import type { Structure } from './structure';

/** Residues that a user names: `25`, `A:52B`, `A:25-88`. */
export interface ResidueRange {
  readonly text: string;
  /** Any chain when missing. */
  readonly chain?: string;
  readonly first: number;
  readonly last: number;
  /** Of a single residue. A range takes in all insertion codes. */
  readonly insertionCode?: string;
}

const RANGE = /^(?:([^:]*):)?(-?\d+)(?:([A-Za-z])|-(-?\d+))?$/;

export function isResidueList(text: string): boolean {
  return text.split(',').every((part) => RANGE.test(part.trim()));
}

export function parseResidueRanges(list: string): ResidueRange[] {
  return list.split(',').map((part) => {
    const text = part.trim();
    const match = RANGE.exec(text);
    if (!match) throw new UsageError(`"${text}" is not a residue; write 25, A:25, A:52B or A:25-88`);
    const [, chain, first, insertionCode = '', last] = match;
    if (last === undefined)
      return { text, chain, first: +first, last: +first, insertionCode: insertionCode.toUpperCase() };
    if (+last < +first) throw new UsageError(`the residue range ${text} runs backwards`);
    return { text, chain, first: +first, last: +last };
  });
}

/** 1 for each residue in the ranges. A range that matches none of the structure's atoms is an error. */
export function residuesIn(structure: Structure, ranges: readonly ResidueRange[]): Uint8Array {
  const { residues } = structure;
  const present = [...new Set(structure.residue)];
  const mask = new Uint8Array(residues.count);
  const unmatched = ranges.filter(({ chain: chainName, first, last, insertionCode }) => {
    const chain = chainName === undefined ? undefined : findChain(structure, chainName);
    const matches = present.filter(
      (r) =>
        (chainName === undefined || residues.chain[r] === chain) &&
        residues.number[r] >= first &&
        residues.number[r] <= last &&
        (insertionCode === undefined || residues.insertionCode[r].toUpperCase() === insertionCode),
    );
    for (const r of matches) mask[r] = 1;
    return matches.length === 0;
  });
  if (unmatched.length > 0)
    throw new InputError(
      `no residue of the receptor matches ${unmatched.map(({ text }) => text).join(', ')}`,
    );
  return mask;
}

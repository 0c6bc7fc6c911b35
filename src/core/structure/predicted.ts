import { mean } from '../arrays';
import { WATERS } from './residue-names';
import type { Structure } from './structure';

/**
 * Whether a file with no header has pLDDT for B-factors, as ColabFold's and ESMFold's do: no water, and
 * one value for each residue, varied, up to 100 and mostly high.
 */
export function looksPredicted({ atomCount, bFactor, residue, residues }: Structure): boolean {
  for (let i = 0; i < atomCount; i++) {
    const differsInResidue = i > 0 && residue[i] === residue[i - 1] && bFactor[i] !== bFactor[i - 1];
    if (differsInResidue || bFactor[i] <= 0 || bFactor[i] > 100) return false;
  }
  const scale = bFactor.every((value) => value <= 1) ? 100 : 1;
  return (
    atomCount >= 4 * residues.count &&
    new Set(bFactor).size >= 10 &&
    scale * mean(bFactor) >= 40 &&
    !residues.name.some((name) => WATERS.has(name))
  );
}

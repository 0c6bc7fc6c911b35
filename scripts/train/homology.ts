// Which proteins are related, by BLAST.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DisjointSets } from '../../src/core/disjoint-sets';
import { alphaCarbons } from '../../src/core/structure/backbone';
import { aminoAcidOf } from '../../src/core/structure/residue-names';
import type { Structure } from '../../src/core/structure/structure';

const LETTERS = 'ACDEFGHIKLMNPQRSTVWY';
const MIN_IDENTITY = 30;
/** Short stretches reach 30% by chance, so an alignment must be significant too. */
const MAX_EXPECTATION = '1e-3';

function sequencesOf(structure: Structure): string[] {
  const { residue, residues } = structure;
  const chains = new Map<string, string>();
  for (const r of new Set([...alphaCarbons(structure)].map((atom) => residue[atom]))) {
    chains.set(
      residues.chain[r],
      (chains.get(residues.chain[r]) ?? '') + (LETTERS[aminoAcidOf(residues.name[r])?.index ?? -1] ?? 'X'),
    );
  }
  return [...new Set(chains.values())].filter((sequence) => sequence.length >= 20);
}

/** The pairs of structures in which some chains align with 30% identity or more. */
export function homologousPairs(structures: readonly Structure[]): [number, number][] {
  const folder = mkdtempSync(join(tmpdir(), 'pocketry-blast-'));
  const fasta = join(folder, 'chains.fasta');
  try {
    writeFileSync(
      fasta,
      structures
        .flatMap((structure, i) => sequencesOf(structure).map((sequence, k) => `>${i}_${k}\n${sequence}\n`))
        .join(''),
    );
    execFileSync('makeblastdb', ['-in', fasta, '-dbtype', 'prot']);
    const args = [
      '-query',
      fasta,
      '-db',
      fasta,
      '-evalue',
      MAX_EXPECTATION,
      '-max_target_seqs',
      '5000',
      '-outfmt',
      '6 qseqid sseqid pident',
    ];
    return execFileSync('blastp', args, { encoding: 'utf8', maxBuffer: 1 << 28 })
      .trim()
      .split('\n')
      .map((line) => line.split('\t').map(parseFloat))
      .filter(([, , identity]) => identity >= MIN_IDENTITY)
      .map(([a, b]) => [a, b]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A fold for each of the first `count` structures, such that homologues share one. */
export function groupedFolds(
  count: number,
  pairs: readonly [number, number][],
  folds: number,
): { fold: Int32Array; groups: number } {
  const families = new DisjointSets(count);
  for (const [a, b] of pairs) if (a < count && b < count) families.join(a, b);
  const groups = families.sets().sort((a, b) => b.length - a.length);
  const sizes = new Array<number>(folds).fill(0);
  const fold = new Int32Array(count);
  for (const group of groups) {
    const smallest = sizes.indexOf(Math.min(...sizes));
    sizes[smallest] += group.length;
    for (const member of group) fold[member] = smallest;
  }
  return { fold, groups: groups.length };
}

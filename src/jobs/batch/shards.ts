import { UsageError } from '../../core/errors';
import type { Shard } from '../types';

export function checkShard({ index, count }: Shard): void {
  if (Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count) return;
  throw new UsageError(`--shard must be I/N with I from 1 to N, not ${index}/${count}`);
}

/** Entries are dealt out in turn, so that a list sorted by size still gives even shards. From 1. */
export function shardOfEntry(entry: number, count: number): number {
  return (entry % count) + 1;
}

/** `stem` is the run's main output, or its prefix. */
export function shardPath(stem: string, { index, count }: Shard): string {
  return `${stem}.shard-${index}-of-${count}`;
}

export function parseShardPath(path: string): { stem: string; count: number } | undefined {
  const match = /^(.*)\.shard-\d+-of-([1-9]\d*)$/s.exec(path);
  return match ? { stem: match[1], count: Number(match[2]) } : undefined;
}

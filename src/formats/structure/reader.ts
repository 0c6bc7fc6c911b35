import type { Problem } from '../../core/errors';
import type { StructureBuilder } from '../../core/structure/builder';

/** What a format's reader found. */
export interface Reading {
  /** Holds the atoms of the model that was asked for. */
  readonly builder: StructureBuilder;
  readonly modelCount: number;
  /** What the file says of itself. */
  readonly origin?: 'predicted' | 'experimental';
  readonly warnings?: readonly Problem[];
}

/** `model` counts from 1, in the file's order. */
export type StructureReader = (bytes: Buffer, model: number) => Reading | Promise<Reading>;

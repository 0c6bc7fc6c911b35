import type { Vec3 } from '../geometry/vector';

/** Alpha spheres as columns. */
export interface Spheres {
  readonly count: number;
  /** x, y and z of each centre in turn, in Å. */
  readonly xyz: Float64Array;
  /** In Å. */
  readonly radius: Float64Array;
  /** 1 for an apolar sphere. */
  readonly apolar: Uint8Array;
  /** The four receptor atoms that each sphere touches. */
  readonly atoms: Int32Array;
}

/** Some alpha spheres and the part of the receptor that lines them. */
export interface Site {
  readonly spheres: Spheres;
  /** Indices into the receptor's atoms, ascending. */
  readonly atoms: Int32Array;
  /** Indices into the receptor's residues, ascending. */
  readonly residues: Int32Array;
}

/** Descriptor values by column name. */
export type DescriptorValues = Readonly<Record<string, number>>;

/** A box along the axes, as docking programs take it, in Å. */
export interface DockingBox {
  readonly centre: Vec3;
  readonly size: Vec3;
}

/** A site with its description. Plain data: it crosses from a worker as it is. */
export interface Pocket extends Site {
  /** From 1; 0 for an explicit pocket, which is not ranked. */
  readonly rank: number;
  readonly score: number;
  /** The mean of the sphere centres. */
  readonly centre: Vec3;
  readonly descriptors: DescriptorValues;
  readonly box: DockingBox;
  /** Calibrated probability that a ligand binds here, from the learned method. */
  readonly probability?: number;
  /** The bound ligands that lie in the pocket, each as `CODE:CHAIN:NUMBER`. */
  readonly ligands?: readonly string[];
  /** The confidence of the lining residues, in a predicted structure. */
  readonly plddt?: { readonly mean: number; readonly low: boolean };
}

/** What a table, the tree or a hover needs to show one descriptor. */
export interface Column {
  /** The name in tables and in `Pocket.descriptors`. */
  readonly column: string;
  readonly label: string;
  /** Empty for a pure number. */
  readonly unit: string;
  readonly explanation: string;
  /** Decimals worth showing; 0 for a count. */
  readonly decimals: number;
  /** `main` ones fit in a hover; `composition` ones are the twenty residue counts. */
  readonly group: 'main' | 'other' | 'normalised' | 'composition' | 'plugin';
}

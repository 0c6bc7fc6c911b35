import type { Voronoi } from '../geometry/voronoi';
import type { Structure } from '../structure/structure';
import type { AlphaSpheres } from './alpha-spheres';
import type { Parameters } from './parameters';
import type { DescriptorValues } from './pocket';

export interface MethodInput {
  readonly receptor: Structure;
  readonly voronoi: Voronoi;
  readonly spheres: AlphaSpheres;
  readonly parameters: Parameters;
}

export interface Rating {
  /** Pockets are ranked by it, highest first. */
  readonly score: number;
  readonly probability?: number;
}

/** A method's view of one structure. A cluster is a list of indices into the alpha spheres. */
export interface Candidates {
  /** All of them, before the filters. Descriptors are normalised over these. */
  readonly clusters: readonly Int32Array[];
  /** Rates one of the clusters, or any other set of spheres. */
  rate(cluster: Int32Array, descriptors: DescriptorValues): Rating;
  /** For each residue, the probability that it touches a ligand. */
  residueProbability?(): Float32Array;
}

/** Turns alpha spheres into candidate pockets, and rates them. */
export type Method = (input: MethodInput) => Candidates;

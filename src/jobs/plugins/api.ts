// What a plugin is written against. Later releases may add to it, but change nothing.

/** Lengths are in Å. */
export interface PluginSphere {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly radius: number;
  readonly apolar: boolean;
}

export interface PluginResidue {
  readonly name: string;
  readonly chain: string;
  readonly number: number;
  readonly insertionCode: string;
}

export interface PluginAtom {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly name: string;
  /** Its symbol, as in `C` and `Zn`. */
  readonly element: string;
  readonly polar: boolean;
  readonly bFactor: number;
  readonly residue: PluginResidue;
}

/** A pocket or a candidate for one. An explicit pocket can be empty. */
export interface PluginPocket {
  readonly spheres: readonly PluginSphere[];
  /** The atoms that the spheres touch. */
  readonly atoms: readonly PluginAtom[];
  readonly residues: readonly PluginResidue[];
}

export interface PluginDescriptor {
  /** Its name in tables: letters, digits and `_`, from a letter on. */
  readonly column: string;
  /** The column's name unless given. */
  readonly label?: string;
  readonly unit?: string;
  readonly explanation?: string;
  /** How many decimals the editor shows; 3 unless given. */
  readonly decimals?: number;
  /** False leaves out `COLUMN_norm`, which is scaled from 0 to 1 over the structure's candidate pockets. */
  readonly normalised?: boolean;
  readonly compute: (pocket: PluginPocket) => number;
}

/** What a plugin's module exports: descriptors, a score, or both. */
export interface Plugin {
  readonly descriptors?: readonly PluginDescriptor[];
  /** Pockets are ranked by it, highest first. It gets every descriptor by column name. */
  readonly score?: (descriptors: Readonly<Record<string, number>>, pocket: PluginPocket) => number;
}

import { indicesWhere } from '../arrays';
import { InputError } from '../errors';
import { counted } from '../words';
import { firstConformer } from './conformer';
import { Element } from './elements';
import { isMonomer } from './residue-names';
import { residueKinds, type ResidueKind } from './residue-kinds';
import { chainLabel, chainsOf, selectAtoms, type Structure } from './structure';

export interface ReceptorOptions {
  /** Keep only these chains. `_` is the blank one. */
  chains?: readonly string[];
  dropChains?: readonly string[];
  /** Codes of hetero groups to keep, beside the default cofactors. */
  keepHet?: readonly string[];
  /** Codes of hetero groups to drop, cofactors and modified residues included. */
  dropHet?: readonly string[];
}

/** Atoms that were kept or dropped for one reason. */
export interface Group {
  readonly kind: ResidueKind | 'hydrogen' | 'alternate location' | 'chain' | 'named ligand';
  /** A residue code or a chain; empty for hydrogens, alternate locations and dummy sites. */
  readonly name: string;
  atoms: number;
}

/** The atoms that shape the pockets. */
export interface Receptor extends Structure {
  /** Each atom's index in the structure that it was chosen from. */
  readonly sourceAtom: Int32Array;
  /** What each residue of that structure is. */
  readonly residueKinds: readonly ResidueKind[];
  /** What it holds beside standard residues. */
  readonly kept: readonly Group[];
  readonly dropped: readonly Group[];
}

const KEPT_KINDS: readonly ResidueKind[] = ['polymer', 'modified residue', 'cofactor'];

/** The structure's chain that the user means. Letter case counts only where the file has both. */
export function findChain(structure: Structure, wanted: string): string | undefined {
  const chains = chainsOf(structure);
  return (
    chains.find((chain) => chainLabel(chain) === chainLabel(wanted)) ??
    chains.find((chain) => chain.toUpperCase() === wanted.toUpperCase())
  );
}

export function requireChain(structure: Structure, wanted: string): string {
  const chain = findChain(structure, wanted);
  if (chain !== undefined) return chain;
  throw new InputError(
    `there is no chain ${wanted}; the chains are ${chainsOf(structure).map(chainLabel).join(', ')}`,
  );
}

class Tally {
  readonly groups = new Map<string, Group>();

  group(kind: Group['kind'], name = ''): Group {
    const key = `${kind} ${name}`;
    let group = this.groups.get(key);
    if (!group) this.groups.set(key, (group = { kind, name, atoms: 0 }));
    return group;
  }

  list(): Group[] {
    return [...this.groups.values()].filter((group) => group.atoms > 0);
  }
}

/** `named` marks the atoms of a ligand that the user named, which is never part of the receptor. */
export function chooseReceptor(
  structure: Structure,
  options: ReceptorOptions = {},
  named?: Uint8Array,
): Receptor {
  const { atomCount, residues, residue, element } = structure;
  const codes = (list: readonly string[] = []): Set<string> =>
    new Set(list.map((code) => code.toUpperCase()));
  const keepHet = codes(options.keepHet),
    dropHet = codes(options.dropHet);
  const chains = options.chains?.length
    ? new Set(options.chains.map((chain) => requireChain(structure, chain)))
    : undefined;
  const dropChains = new Set(options.dropChains?.map((chain) => requireChain(structure, chain)));
  const kinds = residueKinds(structure, named);

  const kept = new Tally(),
    dropped = new Tally();
  const keep = new Uint8Array(residues.count);
  const standard: Group = { kind: 'polymer', name: '', atoms: 0 };
  const groups = kinds.map((kind, r) => {
    const code = residues.name[r],
      chain = residues.chain[r];
    if (dropChains.has(chain) || chains?.has(chain) === false)
      return dropped.group('chain', chainLabel(chain));
    const isStandard = kind === 'polymer' && isMonomer(code);
    keep[r] = +(isStandard || (!dropHet.has(code) && (keepHet.has(code) || KEPT_KINDS.includes(kind))));
    return isStandard ? standard : (keep[r] ? kept : dropped).group(kind, code);
  });

  const conformer = firstConformer(structure);
  const hydrogens = dropped.group('hydrogen'),
    dummies = dropped.group('dummy site');
  const alternates = dropped.group('alternate location');
  const groupOf = (atom: number): Group => {
    const r = residue[atom];
    if (named?.[atom]) return dropped.group('named ligand', residues.name[r]);
    if (!keep[r]) return groups[r];
    if (element[atom] === Element.H) return hydrogens;
    if (element[atom] === Element.Dummy) return dummies;
    return conformer[atom] ? groups[r] : alternates;
  };
  const sourceAtom = indicesWhere(atomCount, (atom) => {
    const group = groupOf(atom);
    group.atoms++;
    return keep[residue[atom]] === 1 && group === groups[residue[atom]];
  });
  if (sourceAtom.length === 0) {
    throw new InputError(
      `there are no receptor atoms: all were dropped (${dropped.list().map(describeGroup).join(', ')})`,
    );
  }
  return {
    ...selectAtoms(structure, sourceAtom),
    sourceAtom,
    residueKinds: kinds,
    kept: kept.list(),
    dropped: dropped.list(),
  };
}

/** As in `water HOH: 80 atoms`. */
export function describeGroup({ kind, name, atoms }: Group): string {
  return `${kind}${name && ` ${name}`}: ${counted(atoms, 'atom')}`;
}

/** What `ReceptorOptions` can choose among. */
export interface Parts {
  readonly chains: readonly { readonly name: string; readonly residues: number }[];
  readonly heteroGroups: readonly {
    readonly name: string;
    readonly kind: ResidueKind;
    readonly keptByDefault: boolean;
  }[];
}

export function partsOf(structure: Structure): Parts {
  const { name, chain } = structure.residues;
  const chains = new Map<string, number>(),
    groups = new Map<string, ResidueKind>();
  residueKinds(structure).forEach((kind, r) => {
    chains.set(chain[r], (chains.get(chain[r]) ?? 0) + +(kind !== 'water'));
    if (kind !== 'polymer' || !isMonomer(name[r])) groups.set(name[r], kind);
  });
  return {
    chains: [...chains].map(([id, residues]) => ({ name: chainLabel(id), residues })),
    heteroGroups: [...groups].map(([code, kind]) => ({
      name: code,
      kind,
      keptByDefault: KEPT_KINDS.includes(kind),
    })),
  };
}

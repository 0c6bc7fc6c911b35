// A pocket in the words of the programs that people go on to.
import type { DockingBox, Pocket } from '../../core/pockets/pocket';
import { residueNumber, type Residues } from '../../core/structure/structure';

/** The search space of an AutoDock Vina configuration file. */
export function vinaBox({ centre, size }: DockingBox): string {
  const lines = (name: string, values: readonly number[]): string =>
    values.map((value, axis) => `${name}_${'xyz'[axis]} = ${value.toFixed(3)}\n`).join('');
  return lines('center', centre) + lines('size', size);
}

/** The residue numbers of each chain. Any sign that a viewer could take for syntax becomes a wildcard. */
function byChain(residues: Residues, pocket: Pocket): [chain: string, numbers: string[]][] {
  const chains = new Map<string, Set<string>>();
  for (const r of pocket.residues) {
    const chain = residues.chain[r].replace(/[^A-Za-z0-9]/g, '*');
    chains.set(
      chain,
      (chains.get(chain) ?? new Set<string>()).add(
        residueNumber(residues, r).replace(/(?!^-)[^A-Za-z0-9]/g, ''),
      ),
    );
  }
  return [...chains].map(([chain, numbers]) => [chain, [...numbers]]);
}

export function pymolSelection(residues: Residues, pocket: Pocket): string {
  const parts = byChain(residues, pocket).map(
    ([chain, numbers]) => `(chain ${chain || '""'} and resi ${numbers.join('+').replaceAll('-', '\\-')})`,
  );
  return `select pocket${pocket.rank}, ${parts.join(' or ') || 'none'}`;
}

export function chimeraxSelection(residues: Residues, pocket: Pocket): string {
  const parts = byChain(residues, pocket).map(
    ([chain, numbers]) => `${chain && `/${chain}`}:${numbers.join(',')}`,
  );
  return `select ${parts.join(' | ') || 'clear'}`;
}

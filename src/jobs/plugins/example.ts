import { writeFileSync } from 'node:fs';
import { onFile } from '../files';

export const EXAMPLE_PLUGIN_NAME = 'pocketry-plugin.mjs';

export const EXAMPLE_PLUGIN = `// A Pocketry plugin. Export descriptors, a score, or both.
// With the npm package pocketry installed, an editor checks and completes the types below.

/** @type {import('pocketry').Plugin['descriptors']} */
export const descriptors = [
  {
    // Also gives aromatic_norm, scaled from 0 to 1 over the structure's candidate pockets.
    column: 'aromatic',
    label: 'Aromatic residues',
    explanation: 'Number of Phe, Tyr, Trp and His residues that line the pocket.',
    decimals: 0,
    // A pocket has spheres (x, y, z, radius, apolar), atoms (x, y, z, name, element, polar, bFactor,
    // residue) and residues (name, chain, number, insertionCode).
    compute: (pocket) => pocket.residues.filter(({ name }) => ['PHE', 'TYR', 'TRP', 'HIS'].includes(name)).length,
  },
];

/**
 * Pockets are ranked by this, highest first. It gets every descriptor by its column's name.
 * @type {import('pocketry').Plugin['score']}
 */
export const score = (values) => values.nb_AS_norm + 0.5 * values.aromatic_norm;
`;

/** Never replaces a file. */
export function createExamplePlugin(path: string): void {
  onFile(path, 'written', () => writeFileSync(path, EXAMPLE_PLUGIN, { flag: 'wx' }));
}

// Installs the package outside the checkout, as a user would.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { HPV } from '../support';
import { workspace } from '../workspace';

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { detectPockets, dpocket, fpocket, InputError, mdpocket, tpocket, type Plugin } from 'pocketry';

export const plugin: Plugin = { score: (values, pocket) => values.nb_AS + pocket.spheres[0].radius };

async function main() {
  const { pockets } = await detectPockets(readFileSync('a.pdb', 'utf8'), { method: 'learned' });
  // @ts-expect-error The types are real ones.
  const wrong: string = pockets[0].rank;
  const done = [await fpocket({ files: ['a.pdb'] }), await dpocket({ list: 'd.txt' }), await mdpocket({ list: 'a.pdb' })].map((summary) => summary.done);
  const { distance } = await tpocket({ list: 't.txt', jobs: 2 });
  const error = await detectPockets('<html>').catch((thrown: unknown) => thrown);
  console.log(JSON.stringify([wrong, pockets[0].ligands, done, distance.rank1.value, error instanceof InputError]));
}
void main();
`;

// The variables of the npm that runs the tests would point the inner one back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/.test(name),
  ),
);
const run = (cwd: string, program: string, ...words: string[]) =>
  execFileSync(program, words, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

/** The checkout as it is now, without what is built or installed. */
function copyOfSources() {
  const { root } = workspace();
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
    .split('\0')
    .filter(existsSync);
  for (const file of files) cpSync(file, join(root, file));
  return root;
}

test.each([
  [
    'a tarball',
    (source: string) => {
      symlinkSync(resolve('node_modules'), join(source, 'node_modules'));
      run(source, 'npm', 'pack');
      return join(
        source,
        readdirSync(source).find((name) => name.endsWith('.tgz'))!,
      );
    },
  ],
  [
    'a git URL',
    (source: string) => {
      for (const words of [
        ['init'],
        ['add', '.'],
        ['-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Copy'],
      ])
        run(source, 'git', ...words);
      return `git+file://${source}`;
    },
  ],
])(
  'installed from %s, the command runs and the library imports with its types',
  { timeout: 900_000 },
  (_, specOf) => {
    const { root, path, list } = workspace({
      'package.json': '{}',
      'a.pdb': HPV,
      'd.txt': 'a.pdb 478',
      't.txt': 'a.pdb a.pdb 478\n'.repeat(2),
      'use.mts': PROGRAM,
      'use.cts': PROGRAM,
    });
    run(root, 'npm', 'install', '--no-audit', '--no-fund', specOf(copyOfSources()));
    expect(list('node_modules').filter((name) => !name.startsWith('.'))).toEqual(['pocketry']);
    expect(run(root, path('node_modules/.bin/pocketry'), 'fpocket', '-f', 'a.pdb')).toContain('4 pockets');
    const types = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
    run(
      root,
      process.execPath,
      resolve('node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'node16',
      '--target',
      'es2022',
      ...types,
      'use.mts',
      'use.cts',
    );
    for (const program of ['use.mjs', 'use.cjs'])
      expect(JSON.parse(run(root, process.execPath, program))).toEqual([1, ['478::200'], [1, 1, 1], 1, true]);
  },
);

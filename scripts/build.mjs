// Bundles each runtime into dist/. With --types it also writes the library's declarations.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const common = { bundle: true, metafile: true, logLevel: 'warning', legalComments: 'none' };

/** The licences of the packages that ended up in a bundle. */
function notices(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const noticeOf = (folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((child) => /^licen[cs]e/i.test(child));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : ''}\n`;
  };
  return [...folders]
    .sort()
    .map(noticeOf)
    .join(`\n${'-'.repeat(80)}\n\n`);
}

/** Mol*'s large readers and the model are files of their own, so that a run which needs neither does not parse them. */
const MOLSTAR = [
  'reader/cif/binary/parser',
  'reader/xtc/parser',
  'common/binary-cif/decoder',
  'common/msgpack/decode',
].map((path) => `molstar/lib/mol-io/${path}.js`);
const apart = {
  name: 'apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^molstar\// }, ({ path }) =>
      MOLSTAR.includes(path) ? { path: './molstar.js', external: true } : undefined,
    );
    bundler.onResolve({ filter: /\/model\.json$/ }, () => ({ path: './model.json', external: true }));
  },
};

const node = {
  ...common,
  platform: 'node',
  target: 'node20',
  outdir: 'dist',
  external: ['vscode'],
  // In Node 20 each { ...a, b } makes a hidden class of its own, which slows code and piles up over a long run.
  supported: { 'object-rest-spread': false },
  plugins: [apart],
};
// V8 would take old bytecode for any source of the same length.
mkdirSync('dist', { recursive: true });
for (const file of readdirSync('dist')) if (file.endsWith('.bytecode')) rmSync(`dist/${file}`);
const builds = await Promise.all([
  build({
    ...common,
    platform: 'node',
    target: 'node20',
    outfile: 'dist/molstar.js',
    stdin: {
      resolveDir: '.',
      contents: MOLSTAR.map((path) => `export * from '${path}';`).join(''),
    },
  }),
  build({ ...node, entryPoints: { cli: 'src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  build({ ...node, entryPoints: { command: 'src/cli/process.ts' }, minify: true }),
  build({
    ...node,
    entryPoints: {
      index: 'src/index.ts',
      worker: 'src/jobs/workers/worker.ts',
      extension: 'src/extension/extension.ts',
    },
  }),
  // Not with keepNames, which breaks the functions that NGL hands to its workers as text.
  build({
    ...common,
    entryPoints: [
      { in: 'webview/main.ts', out: 'webview' },
      { in: 'webview/style.css', out: 'webview' },
    ],
    outdir: 'dist',
    minify: true,
    target: 'es2022',
  }),
]);
chmodSync('dist/cli.js', 0o755);
copyFileSync('src/core/pockets/learned/model.json', 'dist/model.json');
execFileSync(process.execPath, [require.resolve('tsx/cli'), 'scripts/bytecode.ts'], { stdio: 'pipe' });
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(builds));

// The ES module wraps the CommonJS one, so that a program which loads both has one InputError.
const names = Object.keys(require('../dist/index.js'));
writeFileSync(
  'dist/index.mjs',
  `import library from './index.js';\nexport const { ${names.join(', ')} } = library;\n`,
);

if (process.argv.includes('--types')) {
  rmSync('dist/types', { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
  writeFileSync('dist/index.d.mts', "export * from './types/index.js';\n");
}

import { execSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { contributes } from '../../package.json';
import { PARAMETER_SETTINGS } from '../../scripts/manifest';

test('package.json has a setting for each parameter; "npm run manifest" mends it', () => {
  expect(contributes.configuration[1]).toEqual(PARAMETER_SETTINGS);
});

test('menus and links name only commands that exist, and every file that it names is there', () => {
  const text = JSON.stringify(contributes);
  const named = new Set([...text.matchAll(/command(?::|":")(pocketry\.\w+)/g)].map(([, id]) => id));
  expect([...named].sort()).toEqual(contributes.commands.map(({ command }) => command).sort());
  expect(text.match(/media\/[\w./-]+/g)!.filter((path) => !existsSync(path))).toEqual([]);
});

test('the .vsix holds only what runs, in under 5 MB', () => {
  const files = execSync('npx vsce ls --no-dependencies', { encoding: 'utf8' }).trim().split('\n');
  expect(files.filter((path) => !path.startsWith('media/')).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist/THIRD-PARTY-NOTICES.txt',
    'dist/extension.js',
    'dist/model.json',
    'dist/molstar.js',
    'dist/webview.css',
    'dist/webview.js',
    'dist/worker.js',
    'package.json',
  ]);
  expect(statSync('pocketry.vsix').size).toBeLessThan(5e6);
});

test('the lock file names no registry', () =>
  expect(readFileSync('package-lock.json', 'utf8')).not.toContain('"resolved"'));

test('the committed kernels are what their source compiles to', () => {
  expect(() => execSync('node scripts/kernels.mjs --check', { stdio: 'pipe' })).not.toThrow();
});

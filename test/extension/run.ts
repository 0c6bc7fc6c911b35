// Runs the suite inside a real VS Code: the desktop one where it can be downloaded and shown, else its server.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { buildSync } from 'esbuild';
import { launchBrowser } from '../../scripts/vscode/browser';
import { startServer } from '../../scripts/vscode/server';

const SUITE = resolve('.cache/extension-suite.js');
const LONGEST_RUN = 600_000;

async function desktop() {
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY;
  return hasScreen && !process.env.CI
    ? downloadAndUnzipVSCode({ version: '1.100.0', cachePath: '.cache/vscode' }).catch(() => undefined)
    : undefined;
}

async function inServer(root: string, folder: string) {
  const server = await startServer({ dataFolder: join(root, 'server') });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.exposeFunction('codeAutomationLog', (_: string, words: unknown[]) => {
      // The server lacks its native logger, and says so at length.
      if (!String(words).includes('spdlog')) console.log(...words);
    });
    const status = new Promise<number>((exit, fail) => {
      void page.exposeFunction('codeAutomationExit', exit);
      setTimeout(() => fail(new Error('the suite did not end')), LONGEST_RUN).unref();
    });
    const remote = (path: string) => `vscode-remote://127.0.0.1:${server.port}${path}`;
    const payload = [
      ['extensionDevelopmentPath', remote(resolve('.'))],
      ['extensionTestsPath', remote(SUITE)],
    ];
    await page.goto(`${server.urlOf(folder)}&payload=${encodeURIComponent(JSON.stringify(payload))}`);
    return await status;
  } finally {
    await browser.close();
    await server.stop();
  }
}

async function main() {
  buildSync({
    entryPoints: ['test/extension/suite.ts'],
    outfile: SUITE,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
    logLevel: 'error',
  });
  const root = mkdtempSync(join(tmpdir(), 'pocketry-suite-'));
  const folder = join(root, 'samples');
  cpSync('media/samples', folder, { recursive: true });
  try {
    const vscodeExecutablePath = await desktop();
    const launchArgs = [folder, '--disable-workspace-trust', `--user-data-dir=${join(root, 'user')}`];
    process.exitCode = vscodeExecutablePath
      ? await runTests({
          vscodeExecutablePath,
          launchArgs,
          extensionDevelopmentPath: resolve('.'),
          extensionTestsPath: SUITE,
        })
      : await inServer(root, folder);
  } finally {
    rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  }
}

void main();

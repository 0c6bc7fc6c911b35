// Opens a copy of the samples in a VS Code that has the extension.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { resolve } from 'node:path';
import { onPath } from './vscode/browser';
import { startServer } from './vscode/server';

async function main(): Promise<void> {
  const samples = resolve('.cache/samples');
  cpSync('media/samples', samples, { recursive: true, force: false });
  const desktop = onPath('code', 'codium');
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (
    desktop &&
    hasScreen &&
    spawnSync(desktop, [`--extensionDevelopmentPath=${resolve('.')}`, samples], { stdio: 'inherit' })
      .status === 0
  )
    return;

  const server = await startServer({
    dataFolder: resolve('.cache/editor'),
    vsix: 'pocketry.vsix',
    withToken: true,
  });
  console.log(
    `Open this in a browser, and right-click 1HPV.pdb. Ctrl+C stops it.\n\n  ${server.urlOf(samples)}\n`,
  );
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => void server.stop());
}

void main();

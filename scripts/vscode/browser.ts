import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const FLAGS = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--ignore-gpu-blocklist',
];

export function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The package unpacks NSS and fonts for a bare Linux only where it believes that it is on AWS Lambda. */
async function bundledChromium(): Promise<string> {
  if (process.platform !== 'linux')
    throw new Error('no Chromium was found; install one, or name it in POCKETRY_BROWSER');
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  return (await import('@sparticuz/chromium')).default.executablePath();
}

/** A Chromium that renders WebGL in software, and can reach nothing but this machine. */
export async function launchBrowser(flags: readonly string[] = []): Promise<Browser> {
  const installed =
    onPath('chromium', 'chromium-browser', 'google-chrome') ??
    ['/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'].find(existsSync);
  return chromium.launch({
    executablePath: process.env.POCKETRY_BROWSER ?? installed ?? (await bundledChromium()),
    args: [...FLAGS, ...flags],
  });
}

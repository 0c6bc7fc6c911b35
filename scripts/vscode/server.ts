// A real VS Code where the desktop one cannot be had: the server that the npm package code-server contains.
import { execFileSync, execSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** It holds VS Code 1.100, the oldest that the extension supports. */
const PACKAGE = 'code-server@4.100.3';
const HOME = resolve('.cache', PACKAGE);

const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'workbench.enableExperiments': false,
  'workbench.startupEditor': 'none',
  'git.enabled': false,
  'npm.autoDetect': 'off',
  'task.autoDetect': 'off',
  'typescript.tsc.autoDetect': 'off',
};

function install(): void {
  if (existsSync(HOME)) return;
  const staging = `${HOME}.part`;
  rmSync(staging, { recursive: true, force: true });
  mkdirSync(staging, { recursive: true });
  const archive = execSync(`npm pack ${PACKAGE} --silent`, { cwd: staging, encoding: 'utf8' }).trim();
  execFileSync('tar', ['-xzf', archive, '--strip-components=3', 'package/lib/vscode'], { cwd: staging });
  rmSync(join(staging, archive));
  execSync('npm ci --ignore-scripts --omit=dev --legacy-peer-deps --no-audit --no-fund --loglevel=error', {
    cwd: staging,
    stdio: 'inherit',
  });
  renameSync(staging, HOME);
}

export interface ServerOptions {
  /** For its settings, state and extensions. */
  readonly dataFolder: string;
  readonly vsix?: string;
  readonly settings?: Record<string, unknown>;
  /** A server that a person uses keeps a connection token. */
  readonly withToken?: boolean;
  readonly withTrust?: boolean;
}

export interface Server {
  readonly port: number;
  urlOf(folder: string): string;
  stop(): Promise<void>;
}

export async function startServer({
  dataFolder,
  vsix,
  settings,
  withToken,
  withTrust,
}: ServerOptions): Promise<Server> {
  install();
  mkdirSync(join(dataFolder, 'data', 'Machine'), { recursive: true });
  writeFileSync(
    join(dataFolder, 'data', 'Machine', 'settings.json'),
    JSON.stringify({ ...QUIET_SETTINGS, ...settings }),
  );
  const words = [
    'out/server-main.js',
    '--server-data-dir',
    dataFolder,
    '--extensions-dir',
    join(dataFolder, 'extensions'),
    '--telemetry-level',
    'off',
  ];
  const options = { cwd: HOME, env: { ...process.env, EXTENSIONS_GALLERY: '{}' } };
  if (vsix)
    execFileSync(process.execPath, [...words, '--install-extension', resolve(vsix), '--force'], {
      ...options,
      stdio: 'pipe',
    });

  const token = withToken ? randomUUID() : undefined;
  words.push(
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--accept-server-license-terms',
    ...(token ? ['--connection-token', token] : ['--without-connection-token']),
  );
  const child = spawn(process.execPath, [...words, ...(withTrust ? [] : ['--disable-workspace-trust'])], {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  const ended = new Promise((done) => child.once('exit', done));
  // Its extension hosts would outlive it, so it has a process group of its own, and that is what is stopped.
  const kill = (): void =>
    void (child.exitCode === null && child.signalCode === null && process.kill(-child.pid!, 'SIGKILL'));
  process.once('exit', kill);
  let log = '';
  const port = await new Promise<number>((found, fail) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        log = (log + chunk).slice(-10_000);
        const match = /listening on (\d+)/.exec(log);
        if (match) found(Number(match[1]));
      });
    }
    void ended.then(() => fail(new Error(`VS Code's server did not start:\n${log}`)));
  });
  return {
    port,
    urlOf: (folder) =>
      `http://127.0.0.1:${port}/?folder=${encodeURIComponent(folder)}${token ? `&tkn=${token}` : ''}`,
    async stop() {
      kill();
      await ended;
    },
  };
}

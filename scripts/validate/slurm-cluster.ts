// A one-node Slurm in a temporary folder, on the loopback address only. It needs root.
import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { run, scratch } from '../shared';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  server.close();
  return port;
}

export async function until(what: string, holds: () => boolean): Promise<void> {
  for (let tries = 0; !holds(); tries++) {
    if (tries > 600) throw new Error(`gave up waiting for ${what}`);
    await setTimeout(300);
  }
}

async function configuration(folder: string): Promise<string> {
  const node = hostname().split('.')[0];
  return `ClusterName=pocketry
SlurmctldHost=${node}(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthType=auth/munge
AuthInfo=socket=${folder}/munge.socket
SlurmUser=root
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmctldLogFile=${folder}/slurm.log
SlurmdLogFile=${folder}/slurm.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=sched_interval=1,batch_sched_delay=0
ReturnToService=2
NodeName=${node} NodeAddr=127.0.0.1 CPUs=2
PartitionName=main Nodes=ALL Default=YES State=UP
`;
}

/** `work` gets the variables that point Slurm's commands at this cluster. */
export async function withSlurm<T>(work: (env: NodeJS.ProcessEnv) => Promise<T>): Promise<T> {
  const folder = scratch();
  const env = { SLURM_CONF: join(folder, 'slurm.conf') };
  chmodSync(folder, 0o755);
  for (const name of ['state', 'spool']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'munge.key'), randomBytes(128), { mode: 0o400 });
  writeFileSync(join(folder, 'slurm.log'), '');
  writeFileSync(env.SLURM_CONF, await configuration(folder));
  const daemons: ChildProcess[] = [];
  const start = (name: string, ...words: string[]): unknown =>
    daemons.unshift(spawn(`/usr/sbin/${name}`, words, { stdio: 'ignore', env: { ...process.env, ...env } }));
  try {
    start(
      'munged',
      '--foreground',
      '--force',
      ...['socket', 'key-file', 'pid-file', 'seed-file'].map(
        (name) => `--${name}=${folder}/munge.${name.split('-')[0]}`,
      ),
    );
    await until('munged', () => existsSync(join(folder, 'munge.socket')));
    start('slurmctld', '-D');
    start('slurmd', '-D');
    await until('the node', () => run('sinfo', ['--noheader', '--format=%T'], { env }).trim() === 'idle');
    return await work(env);
  } catch (error) {
    throw new Error(
      `${(error as Error).message}\n${readFileSync(join(folder, 'slurm.log'), 'utf8').slice(-1500)}`,
      { cause: error },
    );
  } finally {
    for (const daemon of daemons) if (daemon.kill()) await once(daemon, 'exit');
  }
}

// Submits a run to Slurm: a job array of shards, and a merge that waits for it.
import { spawnSync } from 'node:child_process';
import { InputError, UsageError } from '../core/errors';
import { shellCommand, shellWord } from '../formats/shell';
import { shardPath } from './batch/shards';

export interface Submission {
  /** The words that start Pocketry on a node. */
  readonly program: readonly string[];
  /** The command and its flags. */
  readonly words: readonly string[];
  /** The run's main output, or its prefix. */
  readonly stem: string;
  readonly shards: number;
  /** Submit only these shards. */
  readonly only?: readonly number[];
  /** Whether the command sets its own number of workers. */
  readonly hasJobs: boolean;
  readonly json: boolean;
  /** Passed to `sbatch` for both jobs. */
  readonly sbatch: readonly string[];
}

export function slurmScripts({ program, words, stem, shards, only = [], hasJobs, json }: Submission): {
  array: string;
  merge: string;
} {
  if (!Number.isInteger(shards) || shards < 1)
    throw new UsageError(`--shards must be a whole number from 1, not ${shards}`);
  if (!only.every((index) => Number.isInteger(index) && index >= 1 && index <= shards))
    throw new UsageError(`--only must list shards from 1 to ${shards}`);
  // sbatch reads directives only up to the first command, so no name can pass for one.
  const script = (command: string): string =>
    `#!/bin/sh\ncd ${shellWord(process.cwd())} || exit 1\nexec ${command}\n`;
  const jobs = hasJobs ? '' : ' --jobs "${SLURM_CPUS_PER_TASK:-1}"';
  return {
    array: script(`${shellCommand([...program, ...words])} --shard "$SLURM_ARRAY_TASK_ID/${shards}"${jobs}`),
    merge: script(
      shellCommand([
        ...program,
        'merge',
        ...(json ? ['--json'] : []),
        '--',
        shardPath(stem, { index: 1, count: shards }),
      ]),
    ),
  };
}

/** Returns the job's id. */
function sbatch(options: readonly string[], script: string): string {
  const { error, status, stdout, stderr } = spawnSync('sbatch', ['--parsable', ...options], {
    input: script,
    encoding: 'utf8',
  });
  if (status === null)
    throw new InputError(`sbatch cannot be run (${error?.message}); is this a Slurm cluster's login node?`);
  const id = /^(\d+)(;.*)?$/m.exec(stdout)?.[1];
  if (status !== 0 || id === undefined)
    throw new InputError(`sbatch refused the job: ${(stderr || stdout).trim()}`);
  return id;
}

export function submit(submission: Submission): { array: string; merge: string } {
  const { shards, only, sbatch: options } = submission;
  const scripts = slurmScripts(submission);
  const array = sbatch(
    ['--job-name=pocketry', `--array=${only?.join(',') ?? `1-${shards}`}`, ...options],
    scripts.array,
  );
  // After any ending, so that a failed shard is named by the merge and does not leave it waiting for ever.
  const shared = options.filter((option) => !/^(--array=|-a\d)/.test(option));
  return {
    array,
    merge: sbatch(['--job-name=pocketry-merge', ...shared, `--dependency=afterany:${array}`], scripts.merge),
  };
}

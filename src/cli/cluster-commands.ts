// Runs that are spread over machines.
import { Command } from 'commander';
import { UsageError } from '../core/errors';
import { settingsOf } from '../jobs/recipe';
import { slurmScripts, submit } from '../jobs/slurm';
import { addPrintingFlags, commaSeparated, number, repeated } from './flags';
import { JOB_COMMANDS, type Call } from './job-commands';
import { PRINTERS } from './printers';
import type { Terminal } from './terminal';

interface SlurmFlags {
  shards: number;
  only?: string[];
  sbatch?: string[];
  dryRun?: boolean;
}

/** Reads the command now, so that a wrong flag is refused here and not once on every node. */
function callOf([name, ...flags]: readonly string[]): Call & { json: boolean } {
  const job = JOB_COMMANDS.find((other) => other.name === name);
  if (!job)
    throw new UsageError(
      `the command must be one of ${JOB_COMMANDS.map((other) => other.name).join(', ')}, not ${name}`,
    );
  const command = job.declare(new Command(`pocketry ${name}`).exitOverride()).parse(flags, { from: 'user' });
  const call = job.read(command);
  if (call.options.shard) throw new UsageError('leave out --shard: each job of the array gets its own');
  settingsOf({ ...call.options, site: undefined });
  return { ...call, json: command.opts().json === true };
}

export function addClusterCommands(program: Command, terminal: Terminal): void {
  addPrintingFlags(
    program
      .command('merge')
      .description('Join the shards of a run into the files that a single run gives.')
      .argument('[paths...]', "A shard's file, the run's table or prefix, or a folder with shards.", ['.'])
      .option('--out <folder>', 'Where the results go. (default: where the run would have put them)'),
  ).action(async (paths: string[], flags: { out?: string; json?: boolean; quiet?: boolean }) => {
    const { ShardedRun } = await import('../jobs/merge');
    for (const run of ShardedRun.at(paths)) {
      const printer = PRINTERS[run.plan.job === 'mdpocket-site' ? 'mdpocket' : run.plan.job];
      await terminal
        .configure(flags)
        .follow<never, never>(printer, (listener) => run.merge(listener, flags.out) as Promise<never>);
    }
  });

  program
    .command('slurm')
    .description('Submit a command to Slurm as a job array of shards, with a merge that waits for it.')
    .argument('<command...>', 'fpocket, dpocket, tpocket or mdpocket, with its flags.')
    .requiredOption('--shards <N>', 'How many parts to run.', number)
    .option('--sbatch <option>', 'Passed to sbatch, as in --sbatch=--partition=short. Repeatable.', repeated)
    .option('--only <I,J>', 'Submit only these shards again, and the merge.', commaSeparated)
    .option('--dry-run', 'Print the two scripts, and submit nothing.')
    .passThroughOptions()
    .action(async (words: string[], { shards, only, sbatch = [], dryRun }: SlurmFlags) => {
      const call = callOf(words);
      const submission = {
        program: [process.execPath, process.argv[1]],
        words,
        shards,
        sbatch,
        json: call.json,
        stem: await call.stem(),
        only: only?.map(Number),
        hasJobs: call.options.jobs !== undefined,
      };
      if (dryRun) return void process.stdout.write(Object.values(slurmScripts(submission)).join('\n'));
      const { array, merge } = submit(submission);
      terminal.print([`Submitted the shards as job ${array}, and the merge as job ${merge}.`]);
    });
}

import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { formatProblem, toProblem, UsageError } from '../core/errors';
import { addClusterCommands } from './cluster-commands';
import { JOB_COMMANDS } from './job-commands';
import { printable, Terminal } from './terminal';
import { addToolCommands } from './tool-commands';

const STATUS = { done: 0, failed: 1, wrongCall: 2, SIGINT: 130, SIGTERM: 143 };

/** Is told `--jobs`, before any worker starts. */
export type BeforeJob = (jobs?: number) => void;

/** Runs one call, and returns its exit status. */
export async function runProgram(
  words: readonly string[],
  signal: AbortSignal,
  beforeJob?: BeforeJob,
): Promise<number> {
  const terminal = new Terminal(signal);
  const program = new Command('pocketry')
    .description('Finds the pockets of a protein where a drug could bind. Lengths are in Å.')
    .version(version)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('(--help lists the flags)');
  for (const job of JOB_COMMANDS) {
    const command = job.declare(program.command(job.name));
    command.action(() => {
      const call = job.read(command);
      beforeJob?.(call.options.jobs);
      return call.run(terminal.configure(command.opts()));
    });
  }
  addToolCommands(program, terminal);
  addClusterCommands(program, terminal);

  try {
    await program.parseAsync(words, { from: 'user' });
    return terminal.hasFailures ? STATUS.failed : STATUS.done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.done : STATUS.wrongCall;
    if (signal.aborted) {
      terminal.tell('interrupted');
      return STATUS[signal.reason as 'SIGINT' | 'SIGTERM'];
    }
    terminal.tell(`error: ${printable(formatProblem(toProblem(error)))}`);
    return error instanceof UsageError ? STATUS.wrongCall : STATUS.failed;
  } finally {
    terminal.clearBar();
  }
}

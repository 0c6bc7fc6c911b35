// The entry point of the `pocketry` command.
import { runProgram } from './program';

// A reader such as `head` may stop early, and the files must still be written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 1;
  });
}

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => interruption.abort(signal));

void runProgram(process.argv.slice(2), interruption.signal).then((status) => (process.exitCode ||= status));

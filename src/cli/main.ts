// The entry point of the `pocketry` command.
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './program';

// A reader such as `head` may stop early, and the files must still be written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 1;
  });
}

// Node 20 optimises code so early that one protein is done before that pays, and the compiler only takes
// time from it. Later versions lack this flag.
if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=800000');

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => interruption.abort(signal));

void runProgram(process.argv.slice(2), interruption.signal).then((status) => (process.exitCode ||= status));

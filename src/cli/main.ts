// The entry point of the `pocketry` command.
import { setFlagsFromString } from 'node:v8';
import { runProgram } from './program';

// A reader such as `head` may stop early, and the files must still be written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = 1;
  });
}

// Node 20's compiler and collector work on threads of their own, and take more time from a short run, or from
// a pool that has every core, than they give back. Other versions have other flags.
const NODE_20_FLAGS = [
  '--interrupt-budget=300000',
  '--min-inlining-frequency=0.9',
  '--max-inlined-bytecode-size-cumulative=400',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  '--no-concurrent-array-buffer-sweeping',
  '--no-parallel-scavenge',
];
if (process.versions.v8.startsWith('11.3.')) setFlagsFromString(NODE_20_FLAGS.join(' '));

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => interruption.abort(signal));

void runProgram(process.argv.slice(2), interruption.signal).then((status) => (process.exitCode ||= status));

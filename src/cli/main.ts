// The entry point of the `pocketry` command.
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { loadCommand } from './load';

// Node 20's compiler and collector work on threads of their own, and take more time from a short run, or from
// a pool that has every core, than they give back.
const FLAGS = [
  '--interrupt-budget=300000',
  '--min-inlining-frequency=0.9',
  '--max-inlined-bytecode-size-cumulative=400',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  '--no-concurrent-array-buffer-sweeping',
  '--no-parallel-scavenge',
  // A full collection between two structures drops their hidden classes, and with them the compiled code.
  '--initial-old-space-size=32',
];

/** Other versions than Node 20 have other flags. */
function setFlags(...flags: string[]): void {
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString(flags.join(' '));
}

// V8 takes saved bytecode, Node's own too, only while its flags are unchanged. So the loading comes first,
// and so does the first use of the streams, which loads Node's modules for them.
const { run } = loadCommand(__dirname);
void [process.stdout, process.stderr];
setFlags(...FLAGS);
void run(process.argv.slice(2), (jobs = Infinity) => {
  // With no core to spare, a worker would run slow code while its compiler's thread waited for a turn.
  if (jobs >= availableParallelism()) setFlags('--no-concurrent-recompilation');
});

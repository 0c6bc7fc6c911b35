// The entry point of the `pocketry` command.
import { setFlagsFromString } from 'node:v8';
import { loadCommand } from './load';

// Node 20's compiler and collector work on threads of their own, and take more time from a short run, or from
// a pool that has every core, than they give back. Other versions have other flags.
const NODE_20_FLAGS = [
  '--interrupt-budget=300000',
  '--min-inlining-frequency=0.9',
  '--max-inlined-bytecode-size-cumulative=400',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-loop-peeling',
  '--no-concurrent-array-buffer-sweeping',
  '--initial-old-space-size=32',
  '--no-parallel-scavenge',
];

// V8 takes saved bytecode, Node's own too, only while its flags are unchanged. So the loading comes first,
// and so does the first use of the streams, which loads Node's modules for them.
const { run } = loadCommand(__dirname);
void [process.stdout, process.stderr];
if (process.versions.v8.startsWith('11.3.')) setFlagsFromString(NODE_20_FLAGS.join(' '));
void run(process.argv.slice(2));

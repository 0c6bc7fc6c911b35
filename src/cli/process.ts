// Ties the program to its process. This is the entry point of dist/command.js, which main.ts loads.
import { runProgram, type BeforeJob } from './program';

export async function run(words: readonly string[], beforeJob?: BeforeJob): Promise<void> {
  // A reader such as `head` may stop early, and the files must still be written.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exitCode = 1;
    });
  }
  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => interruption.abort(signal));
  const status = await runProgram(words, interruption.signal, beforeJob);
  process.exitCode ||= status;
}

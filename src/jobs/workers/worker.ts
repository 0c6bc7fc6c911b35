// The entry point of a worker thread.
import { Console } from 'node:console';
import { writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { parentPort } from 'node:worker_threads';
import { replyOf, type Reply, type Request } from './protocol';
import { perform } from './tasks';

const STANDARD_ERROR = 2;

// What a plugin logs must not land among the results on standard output, nor be lost when the worker ends.
globalThis.console = new Console(
  new Writable({
    write(chunk: Buffer, _encoding, done): void {
      writeSync(STANDARD_ERROR, chunk);
      done();
    },
  }),
);

let latest = Promise.resolve();
parentPort?.on('message', (request: Request) => {
  latest = latest
    .then(() => perform(request))
    .then((output): Reply => ({ output }), replyOf)
    .then((reply) => parentPort?.postMessage(reply));
});

import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { InputError, messageOf, UsageError } from '../../core/errors';
import {
  errorOf,
  type Reply,
  type Request,
  type TaskInput,
  type TaskName,
  type TaskOutput,
} from './protocol';

/** Somewhere to have tasks done. */
export interface Runner {
  /** How many it does at once. */
  readonly size: number;
  run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>>;
  /** Stops at once. Tasks that are not done reject with `reason`. */
  close(reason?: unknown): Promise<void>;
}

interface Pending extends Request {
  resolve(output: never): void;
  reject(error: unknown): void;
}

/** With its next task at hand, a worker does not wait for the main thread. */
const TASKS_PER_WORKER = 2;
/** In MB. Left to itself it grows over a long run, for no gain in speed. */
const YOUNG_GENERATION = 24;

/** Worker threads that start when there is work for them. One that crashes fails only the task that it was on. */
export class WorkerPool implements Runner {
  private readonly workers = new Map<Worker, Pending[]>();
  private readonly queue: Pending[] = [];
  private closing?: { readonly reason: unknown; readonly done: Promise<unknown> };

  constructor(
    readonly size = availableParallelism(),
    private readonly youngGeneration = YOUNG_GENERATION,
  ) {}

  run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
    return new Promise((resolve, reject) => {
      this.queue.push({ name, input, resolve, reject });
      this.dispatch();
    });
  }

  /** Starts the workers that so many tasks will need, so that they are ready by the time that the tasks are. */
  expect(taskCount: number): this {
    while (this.workers.size < Math.min(taskCount, this.size)) this.spawn();
    return this;
  }

  async close(reason: unknown = new Error('the workers were stopped')): Promise<void> {
    this.closing ??= {
      reason,
      done: Promise.all([...this.workers.keys()].map((worker) => worker.terminate())),
    };
    for (const tasks of this.workers.values()) this.queue.push(...tasks.splice(0));
    this.dispatch();
    await this.closing.done;
  }

  private dispatch(): void {
    if (this.closing) for (const task of this.queue.splice(0)) task.reject(this.closing.reason);
    while (this.queue.length > 0) {
      const [leastBusy] = [...this.workers].sort(([, a], [, b]) => a.length - b.length);
      const [worker, tasks] =
        leastBusy && (leastBusy[1].length === 0 || this.workers.size === this.size)
          ? leastBusy
          : this.spawn();
      // The last tasks wait for whichever worker is free first.
      if (tasks.length >= (this.queue.length >= this.size ? TASKS_PER_WORKER : 1)) return;
      const [task] = this.queue.splice(0, 1);
      tasks.push(task);
      worker.postMessage({ name: task.name, input: task.input } satisfies Request);
    }
  }

  private spawn(): [Worker, Pending[]] {
    // The caller's own flags, such as --input-type or --inspect, are not for its workers.
    const worker = new Worker(createRequire(__filename).resolve('pocketry/worker'), {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: this.youngGeneration },
    });
    const tasks: Pending[] = [];
    let crash: unknown;
    worker.on('message', (reply: Reply) => {
      const task = tasks.shift();
      if ('output' in reply) task?.resolve(reply.output as never);
      else task?.reject(errorOf(reply));
      this.dispatch();
    });
    worker.on('error', (error) => (crash = error));
    worker.on('exit', (status) => {
      this.workers.delete(worker);
      tasks
        .shift()
        ?.reject(
          new InputError(
            `the worker crashed: ${crash ? messageOf(crash) : `it exited with status ${status}`}`,
          ),
        );
      this.queue.unshift(...tasks.splice(0));
      this.dispatch();
    });
    this.workers.set(worker, tasks);
    return [worker, tasks];
  }
}

/** For one structure, starting a thread would take longer than the work. */
const CALLING_THREAD: Runner = {
  size: 1,
  run: async (name, input) => (await import('./tasks')).perform({ name, input }) as never,
  close: () => Promise.resolve(),
};

interface Placement {
  readonly jobs?: number;
  readonly isolate?: boolean;
  readonly plugins?: readonly string[];
  readonly signal?: AbortSignal;
  /** Of each worker's heap, in MB. */
  readonly youngGeneration?: number;
}

/** Lends a runner for some work, and stops it when the work ends or the signal fires. */
export async function withRunner<T>(
  taskCount: number,
  { jobs, isolate, plugins, signal, youngGeneration }: Placement,
  work: (runner: Runner) => Promise<T>,
): Promise<T> {
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs >= 1))
    throw new UsageError(`--jobs must be a whole number from 1, not ${jobs}`);
  signal?.throwIfAborted();
  const runner =
    taskCount > 1 || isolate || plugins?.length
      ? new WorkerPool(jobs, youngGeneration).expect(taskCount)
      : CALLING_THREAD;
  const stop = (): void => void runner.close(signal?.reason);
  signal?.addEventListener('abort', stop);
  try {
    return await work(runner);
  } finally {
    signal?.removeEventListener('abort', stop);
    await runner.close();
  }
}

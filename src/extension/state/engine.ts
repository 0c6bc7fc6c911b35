import * as vscode from 'vscode';
import { statOf } from '../../jobs/files';
import { WorkerPool } from '../../jobs/workers/pool';
import type { TaskInput, TaskName, TaskOutput } from '../../jobs/workers/protocol';

/** The one worker that serves the open structures. It stays, because it remembers their tessellations. */
export class Engine implements vscode.Disposable {
  private pool?: WorkerPool;
  private readonly pluginTimes = new Map<string, number | undefined>();

  /** The signal stops the worker, and the next task gets a new one. */
  async run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    signal?: AbortSignal,
  ): Promise<TaskOutput<Name>> {
    signal?.throwIfAborted();
    const stop = (): void => this.dispose();
    signal?.addEventListener('abort', stop);
    try {
      return await (this.pool ??= new WorkerPool(1)).run(name, input);
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }

  /** A thread cannot unload a module, so an edited plugin needs a new worker. */
  refresh(plugins: readonly string[] = []): void {
    for (const path of plugins) {
      const time = statOf(path)?.mtimeMs;
      if (this.pluginTimes.has(path) && this.pluginTimes.get(path) !== time) this.dispose();
      this.pluginTimes.set(path, time);
    }
  }

  dispose(): void {
    void this.pool?.close(new vscode.CancellationError());
    this.pool = undefined;
  }
}

import { InputError, toProblem, UsageError, type Problem } from '../../core/errors';
import type { TASKS } from './tasks';

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Request {
  readonly name: TaskName;
  readonly input: unknown;
}

/** A worker answers its requests in order. */
export type Reply = { readonly output: unknown } | { readonly problem: Problem; readonly usage: boolean };

export function replyOf(error: unknown): Reply {
  return { problem: toProblem(error), usage: error instanceof UsageError };
}

export function errorOf({ problem, usage }: Extract<Reply, { usage: boolean }>): Error {
  return usage ? new UsageError(problem.reason) : new InputError(problem.reason, problem);
}

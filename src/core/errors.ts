/** Where in a user's file something is. Lines count from 1. */
export interface Place {
  file?: string;
  line?: number;
}

/** An error or a warning as plain data, so that it can cross to and from a worker. */
export interface Problem extends Place {
  /** The cause, without the place. */
  reason: string;
}

/** `file:line: reason`, the form that editors and terminals link. */
export function formatProblem({ file, line, reason }: Problem): string {
  if (file === undefined) return line === undefined ? reason : `line ${line}: ${reason}`;
  return line === undefined ? `${file}: ${reason}` : `${file}:${line}: ${reason}`;
}

/** A file that cannot be read, used or written. Its message is complete; show no stack. */
export class InputError extends Error implements Problem {
  override readonly name = 'InputError';
  readonly file?: string;
  readonly line?: number;

  constructor(
    readonly reason: string,
    { file, line }: Place = {},
  ) {
    super(formatProblem({ file, line, reason }));
    this.file = file;
    this.line = line;
  }
}

/** A wrong call: a parameter out of range, or options that contradict each other. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Anything thrown as a problem, placed in `file` unless it names its own. */
export function toProblem(error: unknown, file?: string): Problem {
  if (error instanceof InputError)
    return { file: error.file ?? file, line: error.line, reason: error.reason };
  return {
    file,
    reason: error instanceof UsageError ? error.message : `internal error: ${messageOf(error)}`,
  };
}

/** The same error, naming `file` if it is about input and names none yet. */
export function placed(error: unknown, file: string | undefined): unknown {
  return error instanceof InputError && error.file === undefined
    ? new InputError(error.reason, { file, line: error.line })
    : error;
}

// Results go to standard output; progress, warnings and errors to standard error.
import { formatProblem } from '../core/errors';
import { counted } from '../core/words';
import type { Failure, Listener, RunSummary } from '../jobs/types';

/** How one job's results are put for people, and for programs. */
export interface Printer<Result, Summary> {
  lines(result: Result): string[];
  json(result: Result): object | undefined;
  closingLines?(summary: Summary): string[];
  closingJson?(summary: Summary): object | undefined;
}

const BAR_WIDTH = 30;
const REDRAW_MS = 100;

/** A name from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '?');
}

/** The list's line comes first, as that is what the user can mend or rerun. */
function failureText({ entry, ...problem }: Failure): string {
  const cause = formatProblem(problem);
  return !entry || entry.file === problem.file ? cause : formatProblem({ ...entry, reason: cause });
}

export class Terminal {
  json = false;
  hasFailures = false;
  private quiet = false;
  private barShown = false;
  private drawnAt = 0;

  constructor(private readonly signal: AbortSignal) {}

  configure({ json = false, quiet = false }: { json?: boolean; quiet?: boolean }): this {
    [this.json, this.quiet] = [json, quiet];
    return this;
  }

  /** Runs a job, and prints what it reports. */
  async follow<Result, Summary extends RunSummary>(
    printer: Printer<Result, Summary>,
    job: (listener: Listener<Result>) => Promise<Summary>,
  ): Promise<void> {
    const summary = await job({
      signal: this.signal,
      onResult: (result) =>
        this.json ? this.printJson(printer.json(result)) : this.quiet || this.print(printer.lines(result)),
      onFailure: (failure) => this.tell(`error: ${printable(failureText(failure))}`),
      onWarning: (warning) => this.quiet || this.tell(`warning: ${printable(formatProblem(warning))}`),
      onProgress: (done, total) => this.drawBar(done, total),
    });
    const { done, failures, files } = summary;
    if (this.json) this.printJson(printer.closingJson?.(summary));
    else if (!this.quiet && done > 0)
      this.print([...(printer.closingLines?.(summary) ?? []), ...files.map((file) => `Wrote ${file}`)]);
    if (failures.length > 0 && done + failures.length > 1)
      this.tell(`${failures.length} of ${counted(done + failures.length, 'entry', 'entries')} failed`);
    this.hasFailures ||= failures.length > 0;
  }

  print(lines: readonly string[]): void {
    if (lines.length === 0) return;
    this.clearBar();
    process.stdout.write(`${lines.map(printable).join('\n')}\n`);
  }

  tell(message: string): void {
    this.clearBar();
    process.stderr.write(`pocketry: ${message}\n`);
  }

  clearBar(): void {
    if (this.barShown) process.stderr.write('\r\x1b[K');
    this.barShown = false;
  }

  private printJson(value: object | undefined): void {
    this.clearBar();
    if (value) process.stdout.write(`${JSON.stringify(value)}\n`);
  }

  private drawBar(done: number, total?: number): void {
    if (
      this.quiet ||
      total === 1 ||
      !process.stderr.isTTY ||
      (this.barShown && Date.now() - this.drawnAt < REDRAW_MS)
    )
      return;
    const bar = total
      ? `[${'#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH)}] ${done}/${total}`
      : `${done} done`;
    process.stderr.write(`\r${bar}\x1b[K`);
    [this.barShown, this.drawnAt] = [true, Date.now()];
  }
}

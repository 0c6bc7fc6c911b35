// What all jobs over many entries share in the editor: progress, Cancel, Problems and the closing message.
import { dirname } from 'node:path';
import * as vscode from 'vscode';
import { InputError, toProblem, type Problem } from '../../core/errors';
import { counted } from '../../core/words';
import type { RunOptions, RunSummary } from '../../jobs/types';
import { nameOf } from '../documents';
import { say, shortText, SHOW_PROBLEMS, withProgress } from '../feedback';
import { outputFolder, runOptionsFor } from '../settings';
import type { Workbench } from '../workbench';

export interface Tracked<Result, Summary> {
  readonly id: string;
  readonly title: string;
  readonly entries: readonly Result[];
  readonly summary: Summary;
}

/** A run's tables go beside its list, unless the settings name a folder. */
export function resultsFolder(input: vscode.Uri): string {
  return (
    outputFolder(input) ??
    (input.scheme === 'file' ? dirname(input.fsPath) : (runOptionsFor(input).cwd ?? '.'))
  );
}

export async function trackRun<Result, Summary extends RunSummary>(
  { problems }: Workbench,
  job: string,
  input: vscode.Uri,
  run: (options: RunOptions<Result>) => Promise<Summary>,
): Promise<Tracked<Result, Summary>> {
  const id = `${job} ${input.toString()}`,
    title = `${job}: ${nameOf(input)}`;
  const entries: Result[] = [],
    warnings: Problem[] = [];
  let summary: Summary;
  try {
    summary = await withProgress(title, (tracking) =>
      run({
        ...runOptionsFor(input),
        ...tracking,
        onResult: (result) => entries.push(result),
        onWarning: (warning) => warnings.push(warning),
      }),
    );
  } catch (error) {
    if (error instanceof InputError) problems.set(id, input, [toProblem(error)], warnings);
    throw error;
  }
  const { done, failures } = summary;
  problems.set(id, input, failures, warnings);
  if (failures.length > 0) {
    say(
      done > 0 ? 'warning' : 'error',
      `${title}: ${failures.length} of ${counted(done + failures.length, 'entry', 'entries')} failed. ${shortText(failures[0])}`,
      SHOW_PROBLEMS,
    );
  } else if (warnings.length > 0) {
    say(
      'warning',
      `${shortText(warnings[0])}${warnings.length > 1 ? ` (and ${counted(warnings.length - 1, 'more warning')})` : ''}`,
      SHOW_PROBLEMS,
    );
  }
  // The user has been told why there is nothing to show.
  if (done === 0) throw new vscode.CancellationError();
  if (summary.files.length > 0)
    vscode.window.setStatusBarMessage(
      `Pocketry wrote ${counted(summary.files.length, 'file')} to ${dirname(summary.files[0]).replaceAll('$(', '\\$(')}`,
      10_000,
    );
  return { id, title, entries, summary };
}

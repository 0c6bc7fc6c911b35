// Progress, cancellation and messages.
import { basename } from 'node:path';
import * as vscode from 'vscode';
import { formatProblem, toProblem, type Problem } from '../core/errors';
import type { Listener } from '../jobs/types';

/** Work that ends sooner shows no notification, which would only flash. In ms. */
const PROGRESS_DELAY = 400;

export type Tracking = Required<Pick<Listener<never>, 'signal' | 'onProgress'>>;

/** A notification reads `[text](command:…)` as a link, and a name from a file must stay text. */
function inert(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** Runs work under a progress notification with a Cancel button. */
export async function withProgress<T>(title: string, work: (tracking: Tracking) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let bar: vscode.Progress<{ message: string; increment?: number }> | undefined;
  let shown = 0,
    shownAt = 0;
  const onProgress = (done: number, total?: number): void => {
    if (!bar || Date.now() - shownAt < 100) return;
    bar.report(
      total
        ? { message: `${done} of ${total}`, increment: (100 * (done - shown)) / total }
        : { message: `${done} done` },
    );
    [shown, shownAt] = [done, Date.now()];
  };
  const running = work({ signal: controller.signal, onProgress });
  const timer = setTimeout(() => {
    void vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: inert(title), cancellable: true },
      (progress, token) => {
        bar = progress;
        token.onCancellationRequested(() => controller.abort(new vscode.CancellationError()));
        return running.catch(() => undefined);
      },
    );
  }, PROGRESS_DELAY);
  try {
    return await running;
  } finally {
    clearTimeout(timer);
  }
}

/** With the file's name in place of its whole path. */
export function shortText({ file, line, reason }: Problem): string {
  return formatProblem({ file: file && basename(file), line, reason });
}

const MESSAGES = {
  info: vscode.window.showInformationMessage,
  warning: vscode.window.showWarningMessage,
  error: vscode.window.showErrorMessage,
};

/** Does not wait for the user, who may never answer. */
export function say(
  kind: keyof typeof MESSAGES,
  text: string,
  actions: Readonly<Record<string, () => unknown>> = {},
): void {
  void MESSAGES[kind](inert(text), ...Object.keys(actions)).then((chosen) =>
    chosen ? guarded(actions[chosen]) : undefined,
  );
}

export const SHOW_PROBLEMS = {
  'Show Problems': () => vscode.commands.executeCommand('workbench.actions.view.problems'),
};

/** Whatever goes wrong becomes a plain message. Cancelling is no error. */
export async function guarded(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (error instanceof vscode.CancellationError) return;
    say('error', error instanceof vscode.FileSystemError ? error.message : shortText(toProblem(error)));
  }
}

/** The user's answer. Dismissing the question cancels the command. */
export async function answer<T>(question: Thenable<T | undefined>): Promise<T> {
  const given = await question;
  if (given === undefined) throw new vscode.CancellationError();
  return given;
}

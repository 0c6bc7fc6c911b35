import type * as vscode from 'vscode';
import type { MethodName } from '../../core/pockets/parameters';
import type { Column } from '../../core/pockets/pocket';
import type { DpocketResult } from '../../jobs/entry-tasks';
import type { Detection } from './detection';

/** Its structure is read only when the user opens it, so a run can have thousands. */
export interface RunEntry {
  readonly detection: Detection;
  readonly summary: string;
  /** From dpocket. */
  readonly described?: DpocketResult;
}

/** A job over a list or a folder, as the tree shows it. */
export interface Run extends Partial<vscode.Disposable> {
  /** The same for a rerun, which takes its place. */
  readonly id: string;
  readonly title: string;
  readonly method: MethodName;
  readonly entries: readonly RunEntry[];
  readonly failed: number;
  readonly columns?: readonly Column[];
  /** Opens its panel, if it has one. */
  show?(): void;
  switchMethod(): Promise<void>;
}

import { under } from '../files';

/** Where a run's output of some name goes: under `out` if that is given, and otherwise in the working folder. */
export function outputPath({ cwd, out }: { cwd?: string; out?: string }, name: string): string {
  return under(cwd, under(out, name));
}

export function outFolder({ cwd, out }: { cwd?: string; out?: string }): string | undefined {
  return out === undefined ? undefined : under(cwd, out);
}

import type { Report } from '../formats/results/report';
import { settingsOf } from './recipe';
import type { DetectionOptions, SiteOptions } from './types';
import { withRunner } from './workers/pool';

export interface DetectOptions extends DetectionOptions, SiteOptions {
  /** Names the structure in the report and in errors. */
  file?: string;
}

/** The pockets of a structure that is in memory, in any of the formats. It writes nothing. */
export async function detectPockets(
  content: string | Uint8Array,
  options: DetectOptions = {},
): Promise<Report> {
  const settings = settingsOf(options);
  const subject = {
    path: options.file ?? 'structure',
    bytes: typeof content === 'string' ? Buffer.from(content) : content,
  };
  return withRunner(1, settings, (runner) => runner.run('report', { subject, settings }));
}

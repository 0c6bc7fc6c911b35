// What tells one run from another, for a resumed run and for the shards of a merge.
import { createHash } from 'node:crypto';
import { resolveParameters } from '../../core/pockets/parameters';
import { bytesOf } from '../files';
import type { Settings } from '../recipe';
import type { Header } from './journal';

const DIGEST = 'sha256:';

function digest(content: string | Uint8Array): string {
  return DIGEST + createHash('sha256').update(content).digest('hex');
}

/** The digest of a JSON array, which is never held whole. */
function digestOfArray(values: Iterable<unknown>): string {
  const hash = createHash('sha256').update('[');
  let separator = '';
  for (const value of values) {
    hash.update(separator + JSON.stringify(value ?? null));
    separator = ',';
  }
  return DIGEST + hash.update(']').digest('hex');
}

/** What names a run's entries, and whatever else of the job's own shapes their outcomes. */
export interface Inputs {
  readonly entries: Iterable<unknown>;
  readonly [option: string]: unknown;
}

export function identityOf(settings: Settings, inputs: Inputs): Header['identity'] {
  const { method = 'classic', plugins = [] } = settings;
  return {
    ...settings,
    method,
    ...resolveParameters(settings, method),
    plugins: digest(plugins.map((path) => digest(bytesOf({ path }))).join()),
    ...inputs,
    entries: digestOfArray(inputs.entries),
  };
}

/** In words; none for the same run. */
export function differences(earlier: Header, now: Header): string[] {
  const [before, after] = [earlier, now].map(({ plan, identity }): Header['identity'] => ({
    job: plan.job,
    ...identity,
  }));
  return Object.keys({ ...before, ...after }).flatMap((name) => {
    const [was, is] = [before, after].map((values) => JSON.stringify(values[name]) ?? 'not given');
    if (was === is) return [];
    return [was.includes(DIGEST) ? `the ${name} are not the same` : `${name} was ${was} and is now ${is}`];
  });
}

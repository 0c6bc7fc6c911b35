import { UsageError } from '../core/errors';
import { parseSite } from '../core/evaluation/named-site';
import type { ExplicitOptions } from '../core/evaluation/explicit-pocket';
import { classic } from '../core/pockets/classic';
import { columnsOf, DESCRIPTORS } from '../core/pockets/descriptors';
import type { Method } from '../core/pockets/method';
import { PARAMETERS, resolveParameters, type MethodName } from '../core/pockets/parameters';
import type { Column } from '../core/pockets/pocket';
import type { Recipe } from '../core/pockets/pocket-finder';
import { under } from './files';
import type { DetectionOptions, SiteOptions } from './types';

/** Everything that can change what is made of one structure. */
export type Settings = DetectionOptions & SiteOptions & ExplicitOptions;

/** Loaded when needed, to keep start-up short. */
const METHODS: Readonly<Record<MethodName, () => Promise<Method>>> = {
  classic: () => Promise.resolve(classic),
  learned: async () => (await import('../core/pockets/learned/shipped')).learned,
};

const OTHER_SETTINGS = [
  'method',
  'model',
  'chains',
  'dropChains',
  'keepHet',
  'dropHet',
  'site',
  'ligandDistance',
  'explicitAtoms',
] as const;

/** The settings among a job's options, as plain data for a worker. A wrong one is refused before any work. */
export function settingsOf(options: Settings & { cwd?: string }): Settings {
  const { method = 'classic', model, site, ligandDistance, plugins = [], cwd } = options;
  resolveParameters(options, method);
  if (model !== undefined && !(Number.isInteger(model) && model >= 1))
    throw new UsageError(`--model must be a whole number from 1, not ${model}`);
  if (ligandDistance !== undefined && !(ligandDistance > 0 && ligandDistance <= 30)) {
    throw new UsageError(
      `-d (--ligand-distance) must be a number above 0 and up to 30, not ${ligandDistance}`,
    );
  }
  if (site !== undefined) parseSite(site);
  const names = [...PARAMETERS.map(({ name }) => name), ...OTHER_SETTINGS].filter(
    (name) => options[name] !== undefined,
  );
  return {
    ...Object.fromEntries(names.map((name) => [name, options[name]])),
    plugins: plugins.map((path) => under(cwd, path)),
  };
}

type Description = Pick<Recipe, 'descriptors' | 'score'> & { readonly columns: readonly Column[] };
const descriptions = new Map<string, Description>();

export async function recipeOf(settings: DetectionOptions): Promise<Recipe & Description> {
  const { method = 'classic', plugins = [] } = settings;
  const key = plugins.join('\0');
  let description = descriptions.get(key);
  if (!description) {
    const loaded =
      plugins.length > 0
        ? await (await import('./plugins/load')).loadPlugins(plugins)
        : { descriptors: DESCRIPTORS };
    descriptions.set(key, (description = { ...loaded, columns: columnsOf(loaded.descriptors) }));
  }
  return { ...description, parameters: resolveParameters(settings, method), method: await METHODS[method]() };
}

import { appliesTo, defaultOf, longFlag, PARAMETERS } from '../core/pockets/parameters';
import type { Settings } from './recipe';

/** The flags that give these settings. Those at their defaults are left out. */
export function settingFlags(settings: Settings): string[] {
  const { method = 'classic', model, site, plugins = [] } = settings;
  const words = method === 'classic' ? [] : ['--method', method];
  for (const parameter of PARAMETERS) {
    const value = settings[parameter.name];
    if (value === undefined || value === defaultOf(parameter, method) || !appliesTo(parameter, method))
      continue;
    words.push(parameter.flag ? `-${parameter.flag}` : longFlag(parameter.name), String(value));
  }
  if (model !== undefined) words.push('--model', String(model));
  for (const name of ['chains', 'dropChains', 'keepHet', 'dropHet'] as const) {
    if (settings[name]?.length) words.push(longFlag(name), settings[name].join(','));
  }
  if (site !== undefined) words.push('--site', site);
  return [...words, ...plugins.flatMap((plugin) => ['--plugin', plugin])];
}

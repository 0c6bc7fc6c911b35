// Turns users' modules into the same kind of entries as the built-in descriptors.
import { realpathSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { InputError, messageOf } from '../../core/errors';
import { columnsOf, DESCRIPTORS, type Descriptor } from '../../core/pockets/descriptors';
import type { Recipe } from '../../core/pockets/pocket-finder';
import { dpocketHeader } from '../../formats/results/dpocket-tables';
import { mdpocketHeader } from '../../formats/results/mdpocket-table';
import { pocketTableHeader } from '../../formats/results/pocket-table';
import { onFile } from '../files';
import type { Plugin, PluginDescriptor } from './api';
import { pocketView } from './pocket-view';

/** The plugin's own line, where the stack has it. */
function pluginError(file: string, reason: string, cause: unknown): InputError {
  const stack = (cause instanceof Error && cause.stack) || '';
  const path = realpathSync(file);
  const [, after = ''] = stack.split(
    stack.includes(`${path}:`) ? `${path}:` : `${pathToFileURL(path).href}:`,
  );
  return new InputError(`${reason}: ${messageOf(cause)}`, { file, line: parseInt(after) || undefined });
}

function numberFrom(file: string, what: string, compute: () => unknown): number {
  let value: unknown;
  try {
    value = compute();
  } catch (error) {
    throw pluginError(file, `the plugin's ${what} threw`, error);
  }
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  const shown =
    typeof value === 'number' || value === undefined || value === null
      ? String(value)
      : `a value of type ${typeof value}`;
  throw new InputError(`the plugin's ${what} returned ${shown}, not a finite number`, { file });
}

async function importPlugin(file: string): Promise<Plugin> {
  const url = pathToFileURL(onFile(file, 'read', () => realpathSync(file))).href;
  let exported: Plugin & { default?: Plugin };
  try {
    exported = (await import(url)) as typeof exported;
  } catch (error) {
    throw pluginError(file, 'the plugin does not load', error);
  }
  const { descriptors = exported.default?.descriptors, score = exported.default?.score } = exported;
  const refusal = (reason: string): InputError => new InputError(reason, { file });
  if (descriptors === undefined && score === undefined)
    throw refusal('the plugin exports neither "descriptors" nor "score"');
  if (descriptors !== undefined && !Array.isArray(descriptors))
    throw refusal(`the plugin's "descriptors" must be an array`);
  if (score !== undefined && typeof score !== 'function')
    throw refusal(`the plugin's "score" must be a function`);
  return { descriptors, score };
}

function descriptorOf(file: string, given: PluginDescriptor | undefined): Descriptor {
  if (
    typeof given?.column !== 'string' ||
    !/^[A-Za-z]\w*$/.test(given.column) ||
    typeof given.compute !== 'function'
  ) {
    throw new InputError(
      'each descriptor needs a "column" (a letter, then letters, digits or _) and a function "compute"',
      { file },
    );
  }
  const {
    column,
    label = column,
    unit = '',
    explanation = 'From a plugin.',
    decimals = 3,
    normalised = true,
  } = given;
  return {
    column,
    label: String(label),
    unit: String(unit),
    explanation: String(explanation),
    decimals: Math.min(6, Math.max(0, decimals | 0)),
    group: 'plugin',
    normalised: normalised ? 'beside' : undefined,
    compute: (site) => numberFrom(file, `descriptor ${column}`, () => given.compute(pocketView(site))),
  };
}

/** The built-in descriptors with those of the plugins, and the score that one of them may give. */
export async function loadPlugins(files: readonly string[]): Promise<Pick<Recipe, 'descriptors' | 'score'>> {
  const descriptors = [...DESCRIPTORS];
  const taken = new Set(
    [dpocketHeader, mdpocketHeader, pocketTableHeader].flatMap((header) => header(columnsOf(DESCRIPTORS))),
  );
  let score: Recipe['score'];
  for (const file of new Set(files)) {
    const { descriptors: added = [], score: ownScore } = await importPlugin(file);
    for (const descriptor of added.map((given) => descriptorOf(file, given))) {
      for (const { column } of columnsOf([descriptor])) {
        if (taken.has(column) || column in {})
          throw new InputError(`the column ${column} exists already; give the plugin's another name`, {
            file,
          });
        taken.add(column);
      }
      descriptors.push(descriptor);
    }
    if (!ownScore) continue;
    if (score)
      throw new InputError('an earlier plugin gives a score too, and only one can rank the pockets', {
        file,
      });
    score = (values, site) => numberFrom(file, 'score', () => ownScore({ ...values }, pocketView(site)));
  }
  return { descriptors, score };
}

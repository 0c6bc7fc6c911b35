// The flags that the four commands share, and the readers of flags' values.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { longFlag, METHODS, PARAMETERS, type Parameter } from '../core/pockets/parameters';
import type { FrameRange } from '../jobs/mdpocket/frames';
import type { Shard } from '../jobs/types';

export function number(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()))
    throw new InvalidArgumentError('It must be a number.');
  return Number(text);
}

export const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export const commaSeparated = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean),
];

function shard(text: string): Shard {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (!match) throw new InvalidArgumentError('It must be I/N, as in 2/8.');
  return { index: Number(match[1]), count: Number(match[2]) };
}

export function frameRange(text: string): FrameRange {
  if (!/^\d*(:\d*){0,2}$/.test(text))
    throw new InvalidArgumentError('It must be FIRST:LAST:STEP, as in 1:500:10.');
  const [first, last, step] = text.split(':').map((part) => (part ? Number(part) : undefined));
  return { first, last: text.includes(':') ? last : first, step };
}

function parameterFlag({ name, flag, help, unit, integer, classicOnly, ...values }: Parameter): Option {
  const learned = values.learnedDefault === undefined ? '' : `; learned: ${values.learnedDefault}`;
  return new Option(
    `${flag ? `-${flag}, ` : ''}${longFlag(name)} <${unit ?? (integer ? 'N' : 'X')}>`,
    `${help} (${classicOnly ? 'classic only; ' : ''}default: ${values.default}${learned})`,
  ).argParser(number);
}

export function addPrintingFlags(command: Command): Command {
  return command
    .option('--json', 'Print one JSON object a line.')
    .option('-q, --quiet', 'Print only errors, and the JSON if that is asked for.');
}

export function addSharedFlags(command: Command, { without = '' } = {}): Command {
  command
    .optionsGroup('Detection:')
    .addOption(
      new Option('--method <name>', 'How pockets are found and ranked. (default: classic)').choices(METHODS),
    );
  for (const parameter of PARAMETERS)
    if (parameter.name !== without) command.addOption(parameterFlag(parameter));
  command
    .option('--plugin <file>', 'A JavaScript module with descriptors or a score. Repeatable.', repeated)
    .optionsGroup('Receptor:')
    .option('--model <N>', 'Which model of the file, from 1. (default: the first)', number)
    .option('--chains <A,B>', 'Keep only these chains; _ is the blank one.', commaSeparated)
    .option('--drop-chains <A,B>', 'Drop these chains.', commaSeparated)
    .option('--keep-het <CODES>', 'Keep these hetero groups, beside the default cofactors.', commaSeparated)
    .option('--drop-het <CODES>', 'Drop these hetero groups, even if they are cofactors.', commaSeparated)
    .optionsGroup('Running:')
    .option('--jobs <N>', 'Worker threads. (default: all cores)', number)
    .option('--out <folder>', 'Where the results go.')
    .option('--shard <I/N>', 'Do only part I of N, for "pocketry merge".', shard)
    .option('--resume', 'Do only what an interrupted run left undone.');
  return addPrintingFlags(command);
}

/** The flags as a job's options. Most have the option's own name; a repeatable one is in the singular. */
export function optionsOf<Options>(command: Command): Options {
  const { plugin, file, trajectory, ...same } = command.opts<Record<string, unknown>>();
  return { ...same, plugins: plugin, files: file, trajectories: trajectory } as Options;
}

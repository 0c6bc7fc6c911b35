// The small commands around the four jobs.
import type { Command } from 'commander';
import { sum } from '../core/arrays';
import { counted } from '../core/words';
import { listLine } from '../formats/list';
import { structuresIn } from '../jobs/inputs';
import { extractIso } from '../jobs/mdpocket/grids';
import { checkOutputs, writeWhole } from '../jobs/output/staged-files';
import { createExamplePlugin, EXAMPLE_PLUGIN_NAME } from '../jobs/plugins/example';
import { number } from './flags';
import type { Terminal } from './terminal';

export function addToolCommands(program: Command, terminal: Terminal): void {
  program
    .command('list')
    .description("List a folder's snapshots in natural order, for mdpocket -L.")
    .argument('<folder>')
    .argument('[list]', 'The file to write. (default: standard output)')
    .action((folder: string, output?: string) => {
      const snapshots = [...structuresIn(folder)];
      const text = snapshots.map((path) => `${listLine(path)}\n`).join('');
      if (output === undefined) return void process.stdout.write(text);
      checkOutputs([output], snapshots);
      writeWhole(output, text);
    });

  program
    .command('iso')
    .description("Write a grid's points at or above a value as a PDB file, with one residue for each blob.")
    .argument('<grid>', 'A DX file.')
    .argument('<out>', 'The PDB file to write.')
    .argument('<value>', 'The isovalue.', number)
    .action((grid: string, output: string, level: number) => {
      const blobs = extractIso(grid, output, level);
      terminal.print([`${output}: ${counted(sum(blobs), 'point')} in ${counted(blobs.length, 'blob')}`]);
    });

  program
    .command('plugin')
    .description('Create an example plugin, with a descriptor and a score, to edit and pass to --plugin.')
    .argument('[file]', 'The file to create.', EXAMPLE_PLUGIN_NAME)
    .action((file: string) => {
      createExamplePlugin(file);
      terminal.print([`Created ${file}. Use it with --plugin.`]);
    });
}

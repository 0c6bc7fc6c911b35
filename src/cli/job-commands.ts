// The four commands of the fpocket suite, with the manual's flags.
import { Option, type Command } from 'commander';
import { SITE_FORMS } from '../core/evaluation/named-site';
import { dpocket, dpocketStem, type DpocketOptions } from '../jobs/dpocket';
import { fpocket, fpocketStem, type FpocketOptions } from '../jobs/fpocket';
import type { MdpocketOptions } from '../jobs/mdpocket/index';
import { tpocket, tpocketStem, type TpocketOptions } from '../jobs/tpocket';
import { addSharedFlags, frameRange, number, optionsOf, repeated } from './flags';
import { PRINTERS } from './printers';
import type { Terminal } from './terminal';

/** A call whose flags have been read, to be run here or handed to a cluster. */
export interface Call {
  readonly options: FpocketOptions | DpocketOptions | TpocketOptions | MdpocketOptions;
  stem(): Promise<string> | string;
  run(terminal: Terminal): Promise<void>;
}

interface JobCommand {
  readonly name: string;
  declare(command: Command): Command;
  read(command: Command): Call;
}

const LIGAND_DISTANCE = [
  '-d, --ligand-distance <Å>',
  'How near the ligand its site is. (default: 4)',
  number,
] as const;

export const JOB_COMMANDS: readonly JobCommand[] = [
  {
    name: 'fpocket',
    declare: (command) =>
      addSharedFlags(
        command
          .description('Find and rank the pockets of structures.')
          .option(
            '-f, --file <structure>',
            'A PDB, mmCIF, BinaryCIF, PQR, PDBQT or GRO file, or a folder of them. Repeatable.',
            repeated,
          )
          .option('-F, --list <list>', 'A list with one structure on each line, or a folder.')
          .option('--site <site>', `Describe this site instead of searching: ${SITE_FORMS}.`)
          .option(
            '--table <file>',
            'Write one table with a row for each pocket, and no folders. CSV if its name ends in .csv.',
          ),
      ),
    read(command) {
      const options = optionsOf<FpocketOptions>(command);
      if (!options.files && options.list === undefined) command.help({ error: true });
      return {
        options,
        stem: () => fpocketStem(options),
        run: (terminal) =>
          terminal.follow(PRINTERS.fpocket, (listener) =>
            fpocket({ ...options, ...listener, reports: terminal.json }),
          ),
      };
    },
  },
  {
    name: 'dpocket',
    declare: (command) =>
      addSharedFlags(
        command
          .description("Describe known ligands' pockets, and the found pockets that do and do not bind them.")
          .requiredOption('-f, --list <list>', "A structure and a ligand's code on each line.")
          .option('-o, --prefix <prefix>', "How the three tables' names start. (default: dpout)")
          .addOption(
            new Option(
              '-e, --sphere-atoms',
              "The explicit pocket's atoms are those that its spheres touch. (default)",
            ).conflicts('ligandAtoms'),
          )
          .addOption(
            new Option(
              '-E, --ligand-atoms',
              "The explicit pocket's atoms are those near the ligand.",
            ).implies({ explicitAtoms: 'ligand' }),
          )
          .option(...LIGAND_DISTANCE),
      ),
    read(command) {
      const options = optionsOf<DpocketOptions>(command);
      return {
        options,
        stem: () => dpocketStem(options),
        run: (terminal) =>
          terminal.follow(PRINTERS.dpocket, (listener) => dpocket({ ...options, ...listener })),
      };
    },
  },
  {
    name: 'tpocket',
    declare: (command) =>
      addSharedFlags(
        command
          .description('Test the ranking on structures whose sites are known.')
          .requiredOption(
            '-L, --list <list>',
            "The structure to search, the complex and a ligand's code on each line.",
          )
          .option(
            '-o, --entry-statistics <file>',
            'The table with a row for each entry. (default: stats_p.txt)',
          )
          .option('-e, --general-statistics <file>', 'The tables of success by rank. (default: stats_g.txt)')
          .option(...LIGAND_DISTANCE)
          .option('-k, --keep', "Write each structure's NAME_out folder too."),
      ),
    read(command) {
      const options = optionsOf<TpocketOptions>(command);
      return {
        options,
        stem: () => tpocketStem(options),
        run: (terminal) =>
          terminal.follow(PRINTERS.tpocket, (listener) => tpocket({ ...options, ...listener })),
      };
    },
  },
  {
    name: 'mdpocket',
    declare: (command) =>
      addSharedFlags(
        command
          .description('Map the pockets of a trajectory on a grid, or follow one site through it.')
          .option('-L, --list <list>', 'A list of snapshots, a folder of them, or a multi-model PDB file.')
          .option(
            '--trajectory <file>',
            'A DCD, XTC, TRR, Amber NetCDF or multi-model PDB file. Repeatable, and joined in order.',
            repeated,
          )
          .option('--topology <structure>', "A PDB or GRO file with the trajectory's atoms.")
          .option(
            '-f, --site <file>',
            'Follow the site that these grid points mark, instead of making the grids.',
          )
          .option('-o, --prefix <prefix>', "How the files' names start. (default: mdpout)")
          .option('--align', 'Superpose each frame on the first, by its C-alpha atoms.')
          .option('--reference <structure>', 'Superpose on this structure instead.')
          .option('--align-residues <ranges>', 'Superpose by these residues only, as in 25-88,120-196.')
          .option(
            '--frames <FIRST:LAST:STEP>',
            'Use only these frames. They count from 1, and LAST is included.',
            frameRange,
          ),
        { without: 'minPlddt' },
      ),
    read(command) {
      const options = optionsOf<MdpocketOptions>(command);
      // The trajectory readers are loaded when needed, to keep start-up short.
      const job = import('../jobs/mdpocket/index');
      return {
        options,
        stem: async () => (await job).mdpocketStem(options),
        run: (terminal) =>
          terminal.follow(PRINTERS.mdpocket, async (listener) =>
            (await job).mdpocket({ ...options, ...listener }),
          ),
      };
    },
  },
];

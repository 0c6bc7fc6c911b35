// Runs the built command once, and saves the bytecode that this took: see src/cli/load.ts.
import { resolve } from 'node:path';
import { loadCommand } from '../src/cli/load';
import { scratch } from './shared';

const command = loadCommand(resolve('dist'));
void command
  .run(['fpocket', '-f', 'media/samples/1HPV.pdb', '--out', scratch()])
  .then(() => command.saveBytecode());

// Compiling the command takes a sixth of a run on one protein, so the build saves V8's bytecode beside it.
// Only the same build of Node can trust that; any other compiles as usual.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Command from './process';

/** `saveBytecode` keeps all that has been compiled by then. */
export function loadCommand(folder: string): typeof Command & { saveBytecode(): void } {
  const filename = join(folder, 'command.js'),
    bytecode = join(folder, `command-${process.version}-${process.platform}-${process.arch}.bytecode`);
  const script = new Script(
    `(function (module, require, __filename) {${readFileSync(filename, 'utf8')}\n})`,
    {
      filename,
      cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
    },
  );
  const module = { exports: {} as typeof Command };
  (script.runInThisContext() as (...scope: unknown[]) => void)(module, createRequire(filename), filename);
  return { run: module.exports.run, saveBytecode: () => writeFileSync(bytecode, script.createCachedData()) };
}

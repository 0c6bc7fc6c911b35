// Shows the sample's pockets, and says how to go on.
import { execFileSync } from 'node:child_process';

console.log();
execFileSync(
  process.execPath,
  ['dist/cli.js', 'fpocket', '-f', 'media/samples/1HPV.pdb', '--out', '.cache'],
  { stdio: 'inherit' },
);
console.log(`
The extension is pocketry.vsix. To open it in VS Code:

  code --install-extension pocketry.vsix

or run "Extensions: Install from VSIX…" in the palette. Then right-click a PDB file and choose Detect Pockets.
"npm run editor" opens the samples in a VS Code that has it, and installs nothing.`);

// Scripts that show the pockets in PyMOL, VMD and ChimeraX. A file's name may hold anything, so each
// language gets it as a literal of its own, and never in a comment or a command.
import { channelsOf, colourOf, PALETTE } from '../../core/pockets/palette';
import { shellWord } from '../shell';

const RGB = PALETTE.map((colour) => channelsOf(colour).map((channel) => channel.toFixed(3)));

function pythonString(text: string): string {
  const escaped = (character: string): string =>
    `\\U${(character.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`;
  return `"${text.replace(/[^\w.+-]/gu, escaped)}"`;
}

function tclWord(text: string): string {
  return text.replace(/[^\w.+-]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Python reads the file, because PyMOL's `load` expands `$` and `~` in a name. */
export function pymolScript(structureFile: string, pocketCount: number): string {
  return `# Shows Pocketry's pockets. Each is a selection, from pocket1 on.
python
import os
import pymol
from pymol import cmd

name = ${pythonString(structureFile)}
path = os.path.join(os.path.dirname(getattr(pymol, "__script__", "")), name)
with open(path if os.path.exists(path) else name) as file:
    cmd.load_raw(file.read(), name[-3:], "protein")
cmd.unbond("protein and resn STP", "protein")
cmd.hide("everything", "protein")
cmd.show("cartoon", "protein and polymer")
cmd.show("sticks", "protein and not (polymer or resn STP)")
cmd.color("grey80", "protein and elem C")
cmd.show("spheres", "protein and resn STP")
cmd.set("sphere_scale", 0.3, "protein and resn STP")
palette = [${RGB.map((rgb) => `(${rgb.join(', ')})`).join(', ')}]
for rank in range(1, ${pocketCount + 1}):
    cmd.set_color("rank%d" % rank, palette[(rank - 1) % len(palette)])
    cmd.select("pocket%d" % rank, "protein and resn STP and resi %d" % rank, enable=0)
    cmd.color("rank%d" % rank, "pocket%d" % rank)
cmd.orient("protein")
python end
`;
}

/** VMD's colours from this one on are seldom used, so the palette takes their places. */
const FIRST_VMD_COLOUR = 17;

export function vmdScript(pdbFile: string, pocketCount: number): string {
  return `# Shows Pocketry's pockets. Each has a representation of its own.
mol new [file join [file dirname [info script]] ./${tclWord(pdbFile)}] type pdb waitfor all
mol delrep 0 top
mol representation NewCartoon
mol color ColorID 8
mol selection {not resname STP}
mol addrep top
${RGB.map((rgb, index) => `color change rgb ${FIRST_VMD_COLOUR + index} ${rgb.join(' ')}`).join('\n')}
for {set rank 1} {$rank <= ${pocketCount}} {incr rank} {
  mol representation VDW 0.3 12
  mol color ColorID [expr {${FIRST_VMD_COLOUR} + ($rank - 1) % ${PALETTE.length}}]
  mol selection "resname STP and resid $rank"
  mol addrep top
}
display resetview
`;
}

/** ChimeraX has no escapes, but it has patterns: any doubtful run of characters becomes a `*`. */
export function chimeraxScript(structureFile: string, pocketCount: number): string {
  let pockets = '';
  for (let rank = 1; rank <= pocketCount; rank++) {
    pockets += `name frozen pocket${rank} :STP & :${rank}\ncolor pocket${rank} ${colourOf(rank)}\n`;
  }
  const spheres = '~bond :STP\nshow :STP atoms\nstyle :STP sphere\nsize :STP atomRadius 0.5\n';
  return `# Shows Pocketry's pockets. Each is a named selection, from pocket1 on.
open ./${structureFile.replace(/[^\w.+-]+/g, '*')}
color ~:STP lightgray
${pocketCount > 0 ? spheres : ''}${pockets}view
`;
}

/** Starts a viewer in the script's own folder. */
export function launcher(program: string, script: string): string {
  return `#!/bin/sh\ncd "$(dirname "$0")" || exit 1\nexec ${program} ${shellWord(`./${script}`)} "$@"\n`;
}

/** PyMOL would expand or split an unusual name among its arguments, so Python hands it such a script. */
export function pymolLauncher(script: string): string {
  if (/^[\w .+-]+$/.test(script)) return launcher('pymol', script);
  const command = `/exec(open(${pythonString(script)}).read().split("\\npython")[1])`;
  return `#!/bin/sh\ncd "$(dirname "$0")" || exit 1\nexec pymol -d ${shellWord(command)} "$@"\n`;
}

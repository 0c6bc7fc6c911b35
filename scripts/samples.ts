// Makes the bundled synthetic snapshots: 1HPV with its flaps lifted and put back. They are no simulation.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { indicesWhere } from '../src/core/arrays';
import { centroid, selectPoints } from '../src/core/geometry/vector';
import { seededRandom } from '../src/core/random';
import { chooseReceptor } from '../src/core/structure/receptor';
import { structurePdb } from '../src/formats/pdb/write';
import { structureAt } from './shared';

const FRAMES = 12;
const FLAP_TIP = 50,
  CATALYTIC_RESIDUE = 25;
/** In Å. */
const LIFT = 3,
  NOISE = 0.25;

async function main(): Promise<void> {
  const receptor = chooseReceptor(await structureAt('media/samples/1HPV.pdb'));
  const numberOf = (atom: number): number => receptor.residues.number[receptor.residue[atom]];
  const [tip, floor] = [FLAP_TIP, CATALYTIC_RESIDUE].map((number) =>
    centroid(
      selectPoints(
        receptor.xyz,
        indicesWhere(receptor.atomCount, (atom) => numberOf(atom) === number),
      ),
    ),
  );
  const up = tip.map((value, axis) => value - floor[axis]);
  const random = seededRandom(1);
  for (let frame = 1; frame <= FRAMES; frame++) {
    const lift = (LIFT * Math.sin((Math.PI * (frame - 1)) / (FRAMES - 1)) ** 2) / Math.hypot(...up);
    const xyz = receptor.xyz.map(
      (value, i) =>
        value +
        lift * up[i % 3] * Math.exp(-(((numberOf(Math.floor(i / 3)) - FLAP_TIP) / 7) ** 2)) +
        NOISE * (random() - 0.5),
    );
    const text = `REMARK     SYNTHETIC: 1HPV WITH ITS FLAPS MOVED BY A FORMULA, NOT A SIMULATION\n${structurePdb({ ...receptor, xyz })}`;
    writeFileSync(`media/samples/snapshots/synthetic_${frame}.pdb.gz`, gzipSync(text, { level: 9 }));
  }
}

void main();

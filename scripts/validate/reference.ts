// Against Qhull, and against the values of an independent implementation of the method.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { indicesWhere } from '../../src/core/arrays';
import { distanceSquared } from '../../src/core/geometry/vector';
import { voronoiOf } from '../../src/core/geometry/voronoi';
import { alphaSpheres } from '../../src/core/pockets/alpha-spheres';
import { resolveParameters } from '../../src/core/pockets/parameters';
import { chooseReceptor } from '../../src/core/structure/receptor';
import { readDx } from '../../src/formats/dx';
import type { Report } from '../../src/index';
import { dataPath, pocketry, PRODY_DATA, qhullInput, run, scratch, structureAt, tableAt } from '../shared';
import type { Checks } from './index';

const DEFAULTS = resolveParameters({}, 'classic');

function reportsOf(paths: readonly string[]): Report[] {
  const output = pocketry(
    scratch(),
    'fpocket',
    ...paths.flatMap((path) => ['-f', path]),
    '--json',
    '--table',
    'all.tsv',
  );
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Qhull gives the tetrahedra and their centres in one order. */
function qhullSpheres(xyz: Float64Array): string[] {
  const rows = (program: string, flag: string, heading: number): number[][] =>
    run(program, [flag, 'Qt'], { input: qhullInput(xyz) })
      .trim()
      .split('\n')
      .slice(heading)
      .map((line) => line.trim().split(/\s+/).map(Number));
  const centres = rows('qvoronoi', 'p', 2);
  return rows('qdelaunay', 'i', 1)
    .filter((corners, t) => {
      const radius = Math.sqrt(distanceSquared(centres[t], 0, xyz, corners[0]));
      return radius >= DEFAULTS.minRadius && radius <= DEFAULTS.maxRadius;
    })
    .map((corners) => corners.sort((a, b) => a - b).join());
}

/** Volumes to 1% and areas to 3%, each with the reference's own 1%. The rest to the table's last digit. */
function compareDescriptors(
  { structure, pocket, ...expected }: Record<string, string>,
  found: Readonly<Record<string, number | string>>,
): void {
  const area = Number(expected.pock_pol_asa) + Number(expected.pock_apol_asa);
  for (const [column, text] of Object.entries({ ...expected, pock_asa: area })) {
    const allowed =
      column === 'pock_vol' ? 0.02 * Number(text) : column.endsWith('_asa') ? 0.04 * area : 0.0011;
    assert.ok(
      Math.abs(Number(found[column]) - Number(text)) <= allowed,
      `${structure} ${pocket}: ${column} is ${found[column]}, not ${text}`,
    );
  }
}

export const REFERENCE: Checks = {
  async "alpha spheres are Qhull's"() {
    let count = 0;
    for (const name of ['3LKF.pdb', '1ATP.pdb', '7TAA.pdb', '1UYD.pdb', '1d66.pdb.gz', '3vi4.pdb.gz']) {
      const receptor = chooseReceptor(await structureAt(dataPath(`samples/${name}`)));
      const { atoms, radius } = alphaSpheres(receptor, voronoiOf(receptor.xyz), DEFAULTS);
      assert.deepEqual(
        Array.from(radius, (_, i) =>
          atoms
            .slice(4 * i, 4 * i + 4)
            .sort()
            .join(),
        ).sort(),
        qhullSpheres(receptor.xyz).sort(),
        name,
      );
      count += radius.length;
    }
    return `${count} spheres of 6 proteins`;
  },

  async 'classic pockets'() {
    const rows = tableAt(dataPath('expected/classic.tsv'));
    const reports = reportsOf(rows.map(({ structure }) => dataPath(structure)));
    let same = 0;
    for (const [i, { structure, ...expected }] of rows.entries()) {
      const receptor = chooseReceptor(await structureAt(dataPath(structure)));
      const { receptorAtoms, pockets } = reports[i];
      const found = [
        receptorAtoms,
        alphaSpheres(receptor, voronoiOf(receptor.xyz), DEFAULTS).count,
        pockets.length,
        pockets.map(({ spheres }) => spheres.length),
      ];
      same += +(found.join(' ') === Object.values(expected).join(' '));
    }
    assert.ok(same >= 50, `only ${same} rows match`);
    return `${same} of ${rows.length} rows match`;
  },

  'descriptors of ranked pockets'() {
    const rows = tableAt(dataPath('expected/descriptors.tsv')).filter(({ pocket }) => pocket !== 'explicit');
    reportsOf(rows.map(({ structure }) => dataPath(structure))).forEach(({ pockets }, i) => {
      const {
        descriptors,
        centre: [x, y, z],
      } = pockets[Number(rows[i].pocket) - 1];
      compareDescriptors(rows[i], { ...descriptors, x, y, z });
    });
    return `${rows.length} pockets`;
  },

  "dpocket's explicit pockets"() {
    const folder = scratch();
    pocketry(folder, 'dpocket', '-f', dataPath('dpocket.txt'));
    const found = tableAt(join(folder, 'dpout_explicitp.txt'));
    tableAt(dataPath('expected/descriptors.tsv'))
      .filter(({ pocket }) => pocket === 'explicit')
      .forEach((row, i) => compareDescriptors(row, found[i]));
    [133, 314, 666].forEach((volume, i) =>
      assert.ok(
        Math.abs(Number(found[i].lig_vol) / volume - 1) < 0.01,
        `${found[i].lig} has ${found[i].lig_vol} Å³`,
      ),
    );
    return `ligand volumes ${found.map(({ lig_vol }) => Number(lig_vol).toFixed(1)).join(', ')}`;
  },

  "mdpocket's density"() {
    const folder = scratch();
    pocketry(folder, 'mdpocket', '-L', dataPath('md/snapshots.txt'));
    const { values } = readDx(readFileSync(join(folder, 'mdpout_snapshots.dx')));
    const found = [
      indicesWhere(values.length, (i) => values[i] >= 3).length,
      values.reduce((a, b) => Math.max(a, b)),
    ];
    assert.deepEqual(
      [...found, readFileSync(join(folder, 'mdpout_iso_3.pdb'), 'utf8').match(/^ATOM/gm)?.length],
      [453, 14.5, 453],
    );
    return `${found[0]} points, up to ${found[1]}`;
  },

  'adenylate kinase in both modes'() {
    const folder = scratch();
    const words = [
      'mdpocket',
      '--trajectory',
      dataPath('md/adk_dims.dcd'),
      '--topology',
      dataPath('md/adk_open.pdb'),
      '--align',
    ];
    pocketry(folder, ...words);
    pocketry(folder, ...words, '-f', 'mdpout_iso_3.pdb');
    const volumes = tableAt(join(folder, 'mdpout_descriptors.txt')).map(({ pock_volume }) =>
      Number(pock_volume),
    );
    assert.equal(volumes.filter((volume) => volume > 0).length, 98);
    return `${volumes.length} frames`;
  },

  'every sample runs'() {
    const names = readdirSync(dataPath('samples'));
    const reports = reportsOf(names.map((name) => dataPath(`samples/${name}`)));
    const pocketsOf = (file: string): unknown =>
      reports[names.indexOf(file)].pockets.map(({ score, descriptors, residues, spheres }) => [
        score,
        descriptors,
        residues,
        spheres,
      ]);
    for (const entry of ['1orc', '4bdf'])
      assert.deepEqual(pocketsOf(`${entry}.cif.gz`), pocketsOf(`${entry}.pdb.gz`), entry);
    assert.ok(reports.every(({ pockets }) => pockets.length > 0));
    return `${reports.length} files; 1orc and 4bdf are the same as PDB and as mmCIF`;
  },

  'the ribosome, and serials past 99,999'() {
    const [ribosome, hybrid, hexadecimal] = [
      'mmcif_6zu5.cif',
      ...['h36', 'hex'].map((kind) => `pdb1tw7_step3_charmm2namd_doubled_${kind}.pdb`),
    ].map((name): Report =>
      JSON.parse(pocketry(scratch(), 'fpocket', '-f', join(PRODY_DATA, name), '--json', '--out', '.')),
    );
    assert.ok(ribosome.receptorAtoms > 160_000 && hybrid.pockets.length > 0);
    assert.deepEqual(
      hybrid.pockets.map(({ spheres }) => spheres),
      hexadecimal.pockets.map(({ spheres }) => spheres),
    );
    return `${ribosome.pockets.length} pockets on ${ribosome.receptorAtoms} atoms; ${hybrid.pockets.length} in both wide files`;
  },
};

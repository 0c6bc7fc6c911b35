// We read what other programs read, and they read what we write.
import assert from 'node:assert/strict';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { SYMBOLS } from '../../src/core/structure/elements';
import { readDx } from '../../src/formats/dx';
import { pymolSelection } from '../../src/formats/results/docking';
import type { Report } from '../../src/index';
import { framesOf } from '../../test/formats/parsers';
import { analyse, HPV } from '../../test/support';
import { dataPath, DEBIAN_PYTHON, pocketry, run, scratch, structureAt } from '../shared';
import type { Checks } from './index';

const ODD_NAME = `é "a" 'b' $(touch ran) [exec touch ran]; $HOME, x`;

function readBy<T>(reader: string, paths: readonly string[]): T[] {
  return run(DEBIAN_PYTHON, [resolve('scripts/validate/readers.py'), reader, ...paths])
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const largestGap = (a: ArrayLike<number>, b: readonly number[]): number =>
  a.length === b.length ? b.reduce((gap, value, i) => Math.max(gap, Math.abs(a[i] - value)), 0) : Infinity;

/** Elements are compared only where the file states them. Sphere centres have none that Gemmi knows. */
async function compareWithGemmi(paths: readonly string[]): Promise<number> {
  let count = 0;
  for (let first = 0; first < paths.length; first += 40) {
    const batch = paths.slice(first, first + 40);
    for (const [k, theirs] of readBy<(string | number)[][]>('gemmi', batch).entries()) {
      const { atomCount, name, residue, residues, altLoc, xyz, element } = await structureAt(batch[k]);
      const withElements = !/(\/md\/|_out\.)/.test(batch[k]);
      const key = (atom: (string | number)[]): string =>
        atom
          .slice(0, withElements ? 10 : 9)
          .join(' ')
          .toUpperCase()
          .replace(/ D$/, ' H');
      const ours = Array.from({ length: atomCount }, (_, i) => {
        const r = residue[i],
          location = altLoc[i] ? String.fromCharCode(altLoc[i]) : '';
        return key([
          residues.chain[r],
          residues.name[r],
          residues.number[r],
          residues.insertionCode[r],
          name[i],
          location,
          ...xyz.subarray(3 * i, 3 * i + 3),
          SYMBOLS[element[i]],
        ]);
      });
      const known = new Set(theirs.map(key));
      const stray = ours.find((atom) => !known.has(atom));
      assert.ok(
        !stray && atomCount === theirs.length,
        `${batch[k]}: ${atomCount} atoms against ${theirs.length}, and Gemmi lacks ${stray}`,
      );
      count += atomCount;
    }
  }
  return count;
}

function oddResults(): { folder: string; report: Report } {
  const root = scratch();
  writeFileSync(join(root, `${ODD_NAME}.pdb`), HPV);
  return {
    folder: join(root, `${ODD_NAME}_out`),
    report: JSON.parse(pocketry(root, 'fpocket', '-f', `${ODD_NAME}.pdb`, '--json')),
  };
}

export const OTHER_PROGRAMS: Checks = {
  async "our atoms are Gemmi's"() {
    const paths = (readdirSync(dataPath(''), { recursive: true }) as string[])
      .filter((path) => /\.(pdb|cif)(\.gz)?$/.test(path))
      .map(dataPath);
    return `${await compareWithGemmi(paths)} atoms in ${paths.length} files`;
  },

  async 'Gemmi reads what we write'() {
    const folder = scratch();
    pocketry(
      folder,
      'fpocket',
      ...['1orc.cif.gz', '7z9t.cif.gz', '1d66.pdb.gz'].flatMap((name) => ['-f', dataPath(`samples/${name}`)]),
      '--out',
      '.',
    );
    const paths = (readdirSync(folder, { recursive: true }) as string[])
      .filter((path) => /\.(pdb|cif)$/.test(path))
      .map((path) => join(folder, path));
    assert.equal(readBy<string[][]>('gemmi', [join(folder, '7z9t_out/7z9t_out.cif')])[0][0][0], 'AAA');
    return `${await compareWithGemmi(paths)} atoms in ${paths.length} files`;
  },

  async "trajectories are MDAnalysis's"() {
    const gaps = [];
    for (const name of ['adk_dims.dcd', 'cobrotoxin.xtc', 'cobrotoxin.trr', 'dpdp.nc']) {
      // A copy, because MDAnalysis leaves an index beside the file.
      const path = join(scratch(), name);
      copyFileSync(dataPath(`md/${name}`), path);
      const { frames } = await framesOf(readFileSync(path)),
        [theirs] = readBy<number[][]>('trajectory', [path]);
      assert.equal(frames.length, theirs.length, name);
      gaps.push(...frames.map((frame, i) => largestGap(frame, theirs[i])));
    }
    assert.ok(Math.max(...gaps) < 1e-4, `they differ by ${Math.max(...gaps)} Å`);
    return `${gaps.length} frames in 4 formats`;
  },

  "grids are GridDataFormats'"() {
    const folder = scratch();
    pocketry(folder, 'mdpocket', '-L', dataPath('md/snapshots.txt'));
    const paths = [
      join(folder, 'mdpout_snapshots.dx'),
      join(folder, 'mdpout_freq_grid.dx'),
      dataPath('grids/mdpout_freq_grid.dx.gz'),
    ];
    readBy<{ counts: number[]; origin: number[]; values: number[] }>('grid', paths).forEach((theirs, i) => {
      const { counts, origin, values } = readDx(readFileSync(paths[i]));
      assert.deepEqual(counts, theirs.counts);
      assert.ok(
        largestGap(origin, theirs.origin) < 1e-9 && largestGap(values, theirs.values.map(Math.fround)) === 0,
        basename(paths[i]),
      );
    });
    return "two of ours, and one of fpocket's";
  },

  async 'PyMOL finds each pocket'() {
    const root = scratch();
    const { pockets, receptor } = await analyse(HPV);
    pocketry(root, 'fpocket', '-f', resolve('media/samples/1HPV.pdb'), '--out', '.');
    const counting = 'print("found", [cmd.count_atoms(name) for name in cmd.get_names("selections")])';
    const found = (output: string): number[] =>
      JSON.parse(/^found (.*)/m.exec(output)?.[1] ?? assert.fail(output));
    const counts = pockets.map(({ spheres }) => spheres.count);
    assert.deepEqual(
      found(run('pymol', ['-cq', '1HPV_out/1HPV.pml', '-d', counting], { cwd: root })),
      counts,
    );

    const selecting = [
      '-d',
      pymolSelection(receptor.residues, pockets[0]),
      '-d',
      'select pocket1, pocket1 and name CA',
    ];
    assert.deepEqual(found(run('pymol', ['-cq', 'media/samples/1HPV.pdb', ...selecting, '-d', counting])), [
      pockets[0].residues.length,
    ]);

    const { folder } = oddResults();
    assert.deepEqual(found(run(join(folder, `${ODD_NAME}_PYMOL.sh`), ['-cq', '-d', counting])), counts);
    assert.ok(!readdirSync(folder).includes('ran'));
    return `${counts.join(', ')} spheres, under an odd name too`;
  },

  "Tcl takes the VMD script's name as text"() {
    const { folder, report } = oddResults();
    const standIns =
      'proc mol {verb args} { if {$verb eq "new"} { puts [file exists [lindex $args 0]] } elseif {$verb eq "addrep"} { puts rep } }\nproc color args {}\nproc display args {}\nsource $env(SCRIPT)\n';
    const output = run('tclsh', [], {
      cwd: folder,
      input: standIns,
      env: { SCRIPT: join(folder, `${ODD_NAME}.tcl`), LC_ALL: 'C.UTF-8' },
    });
    assert.equal(output, `1\n${'rep\n'.repeat(report.pockets.length + 1)}`);
    assert.ok(!readdirSync(folder).includes('ran'));
    return "with stand-ins for VMD's commands";
  },

  'R reads the tables'() {
    const folder = scratch();
    writeFileSync(join(folder, `it's "a" #1.pdb`), HPV);
    writeFileSync(join(folder, 'list.txt'), `it's "a" #1.pdb\t478\n`);
    pocketry(folder, 'dpocket', '-f', 'list.txt');
    pocketry(folder, 'mdpocket', '-L', resolve('media/samples/snapshots'), '-f', `it's "a" #1.pdb`);
    const script =
      'd <- read.table("dpout_fpocketnp.txt", header=TRUE); m <- read.table("mdpout_descriptors.txt", header=TRUE); cat(d$pdb[1], sum(d$nb_AS), nrow(m), is.numeric(m$pock_volume))';
    assert.equal(run('Rscript', ['-e', script], { cwd: folder }), `it's "a" #1.pdb 108 12 TRUE`);
    return "dpocket's and mdpocket's";
  },
};

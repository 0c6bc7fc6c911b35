import { spawnSync } from 'node:child_process';
import { chmodSync, renameSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { shellCommand } from '../../src/formats/shell';
import { settingFlags } from '../../src/jobs/command-line';
import { cif } from '../formats/forms';
import { analyse, HPV, PEPTIDE } from '../support';
import { CLI, workspace } from '../workspace';

describe('one structure', () => {
  test('a bare file name gives the table and the whole folder', () => {
    const { run, list, read, path } = workspace({ 'a.pdb.gz': gzipSync(HPV) });
    expect(run('fpocket', '-f', 'a.pdb.gz')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/4 pockets, in a_out\n.*Rank.*\n +1 +34.67 .* 478::200\n/),
    });
    expect(list()).toEqual(['a.pdb.gz', 'a_out']);
    expect(list('a_out')).toEqual([
      'a.cxc',
      'a.pml',
      'a.tcl',
      'a_PYMOL.sh',
      'a_VMD.sh',
      'a_out.pdb',
      'a_pockets.info',
      'a_pockets.json',
      'a_pockets.pqr',
      'pockets',
    ]);
    expect(list('a_out/pockets')).toEqual(
      [0, 1, 2, 3].flatMap((k) => [`pocket${k}_atm.pdb`, `pocket${k}_vert.pqr`]),
    );
    expect(read('a_out/pockets/pocket0_vert.pqr')).toMatch(
      /\nHEADER 0 {2}- Pocket Score {22}: 34.6\d{3}\nHEADER 1 {2}- Number of V. Vertices +: 193\n/,
    );
    expect(read('a_out/a_out.pdb').match(/^HETATM.{6}(APOL| POL) STP C {3}1 .{49}Ve/gm)).toHaveLength(193);
    expect(JSON.parse(read('a_out/a_pockets.json'))).toMatchObject({
      format: 1,
      parameters: { minSpheres: 35 },
      dropped: [{ name: '478' }, { name: 'HOH' }],
    });
    expect(statSync(path('a_out/a_VMD.sh')).mode & 0o100).toBe(0o100);
  });

  test('two runs give the same bytes', () => {
    const { run, tree } = workspace({ 'a.pdb': HPV });
    for (const out of ['one', 'two'])
      run('fpocket', '-f', 'a.pdb', '-v', '500', '--method', 'learned', '--out', out);
    expect(Object.keys(tree('one')).length).toBeGreaterThan(10);
    expect(tree('two')).toEqual(tree('one'));
  });

  test('no pocket is a result', () => {
    expect(workspace({ 'a.pdb': PEPTIDE }).run('fpocket', '-f', 'a.pdb')).toMatchObject({
      status: 0,
      stdout: 'a.pdb: 0 pockets, in a_out\n',
    });
  });

  test('a path of 1,000 characters works', () => {
    const folder = `${'d'.repeat(199)}/`.repeat(5);
    const { run, list } = workspace({ [`${folder}a.pdb`]: HPV });
    expect(run('fpocket', '-f', `${folder}a.pdb`).status).toBe(0);
    expect(list(folder)).toEqual(['a.pdb', 'a_out']);
  });

  test('an odd name stays text, through the launchers too', () => {
    const name = `é "a" 'b' $(touch ran) \`touch ran\``;
    const { run, list, root, path } = workspace({
      [`${name}.pdb`]: HPV,
      'bin/vmd': '#!/bin/sh\ntest -f "$2" && printf %s "$2"',
    });
    chmodSync(path('bin/vmd'), 0o755);
    expect(run('fpocket', '-f', `${name}.pdb`).status).toBe(0);
    const { stdout } = spawnSync(path(`${name}_out/${name}_VMD.sh`), {
      cwd: root,
      encoding: 'utf8',
      env: { PATH: `${path('bin')}:${process.env.PATH}` },
    });
    expect(stdout).toBe(`./${name}.tcl`);
    expect([...list(), ...list(`${name}_out`)]).not.toContain('ran');
  });

  test("what does not fit PDB's columns is written as mmCIF too, with a warning", () => {
    const { run, read } = workspace({ 'a.cif': cif({ auth_asym_id: ({ chain }) => chain.repeat(3) }) });
    expect(run('fpocket', '-f', 'a.cif').stderr).toContain('the chain name AAA does not fit');
    expect(read('a_out/pockets/pocket0_atm.cif')).toContain(' AAA ');
  });

  test("the editor's command line repeats its settings", async () => {
    const settings = {
      method: 'learned',
      minRadius: 3.2,
      minSpheres: 5,
      dropChains: ['B'],
      keepHet: ['HOH'],
      model: 1,
    } as const;
    const { pockets, receptorAtoms } = JSON.parse(
      workspace({ 'a.pdb': HPV }).run('fpocket', '-f', 'a.pdb', '--json', ...settingFlags(settings)).stdout,
    );
    const expected = await analyse(HPV, settings);
    expect([receptorAtoms, pockets.map(({ spheres }: { spheres: [] }) => spheres.length)]).toEqual([
      expected.receptor.atomCount,
      expected.pockets.map(({ spheres }) => spheres.count),
    ]);
  });
});

describe('earlier results', () => {
  test("a rerun leaves no stale pocket file, and keeps the user's own", () => {
    const { run, list, write, read } = workspace({ 'a.pdb': HPV });
    run('fpocket', '-f', 'a.pdb');
    for (const name of ['a_out/notes/1.txt', 'a_out/pockets/mine.pdb']) write(name, 'mine');
    run('fpocket', '-f', 'a.pdb', '-i', '100');
    expect(list('a_out/pockets')).toEqual(['mine.pdb', 'pocket0_atm.pdb', 'pocket0_vert.pqr']);
    expect([read('a_out/notes/1.txt'), list()]).toEqual(['mine', ['a.pdb', 'a_out']]);
  });

  test('they stay whole when a write fails', () => {
    const { run, tree, root } = workspace({ 'a.pdb': HPV });
    run('fpocket', '-f', 'a.pdb');
    const before = tree();
    // A limit on the size of files fails a write half way, as a full disk does.
    const limited = spawnSync(
      'sh',
      [
        '-c',
        `trap '' XFSZ; ulimit -f 60; ${shellCommand([process.execPath, CLI, 'fpocket', '-f', 'a.pdb', '-i', '9'])}`,
      ],
      { cwd: root, encoding: 'utf8' },
    );
    expect(limited).toMatchObject({
      status: 1,
      stderr:
        'pocketry: error: a_out: cannot be written: the file would be larger than the system allows (for a.pdb)\n',
    });
    expect(tree()).toEqual(before);
  });

  test('a run that died between its two renames loses nothing', () => {
    const { run, list, write, read, path } = workspace({
      'a.pdb': HPV,
      'a_out/notes.txt': 'mine',
      '.a_out.part/a_out.pdb': 'half',
    });
    write('a_out/a.pml', 'old');
    renameSync(path('a_out'), path('.a_out.old'));
    run('fpocket', '-f', 'a.pdb');
    expect([read('a_out/notes.txt'), list()]).toEqual(['mine', ['a.pdb', 'a_out']]);
  });

  test('a file in the way of the output folder is left alone', () => {
    const { run, read } = workspace({ 'a.pdb': HPV, a_out: 'mine' });
    expect(run('fpocket', '-f', 'a.pdb')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a_out: cannot be written: a file is in the way'),
    });
    expect(read('a_out')).toBe('mine');
  });
});

describe('a batch', () => {
  test("it goes on past a failure, in the list's order, and finds files from the list's folder", () => {
    const { run, list } = workspace({
      'in/a.pdb': HPV,
      'in/bad.pdb': '<html>',
      'in/c.pdb': PEPTIDE,
      'in/list.txt': 'a.pdb\nbad.pdb\nnone.pdb\nin/c.pdb\n',
    });
    const { status, stdout, stderr } = run(
      'fpocket',
      '-F',
      'in/list.txt',
      '--json',
      '--jobs',
      '3',
      '--out',
      'results',
    );
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).name),
    ).toEqual(['a', 'c']);
    expect(stderr).toMatch(
      /^pocketry: error: in\/list.txt:2: in\/bad.pdb:1: this is an HTML page.*\n.*in\/list.txt:3: there is no file none.pdb\n.*2 of 4 entries failed\n$/,
    );
    expect([status, list('results')]).toEqual([1, ['a_out', 'c_out']]);
  });

  test('a table has a row for each pocket, and there are no folders', () => {
    const { run, table, list } = workspace({
      'in/a.pdb': HPV,
      'in/deep/b.pdb': HPV,
      'in/a_out/a_out.pdb': HPV,
    });
    expect(run('fpocket', '-F', 'in', '--table', 'all.tsv', '-i', '37', '-q')).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect(table('all.tsv').map(({ structure, rank, nb_AS }) => [structure, rank, nb_AS].join())).toEqual([
      'in/a.pdb,1,193',
      'in/a.pdb,2,37',
      'in/deep/b.pdb,1,193',
      'in/deep/b.pdb,2,37',
    ]);
    expect(list('in/deep')).toEqual(['b.pdb']);
  });
});

test.each([
  [['fpocket'], 'Usage: pocketry fpocket'],
  [['fpocket', '-f', 'a.pdb', '--nonsense'], "unknown option '--nonsense'"],
  [['fpocket', '-f', 'a.pdb', '-m', 'x'], 'It must be a number'],
  [['fpocket', '-f', 'a.pdb', '-p', '2'], '-p (--min-apolar-proportion) must be a number from 0 to 1, not 2'],
  [['fpocket', '-f', 'a.pdb', '--method', 'learned', '-D', '2'], 'belongs to the classic method'],
  [['fpocket', '-f', 'a.pdb', '--jobs', '0'], '--jobs must be a whole number from 1'],
  [['fpocket', '-f', 'a.pdb', '--shard', '3/2'], '--shard must be I/N'],
  [['fpocket', '-f', 'a.pdb', '-f', 'a.cif'], 'a.pdb and a.cif would both write to a_out'],
  [['fpocket', '-f', 'a.pdb', '-f', 'a_out/a_out.pdb'], 'a_out/a_out.pdb is an input'],
  [['fpocket', '-f', 'a.pdb', '--table', 'a.pdb'], 'a.pdb is an input'],
  [['mdpocket'], 'name either a list of snapshots'],
])('%j is a wrong call, and nothing is written', (words, message) => {
  const { run, list } = workspace({ 'a.pdb': HPV, 'a.cif': cif() });
  expect(run(...words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(list()).toEqual(['a.cif', 'a.pdb']);
});

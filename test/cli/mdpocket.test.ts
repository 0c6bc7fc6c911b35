import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { HPV, mapAtoms, PEPTIDE, put, SAMPLES } from '../support';
import { workspace } from '../workspace';

const FRAMES = [1, 2, 3, 4].map((frame) =>
  gunzipSync(readFileSync(join(SAMPLES, `snapshots/synthetic_${frame}.pdb.gz`))).toString(),
);
const SNAPSHOTS = Object.fromEntries(FRAMES.map((text, i) => [`in/snap_${[1, 2, 10, 11][i]}.pdb`, text]));
const asModels = (frames: string[]) =>
  frames.map((text, i) => `MODEL ${i + 1}\n${text.replace('END\n', 'ENDMDL\n')}`).join('');
/** A quarter turn and a shift, which three decimals hold exactly. */
const turned = (text: string) =>
  mapAtoms(text, (line) =>
    put(
      line,
      31,
      [20 - Number(line.slice(38, 46)), Number(line.slice(30, 38))]
        .map((value) => value.toFixed(3).padStart(8))
        .join(''),
    ),
  );
const DCD = readFileSync('test/formats/fixtures/peptide.dcd');

test('a list, a folder and a multi-model file give the same files, with any number of workers', () => {
  const { run, write, tree } = workspace({ ...SNAPSHOTS, 'all.pdb.gz': gzipSync(asModels(FRAMES)) });
  const { stdout } = run('list', 'in');
  expect(stdout).toBe(`${Object.keys(SNAPSHOTS).join('\n')}\n`);
  write('list.txt', stdout);
  [
    ['-L', 'list.txt'],
    ['-L', 'in'],
    ['--trajectory', 'all.pdb.gz'],
  ].forEach((source, i) => {
    const flags = [...source, '--jobs', String(i + 1), '--out', String(i)];
    expect(run('mdpocket', ...flags)).toMatchObject({ status: 0, stderr: '' });
    run('mdpocket', ...flags, '-f', '0/mdpout_iso_3.pdb');
    expect(Object.keys(tree(String(i)))).toHaveLength(7);
    expect(tree(String(i))).toEqual(tree('0'));
  });
  run('iso', '0/mdpout_snapshots.dx', 'iso.pdb', '3');
  expect(tree()['iso.pdb']).toBe(tree('0')['mdpout_iso_3.pdb']);
});

test("a frame has its own file's pocket, and a frame without one is a row of zeros", () => {
  const { run, table, read } = workspace({ 'a.pdb': HPV, 'b.pdb': PEPTIDE, 'list.txt': 'a.pdb\nb.pdb' });
  const [{ descriptors }] = JSON.parse(run('fpocket', '-f', 'a.pdb', '--json').stdout).pockets;
  run('mdpocket', '-L', 'list.txt', '-f', 'a_out/pockets/pocket0_vert.pqr');
  const [first, { snapshot, ...second }] = table('mdpout_descriptors.txt');
  expect(Object.keys(first).slice(0, 18).join(' ')).toBe(
    'snapshot pock_volume pock_asa pock_pol_asa pock_apol_asa nb_AS mean_as_ray mean_as_solv_acc apol_as_prop mean_loc_hyd_dens hydrophobicity_score volume_score polarity_score charge_score prop_polar_atm as_density as_max_dst ALA',
  );
  expect([first.nb_AS, first.pock_volume].map(Number)).toEqual([193, descriptors.pock_vol]);
  expect([snapshot, ...new Set(Object.values(second))]).toEqual(['2', '0']);
  for (const name of ['mdpout_mdpocket.pdb', 'mdpout_mdpocket_atoms.pdb'])
    expect(read(name).match(/^MODEL/gm)).toHaveLength(2);
});

test('frames that drift are a warning, and aligning lays them on each other', () => {
  const { run, read } = workspace({
    'a.pdb': HPV,
    'b.pdb': turned(HPV),
    'same.txt': 'a.pdb\na.pdb',
    'drift.txt': 'a.pdb\nb.pdb',
    'turned.txt': 'b.pdb\nb.pdb',
  });
  expect(run('mdpocket', '-L', 'drift.txt').stderr).toMatch(/b.pdb: the frames drift: frame 2 .*--align/);
  run('mdpocket', '-L', 'same.txt', '-o', 'same');
  for (const flags of [
    ['drift.txt', '--align'],
    ['drift.txt', '--align-residues', '1-40'],
    ['turned.txt', '--reference', 'a.pdb'],
  ]) {
    expect(run('mdpocket', '-L', ...flags)).toMatchObject({ status: 0, stderr: '' });
    expect(read('mdpout_iso_3.pdb')).toBe(read('same_iso_3.pdb'));
  }
});

test('a protein that is split across the box is a warning', () => {
  const split = mapAtoms(HPV, (line) =>
    line.startsWith('ATOM') && Number(line.slice(30, 38)) > 22
      ? put(line, 31, (Number(line.slice(30, 38)) - 60).toFixed(3).padStart(8))
      : line,
  );
  expect(workspace({ 'a.pdb': split }).run('mdpocket', '-L', 'a.pdb').stderr).toContain(
    'split across the periodic box in frame 1',
  );
});

test('trajectories are joined in order, and --frames counts through them', () => {
  const { run, table } = workspace({ 'top.pdb': PEPTIDE, 'a.dcd': DCD, 'cut.dcd': DCD.subarray(0, -9) });
  const { status, stderr } = run(
    'mdpocket',
    '--trajectory',
    'a.dcd',
    '--trajectory',
    'cut.dcd',
    '--topology',
    'top.pdb',
    '--align',
    '--frames',
    '1::2',
    '-f',
    'top.pdb',
  );
  expect([status, stderr]).toEqual([
    0,
    'pocketry: warning: cut.dcd: the file is cut off inside its last frame; used the 2 complete frames\n',
  ]);
  expect(table('mdpout_descriptors.txt').map(({ snapshot }) => snapshot)).toEqual(['1', '3', '5']);
});

test('a multi-model file that is cut off gives its complete frames, and a bad frame is named with its line', () => {
  const { run } = workspace({
    'cut.pdb': asModels(FRAMES).slice(0, -5000),
    'bad.pdb': asModels([PEPTIDE, PEPTIDE.replace(/\d\.\d{3}/, 'x.xxx'), PEPTIDE]),
  });
  expect(run('mdpocket', '--trajectory', 'cut.pdb')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('used the 3 complete frames'),
  });
  expect(run('mdpocket', '--trajectory', 'bad.pdb')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^2 frames/),
    stderr: expect.stringContaining('bad.pdb:64: frame 2: '),
  });
});

test.each([
  [['--topology', 'a.pdb'], 1, 'a.dcd: its frames have 60 atoms, but the topology a.pdb has 1,631 atoms'],
  [['--topology', 'none.pdb', '--jobs', '3'], 1, 'none.pdb: cannot be read: there is no such file'],
  [['--topology', 'top.pdb', '--jobs', '3', '--chains', 'Z'], 1, 'top.pdb: there is no chain Z'],
  [[], 2, 'a.dcd is a DCD trajectory, which needs a --topology'],
  [['--topology', 'top.pdb', '--frames', '9'], 1, 'a.dcd: there is no frame 9; the last is 3'],
  [['--topology', 'top.pdb', '--align-residues', '500-600'], 1, 'no residue of the receptor matches 500-600'],
])('%j is refused', (flags, status, message) => {
  const { run, list } = workspace({ 'a.pdb': HPV, 'top.pdb': PEPTIDE, 'a.dcd': DCD });
  expect(run('mdpocket', '--trajectory', 'a.dcd', ...flags)).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(list()).toHaveLength(3);
});

import { describe, expect, test } from 'vitest';
import { HPV, isAtom, mapAtoms, PEPTIDE, put } from '../support';
import { workspace } from '../workspace';

const shifted = (line: string) => put(line, 31, (Number(line.slice(30, 38)) + 60).toFixed(3).padStart(8));

describe('dpocket', () => {
  test("its three tables hold the explicit pocket, and fpocket's pockets with fpocket's numbers", () => {
    const { run, table, read } = workspace({ 'a.pdb': HPV, 'list.txt': 'a.pdb 478' });
    expect(run('dpocket', '-f', 'list.txt', '-o', 'my').status).toBe(0);
    run('fpocket', '-f', 'a.pdb', '--table', 'found.tsv');
    expect(read('my_explicitp.txt').replaceAll('\t', ' ')).toMatch(
      /^pdb lig overlap PP-crit PP-dst crit4 crit5 crit6 crit6_continue lig_vol pock_vol nb_AS nb_AS_norm mean_as_ray mean_as_solv_acc apol_as_prop apol_as_prop_norm mean_loc_hyd_dens mean_loc_hyd_dens_norm hydrophobicity_score volume_score polarity_score polarity_score_norm charge_score flex prop_polar_atm as_density as_density_norm as_max_dst as_max_dst_norm ALA CYS .* TYR rank score /,
    );
    expect(table('my_explicitp.txt')).toMatchObject([{ overlap: '100', nb_AS: '174', rank: '0' }]);
    expect(table('my_fpocketp.txt').map(({ rank }) => rank)).toEqual(['1']);
    const found = table('found.tsv'),
      described = [...table('my_fpocketp.txt'), ...table('my_fpocketnp.txt')];
    const shared = Object.keys(found[0]).filter((column) => column in described[0]);
    expect(shared.length).toBeGreaterThan(45);
    expect(described.map((row) => shared.map((column) => row[column]))).toEqual(
      found.map((row) => shared.map((column) => row[column])),
    );
  });

  test('-E changes the atoms of the explicit pocket, and -d its spheres', () => {
    const { run, table } = workspace({ 'a.pdb': HPV, 'list.txt': 'a.pdb 478' });
    const [e, E, d] = [['-e'], ['-E'], ['-d', '2']].map(
      (flags) => (run('dpocket', '-f', 'list.txt', ...flags), table('dpout_explicitp.txt')[0]),
    );
    expect(E.nb_AS).toBe(e.nb_AS);
    expect(E.prop_polar_atm).not.toBe(e.prop_polar_atm);
    expect(Number(d.nb_AS)).toBeLessThan(Number(e.nb_AS));
  });

  test('of two copies it takes the first with a warning, or the one that is named', () => {
    const copy = HPV.split('\n')
      .filter((line) => isAtom(line) && line.includes(' 478 '))
      .map((line) => put(shifted(line), 22, 'C'));
    const { run, table } = workspace({
      'a.pdb': HPV.replace(/^CONECT/m, `${copy.join('\n')}\nCONECT`),
      'list.txt': 'a.pdb 478\na.pdb 478:C:200',
    });
    expect(run('dpocket', '-f', 'list.txt').stderr).toBe(
      'pocketry: warning: a.pdb: the ligand has 2 copies; took 478::200, and not 478:C:200\n',
    );
    expect(table('dpout_explicitp.txt').map(({ nb_AS }) => nb_AS)).toEqual(['174', '0']);
  });

  test('a run in which nothing works leaves the earlier tables', () => {
    const { run, read } = workspace({
      'a.pdb': HPV,
      'list.txt': 'a.pdb ATP',
      'dpout_explicitp.txt': 'earlier',
    });
    expect(run('dpocket', '-f', 'list.txt')).toMatchObject({
      status: 1,
      stderr: 'pocketry: error: list.txt:1: a.pdb: there is no ligand ATP; those present are 478\n',
    });
    expect(read('dpout_explicitp.txt')).toBe('earlier');
  });
});

test('tpocket counts no pocket as a miss, leaves out what it cannot read, and warns of what is not superposed', () => {
  const { run, read, list } = workspace({
    'holo.pdb': HPV,
    'away.pdb': mapAtoms(HPV, shifted),
    'peptide.pdb': PEPTIDE,
    'bad.pdb': 'x',
    'list.txt': ['holo', 'away', 'peptide', 'bad', 'holo']
      .map((name) => `${name}.pdb holo.pdb 478\n`)
      .join(''),
  });
  const { status, stdout, stderr } = run('tpocket', '-L', 'list.txt', '-k');
  expect(status).toBe(1);
  expect(stdout).toContain('Distance        0.50 (0.15–0.85)   0.50 (0.15–0.85)');
  expect(stderr.match(/\S+ it is not superposed/g)).toEqual(['away.pdb: it is not superposed']);
  const [header, ...rows] = read('stats_p.txt').trim().split('\n');
  expect(rows.map((row) => row.split(' ')[header.split(' | ').indexOf('POS3')])).toEqual([
    '1',
    '0',
    '0',
    '1',
  ]);
  expect(read('stats_g.txt').match(/^Rank <= {2}1 {2}: {3}0\.\d\d/gm)).toHaveLength(6);
  expect(list().filter((name) => name.endsWith('_out'))).toEqual(['away_out', 'holo_out', 'peptide_out']);
});

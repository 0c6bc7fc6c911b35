import { expect, test } from 'vitest';
import { HPV } from '../support';
import { workspace } from '../workspace';

function detect(plugin: string, name = 'plugin.mjs') {
  const space = workspace({ 'a.pdb': HPV, [name]: plugin });
  return { ...space, ...space.run('fpocket', '-f', 'a.pdb', '--plugin', name, '--json', '-i', '2') };
}
type Found = { score: number; descriptors: Record<string, number> }[];

test("the manual's score: by the number of spheres", () => {
  const pockets: Found = JSON.parse(
    detect('exports.score = (values) => { console.log("noise"); return values.nb_AS; };', 'plugin.cjs')
      .stdout,
  ).pockets;
  const counts = pockets.map(({ descriptors }) => descriptors.nb_AS);
  expect(pockets.map(({ score }) => score)).toEqual(counts.toSorted((a, b) => b - a));
  expect(counts[0]).toBe(193);
});

test("the manual's descriptor: the largest radius, normalised, in every table and in the score", () => {
  const { stdout, run, write, table, read } = detect(`
    export const descriptors = [{ column: 'max_r', label: 'Widest', unit: 'Å', compute: ({ spheres }) => Math.max(...spheres.map(({ radius }) => radius)) }];
    export const score = ({ max_r_norm }) => max_r_norm;`);
  const pockets: Found = JSON.parse(stdout).pockets;
  const [largest, least] = [pockets[0], pockets.at(-1)!].map(({ descriptors }) => descriptors.as_max_r);
  for (const { score, descriptors } of pockets) {
    expect(descriptors.max_r).toBe(descriptors.as_max_r);
    expect(score).toBeCloseTo((descriptors.max_r - least) / (largest - least), 3);
  }
  expect(read('a_out/a_pockets.info')).toMatch(/Widest \(A\) +: \d/);
  write('list.txt', 'a.pdb 478');
  run('dpocket', '-f', 'list.txt', '--plugin', 'plugin.mjs');
  run('mdpocket', '-L', 'a.pdb', '-f', 'a_out/pockets/pocket0_vert.pqr', '--plugin', 'plugin.mjs', '-i', '2');
  for (const name of ['dpout_explicitp.txt', 'mdpout_descriptors.txt'])
    expect(table(name)[0]).toMatchObject({
      max_r: expect.stringMatching(/^\d/),
      max_r_norm: expect.stringMatching(/^\d/),
    });
});

test('the example works, and replaces no file', () => {
  const { run } = workspace({ 'a.pdb': HPV });
  expect([run('plugin').status, run('plugin').status]).toEqual([0, 1]);
  expect(
    JSON.parse(run('fpocket', '-f', 'a.pdb', '--plugin', 'pocketry-plugin.mjs', '--json').stdout).pockets[0]
      .descriptors,
  ).toHaveProperty('aromatic_norm');
});

test.each([
  [
    '\nexport const score = () => { throw new Error("oops"); };',
    "plugin.mjs:2: the plugin's score threw: oops (for a.pdb)",
  ],
  [
    'export const descriptors = [{ column: "q", compute: () => "1" }];',
    "plugin.mjs: the plugin's descriptor q returned a value of type string",
  ],
  ['export const score = ({ typo }) => 2 * typo;', "plugin.mjs: the plugin's score returned NaN"],
  [
    'export const descriptors = [{ column: "score", compute: () => 1 }];',
    'plugin.mjs: the column score exists already',
  ],
  ['export const other = 1;', 'plugin.mjs: the plugin exports neither'],
  ['export const = ;', 'plugin.mjs: the plugin does not load'],
  ['export const score = () => process.exit(7);', 'a.pdb: the worker crashed: it exited with status 7'],
])('a faulty plugin is named: %#', (plugin, message) => {
  const { status, stderr, list } = detect(plugin);
  expect([status, stderr.split('\n').length, list()]).toEqual([1, 2, ['a.pdb', 'plugin.mjs']]);
  expect(stderr).toContain(message);
});

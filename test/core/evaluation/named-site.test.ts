import { expect, test } from 'vitest';
import { analyse, HPV, mapAtoms, put } from '../../support';

const siteOf = async (site: string, text = HPV) => (await analyse(text, { site })).pockets[0];
const onLigand = (change: (line: string) => string) =>
  mapAtoms(HPV, (line) => (line.slice(17, 20) === '478' ? change(line) : line));

test.each([
  ['its code, chain and number', '478:_:200', HPV],
  ['a ligand with only alternate location B', '478', onLigand((line) => put(line, 17, 'B'))],
  ['a ligand written as ATOM', '478', onLigand((line) => put(line, 1, 'ATOM  '))],
  ['a cofactor', 'hem', onLigand((line) => put(line, 18, 'HEM'))],
  ['a peptide chain', 'chain:P', onLigand((line) => put(put(line, 1, 'ATOM  '), 18, 'GLY P'))],
])("the ligand's site is named by %s", async (_, site, text) => {
  expect((await siteOf(site, text)).spheres.xyz).toEqual((await siteOf('478')).spheres.xyz);
});

test("a ligand's site is dpocket's explicit pocket", async () => {
  expect((await siteOf('478')).descriptors).toEqual((await analyse(HPV, {}, '478')).explicit!.descriptors);
});

test('a point takes the spheres within its radius', async () => {
  const { spheres } = await siteOf('point:9.5,16,8.7,3');
  expect(spheres.count).toBeGreaterThan(10);
  for (let i = 0; i < spheres.count; i++)
    expect(
      Math.hypot(spheres.xyz[3 * i] - 9.5, spheres.xyz[3 * i + 1] - 16, spheres.xyz[3 * i + 2] - 8.7),
    ).toBeLessThanOrEqual(3);
});

test('the residues of the active site give the cavity with the ligand', async () => {
  expect((await siteOf('residues:25,27-30,48-50,84')).ligands).toEqual(['478::200']);
});

test('a site with no sphere is a warning', async () => {
  expect((await analyse(HPV, { site: 'point:500,0,0,2' })).warnings[0].reason).toContain(
    'no alpha sphere lies at the site',
  );
});

test.each([
  ['residues:A:25,A:777,Z:1', 'no residue of the receptor matches A:777, Z:1'],
  ['ATP', 'there is no ligand ATP; those present are 478'],
  ['478:A:1', 'the copies are 478::200'],
  ['chain:Q', 'there is no chain Q; the chains are A, B, _'],
  ['point:1,2', 'is not a site'],
])('%s is refused', (site, message) => expect(siteOf(site)).rejects.toThrow(message));

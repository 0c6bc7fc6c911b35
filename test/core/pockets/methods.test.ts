import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { moved, rotationOf } from '../../../src/core/geometry/superposition';
import { FEATURES } from '../../../src/core/pockets/learned/features';
import { Forest } from '../../../src/core/pockets/learned/forest';
import model from '../../../src/core/pockets/learned/model.json';
import { METHODS, resolveParameters } from '../../../src/core/pockets/parameters';
import { PocketFinder } from '../../../src/core/pockets/pocket-finder';
import { seededRandom } from '../../../src/core/random';
import { selectAtoms } from '../../../src/core/structure/structure';
import { recipeOf } from '../../../src/jobs/recipe';
import { analyse, HPV, mapAtoms, PEPTIDE, put, SEEDED } from '../../support';
import predictions from './xgboost-predictions.json';

describe.each(METHODS)('the %s method', (method) => {
  test("puts 1HPV's ligand in the first pocket", async () => {
    expect((await analyse(HPV, { method })).pockets.map(({ ligands }) => ligands).slice(0, 2)).toEqual([
      ['478::200'],
      [],
    ]);
  });

  test('finds no pocket on a short peptide', async () =>
    expect((await analyse(PEPTIDE, { method, minSpheres: 35 })).pockets).toEqual([]));

  test('gives the same pockets after rotating, moving and shuffling the atoms', async () => {
    const { receptor, pockets } = await analyse(HPV, { method });
    const recipe = await recipeOf({ method });
    const holds = fc.property(fc.noBias(fc.nat()), (seed) => {
      const random = seededRandom(seed);
      const keys = receptor.name.map(random);
      const order = Int32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b]);
      const shuffled = selectAtoms(receptor, order);
      const rotation = rotationOf([random() - 0.5, random() - 0.5, random() - 0.5, random() - 0.5]);
      const others = new PocketFinder(
        {
          ...shuffled,
          xyz: moved(shuffled.xyz, { rotation, from: [0, 0, 0], to: [900 * random(), -500, 40] }),
        },
        recipe,
      ).pockets();
      expect(others.map(({ atoms }) => atoms.map((i) => order[i]).sort())).toEqual(
        pockets.map(({ atoms }) => atoms.slice()),
      );
      pockets.forEach(({ score, descriptors }, k) => {
        expect(others[k].score).toBeCloseTo(score, 5);
        for (const [column, value] of Object.entries(descriptors)) {
          const allowed =
            column === 'pock_vol'
              ? 0.01 * value
              : column.endsWith('_asa')
                ? 0.03 * descriptors.pock_asa
                : 1e-6;
          expect(Math.abs(others[k].descriptors[column] - value), column).toBeLessThanOrEqual(allowed);
        }
      });
    });
    fc.assert(holds, { ...SEEDED, numRuns: 8 });
  });

  test('drops pockets by -i and -p', async () => {
    const all = (await analyse(HPV, { method, minSpheres: 1 })).pockets.map(({ descriptors }) => [
      descriptors.nb_AS,
      descriptors.apol_as_prop,
    ]);
    const kept = (await analyse(HPV, { method, minSpheres: 20, minApolarProportion: 0.3 })).pockets;
    expect(kept.map(({ descriptors }) => [descriptors.nb_AS, descriptors.apol_as_prop])).toEqual(
      all.filter(([count, share]) => count >= 20 && share >= 0.3),
    );
    expect(kept.length).toBeGreaterThan(0);
  });
});

describe('the learned method', () => {
  test("infers what XGBoost predicts, from the code's own features", () => {
    const rows = new Float32Array(new Uint8Array(Buffer.from(predictions.rows, 'base64')).buffer);
    expect(model.features).toEqual(FEATURES);
    expect([...new Forest(model.forest).predict(rows, FEATURES.length)]).toEqual(
      predictions.logOdds.map((value) => expect.closeTo(value, 4)),
    );
    expect(JSON.stringify(model).length).toBeLessThan(1e6);
  });

  test('takes no notice of B-factors', async () => {
    const [before, after] = await Promise.all(
      [HPV, mapAtoms(HPV, (line) => put(line, 61, '  0.00'))].map((text) =>
        analyse(text, { method: 'learned' }),
      ),
    );
    expect(after.pockets.map(({ probability }) => probability)).toEqual(
      before.pockets.map(({ probability }) => probability),
    );
  });

  test('finds the site in each copy of an assembly, and gives no sphere to two pockets', async () => {
    const copy = mapAtoms(HPV, (line) =>
      put(
        put(line, 31, (Number(line.slice(30, 38)) + 70).toFixed(3).padStart(8)),
        22,
        { A: 'C', B: 'D' }[line[21]] ?? 'E',
      ),
    );
    const { pockets } = await analyse(
      HPV.replace(/^END.*\n/m, '') +
        copy
          .split('\n')
          .filter((line) => /^(ATOM|HETATM|TER)/.test(line))
          .join('\n'),
      { method: 'learned' },
    );
    expect(
      pockets
        .slice(0, 2)
        .flatMap(({ ligands }) => ligands)
        .sort(),
    ).toEqual(['478::200', '478:E:200']);
    const radii = pockets.flatMap(({ spheres }) =>
      [...spheres.radius].map((radius, i) => `${radius} ${spheres.xyz[3 * i]}`),
    );
    expect(new Set(radii).size).toBe(radii.length);
  });

  test('rates a catalytic residue above one on the outside', async () => {
    const { residueProbability, receptor } = await analyse(HPV, { method: 'learned' });
    const [catalytic, outer] = [25, 17].map(
      (number) => residueProbability![receptor.residues.number.indexOf(number)],
    );
    expect(catalytic).toBeGreaterThan(0.5);
    expect(outer).toBeLessThan(0.1);
  });
});

test.each([
  [{ minRadius: -1 }, 'classic', '-m (--min-radius) must be a number from 0 to 30, not -1'],
  [{ minRadius: 7 }, 'classic', '-m (--min-radius) is 7, above -M'],
  [{ minApolarAtoms: 2.5 }, 'classic', 'must be a whole number from 0 to 4'],
  [{ gatherDistance: 4 }, 'learned', '-r (--gather-distance) belongs to the classic method'],
] as const)('%o is refused for the %s method', (given, method, message) =>
  expect(() => resolveParameters(given, method)).toThrow(message),
);

test('-b is used instead of -v when both are given, as the manual says', async () => {
  const volumes = await Promise.all(
    [{ volumeGrid: 20, volumeSamples: 99 }, { volumeGrid: 20 }].map(
      async (settings) => (await analyse(HPV, settings)).pockets[0].descriptors.pock_vol,
    ),
  );
  expect(volumes[0]).toBe(volumes[1]);
});

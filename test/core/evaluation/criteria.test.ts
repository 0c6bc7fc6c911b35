// Everything lies on the x axis, so each value can be worked out by eye.
import { expect, test } from 'vitest';
import { isHit, TrueSite, type Criterion } from '../../../src/core/evaluation/criteria';
import { proportion, successWithin } from '../../../src/core/evaluation/statistics';

const onAxis = (...xs: number[]) => Float64Array.from(xs.flatMap((x) => [x, 0, 0]));
const spheresAt = (xs: number[], atoms: number[] = []) => ({
  count: xs.length,
  xyz: onAxis(...xs),
  radius: new Float64Array(xs.length),
  apolar: new Uint8Array(xs.length),
  atoms: Int32Array.from(atoms),
});

// The first copy has atoms 0 to 3 within 4 Å, and its sphere touches atoms 2 to 5. The second has 6 and 7, and its sphere touches 6 to 9.
const RECEPTOR = onAxis(-3, -1, 4, 6, 20, 21, 97, 104, 120, 121);
const SPHERES = spheresAt([1, 101], [2, 3, 4, 5, 6, 7, 8, 9]);
const COPIES = [onAxis(0, 1, 2, 3), onAxis(100, 101)];

function judge(
  criterion: Criterion,
  copies: number,
  { atoms = [] as number[], spheres = [50], centre = 50 },
) {
  const comparison = new TrueSite(RECEPTOR, SPHERES, COPIES.slice(0, copies), 4).compare({
    atoms: Int32Array.from(atoms),
    spheres: spheresAt(spheres),
    centre: [centre, 0, 0],
  });
  return [comparison.value[criterion], isHit(criterion, comparison)];
}

test.each([
  [1, 'three of four near atoms', 1, { atoms: [0, 1, 2] }, 75, true],
  [1, 'exactly half', 1, { atoms: [0, 1, 4, 5] }, 50, false],
  [1, 'the best copy', 2, { atoms: [0, 6, 7] }, 100, true],
  [2, 'three of four touched atoms', 1, { atoms: [3, 4, 5] }, 75, true],
  [2, 'near atoms that no sphere touches', 1, { atoms: [0, 1, 2] }, 25, false],
  [2, 'the best copy', 2, { atoms: [2, 7, 8, 9] }, 75, true],
  [3, 'a centre 3.5 Å away', 1, { centre: 6.5 }, 3.5, true],
  [3, 'exactly 4 Å', 1, { centre: 7 }, 4, false],
  [3, 'the nearest of all copies', 2, { centre: 98 }, 2, true],
  [4, 'three of four ligand atoms', 1, { spheres: [-1] }, 0.75, true],
  [4, 'exactly half', 1, { spheres: [-2] }, 0.5, false],
  [4, 'the best copy, not the two together', 2, { spheres: [100] }, 1, true],
  [5, 'one of four spheres', 1, { spheres: [0, 50, 51, 52] }, 0.25, true],
  [5, 'exactly a fifth', 1, { spheres: [0, 50, 51, 52, 100] }, 0.2, false],
  [5, 'all copies together', 2, { spheres: [0, 50, 51, 52, 100] }, 0.4, true],
  [6, 'both 4 and 5', 1, { spheres: [1, 50] }, 1, true],
  [6, 'only 4', 1, { spheres: [1, 50, 51, 52, 53] }, 0, false],
  [6, 'only 5', 1, { spheres: [-3] }, 0, false],
  [6, 'one copy for 4 and both for 5', 2, { spheres: [-3, 50, 51, 52, 100] }, 1, true],
] as const)('criterion %i: %s', (criterion, _, copies, pocket, value, hit) => {
  expect(judge(criterion, copies, pocket as never)).toEqual([value, hit]);
});

test('a miss counts against success', () => expect(successWithin([1, 3, 4, 0], 3).value).toBe(0.5));

test("the interval is Wilson's", () => {
  expect(proportion(81, 263)).toEqual({
    value: 81 / 263,
    low: expect.closeTo(0.2553, 4),
    high: expect.closeTo(0.3662, 4),
  });
});

// The kernels share their memories, and no caller may notice.
import { expect, test } from 'vitest';
import { CellGrid } from '../../../src/core/geometry/cell-grid';
import { Kernels } from '../../../src/core/geometry/kernels';
import { voronoiOf } from '../../../src/core/geometry/voronoi';
import { AreaMeter } from '../../../src/core/pockets/surface-area';
import { analyse, HPV, PEPTIDE } from '../../support';

test('two cell grids can take turns', () => {
  const origin = Float64Array.of(0, 0, 0);
  const few = new CellGrid(Float64Array.of(9, 9, 9, 0, 0, 1), 2);
  const many = new CellGrid(
    Float64Array.from({ length: 300_000 }, (_, k) => 299_999 - k),
    2,
  );
  const found = (grid: CellGrid) => {
    const count = grid.search(origin, 0, 3);
    return [count, grid.found[0], grid.foundSquared[0]];
  };
  expect([few, many, few].map(found)).toEqual([
    [1, 1, 1],
    [1, 99_999, 5],
    [1, 1, 1],
  ]);
});

test('two area meters can take turns', async () => {
  const { receptor, pockets } = await analyse(HPV);
  const other = await analyse(PEPTIDE, { minSpheres: 1 });
  const [meter, otherMeter] = [receptor, other.receptor].map((atoms) => new AreaMeter(atoms));
  const alone = pockets.map((pocket) => meter.measure(pocket));
  const inTurns = pockets.map((pocket) => {
    otherMeter.measure(other.pockets[0]);
    return meter.measure(pocket);
  });
  expect(alone[0].apolar).toBeGreaterThan(100);
  expect(inTurns).toEqual(alone);
});

test("a site's memory is given back for the next", async () => {
  const { receptor, pockets } = await analyse(HPV);
  const [{ spheres, atoms }] = pockets;
  const { exports, put } = new Kernels();
  const surface = exports.createSurface(put(receptor.xyz), put(new Float64Array(receptor.atomCount).fill(3)));
  const places = [1, 2].map(() => {
    exports.forgetSite(surface);
    exports.cutSite(surface, put(spheres.xyz), put(spheres.radius), put(spheres.atoms), put(atoms));
    return exports.countPoints(surface, 16);
  });
  expect(places[1]).toBe(places[0]);
});

test.each([100, 31_000])('the tessellation of %i points outlasts the next', (count) => {
  const points = (turn: number) => Float64Array.from({ length: 3 * count }, (_, k) => Math.sin(turn * k * k));
  const { radius } = voronoiOf(points(1));
  const before = radius.slice(0, 100);
  expect(voronoiOf(points(2)).radius.slice(0, 100)).not.toEqual(before);
  expect(radius.slice(0, 100)).toEqual(before);
});

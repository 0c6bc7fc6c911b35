import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { writeDx } from '../../src/formats/dx';
import { drawn, Editor, eventually, HUES } from './editor';

/** The potential of two opposite charges. */
function dipole() {
  const values = Float32Array.from({ length: 30 ** 3 }, (_, i) => {
    const [x, y, z] = [Math.floor(i / 900), Math.floor(i / 30) % 30, i % 30];
    return 10 / Math.hypot(x - 9.5, y - 14.5, z - 14.5) - 10 / Math.hypot(x - 19.5, y - 14.5, z - 14.5);
  });
  return writeDx(
    {
      counts: [30, 30, 30],
      origin: [0, 0, 0],
      steps: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
      values,
    },
    'dipole',
  );
}

const editor = Editor.shared({
  prepare(folder) {
    writeFileSync(join(folder, 'dipole.dx.gz'), gzipSync(dipole()));
    writeFileSync(join(folder, 'cut.dx'), dipole().subarray(0, 2000));
  },
});

test('a folder of snapshots ends in the preview, with the first frame laid over it', async () => {
  await editor.menu(await editor.file('snapshots'), 'Run mdpocket');
  await editor.pick('Superpose on the first frame');
  const view = await editor.view('grid');
  await eventually(() => drawn(view, 'atoms')).toBe(1516);
  await eventually(
    async () => (await editor.pixels(view.locator('.canvas'), HUES.orange)).count,
  ).toBeGreaterThan(1000);
  await editor.screenshot('grid');
});

test('the isovalue changes the surface', async () => {
  const view = await editor.view('grid');
  const before = await drawn(view, 'vertices');
  await view.getByRole('spinbutton').fill('2');
  await view.getByRole('spinbutton').press('Enter');
  await eventually(() => drawn(view, 'vertices')).toBeGreaterThan(before);
});

test('a blob that is clicked in 3D is saved as a site', async () => {
  const view = await editor.view('grid');
  const canvas = view.locator('.canvas');
  await editor.page.waitForTimeout(1000);
  await canvas.click({ position: (await editor.pixels(canvas, HUES.orange)).middle });
  const chosen = (await view.locator('.choice[aria-current="true"]').textContent())!;
  expect(chosen).toMatch(/^Blob 1\d+ points/);
  await view.getByRole('button', { name: 'Save as Site' }).click();
  const site = join(editor.folder, 'mine.pdb');
  await editor.type('Save as Site', site);
  await eventually(() => readFileSync(site, 'utf8').match(/^ATOM/gm)?.length).toBe(
    parseInt(chosen.slice('Blob 1'.length)),
  );
  await editor.theme('Dark Modern');
  await editor.screenshot('grid-dark');
});

test('following it ends in a plot that is tied to the 3D view', async () => {
  await (await editor.view('grid')).getByRole('button', { name: 'Follow This Site' }).click();
  const view = await editor.view('site');
  await eventually(() => drawn(view, 'frame')).toBe(1);
  expect(await drawn(view, 'vertices')).toBeGreaterThan(500);
  const plot = view.locator('.u-over');
  await plot.hover({ position: { x: (await plot.boundingBox())!.width - 2, y: 20 } });
  await eventually(() => drawn(view, 'frame')).toBe(12);
  const [, volume] = readFileSync(join(editor.folder, 'mdpout_descriptors.txt'), 'utf8')
    .split('\n')[12]
    .split('\t');
  expect(await view.locator('output').textContent()).toBe(`Frame 12: ${Number(volume).toFixed(1)} Å³`);
  await view.getByRole('button', { name: 'Play' }).click();
  await eventually(async () => [3, 4, 5, 6, 7].includes(await drawn(view, 'frame'))).toBe(true);
  await view.getByRole('button', { name: 'Pause' }).click();
  await editor.screenshot('follow-dark');
  await editor.theme('Light Modern');
  await editor.screenshot('follow');
  await editor.palette('View: Close All Editors');
});

test('a signed map shows both signs', async () => {
  await (await editor.file('dipole.dx.gz')).dblclick();
  const view = await editor.view('grid');
  await eventually(() => drawn(view, 'blobs')).toBe(2);
  for (const hue of [HUES.skyBlue, HUES.vermilion]) {
    await eventually(async () => (await editor.pixels(view.locator('.canvas'), hue)).count).toBeGreaterThan(
      3000,
    );
  }
  await editor.screenshot('signed');
  await editor.palette('View: Close All Editors');
});

test('a malformed grid says why, and can be opened as text', async () => {
  await (await editor.file('cut.dx')).dblclick();
  const view = await editor.view('grid');
  await eventually(() => view.locator('.notice').textContent()).toMatch(
    /cut.dx:\d+: the file is cut off after/,
  );
  await editor.screenshot('malformed');
  await view.locator('.notice').getByRole('button', { name: 'Reopen as Text' }).click();
  await eventually(() => editor.page.locator('.view-lines').first().textContent()).toContain('gridpositions');
});

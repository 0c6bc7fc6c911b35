import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { drawn, Editor, eventually, HUES } from './editor';

const editor = Editor.shared({
  prepare(folder) {
    appendFileSync(join(folder, 'dpocket.txt'), '1HPV.pdb\tXYZ\n');
    // The ligand is nowhere near this structure, which makes a miss.
    appendFileSync(join(folder, 'tpocket.txt'), '3MHT.pdb.gz\t1HPV.pdb\t478\n');
    writeFileSync(join(folder, 'long.txt'), '1HPV.pdb\t478\n'.repeat(20_000));
  },
});

test('dpocket runs from the palette on the open list, past a bad entry', async () => {
  await (await editor.file('dpocket.txt')).dblclick();
  await editor.palette('Pocketry: Run dpocket');
  await eventually(() => editor.row('dpocket: dpocket.txt').textContent()).toContain(
    '2 entries, 1 failed · learned',
  );
  expect(
    await editor.page.locator('.notification-list-item-message', { hasText: 'failed' }).textContent(),
  ).toContain('there is no ligand XYZ; those present are 478');
  expect(readFileSync(join(editor.folder, 'dpout_explicitp.txt'), 'utf8').trim().split('\n')).toHaveLength(3);
  await editor.palette('Notifications: Clear All Notifications');
});

test("dpocket's panel has a scatter plot and a table that sorts", async () => {
  const view = await editor.view('dpocket');
  await eventually(
    async () => (await editor.pixels(view.locator('.plot-area'), HUES.skyBlue)).count,
  ).toBeGreaterThan(100);
  expect((await editor.pixels(view.locator('.plot-area'), HUES.vermilion)).count).toBeGreaterThan(50);
  await view.getByRole('button', { name: 'Volume (Å³)' }).click();
  const column = (await view.locator('th').allTextContents()).indexOf('Volume (Å³)') + 1;
  const volumes = (await view.locator(`td:nth-child(${column})`).allTextContents()).map(Number);
  expect(volumes.length).toBeGreaterThan(10);
  expect(volumes).toEqual(volumes.toSorted((a, b) => b - a));
  await view.getByRole('combobox', { name: 'Up' }).click();
  await view.getByRole('option', { name: 'Apolar share', exact: true }).click();
  await eventually(() => view.locator('.plot-area').getAttribute('aria-label')).toBe(
    'Apolar share against Volume (Å³)',
  );
});

test('a pocket in the tree opens with its ligand in 3D', async () => {
  await editor.row('1HPV.pdb · 478').locator('.monaco-tl-twistie').click();
  await editor.row('Binding pockets').waitFor();
  await editor.row('Explicit pocket').click();
  const view = await editor.view('structure');
  await eventually(() => drawn(view, 'ligand-atoms')).toBe(35);
  await eventually(() => view.locator('.choice[aria-current="true"]').textContent()).toContain(
    'Explicit pocket',
  );
  await editor.screenshot('dpocket');
  await editor.theme('Dark Modern');
  await editor.screenshot('dpocket-dark');
  await editor.palette('View: Close All Editors');
});

test("tpocket's panel has the curves, and lays the previous run beside the new one", async () => {
  await (await editor.file('tpocket.txt')).dblclick();
  await editor.palette('Pocketry: Run tpocket');
  await (await editor.view('tpocket')).getByRole('button', { name: 'Classic' }).click();
  await eventually(() => editor.row('tpocket: tpocket.txt').textContent()).toContain('4 entries · classic');
  const view = await editor.view('tpocket');
  await view.getByText('Compare with the previous run (tpocket.txt, learned)').click();
  await eventually(() => view.locator('.summary').textContent()).toContain('Distance0.75 (0.30–0.95)');
  await eventually(() => view.locator('.summary').textContent()).toMatch(/Distance, previous0\.\d\d/);
  expect((await editor.pixels(view.locator('.plot-area'), HUES.orange)).count).toBeGreaterThan(300);
  expect(readFileSync(join(editor.folder, 'stats_g.txt'), 'utf8')).toMatch(/Rank <= {2}1 {2}: {3}0\.\d\d/);
  expect(await editor.page.locator('.notification-list-item-message').first().textContent()).toContain(
    'not superposed',
  );
  await editor.palette('Notifications: Clear All Notifications');
  await editor.screenshot('tpocket-dark');
  await editor.theme('Light Modern');
  await editor.screenshot('tpocket');
});

test('a miss opens in 3D', async () => {
  await (await editor.view('tpocket')).locator('tbody tr', { hasText: /3MHT.pdb.gz478missed/ }).click();
  await eventually(async () => (await editor.view('structure')).locator('h1').textContent()).toBe(
    '3MHT.pdb.gz · 478',
  );
});

test('Cancel stops a run, which leaves the earlier tables as they were', async () => {
  const table = join(editor.folder, 'dpout_explicitp.txt');
  const before = readFileSync(table, 'utf8');
  await editor.menu(await editor.file('long.txt'), 'Run dpocket');
  const progress = editor.page.locator('.notification-list-item', {
    hasText: /dpocket: long.txt: \d+ of 20000/,
  });
  await progress.getByRole('button', { name: 'Cancel' }).click();
  await eventually(() => readdirSync(editor.folder).filter((name) => name.endsWith('.part'))).toEqual([]);
  expect(readFileSync(table, 'utf8')).toBe(before);
});

test("a new plugin's descriptor appears in the tree", async () => {
  await editor.palette('Pocketry: Clear the Tree');
  await editor.palette('Pocketry: Create Plugin');
  const plugin = join(editor.folder, 'mine.mjs');
  await editor.type('Create a plugin', plugin);
  await eventually(() => existsSync(join(editor.folder, '.vscode/settings.json'))).toBe(true);
  await editor.page.locator('.notification-list-item-message', { hasText: 'The plugin is on' }).waitFor();
  await editor.menu(await editor.file('1HPV.pdb'), 'Detect Pockets');
  await editor.row('Pocket 1').locator('.monaco-tl-twistie').click();
  await eventually(() => editor.row('Aromatic residues, normalised').textContent()).toMatch(/\d\.\d{3}/);
  await editor.screenshot('plugin');
});

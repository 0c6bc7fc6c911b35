import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { drawn, Editor, eventually, HUES } from './editor';

const LINES = readFileSync('media/samples/1HPV.pdb', 'utf8').split('\n');
const lineOf = (atom: RegExp) => LINES.findIndex((line) => atom.test(line)) + 1;
const CATALYTIC_OXYGEN = lineOf(/^ATOM.* OD1 ASP A {2}25/);

const editor = Editor.shared({
  prepare(folder) {
    writeFileSync(
      join(folder, 'broken.pdb'),
      LINES.map((line, i) => (i === 299 ? `${line.slice(0, 30)}   abc  ${line.slice(38)}` : line)).join('\n'),
    );
  },
});
const marks = () => editor.page.locator('.view-overlays [class*="TextEditorDecorationType"]');

describe('Detect Pockets on 1HPV', () => {
  test('an empty tree offers the sample', async () => {
    await editor.page.locator('.activitybar [aria-label="Pocketry"]').first().click();
    await editor.page.getByRole('button', { name: 'Try the Sample' }).waitFor();
    await editor.screenshot('empty');
  });

  test('a right-click puts the top pocket on ligand 478 in the tree, and writes nothing', async () => {
    const before = readdirSync(editor.folder);
    await editor.menu(await editor.file('1HPV.pdb'), 'Detect Pockets');
    await eventually(() => editor.row('Pocket 1').textContent()).toMatch(/\d+% · \d+ Å³ · 478 · score/);
    expect(await editor.row('1HPV.pdb').textContent()).toContain('learned');
    expect(await editor.row('Receptor').textContent()).toContain('1,516 atoms · dropped 478, HOH');
    expect(readdirSync(editor.folder)).toEqual(before);
  });

  test('the pocket and the ligand are drawn in 3D', async () => {
    const view = await editor.view('structure');
    await eventually(() => drawn(view, 'vertices')).toBeGreaterThan(1000);
    expect([await drawn(view, 'atoms'), await drawn(view, 'ligand-atoms')]).toEqual([1516, 35]);
    await eventually(
      async () => (await editor.pixels(view.locator('.canvas'), HUES.orange)).count,
    ).toBeGreaterThan(1500);
    await editor.screenshot('overview');
  });

  test('a click in 3D selects the pocket in the tree, and the text follows', async () => {
    const canvas = (await editor.view('structure')).locator('.canvas');
    await canvas.click({ position: (await editor.pixels(canvas, HUES.skyBlue)).middle });
    await eventually(() => editor.selectedRow().textContent()).toMatch(/^Pocket 2/);
    await eventually(() => marks().count()).toBeGreaterThan(0);
  });

  test('the cursor on a pocket atom selects it in the tree, and its hover names the pocket and the ligand', async () => {
    await editor.goToLine(CATALYTIC_OXYGEN - 1);
    await editor.page.keyboard.press('ArrowDown');
    await eventually(() => editor.selectedRow().textContent()).toContain('OD1');
    await editor.page.keyboard.press('Control+k');
    await editor.page.keyboard.press('Control+i');
    const hover = editor.page.locator('.monaco-hover:not(.hidden)', { hasText: 'Pocket 1' });
    expect(await hover.textContent()).toMatch(
      /OD1 of ASP:A:25.*Pocket 1.*Probability.*478::200.*Volume.*Å³/s,
    );
    await editor.screenshot('hover');
    await hover.getByText('Show in 3D').first().click();
    await editor.page.keyboard.press('Escape');
  });

  test('the protein can be coloured by probability', async () => {
    const view = await editor.view('structure');
    await view.locator('.choice', { hasText: 'Pocket 1' }).first().click();
    await view.getByText('Isolate the selected').click();
    await eventually(() => drawn(view, 'pockets')).toBe(1);
    const red = async () => (await editor.pixels(view.locator('.canvas'), 355)).count;
    await editor.page.waitForTimeout(1500);
    const before = await red();
    await view.getByText('Colour the protein by probability').click();
    await eventually(red).toBeGreaterThan(before + 300);
    await editor.screenshot('probability');
    await view.getByText('Colour the protein by probability').click();
    await view.getByText('Isolate the selected').click();
  });

  test('one click switches the method, and a slider detects again', async () => {
    const view = await editor.view('structure');
    await view.getByRole('button', { name: 'Classic' }).click();
    await eventually(() => editor.row('1HPV.pdb').textContent()).toContain('4 pockets · classic');
    await view.getByRole('slider', { name: 'Fewest spheres' }).fill('100');
    await eventually(() => editor.row('1HPV.pdb').textContent()).toContain('1 pocket · classic');
    await eventually(() => drawn(view, 'pockets')).toBe(1);
  });

  test('the panel comes back after a reload, with its choices', async () => {
    await editor.page.waitForTimeout(6000);
    await editor.page.reload();
    await editor.ready();
    const view = await editor.view('structure');
    await eventually(() => drawn(view, 'pockets')).toBe(1);
    expect(await view.getByRole('slider', { name: 'Fewest spheres' }).inputValue()).toBe('100');
    await view.getByRole('button', { name: 'Reset' }).click();
    await eventually(() => drawn(view, 'pockets')).toBe(4);
  });

  test('it exports the results and a picture', async () => {
    const view = await editor.view('structure');
    await view.getByRole('button', { name: 'Export Results' }).click();
    await eventually(() => existsSync(join(editor.folder, '1HPV_out/pockets/pocket3_atm.pdb'))).toBe(true);
    await editor.page.locator('.notification-list-item-message', { hasText: 'Wrote 1HPV_out' }).waitFor();
    await editor.palette('Notifications: Clear All Notifications');
    await view.getByRole('button', { name: 'Save PNG' }).click();
    const png = join(editor.folder, 'view.png');
    await editor.type('Save the picture', png);
    await eventually(() => existsSync(png)).toBe(true);
    expect(readFileSync(png).toString('latin1', 1, 4)).toBe('PNG');
  });

  test('after an edit no mark stays, until it is detected again', async () => {
    await editor.goToLine(CATALYTIC_OXYGEN);
    await eventually(() => marks().count()).toBeGreaterThan(0);
    await editor.page.keyboard.press('Control+Shift+k');
    await eventually(() => marks().count()).toBe(0);
    await eventually(() => editor.row('1HPV.pdb').textContent()).toContain('edited since detection');
    const view = await editor.view('structure');
    await editor.screenshot('stale');
    await view.getByRole('button', { name: 'Detect Again' }).click();
    await eventually(() => drawn(view, 'atoms')).toBe(1515);
    await editor.goToLine(1);
    await editor.palette('File: Revert File');
    await view.getByRole('button', { name: 'Detect Again' }).click();
    await eventually(() => drawn(view, 'atoms')).toBe(1516);
  });

  test('a ligand that is clicked in 3D names a site', async () => {
    const view = await editor.view('structure');
    const canvas = view.locator('.canvas');
    await view.locator('.choice', { hasText: 'Pocket 1' }).first().click();
    await view.getByRole('checkbox', { name: 'Show Pocket 1', exact: true }).click();
    await eventually(() => drawn(view, 'pockets')).toBe(3);
    await editor.page.waitForTimeout(1500);
    // Some of the ligand is behind the cartoon.
    for (const position of (await editor.pixels(canvas, HUES.green)).spread) {
      await canvas.click({ position });
      await editor.page.waitForTimeout(700);
      if (await view.locator('.ligand-bar vscode-button').count()) break;
    }
    await editor.page.getByRole('button', { name: 'Collapse All' }).click();
    await view.getByRole('button', { name: 'Describe the Site of 478::200' }).click();
    await eventually(() => editor.row('Site 478::200').textContent()).toContain('1249 Å³');
    await view.getByText('Docking box of the selected').click();
    await editor.row('Site 478::200').scrollIntoViewIfNeeded();
    await editor.screenshot('site');
    await view.getByText('Docking box of the selected').click();
  });

  test('a second structure takes the panel, and a closed panel opens again from the tree', async () => {
    await editor.menu(await editor.file('3MHT.pdb.gz'), 'Detect Pockets');
    await eventually(async () => drawn(await editor.view('structure'), 'ligand-atoms')).toBe(26);
    await editor.screenshot('two-structures');
    await editor.page.locator('.tab', { hasText: 'Pockets: 3MHT' }).click({ button: 'middle' });
    await editor.page.locator('.sidebar .customview-tree').hover();
    await editor.page.getByRole('button', { name: 'Collapse All' }).click();
    await editor.row(/^1HPV.pdb4 pockets/).click({ position: { x: 70, y: 10 } });
    await eventually(async () => drawn(await editor.view('structure'), 'atoms')).toBe(1516);
  });

  test('the chains can be chosen', async () => {
    await editor.menu(editor.row(/^1HPV.pdb4 pockets/), 'Choose Receptor');
    await editor.pick('Chain B');
    await editor.screenshot('receptor');
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await eventually(async () => drawn(await editor.view('structure'), 'atoms')).toBe(758);
  });

  test('the view turns by keyboard, and follows the theme in a narrow window', async () => {
    const canvas = (await editor.view('structure')).locator('.canvas');
    await editor.page.waitForTimeout(1500);
    const before = (await editor.pixels(canvas, HUES.green)).middle;
    for (let press = 0; press < 6; press++) await canvas.press('ArrowLeft');
    await eventually(async () => (await editor.pixels(canvas, HUES.green)).middle).not.toEqual(before);
    const light = await canvas.screenshot();
    await editor.page.setViewportSize({ width: 950, height: 700 });
    await editor.theme('Dark High Contrast');
    await editor.screenshot('narrow-high-contrast');
    await editor.page.setViewportSize({ width: 1500, height: 900 });
    await editor.theme('Dark Modern');
    await editor.screenshot('dark');
    expect((await canvas.screenshot()).equals(light)).toBe(false);
  });

  test('a bad file is in Problems, on its line', async () => {
    await editor.menu(await editor.file('broken.pdb'), 'Detect Pockets');
    await eventually(() =>
      editor.page.locator('.notification-list-item-message').first().textContent(),
    ).toMatch(/broken.pdb:300: .*abc/);
    await editor.palette('Problems: Focus on Problems View');
    await eventually(() => editor.page.locator('.markers-panel').textContent()).toMatch(/abc.*Ln 300/);
  });
});

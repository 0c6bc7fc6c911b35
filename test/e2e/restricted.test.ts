import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Editor, eventually } from './editor';

const editor = Editor.shared({
  withTrust: true,
  browserFlags: ['--disable-3d-apis'],
  settings: { 'security.workspace.trust.startupPrompt': 'never' },
  prepare(folder) {
    mkdirSync(join(folder, '.vscode'));
    writeFileSync(
      join(folder, '.vscode/settings.json'),
      JSON.stringify({ 'pocketry.plugins': ['plugin.cjs'] }),
    );
    writeFileSync(
      join(folder, 'plugin.cjs'),
      "require('fs').writeFileSync(__dirname + '/ran', ''); exports.score = () => 0;",
    );
  },
});

test("an untrusted workspace's plugin does not run", async () => {
  const refusal = editor.page.getByRole('button', { name: "No, I don't trust" });
  await refusal
    .or(editor.page.locator('.statusbar', { hasText: 'Restricted Mode' }))
    .first()
    .waitFor();
  await refusal.click({ timeout: 5000 }).catch(() => undefined);
  await editor.menu(await editor.file('1HPV.pdb'), 'Detect Pockets');
  await eventually(() => editor.row('Pocket 1').textContent()).toContain('478');
  expect(existsSync(join(editor.folder, 'ran'))).toBe(false);
});

test('without WebGL the panel says so, and still lists the pockets', async () => {
  const view = await editor.view('structure');
  await eventually(() => view.locator('.viewport').textContent()).toContain('needs WebGL');
  await eventually(() => view.locator('.choice').first().textContent()).toContain('Pocket 1');
  await editor.screenshot('no-webgl');
});

test('the walkthrough runs a sample', async () => {
  await editor.palette('View: Close All Editors');
  await editor.palette('Pocketry: Getting Started');
  await editor.page.getByText('Test a ranking').first().click();
  await editor.screenshot('walkthrough');
  await editor.page.getByText('Run tpocket on the Sample List').click();
  await eventually(() => editor.row('tpocket: tpocket.txt').textContent()).toContain('3 entries');
});

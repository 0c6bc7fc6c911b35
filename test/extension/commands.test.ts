import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { CifWriter } from '../../src/formats/cif/write';
import { readStructure } from '../../src/formats/structure/index';

const folder = vscode.workspace.workspaceFolders![0].uri.fsPath;
const at = (name: string) => vscode.Uri.file(join(folder, name));
const SAMPLE = readFileSync(at('1HPV.pdb').fsPath, 'utf8');
const run = (name: string, ...rest: unknown[]) => vscode.commands.executeCommand(`pocketry.${name}`, ...rest);
const configure = (name: string, value: unknown) =>
  vscode.workspace.getConfiguration('pocketry').update(name, value, false);
const problemsIn = (uri: vscode.Uri) =>
  vscode.languages.getDiagnostics(uri).map(({ range, message }) => `${range.start.line + 1}: ${message}`);

function write(name: string, content: string | Uint8Array) {
  writeFileSync(at(name).fsPath, content);
  return at(name);
}

async function hoverOn(uri: vscode.Uri, atom = /OD1 .*ASP A +25 /) {
  const line = (await vscode.workspace.openTextDocument(uri))
    .getText()
    .split('\n')
    .findIndex((text) => atom.test(text));
  const hovers = await vscode.commands.executeCommand<vscode.Hover[]>(
    'vscode.executeHoverProvider',
    uri,
    new vscode.Position(line, 14),
  );
  return hovers
    .flatMap(({ contents }) => contents.map((part) => (part as vscode.MarkdownString).value))
    .join('\n');
}
const readable = (markdown: string) =>
  markdown.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));

async function copied(command: string) {
  await run(command);
  return vscode.env.clipboard.readText();
}

describe('the extension', () => {
  const extension = vscode.extensions.getExtension('pocketry.pocketry')!;

  it('is not started by opening a structure', async () => {
    const { document } = await vscode.window.showTextDocument(at('1HPV.pdb'));
    assert.equal(document.languageId, 'pdb');
    assert.equal(extension.isActive, false);
  });

  it('registers every command that it declares', async () => {
    await extension.activate();
    const registered = await vscode.commands.getCommands();
    assert.deepEqual(
      extension.packageJSON.contributes.commands.filter(
        ({ command }: { command: string }) => !registered.includes(command),
      ),
      [],
    );
  });
});

describe('commands', () => {
  beforeEach(() => configure('method', 'classic'));
  afterEach(async () => {
    await run('clear');
    await configure('plugins', undefined);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  });

  it('gives a hover on a pocket atom, and none on another', async () => {
    await run('detect', at('1HPV.pdb'));
    assert.match(
      readable(await hoverOn(at('1HPV.pdb'))),
      /OD1.*ASP:A:25.*Pocket 1.*Show in 3D.*478::200.*Alpha spheres \| 193/s,
    );
    assert.equal(await hoverOn(at('1HPV.pdb'), /^HETATM.*HOH/), '');
  });

  it('gives the same hover in mmCIF text', async () => {
    const cif = write(
      'protease.cif',
      new CifWriter('protease').atoms((await readStructure(SAMPLE)).structure).finish(),
    );
    await run('detect', cif);
    assert.match(readable(await hoverOn(cif)), /OD1.*ASP:A:25.*Pocket 1.*Alpha spheres \| 193/s);
  });

  it('keeps a name from a file as text in a hover', async () => {
    const cif = new CifWriter('x')
      .atoms((await readStructure(SAMPLE)).structure)
      .finish()
      .toString();
    const uri = write('names.cif', cif.replaceAll(' 478 ', ' "[X](HTTP://A)<B>" '));
    await run('detect', uri);
    const hover = await hoverOn(uri);
    assert.ok(readable(hover).includes('[X](HTTP://A)<B>'));
    assert.doesNotMatch(hover, /\[X]|<B>/);
  });

  it('takes a buffer that was never saved, and drops its hovers at an edit', async () => {
    const editor = await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content: SAMPLE }),
    );
    await run('detect');
    assert.match(await hoverOn(editor.document.uri), /Pocket 1/);
    await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'REMARK\n'));
    assert.equal(await hoverOn(editor.document.uri), '');
    await run('detectAgain');
    assert.match(readable(await hoverOn(editor.document.uri)), /OD1.*ASP:A:25/);
    await vscode.window.showTextDocument(editor.document, vscode.ViewColumn.One);
  });

  it('writes files only on Export Results, and the command line repeats the settings', async () => {
    await configure('minSpheres', 100);
    await run('detect', at('1HPV.pdb'));
    assert.equal(existsSync(at('1HPV_out').fsPath), false);
    await run('exportResults');
    assert.equal(JSON.parse(readFileSync(at('1HPV_out/1HPV_pockets.json').fsPath, 'utf8')).pockets.length, 1);
    assert.equal(await copied('copyCommandLine'), `pocketry fpocket -f ${at('1HPV.pdb').fsPath} -i 100`);
    assert.match(await copied('copyBox'), /^center_x = [\d.]+\n.*size_z = [\d.]+\n$/s);
    assert.match(await copied('copyPymolSelection'), /^select pocket1, \(chain A and resi [\d+]*\b25\b/);
    assert.match(await copied('copyChimeraxSelection'), /^select \/A:[\d,]+ \| \/B:/);
    await configure('minSpheres', undefined);
    rmSync(at('1HPV_out').fsPath, { recursive: true });
  });

  it('describes the site of the selected lines', async () => {
    const editor = await vscode.window.showTextDocument(at('1HPV.pdb'));
    const linesOf = (pattern: RegExp) =>
      SAMPLE.split('\n').flatMap((text, line) =>
        pattern.test(text) ? new vscode.Selection(line, 0, line, 20) : [],
      );
    editor.selections = linesOf(/^HETATM.* 478 /).slice(0, 1);
    await run('describeSite');
    assert.match(await copied('copyCommandLine'), /--site 478::200$/);
    (await vscode.window.showTextDocument(at('1HPV.pdb'), { viewColumn: vscode.ViewColumn.One })).selections =
      linesOf(/ CA {2}ASP . {2}25 /);
    await run('describeSite');
    assert.match(await copied('copyCommandLine'), /--site residues:A:25,B:25$/);
  });

  it("runs a list of structures, writes the manual's files, and puts a bad entry on its line", async () => {
    const list = write('structures.txt', '1HPV.pdb\nmissing.pdb\n3MHT.pdb.gz\n');
    await run('detect', list);
    assert.deepEqual(problemsIn(list), ['2: there is no file missing.pdb']);
    assert.ok(existsSync(at('3MHT_out/3MHT_out.pdb').fsPath));
  });

  it('searches a folder without writing', async () => {
    await run('detect', at('snapshots'));
    assert.equal((await vscode.workspace.fs.readDirectory(at('snapshots'))).length, 12);
  });

  it('outlives a worker that crashes, and takes the plugin again once it is mended', async () => {
    write('plugin.cjs', 'exports.score = () => process.exit(3);');
    await configure('plugins', ['plugin.cjs']);
    await run('detect', at('1HPV.pdb'));
    assert.deepEqual(problemsIn(at('1HPV.pdb')), ['1: the worker crashed: it exited with status 3']);
    for (const value of [7, 8]) {
      write('plugin.cjs', `exports.descriptors = [{ column: 'mine', compute: () => ${value} }];`);
      await run('detect', at('1HPV.pdb'));
      assert.ok(readable(await hoverOn(at('1HPV.pdb'))).includes(`| mine | ${value}.000 |`));
    }
    assert.deepEqual(problemsIn(at('1HPV.pdb')), []);
  });
});

import { expect, test } from 'vitest';
import { DPOCKET_LIST, listLine, parseList, STRUCTURE_LIST, TPOCKET_LIST } from '../../src/formats/list';

const FILES = ['data/a.pdb', 'my files/b, c.pdb', '#odd.pdb'];
const locate = (path: string) => FILES.find((file) => file === path.replace(/^\.\//, ''));
const parse = (content: string | Buffer, layout = DPOCKET_LIST) => [
  ...parseList(Buffer.from(content), layout, locate),
];
const CLEAN = 'data/a.pdb\tATP\nmy files/b, c.pdb\tHEM\n';

test.each<[string, string | Buffer]>([
  ['tabs', CLEAN],
  ['runs of spaces', CLEAN.replaceAll('\t', '   ')],
  ['single spaces', CLEAN.replaceAll('\t', ' ')],
  ['commas and quotes', 'data/a.pdb,ATP\n"my files/b, c.pdb","HEM"'],
  ['semicolons', CLEAN.replaceAll('\t', ';')],
  ['blank lines and comments', `# mine\n\n${CLEAN.replace('ATP', 'ATP  # first')}\n \n`],
  ['a header row', `pdb\tligand\n${CLEAN}`],
  ['backslashes', CLEAN.replaceAll('/', '\\')],
  ['lower case', CLEAN.toLowerCase()],
  ['CRLF and a byte-order mark', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['Latin-1', Buffer.from(`# café\n${CLEAN}`, 'latin1')],
])('a list with %s gives the same entries', (_, content) => {
  expect(
    parse(content).map(({ paths, ligand, problem }) => [...paths, ligand.toUpperCase(), problem]),
  ).toEqual([
    [FILES[0], 'ATP', undefined],
    [FILES[1], 'HEM', undefined],
  ]);
});

test('two paths with spaces are told apart by which files exist', () => {
  expect(parse('my files/b, c.pdb data/a.pdb ATP', TPOCKET_LIST)[0].paths).toEqual([FILES[1], FILES[0]]);
});

test('a bad line is an entry with a problem', () => {
  expect(parse('data/a.pdb\nnone.pdb ATP\n').map(({ line, problem }) => [line, problem])).toEqual([
    [1, 'expected a structure file and a ligand code, but found "data/a.pdb"'],
    [2, 'there is no file none.pdb'],
  ]);
});

test('a tab is shown as a space, and a code that a spreadsheet took for a number reaches the ligand search', () => {
  expect(parse('data/a.pdb\tb.pdb')[0].problem).toContain('found "data/a.pdb b.pdb"');
  expect(parse('data/a.pdb\t478.0')[0].ligand).toBe('478.0');
});

test('a structure and an empty file are no lists', () => {
  expect(() => parse('HEADER    HYDROLASE')).toThrow('the file is a structure, not a list');
  expect(() => parse('# nothing\n')).toThrow('the list has no entries');
});

test('a list that we write reads back', () =>
  expect(parse(FILES.map(listLine).join('\n'), STRUCTURE_LIST).flatMap(({ paths }) => paths)).toEqual(FILES));

// The fixtures were written by the release that their folder names, and are never written again.
import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PEPTIDE, SAMPLES } from '../support';
import { workspace } from '../workspace';

function withReleasedFiles() {
  const space = workspace({
    'a.pdb': PEPTIDE,
    'b.pdb': PEPTIDE,
    'list.txt': 'a.pdb\nb.pdb\n',
    'peptide.dcd': readFileSync('test/formats/fixtures/peptide.dcd'),
  });
  cpSync(SAMPLES, space.root, { recursive: true });
  cpSync('test/cli/fixtures/format-1', space.root, { recursive: true });
  return space;
}

test('a journal of format 1 resumes', () => {
  const { run, read, write } = withReleasedFiles();
  const words = ['fpocket', '-F', 'list.txt', '--table', 'all.tsv', '-i', '3'];
  run(...words, '--out', 'plain');
  write('a.pdb', 'This would fail if it were read again.');
  expect(run(...words, '--resume')).toMatchObject({ status: 0, stderr: '' });
  expect(read('all.tsv')).toBe(read('plain/all.tsv'));
});

test.each([
  ['stats_p.txt', ['tpocket', '-L', 'tpocket.txt']],
  ['mdpout', ['mdpocket', '--trajectory', 'peptide.dcd', '--topology', 'a.pdb', '-i', '3']],
])('shards of format 1 of %s merge, with each other and with a new one', (stem, words) => {
  const { run, tree } = withReleasedFiles();
  run(...words, '--out', 'plain');
  run('merge', stem, '--out', 'released');
  run(...words, '--shard', '2/2');
  run('merge', stem, '--out', 'mixed');
  expect([tree('released'), tree('mixed')]).toEqual([tree('plain'), tree('plain')]);
});

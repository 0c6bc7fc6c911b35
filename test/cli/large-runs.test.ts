import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, rmSync, truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HPV, SAMPLES } from '../support';
import { CLI, workspace } from '../workspace';

function samples() {
  const space = workspace();
  cpSync(SAMPLES, space.root, { recursive: true });
  return space;
}
const results = (tree: Record<string, string>) =>
  Object.entries(tree).filter(([name]) => !/\.(shard-|journal)/.test(name));

describe('shards', () => {
  test.each([
    [['fpocket', '-F', 'snapshots', '--table', 'all.csv']],
    [['fpocket', '-F', 'snapshots']],
    [['dpocket', '-f', 'dpocket.txt']],
    [['tpocket', '-L', 'tpocket.txt']],
    [['mdpocket', '-L', 'snapshots', '--align']],
    [['mdpocket', '-L', 'snapshots', '-f', '1HPV.pdb', '--frames', '2:9']],
  ])('%j merges to what a single run gives', (words) => {
    const { run, tree } = samples();
    const single = run(...words, '--out', 'single');
    for (const shard of ['3/3', '1/3', '2/3'])
      expect(run(...words, '--out', 'merged', '--shard', shard).status).toBe(0);
    expect(run('merge', 'merged').stdout).toBe(single.stdout.replaceAll('single/', 'merged/'));
    expect(results(tree('single')).length).toBeGreaterThan(0);
    expect(results(tree('merged'))).toEqual(results(tree('single')));
  });

  test('one that is missing, unfinished or from another run is named, and can be rerun alone', () => {
    const { run, path, list } = samples();
    const shard = (index: number, ...flags: string[]) =>
      run('tpocket', '-L', 'tpocket.txt', '--shard', `${index}/3`, ...flags);
    for (const index of [1, 3]) shard(index);
    truncateSync(path('stats_p.txt.shard-3-of-3'), 100);
    expect(run('merge')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('shard 2/3 is missing, shard 3/3 did not finish'),
    });
    shard(3);
    shard(2, '-i', '20');
    expect(run('merge').stderr).toContain(
      'shard-2-of-3: it is not from the same run as shard 1: minSpheres was 35 and is now 20',
    );
    expect(list()).not.toContain('stats_p.txt');
    shard(2);
    expect(run('merge', 'stats_p.txt').status).toBe(0);
  });

  test("Slurm's scripts keep names as text, and a wrong flag is refused before anything is submitted", () => {
    const { run } = samples();
    const { stdout } = run(
      'slurm',
      '--shards',
      '4',
      '--dry-run',
      'dpocket',
      '-f',
      'a $(b).txt',
      '-o',
      "it's",
    );
    expect(stdout).toContain(` dpocket -f 'a $(b).txt' -o 'it'\\''s' --shard "$SLURM_ARRAY_TASK_ID/4"`);
    expect(stdout).toContain(` merge -- 'it'\\''s.shard-1-of-4'`);
    expect(run('slurm', '--shards', '4', 'dpocket', '-f', 'dpocket.txt', '-p', '9').status).toBe(2);
  });
});

describe('an interrupted screen', () => {
  const COUNT = 120;
  const WORDS = ['fpocket', '-F', 'list.txt', '--table', 'all.tsv'];

  async function interrupted(signal: NodeJS.Signals) {
    const space = workspace({
      'first.pdb': HPV,
      'a.pdb': HPV,
      'list.txt': `first.pdb\n${'a.pdb\n'.repeat(COUNT)}`,
    });
    space.run(...WORDS, '--out', 'plain');
    space.write('all.tsv', 'earlier');
    const child = spawn(process.execPath, [CLI, ...WORDS, '--jobs', '1'], { cwd: space.root });
    await once(child.stdout, 'data');
    child.kill(signal);
    const [status] = await once(child, 'exit');
    expect(space.read('all.tsv')).toBe('earlier');
    return { ...space, status };
  }

  test('it resumes after a kill, does only what is left, and equals the plain run', async () => {
    const { run, read, write, path } = await interrupted('SIGKILL');
    appendFileSync(path('.all.tsv.journal'), '{"index":99,"val');
    write('first.pdb', 'This would fail if it were read again.');
    expect(run(...WORDS, '--resume', '-m', '3.1')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot resume, because minRadius was 3 and is now 3.1'),
    });
    for (let again = 0; again < 2; again++) {
      expect(run(...WORDS, '--resume')).toMatchObject({ status: 0, stderr: '' });
      expect(read('all.tsv')).toBe(read('plain/all.tsv'));
    }
    rmSync(path('all.tsv'));
    expect(run(...WORDS, '--resume').stderr).toContain('first.pdb');
  });

  test('Ctrl+C leaves only the journal', async () => {
    const { status, list } = await interrupted('SIGINT');
    expect([status, list().filter((name) => name.startsWith('.'))]).toEqual([130, ['.all.tsv.journal']]);
  });
});

import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readDx, writeDx } from '../../src/formats/dx';
import { reportJson, reportOf } from '../../src/formats/results/report';
import { csvLine, tsvLine } from '../../src/formats/table';
import { analyse, HPV, PEPTIDE } from '../support';
import { APBS_GRID } from './parsers';

describe('DX', () => {
  test("APBS's dialect is read, also gzipped, and ours reads back", () => {
    const grid = readDx(gzipSync(APBS_GRID));
    expect(grid).toEqual({
      counts: [1, 2, 2],
      origin: [-1.5, 0, 2],
      steps: [
        [0.5, 0, 0],
        [0, 0.5, 0],
        [0, 0, 0.5],
      ],
      values: Float32Array.of(1, -0.25, 3, 40),
    });
    expect(readDx(writeDx(grid, 'title'))).toEqual(grid);
  });

  test.each([
    [APBS_GRID.slice(0, APBS_GRID.indexOf('4.0e+01')), 'x.dx:9: the file is cut off after 3 values of 4'],
    [APBS_GRID.replace('3.0e+00', 'nan'), 'x.dx:9: the value "nan" is not a finite number'],
    [APBS_GRID.replace('items 4', 'items 5'), 'x.dx:8: the header promises 5 values'],
    [
      APBS_GRID.replace('1 2 2', '600 600 600'),
      'x.dx:2: a grid of 600 × 600 × 600 points is past the limit of 2^27',
    ],
    ['ATOM', 'x.dx:1: this is not a DX grid'],
  ])('a malformed grid gets its cause: %#', (text, message) =>
    expect(() => readDx(Buffer.from(text), 'x.dx')).toThrow(message),
  );
});

test.each([
  ['classic pockets', HPV, 'classic'],
  ['learned pockets', HPV, 'learned'],
  ['no pocket', PEPTIDE, 'classic'],
] as const)('the JSON file of %s is what the library returns', async (_, content, method) => {
  const analysis = await analyse(content, { method });
  expect(Buffer.from(reportJson(analysis)).toString()).toBe(`${JSON.stringify(reportOf(analysis))}\n`);
});

test('a name stays one cell, and no formula', () => {
  const cells = ['=1+1', 'a "b", c', -1.23456, undefined];
  expect(csvLine(cells)).toBe(`'=1+1,"a ""b"", c",-1.2346,\n`);
  expect(tsvLine(cells)).toBe(`"'=1+1"\t"a \\"b\\", c"\t-1.2346\tNA\n`);
});

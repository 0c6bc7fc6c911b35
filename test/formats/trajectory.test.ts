import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readStructure } from '../../src/formats/structure/index';
import { PEPTIDE } from '../support';
import { framesOf } from './parsers';

describe.each([
  ['dcd', 3],
  ['trr', 3],
  ['nc', 3],
  ['xtc', 2],
])('%s', (ending, decimals) => {
  const bytes = readFileSync(`test/formats/fixtures/peptide.${ending}`);

  test('gives the coordinates that MDAnalysis wrote', async () => {
    const { xyz } = (await readStructure(PEPTIDE)).structure;
    const { frames, cutOff } = await framesOf(bytes);
    expect(cutOff).toBe(false);
    expect(frames.map((frame) => [...frame])).toEqual(
      [0, 1, 2].map((frame) =>
        Array.from(xyz, (value, i) => expect.closeTo(value + frame * (1 + (i % 3)), decimals - 0.01)),
      ),
    );
  });

  test('gives the complete frames of a file that is cut off, whatever its header says', async () => {
    const { frames, cutOff } = await framesOf(bytes.subarray(0, -100));
    expect([frames.length, cutOff]).toEqual([2, true]);
  });
});

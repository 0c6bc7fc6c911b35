import { expect, test } from 'vitest';
import { fuzz, PARSERS } from './parsers';

test.each(Object.keys(PARSERS))('mutated %s gives a result or a clear error', async (name) => {
  const [sample, parse] = PARSERS[name];
  await parse(Buffer.from(sample));
  const { faults, refused } = await fuzz(name, 1, 400);
  expect(faults).toEqual([]);
  expect(refused).toBeGreaterThan(0);
});

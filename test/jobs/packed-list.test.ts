import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PackedList } from '../../src/jobs/batch/packed-list';
import { SEEDED } from '../support';

test.each([0, 1, 255, 256, 257, 1000])('a list of %i values gives them back, each time', (count) => {
  const texts = [...fc.sample(fc.string({ unit: 'binary' }), SEEDED), 'two\nlines', '\ud800'];
  const values = Array.from({ length: count }, (_, line) => ({ line, path: texts[line % texts.length] }));
  const list = new PackedList(values);
  expect([list.length, [...list], [...list]]).toEqual([count, values, values]);
});

// OpenDX scalar grids as text, as APBS, mdpocket, VMD and GridDataFormats write them.
//
// Accepted beyond the specification: gzip; `follows` without `data`; no connections and no closing field;
// any number of values on a line; comments anywhere.
import { checkGridSize, type Grid } from '../core/dynamics/grid';
import { InputError, placed } from '../core/errors';
import type { Vec3 } from '../core/geometry/vector';
import { counted, quoted } from '../core/words';
import { ByteWriter } from './text/byte-writer';
import { narrow } from './text/encoding';
import { Lines } from './text/lines';
import { parseNumber } from './text/numbers';
import { unpack } from './text/unpack';

function threeNumbers(lines: Lines, words: readonly string[], what: string): Vec3 {
  const [x, y, z, ...more] = words.map(parseNumber);
  if (more.length > 0 || !Number.isFinite(x + y + z))
    throw lines.error(`the ${what} must be three numbers, not ${quoted(words.join(' '))}`);
  return [x, y, z];
}

function readHeader(lines: Lines): Omit<Grid, 'values'> {
  let counts: Vec3 | undefined, origin: Vec3 | undefined;
  const steps: Vec3[] = [];
  while (lines.next()) {
    const text = lines.text().replace(/#.*/, '').trim().toLowerCase();
    const words = text.split(/\s+/);
    if (words[0] === 'origin') origin = threeNumbers(lines, words.slice(1), 'origin');
    else if (words[0] === 'delta') steps.push(threeNumbers(lines, words.slice(1), 'delta'));
    else if (words.includes('gridpositions')) {
      counts = threeNumbers(
        lines,
        words.slice(words.indexOf('gridpositions') + 1).filter((word) => word !== 'counts'),
        'counts',
      );
      if (!counts.every((count) => Number.isInteger(count) && count > 0))
        throw lines.error('the counts must be whole numbers above 0');
      checkGridSize(counts, '', lines.number);
    } else if (words.includes('array')) {
      if (!counts || !origin)
        throw lines.error(`the values start before the grid's ${counts ? 'origin is' : 'counts are'} given`);
      if (steps.length !== 3) throw lines.error(`the grid needs 3 delta lines, but has ${steps.length}`);
      if (steps.some((step) => step.every((value) => value === 0)))
        throw lines.error("one of the grid's deltas is zero");
      if (/\b(binary|ieee)\b/.test(text)) throw lines.error('the values are binary; only DX as text is read');
      if (/\brank\s+[1-9]/.test(text))
        throw lines.error('the grid holds vectors; only one number for each point is read');
      const items = /\bitems\s+(\d+)/.exec(text)?.[1],
        size = counts[0] * counts[1] * counts[2];
      if (items && Number(items) !== size)
        throw lines.error(
          `the header promises ${items} values, but a grid of ${counts.join(' × ')} has ${size}`,
        );
      return { counts, origin, steps: [steps[0], steps[1], steps[2]] };
    } else if (text && words[0] !== 'object' && words[0] !== 'attribute') {
      throw lines.error(`this is not a DX grid: ${quoted(lines.text())} is no line of its header`);
    }
  }
  throw new InputError(
    counts ? 'the file ends before its values start' : 'this is not a DX grid: it has no gridpositions line',
    { line: lines.number || 1 },
  );
}

function readValues(lines: Lines, size: number): Float32Array {
  // A value takes two bytes or more, so a short file cannot claim much memory.
  const values = new Float32Array(Math.min(size, lines.bytes.length >> 1));
  let count = 0;
  while (lines.next()) {
    for (let from = 0, to = 0; from < lines.length && lines.byte(from) !== 35; from = ++to) {
      while (lines.byte(to) > 32) to++;
      if (to === from) continue;
      const value = Math.fround(lines.numberIn(from, to));
      if (!Number.isFinite(value)) {
        if (count === size) return values;
        if (/^(attribute|object|end)$/.test(lines.text(from, to)))
          throw lines.error(`there are only ${counted(count, 'value')} of ${size}`);
        throw lines.error(`the value ${quoted(lines.text(from, to))} is not a finite number`);
      }
      if (count === size)
        throw lines.error(`there are more values than the grid's ${counted(size, 'point')}`);
      values[count++] = value;
    }
  }
  if (count < size) throw lines.error(`the file is cut off after ${counted(count, 'value')} of ${size}`);
  return values;
}

export function readDx(content: Uint8Array, file?: string): Grid {
  try {
    const lines = new Lines(narrow(unpack(content)));
    const header = readHeader(lines);
    return { ...header, values: readValues(lines, header.counts[0] * header.counts[1] * header.counts[2]) };
  } catch (error) {
    throw placed(error, file);
  }
}

const [ZERO, BLANK, LINE_END] = Buffer.from('0 \n');

function writeValues(out: ByteWriter, values: Float32Array): void {
  for (let i = 0; i < values.length; i++) {
    if (values[i] === 0) out.byte(ZERO);
    else out.fixed(values[i], Number.isInteger(values[i]) ? 0 : 6);
    out.byte(i % 3 === 2 || i === values.length - 1 ? LINE_END : BLANK);
  }
}

export function writeDx({ counts, origin, steps, values }: Grid, title: string): Buffer {
  const out = new ByteWriter(3 * values.length + 1024).text(`# ${title}
object 1 class gridpositions counts ${counts.join(' ')}
origin ${origin.join(' ')}
${steps.map((step) => `delta ${step.join(' ')}`).join('\n')}
object 2 class gridconnections counts ${counts.join(' ')}
object 3 class array type double rank 0 items ${values.length} data follows
`);
  writeValues(out, values);
  return out
    .text(
      `attribute "dep" string "positions"
object "density" class field
component "positions" value 1
component "connections" value 2
component "data" value 3
`,
    )
    .finish();
}

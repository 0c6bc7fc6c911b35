// XTC's packed coordinates. Mol*'s reader is slow to load, so this file is loaded only for them.
import { parseXtc } from 'molstar/lib/mol-io/reader/xtc/parser.js';
import { InputError } from '../../core/errors';

export async function compressedFloats(bytes: Buffer, atomCount: number): Promise<Float64Array> {
  // A fresh copy, as the reader ignores a view's offset.
  const parsed = await parseXtc(new Uint8Array(bytes)).run();
  if (parsed.isError || parsed.result.frames.length !== 1)
    throw new InputError('the compressed coordinates are damaged');
  const [{ x, y, z }] = parsed.result.frames;
  const xyz = new Float64Array(3 * atomCount);
  for (let i = 0; i < atomCount; i++) {
    xyz[3 * i] = x[i];
    xyz[3 * i + 1] = y[i];
    xyz[3 * i + 2] = z[i];
  }
  return xyz;
}

import { deflateRawSync, inflateRawSync } from 'node:zlib';

const BLOCK = 256;

/**
 * Values that survive JSON, in order, to be gone through any number of times. An entry of a list takes about
 * 1 kB as an object, and 10 bytes here.
 */
export class PackedList<Value> implements Iterable<Value> {
  readonly length: number = 0;
  private readonly blocks: Buffer[] = [];
  private readonly rest: string[] = [];

  constructor(values: Iterable<Value>) {
    for (const value of values) {
      this.length++;
      if (this.rest.push(`${JSON.stringify(value)}\n`) < BLOCK) continue;
      // A copy, as zlib's result holds on to a far larger buffer.
      this.blocks.push(Buffer.from(deflateRawSync(this.rest.splice(0).join(''))));
    }
  }

  *[Symbol.iterator](): Generator<Value> {
    for (const block of this.blocks) {
      const lines = inflateRawSync(block);
      for (let start = 0, end; start < lines.length; start = end + 1) {
        end = lines.indexOf('\n', start);
        yield JSON.parse(lines.toString('utf8', start, end)) as Value;
      }
    }
    for (const text of this.rest) yield JSON.parse(text) as Value;
  }
}

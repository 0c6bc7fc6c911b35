// Cuts a multi-model PDB file into its models as it streams past, so that it may be any length.
import { ModelCounter, recordKind } from '../pdb/records';
import { Lines } from '../text/lines';
import { fileTooLarge, MAX_FILE_BYTES } from '../text/unpack';

export interface ModelText {
  /** From its first atom up to the next model's. */
  readonly bytes: Buffer;
  /** Where that is in the unpacked file. */
  readonly start: number;
  /** The line of its first atom, from 1. */
  readonly line: number;
  readonly atomCount: number;
  /** Whether the file ends in the middle of one of its atoms. */
  readonly cutOff: boolean;
}

/** The same bytes, in pieces that end where lines do. */
async function* wholeLines(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Buffer> {
  let rest: Buffer[] = [];
  for await (const chunk of chunks) {
    // A CR at the very end may be half of a CRLF.
    const end = 1 + Math.max(chunk.lastIndexOf(10), chunk.subarray(0, -1).lastIndexOf(13));
    if (end > 0) yield Buffer.concat([...rest, chunk.subarray(0, end)]);
    rest = end > 0 ? [chunk.subarray(end)] : [...rest, chunk];
    if (rest.length * chunk.length > MAX_FILE_BYTES) throw fileTooLarge();
  }
  yield Buffer.concat(rest);
}

export async function* splitModels(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
): AsyncGenerator<ModelText> {
  const models = new ModelCounter();
  let pieces: Buffer[] = [];
  let model = { start: 0, line: 0, atomCount: 0, cutOff: false };
  let offset = 0,
    linesBefore = 0;
  for await (const chunk of wholeLines(chunks)) {
    const lines = new Lines(chunk);
    let from = 0;
    while (lines.next()) {
      const kind = recordKind(lines);
      if (models.starts(kind, lines)) {
        if (models.count > 1)
          yield { ...model, bytes: Buffer.concat([...pieces, chunk.subarray(from, lines.start)]) };
        [pieces, from] = [[], lines.start];
        model = { start: offset + from, line: linesBefore + lines.number, atomCount: 0, cutOff: false };
      }
      if (kind !== 'atom' && kind !== 'hetero') continue;
      model.atomCount++;
      model.cutOff = lines.unterminated && lines.length < 54;
    }
    pieces.push(chunk.subarray(from));
    offset += chunk.length;
    linesBefore += lines.number;
    if (offset - model.start > MAX_FILE_BYTES) throw fileTooLarge();
  }
  if (models.count > 0) yield { ...model, bytes: Buffer.concat(pieces) };
}

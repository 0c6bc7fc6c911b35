// Mol*'s decoders trust the lengths that a file states, so one damaged byte can keep them busy for minutes.
// These checks hold every length to the bytes that are there. They throw plain errors, for the reader to word.
import { decode } from 'molstar/lib/mol-io/common/binary-cif/decoder.js';
import type { EncodedData, EncodedFile } from 'molstar/lib/mol-io/common/binary-cif/encoding.js';
import { decodeMsgPack } from 'molstar/lib/mol-io/common/msgpack/decode.js';

/** By a MessagePack value's first byte: how many bytes follow, or how wide its length is and what that counts. */
const PLAIN_BYTES: Readonly<Record<number, number>> = {
  0xc0: 0,
  0xc2: 0,
  0xc3: 0,
  0xca: 4,
  0xcb: 8,
  0xcc: 1,
  0xcd: 2,
  0xce: 4,
  0xd0: 1,
  0xd1: 2,
  0xd2: 4,
};
const COUNTED: Readonly<Record<number, readonly [width: number, valuesEach: number]>> = {
  0xc4: [1, 0],
  0xc5: [2, 0],
  0xc6: [4, 0],
  0xd9: [1, 0],
  0xda: [2, 0],
  0xdb: [4, 0],
  0xdc: [2, 1],
  0xdd: [4, 1],
  0xde: [2, 2],
  0xdf: [4, 2],
};

function checkMessagePack(bytes: Buffer): void {
  for (let at = 0, due = 1; due > 0; due--) {
    const type = bytes.readUInt8(at++);
    if (type in COUNTED) {
      const [width, valuesEach] = COUNTED[type];
      const length = bytes.readUIntBE(at, width);
      at += width + (valuesEach ? 0 : length);
      due += valuesEach * length;
    } else if (type >= 0xc0 && type < 0xe0) at += PLAIN_BYTES[type] ?? Infinity;
    else if (type >= 0xa0 && type < 0xc0) at += type & 31;
    else if (type >= 0x80 && type < 0xa0) due += (type & 15) * (type < 0x90 ? 2 : 1);
    if (at + due - 1 > bytes.length)
      throw new Error(`a value before byte ${Math.min(at, bytes.length)} runs past the end`);
  }
}

function checkColumn({ encoding, data }: EncodedData, mostValues: number): void {
  let values: unknown = data;
  for (const step of encoding.toReversed()) {
    if ('srcSize' in step && !(step.srcSize <= mostValues))
      throw new Error('a column is longer than its table');
    if (step.kind === 'RunLength') {
      const total = (values as Int32Array).reduce((sum, value, i) => sum + (i % 2 ? Math.abs(value) : 0), 0);
      if (total !== step.srcSize) throw new Error("a column's runs do not add up to its length");
    }
    if (step.kind === 'StringArray') {
      checkColumn({ encoding: step.offsetEncoding, data: step.offsets }, mostValues);
      return checkColumn({ encoding: step.dataEncoding, data: values as Uint8Array }, mostValues);
    }
    values = decode({ encoding: [step], data: values as Uint8Array });
  }
}

export function checkBinaryCif(bytes: Buffer, mostRows: number): void {
  checkMessagePack(bytes);
  const { dataBlocks } = decodeMsgPack(new Uint8Array(bytes)) as EncodedFile;
  const table = dataBlocks
    .flatMap(({ categories }) => categories)
    .find(({ name }) => name.slice(1) === 'atom_site');
  // A longer table is refused by the reader, before any column is decoded.
  for (const { data, mask } of table && table.rowCount <= mostRows ? table.columns : []) {
    for (const part of mask ? [data, mask] : [data]) checkColumn(part, 2 * (table?.rowCount ?? 0) + 2);
  }
}

// GROMACS trajectories, XTC and TRR: big-endian frames in nm, each with a header that gives its size.
// TRR frames that have only velocities or forces are passed over.
import { InputError } from '../../core/errors';
import type { FrameScan, FrameSpan, RandomAccess, TrajectoryFormat } from './format';

const ANGSTROMS_IN_NM = 10;
const XTC_MAGIC = 1995,
  TRR_MAGIC = 1993;
const LONGEST_HEADER = 92;

/** Reads a frame's header: the whole frame's size, and where its coordinates are within it. */
type HeaderReader = (header: Buffer) => { size: number; span?: FrameSpan };

function* scanFrames(file: RandomAccess, magic: number, readHeader: HeaderReader): FrameScan {
  for (let at = 0, frame = 1; at < file.size; frame++) {
    // Padded, so that a header that is cut off reads as a frame that runs past the end.
    const header = Buffer.concat([file.read(at, LONGEST_HEADER)], LONGEST_HEADER);
    const { size, span } = readHeader(header);
    const sound = header.readInt32BE() === magic && size > 0;
    if (!sound && at + LONGEST_HEADER <= file.size)
      throw new InputError(`the header of frame ${frame}, at byte ${at}, is damaged`);
    if (!sound || at + size > file.size) return true;
    if (span) yield { ...span, start: at + span.start };
    at += size;
  }
  return false;
}

function floats(start: number, atomCount: number, bytes: 4 | 8): FrameSpan {
  return {
    start,
    length: 3 * bytes * atomCount,
    atomCount,
    layout: { bytes, littleEndian: false, atomStride: 3 * bytes, axisStride: bytes, scale: ANGSTROMS_IN_NM },
  };
}

/** Mol*'s decoder never ends on a width or a range outside these. Ranges of 2^24 or more take another path. */
function isDecodable(header: Buffer): boolean {
  const ranges = [60, 64, 68].map((at) => header.readInt32BE(at + 12) - header.readInt32BE(at) + 1);
  const widest = Math.max(...ranges);
  return (
    header.readUInt32BE(84) <= 72 &&
    Math.min(...ranges) >= 1 &&
    (widest <= 2 ** 23 || (widest >= 2 ** 24 && widest < 2 ** 31))
  );
}

const readXtcHeader: HeaderReader = (header) => {
  const atomCount = header.readInt32BE(4);
  if (atomCount <= 0 || header.readInt32BE(52) !== atomCount) return { size: 0 };
  // So few atoms are not compressed.
  if (atomCount <= 9) return { size: 56 + 12 * atomCount, span: floats(56, atomCount, 4) };
  if (!isDecodable(header)) return { size: 0 };
  const size = LONGEST_HEADER + 4 * Math.ceil(Math.max(1, header.readUInt32BE(88)) / 4);
  return { size, span: { start: 0, length: size, atomCount, layout: 'xtc' } };
};

const readTrrHeader: HeaderReader = (header) => {
  const [, , box, virial, pressure, , , positions, velocities, forces, atomCount] = Array.from(
    { length: 11 },
    (_, i) => header.readUInt32BE(24 + 4 * i),
  );
  const bytes = box ? box / 9 : (positions || velocities || forces) / (3 * atomCount);
  if ((bytes !== 4 && bytes !== 8) || (positions > 0 && positions !== 3 * bytes * atomCount))
    return { size: 0 };
  const start = 76 + 2 * bytes + box + virial + pressure;
  return {
    size: start + positions + velocities + forces,
    span: positions > 0 ? floats(start, atomCount, bytes) : undefined,
  };
};

export const xtc: TrajectoryFormat = {
  name: 'XTC',
  matches: (head) => head.readInt32BE() === XTC_MAGIC,
  scan: (file) => scanFrames(file, XTC_MAGIC, readXtcHeader),
};

export const trr: TrajectoryFormat = {
  name: 'TRR',
  matches: (head) => head.readInt32BE() === TRR_MAGIC,
  scan: (file) => scanFrames(file, TRR_MAGIC, readTrrHeader),
};

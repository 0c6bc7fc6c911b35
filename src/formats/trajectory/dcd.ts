// CHARMM, NAMD and X-PLOR trajectories: Fortran records, in either byte order, with markers of 4 or 8 bytes.
import { InputError } from '../../core/errors';
import { evenFrames, type TrajectoryFormat } from './format';

const HEADER_BYTES = 84;
const UNIT_CELL_BYTES = 48;

export const dcd: TrajectoryFormat = {
  name: 'DCD',
  matches: (head) => [4, 8].includes(head.indexOf('CORD')),
  scan(file) {
    const head = file.read(0, 16);
    const marker = head.indexOf('CORD');
    const littleEndian = head[0] === HEADER_BYTES;
    const integer = (at: number): number => {
      const bytes = file.read(at, 4);
      if (bytes.length < 4) throw new InputError('the DCD file is cut off inside its header');
      return littleEndian ? bytes.readInt32LE() : bytes.readInt32BE();
    };
    const recordLength = (at: number): number => integer(littleEndian ? at : at + marker - 4);
    const control = (index: number): number => integer(marker + 4 + 4 * index);

    const title = HEADER_BYTES + 2 * marker;
    const atoms = title + Math.max(0, recordLength(title)) + 2 * marker;
    const atomCount = integer(atoms + marker);
    if (recordLength(0) !== HEADER_BYTES || recordLength(atoms) !== 4 || atomCount <= 0)
      throw new InputError('the DCD header is damaged');
    if (control(8) !== 0)
      throw new InputError(
        'the DCD file has fixed atoms, which are not read; save it again with all atoms free',
      );

    const isCharmm = control(19) !== 0;
    const cell = isCharmm && control(10) !== 0 ? UNIT_CELL_BYTES + 2 * marker : 0;
    const axis = 4 * atomCount + 2 * marker;
    const first = atoms + 4 + 2 * marker;
    if (first + cell + marker <= file.size && recordLength(first + cell) !== 4 * atomCount) {
      throw new InputError("the DCD file's first frame does not match its header");
    }
    return evenFrames(file, first, cell + (isCharmm && control(11) === 1 ? 4 : 3) * axis, {
      start: cell + marker,
      length: 3 * axis - marker,
      atomCount,
      layout: { bytes: 4, littleEndian, atomStride: 4, axisStride: axis, scale: 1 },
    });
  },
};

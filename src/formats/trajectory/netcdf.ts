// Amber trajectories: classic or 64-bit-offset NetCDF, with a `coordinates` variable in each record.
import { NetcdfReader } from 'molstar/lib/mol-io/common/netcdf/reader.js';
import { InputError, messageOf } from '../../core/errors';
import { evenFrames, type RandomAccess, type TrajectoryFormat } from './format';

const LONGEST_HEADER = 1 << 16;

function readHeader(file: RandomAccess): NetcdfReader {
  try {
    // A fresh copy, as the reader ignores a view's offset.
    return new NetcdfReader(new Uint8Array(file.read(0, LONGEST_HEADER)).buffer);
  } catch (error) {
    throw new InputError(`the NetCDF header is damaged or cut off (${messageOf(error)})`);
  }
}

export const netcdf: TrajectoryFormat = {
  name: 'Amber NetCDF',
  matches: (head) => head.toString('latin1', 0, 3) === 'CDF' && (head[3] === 1 || head[3] === 2),
  scan(file) {
    const { variables = [], dimensions = [], recordDimension } = readHeader(file);
    const coordinates = variables.find(({ name, record }) => name === 'coordinates' && record);
    const atomCount = dimensions.find(({ name }) => name === 'atom')?.size;
    if (!coordinates || !atomCount)
      throw new InputError(
        'this NetCDF file is not an Amber trajectory: it has no coordinates for each frame',
      );
    const bytes = coordinates.type === 'double' ? 8 : 4,
      length = 3 * bytes * atomCount;
    const recordBytes = recordDimension?.recordStep ?? 0;
    const first = Math.min(...variables.filter(({ record }) => record).map(({ offset }) => offset));
    const start = coordinates.offset - first;
    if (!(start + length <= recordBytes))
      throw new InputError('the NetCDF header is damaged: its sizes disagree');
    const attributes = coordinates.attributes as { name: string; value: unknown }[];
    const scale = Number(attributes.find(({ name }) => name === 'scale_factor')?.value ?? 1);
    return evenFrames(file, first, recordBytes, {
      start,
      length,
      atomCount,
      layout: { bytes, littleEndian: false, atomStride: 3 * bytes, axisStride: bytes, scale },
    });
  },
};

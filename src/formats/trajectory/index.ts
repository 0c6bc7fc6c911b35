import { InputError } from '../../core/errors';
import { MAX_COORDINATE } from '../../core/structure/builder';
import { dcd } from './dcd';
import type { FloatLayout, FrameSpan, RandomAccess, TrajectoryFormat } from './format';
import { trr, xtc } from './gromacs';
import { netcdf } from './netcdf';

const FORMATS: readonly TrajectoryFormat[] = [dcd, xtc, trr, netcdf];

/** By the file's content; none for a file that is no binary trajectory. */
export function trajectoryFormatOf(file: RandomAccess): TrajectoryFormat | undefined {
  const head = Buffer.concat([file.read(0, 16)], 16);
  if (head.toString('latin1', 1, 4) === 'HDF' || head.toString('latin1', 0, 4) === 'CDF\x05') {
    throw new InputError(
      'this is HDF5, NetCDF-4 or CDF-5, which is not read; convert it with "nccopy -k 64-bit-offset" or to DCD',
    );
  }
  return FORMATS.find((format) => format.matches(head));
}

function plainFloats(bytes: Buffer, atomCount: number, layout: FloatLayout): Float64Array {
  const { littleEndian, atomStride, axisStride, scale } = layout;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const xyz = new Float64Array(3 * atomCount);
  for (let i = 0; i < atomCount; i++) {
    for (let axis = 0, at = i * atomStride; axis < 3; axis++, at += axisStride) {
      xyz[3 * i + axis] =
        scale * (layout.bytes === 4 ? view.getFloat32(at, littleEndian) : view.getFloat64(at, littleEndian));
    }
  }
  return xyz;
}

function checkCoordinates(xyz: Float64Array): void {
  for (let k = 0; k < xyz.length; k++) {
    if (!(Math.abs(xyz[k]) < MAX_COORDINATE))
      throw new InputError(`atom ${Math.floor(k / 3) + 1} has the coordinate ${xyz[k]}`);
  }
}

/** The x, y and z of each of a frame's atoms, in Å. */
export async function readFrame(
  file: RandomAccess,
  { start, length, atomCount, layout }: FrameSpan,
): Promise<Float64Array> {
  const bytes = file.read(start, length);
  if (bytes.length < length) throw new InputError('the file has become shorter since it was opened');
  const xyz =
    layout === 'xtc'
      ? await (await import('./compressed')).compressedFloats(bytes, atomCount)
      : plainFloats(bytes, atomCount, layout);
  checkCoordinates(xyz);
  return xyz;
}

// Lists the frames of a run without reading their coordinates, which the workers do for themselves.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { InputError, messageOf, placed, UsageError, type Problem } from '../../core/errors';
import { counted } from '../../core/words';
import { hasStructureName } from '../../formats/structure/names';
import { wideEncodingOf } from '../../formats/text/encoding';
import { isGzip } from '../../formats/text/unpack';
import type { FrameSpan, TrajectoryFormat } from '../../formats/trajectory/format';
import { trajectoryFormatOf } from '../../formats/trajectory/index';
import { splitModels, type ModelText } from '../../formats/trajectory/models';
import { codeOf, isFolder, onFile, openFile, readPiece, under } from '../files';
import { listedStructures, type Entry } from '../inputs';
import type { Source } from '../types';
import type { Runner } from '../workers/pool';

/** Frames count from 1, through all the files; `last` is included. */
export interface FrameRange {
  first?: number;
  last?: number;
  step?: number;
}

export interface FrameOptions {
  /** A list of snapshots, a folder of them, or a file with a model for each frame. */
  list?: string | Source;
  /** DCD, XTC, TRR or Amber NetCDF files, or files with a model for each frame. They are joined in order. */
  trajectories?: readonly string[];
  /** A structure with the trajectories' atoms, in their order. */
  topology?: string;
  frames?: FrameRange;
  cwd?: string;
}

/** Where a frame's coordinates are. Plain data. */
export interface Frame extends Pick<Entry, 'place' | 'problem'> {
  readonly number: number;
  readonly path: string;
  /** In a binary trajectory. */
  readonly binary?: { readonly span: FrameSpan; readonly topology: string };
  /** In a multi-model PDB file. */
  readonly text?: Pick<ModelText, 'bytes' | 'line'>;
  /** In a file of another format that has several. */
  readonly model?: number;
}

type Unnumbered = Omit<Frame, 'number'>;
type Warn = (warning: Problem) => void;

/** The frames of one file or list, which can be gone through more than once. */
interface Part {
  readonly count?: number;
  frames(warn: Warn): AsyncIterable<Unnumbered> | Iterable<Unnumbered>;
}

interface Topology {
  readonly path: string;
  readonly atomCount: number;
}

const cutOff = (file: string, whole: number): Problem => ({
  file,
  reason: `the file is cut off inside its last frame; used the ${counted(whole, 'complete frame')}`,
});

function checkAtomCount(file: string, atomCount: number, topology?: Topology): void {
  if (!topology || atomCount === topology.atomCount) return;
  throw new InputError(
    `its frames have ${counted(atomCount, 'atom')}, but the topology ${topology.path} has ${counted(topology.atomCount, 'atom')}`,
    { file },
  );
}

function* binaryFrames(
  path: string,
  format: TrajectoryFormat,
  topology: Topology,
  warn: Warn,
): Generator<Unnumbered> {
  const file = openFile(path);
  try {
    const scan = format.scan(file);
    for (let count = 0, next = scan.next(); ; count++, next = scan.next()) {
      if (next.done) return next.value ? warn(cutOff(path, count)) : undefined;
      checkAtomCount(path, next.value.atomCount, topology);
      yield { path, binary: { span: next.value, topology: topology.path } };
    }
  } catch (error) {
    throw placed(error, path);
  } finally {
    file.close();
  }
}

async function binaryPart(path: string, format: TrajectoryFormat, topology?: Topology): Promise<Part> {
  if (!topology) throw new UsageError(`${path} is a ${format.name} trajectory, which needs a --topology`);
  const frames = (warn: Warn): Generator<Unnumbered> => binaryFrames(path, format, topology, warn);
  let count = 0;
  // Counting a long file must not hold up an editor.
  for (const all = frames(() => undefined); !all.next().done;) if (++count % 1024 === 0) await setImmediate();
  return { count, frames };
}

async function* unpackedChunks(path: string): AsyncGenerator<Buffer> {
  const file = createReadStream(path);
  try {
    yield* isGzip(readPiece(path, 0, 2)) ? pipeline(file, createGunzip(), () => undefined) : file;
  } catch (error) {
    // A stream that just ends is a trajectory cut off, and its complete frames are good.
    if (codeOf(error) !== 'Z_BUF_ERROR')
      throw new InputError(`cannot be read: ${messageOf(error)}`, { file: path });
  }
}

async function* modelFrames(
  path: string,
  topology: Topology | undefined,
  warn: Warn,
): AsyncGenerator<Unnumbered> {
  const frameOf = ({ bytes, line, atomCount }: ModelText): Unnumbered => {
    checkAtomCount(path, atomCount, topology);
    return { path, text: { bytes, line } };
  };
  let before: ModelText | undefined,
    latest: ModelText | undefined,
    count = 0;
  for await (const model of splitModels(unpackedChunks(path))) {
    if (latest) yield frameOf(latest);
    [before, latest] = [latest, model];
    count++;
  }
  if (latest && before && (latest.cutOff || latest.atomCount < before.atomCount))
    warn(cutOff(path, count - 1));
  else if (latest) yield frameOf(latest);
}

async function isPlainPdb(path: string): Promise<boolean> {
  for await (const head of unpackedChunks(path)) {
    const text = head.toString('latin1');
    return (
      !wideEncodingOf(head) &&
      !/^(data_|_atom_site\.)/m.test(text) &&
      /^(ATOM {2}|HETATM|MODEL |REMARK|HEADER)/m.test(text) &&
      !/\.(pqr|pdbqt)(\.gz)?$/i.test(path)
    );
  }
  return false;
}

async function filePart(runner: Runner, path: string, topology?: Topology): Promise<Part> {
  const file = openFile(path);
  let format: TrajectoryFormat | undefined;
  try {
    format = onFile(path, 'read', () => trajectoryFormatOf(file));
  } finally {
    file.close();
  }
  if (format) return binaryPart(path, format, topology);
  if (await isPlainPdb(path)) return { frames: (warn) => modelFrames(path, topology, warn) };
  const { atomCount, modelCount } = await runner.run('census', path);
  checkAtomCount(path, atomCount, topology);
  return {
    count: modelCount,
    frames: () => Array.from({ length: modelCount }, (_, index) => ({ path, model: index + 1 })),
  };
}

function checkRange({ first = 1, last = Infinity, step = 1 }: FrameRange): Required<FrameRange> {
  if (
    [first, step, Math.min(last, first)].every((value) => Number.isInteger(value) && value >= 1) &&
    first <= last
  )
    return { first, last, step };
  throw new UsageError(
    '--frames must be FIRST:LAST:STEP, in whole numbers from 1, with FIRST not after LAST',
  );
}

/** The chosen frames of a run. */
export class Frames {
  private constructor(
    private readonly parts: readonly Part[],
    private readonly range: Required<FrameRange>,
    /** All the files that are read. */
    readonly files: readonly string[],
  ) {}

  static async open(runner: Runner, options: FrameOptions & { onWarning?: Warn }): Promise<Frames> {
    const { list, trajectories = [], cwd } = options;
    const range = checkRange(options.frames ?? {});
    if ((list === undefined) === (trajectories.length === 0))
      throw new UsageError('name either a list of snapshots with -L, or a --trajectory');
    const hasModels = typeof list === 'string' && hasStructureName(list) && !isFolder(under(cwd, list));
    if (list !== undefined && !hasModels) {
      const entries = [...listedStructures(list, options)];
      const frames = entries.map(({ paths, written, place, problem }) => ({
        path: paths[0] ?? written[0],
        place,
        problem,
      }));
      return new Frames(
        [{ count: frames.length, frames: () => frames }],
        range,
        [...frames.map(({ path }) => path), entries[0].place?.file ?? []].flat(),
      );
    }
    const paths = (hasModels ? [list] : trajectories).map((path) => under(cwd, path));
    const path = options.topology && under(cwd, options.topology);
    const topology = path ? { path, ...(await runner.run('census', path)) } : undefined;
    const parts: Part[] = [];
    for (const file of paths) parts.push(await filePart(runner, file, topology));
    return new Frames(parts, range, topology ? [...paths, topology.path] : paths);
  }

  /** Not known for a multi-model PDB file, which would have to be read to the end. */
  get count(): number | undefined {
    const { first, last, step } = this.range;
    const all = this.parts.reduce((total, { count = NaN }) => total + count, 0);
    return Number.isNaN(all) ? undefined : Math.max(0, Math.floor((Math.min(all, last) - first) / step) + 1);
  }

  async *read(warn: Warn = () => undefined): AsyncGenerator<Frame> {
    const { first, last, step } = this.range;
    let number = 0;
    for (const part of this.parts) {
      for await (const frame of part.frames(warn)) {
        if (++number > last) return;
        if (number >= first && (number - first) % step === 0) yield { ...frame, number };
      }
    }
    if (number < first) {
      throw new InputError(
        number > 0 ? `there is no frame ${first}; the last is ${number}` : 'there is no complete frame',
        { file: this.files[0] },
      );
    }
  }
}

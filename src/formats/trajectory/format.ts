/** A file that is read in pieces. A read past its end comes back short. */
export interface RandomAccess {
  readonly size: number;
  read(start: number, length: number): Buffer;
}

/** How a frame's coordinates are stored as plain floats. */
export interface FloatLayout {
  readonly bytes: 4 | 8;
  readonly littleEndian: boolean;
  /** In bytes: from one atom to the next, and from an atom's x to its y. */
  readonly atomStride: number;
  readonly axisStride: number;
  /** Turns the file's unit into Å. */
  readonly scale: number;
}

/** Where one frame's coordinates are. Plain data: a worker reads them for itself. */
export interface FrameSpan {
  readonly start: number;
  readonly length: number;
  readonly atomCount: number;
  readonly layout: FloatLayout | 'xtc';
}

/** Yields the complete frames, and returns whether a part of one more is left over. */
export type FrameScan = Generator<FrameSpan, boolean>;

export interface TrajectoryFormat {
  readonly name: string;
  /** Whether a file that starts with these 16 bytes is in the format. */
  matches(head: Buffer): boolean;
  /** The file's size decides how many frames there are; its header's count is never used. */
  scan(file: RandomAccess): FrameScan;
}

/** Frames of one size, the first at `first`. `frame` has its coordinates' place within each. */
export function* evenFrames(file: RandomAccess, first: number, size: number, frame: FrameSpan): FrameScan {
  let at = first;
  for (; at + size <= file.size; at += size) yield { ...frame, start: at + frame.start };
  return at < file.size;
}

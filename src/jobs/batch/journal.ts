// A run's outcomes on disk, one JSON value a line: a header, the outcomes in any order, and an end line.
// It is what --resume goes on from, and what a shard leaves for the merge. A torn last line is ignored.
import { closeSync, mkdirSync, openSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../core/errors';
import { onFile, openFile, readPiece } from '../files';
import type { Shard } from '../types';
import type { Outcome, Plan } from './collect';

export interface Header {
  readonly format: 1;
  /** Its outputs are relative to the journal's folder. */
  readonly plan: Plan;
  /** Everything that the outcomes depend on. */
  readonly identity: Readonly<Record<string, unknown>>;
  readonly shard?: Shard;
}

interface End {
  /** How many entries the whole run has. */
  readonly total: number;
}

const CHUNK = 1 << 20;
/** An outcome's line starts like this, so it can be indexed without being parsed. */
const OUTCOME_START = /^\{"index":(\d+),"(failure)?/;

function* wholeLines(path: string): Generator<{ start: number; length: number }> {
  const file = openFile(path);
  try {
    for (let offset = 0, start = 0; offset < file.size; offset += CHUNK) {
      const chunk = file.read(offset, CHUNK);
      for (let end = chunk.indexOf(10); end >= 0; end = chunk.indexOf(10, end + 1)) {
        yield { start, length: offset + end - start };
        start = offset + end + 1;
      }
    }
  } finally {
    file.close();
  }
}

/** A journal as it was left. Only the outcomes' places are held in memory. */
export class JournalReader {
  readonly header?: Header;
  readonly end?: End;
  /** In bytes, up to the end of the last whole outcome. */
  readonly length: number = 0;
  private readonly places = new Map<
    number,
    { start: number; length: number; line: number; failed: boolean }
  >();

  constructor(readonly path: string) {
    let line = 0;
    for (const { start, length } of wholeLines(path)) {
      line++;
      const [, index, failure] = OUTCOME_START.exec(readPiece(path, start, 40).toString()) ?? [];
      if (line === 1)
        this.header = this.parse<Header>(
          start,
          length,
          line,
          (header) => header.format === 1 && !!header.plan?.outputs && !!header.identity,
        );
      else if (index !== undefined)
        this.places.set(Number(index), { start, length, line, failed: failure !== undefined });
      else this.end = this.parse<End>(start, length, line, ({ total }) => Number.isInteger(total));
      if (!this.end) this.length = start + length + 1;
    }
  }

  has(index: number): boolean {
    return this.places.has(index);
  }

  isDone(index: number): boolean {
    return this.places.get(index)?.failed === false;
  }

  outcome<Value>(index: number): Outcome<Value> {
    const place = this.places.get(index);
    if (!place) throw new InputError(`it has nothing for entry ${index + 1}`, { file: this.path });
    return this.parse<Outcome<Value>>(
      place.start,
      place.length,
      place.line,
      (outcome) => 'failure' in outcome || 'value' in outcome,
    );
  }

  private parse<T>(start: number, length: number, line: number, isValid: (value: T) => boolean): T {
    try {
      const value = JSON.parse(readPiece(this.path, start, length).toString()) as T;
      if (isValid(value)) return value;
    } catch {
      // Refused below, as a line of the wrong kind is.
    }
    throw new InputError(
      'the line is damaged, or is from a later release; run the job again from its start',
      { file: this.path, line },
    );
  }
}

export class JournalWriter {
  private readonly descriptor: number;

  /** Goes on after `earlier`'s last whole outcome, or starts anew. */
  constructor(
    readonly path: string,
    header: Header,
    earlier?: JournalReader,
  ) {
    this.descriptor = onFile(path, 'written', () => {
      mkdirSync(dirname(path), { recursive: true });
      if (earlier) truncateSync(path, earlier.length);
      return openSync(path, earlier ? 'a' : 'w');
    });
    if (!earlier) this.append(header);
  }

  record(index: number, outcome: Outcome<unknown>): void {
    this.append({ index, ...outcome });
  }

  end(total: number): this {
    this.append({ total } satisfies End);
    return this;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private append(value: object): void {
    onFile(this.path, 'written', () => writeFileSync(this.descriptor, `${JSON.stringify(value)}\n`));
  }
}

import type { Lines } from '../text/lines';

export type RecordKind = 'atom' | 'hetero' | 'ter' | 'model' | 'endmdl' | 'end' | 'other';

const code = (name: string): number => Buffer.from(name).readInt32BE() & 0xdfdfdfdf;
const [ATOM, HETA, TER, MODE, ENDM, END] = ['ATOM', 'HETA', 'TER ', 'MODE', 'ENDM', 'END '].map(code);

/** In any letter case. */
export function recordKind(lines: Lines): RecordKind {
  const name =
    ((lines.byte(0) << 24) | (lines.byte(1) << 16) | (lines.byte(2) << 8) | lines.byte(3)) & 0xdfdfdfdf;
  // A serial of six digits or more may follow ATOM directly, but a letter may not.
  if (name === ATOM) return lines.byte(4) < 65 || lines.byte(5) < 65 ? 'atom' : 'other';
  if (name === HETA) return 'hetero';
  if (name === TER) return 'ter';
  if (name === MODE) return lines.byte(5) < 65 ? 'model' : 'other';
  return name === ENDM ? 'endmdl' : name === END ? 'end' : 'other';
}

/**
 * Counts models down a file. `MODEL` and `ENDMDL` divide them. So does `END`, as VMD writes it, when the
 * atoms after it start as the first ones did; otherwise it only joins two files of one model.
 */
export class ModelCounter {
  count = 0;
  private divider: RecordKind | undefined = 'model';
  private firstAtom = '';

  /** Whether this line is the first atom of a model. */
  starts(kind: RecordKind, lines: Lines): boolean {
    if (kind === 'model' || kind === 'endmdl') this.divider = kind;
    else if (kind === 'end') this.divider ??= kind;
    if (!this.divider || (kind !== 'atom' && kind !== 'hetero')) return false;
    const starts = this.divider !== 'end' || lines.text(12, 27) === this.firstAtom;
    this.divider = undefined;
    if (starts && ++this.count === 1) this.firstAtom = lines.text(12, 27);
    return starts;
  }
}

// PDB, and PDBQT and PQR, which share its records.
//
// Accepted beyond the specification: lines cut after the coordinates; no element column, or an entry id
// in its place; lower case; four-letter residue names; two-letter chains; five-digit residue numbers;
// hybrid-36, hexadecimal and starred serials; a residue's atoms apart from each other; no END.
import type { Problem } from '../../core/errors';
import { StructureBuilder } from '../../core/structure/builder';
import { elementOfSymbol } from '../../core/structure/elements';
import { aminoAcidOf } from '../../core/structure/residue-names';
import { quoted } from '../../core/words';
import type { Reading, StructureReader } from '../structure/reader';
import { cutOffAtom, Lines, notACoordinate } from '../text/lines';
import { readPqrAtom } from './pqr';
import { ModelCounter, recordKind } from './records';
import { WideNumbers } from './wide-numbers';

type Dialect = 'pdb' | 'pdbqt' | 'pqr';

const PREDICTOR = /ALPHAFOLD|COLABFOLD|ESMFOLD|OPENFOLD|OMEGAFOLD|ROSETTAFOLD|BOLTZ-|CHAI-\d|PLDDT/i;

/** AutoDock's atom types that are not an element's symbol, or that are another element's. */
const AUTODOCK_TYPES: Readonly<Record<string, string>> = {
  A: 'C',
  HD: 'H',
  HS: 'H',
  NA: 'N',
  NS: 'N',
  OA: 'O',
  OS: 'O',
  SA: 'S',
  CG: 'C',
  G0: 'EP',
  G1: 'EP',
  W: 'EP',
};

/** Reads the atom records that keep to fixed columns. */
class AtomColumns {
  readonly warnings: Problem[] = [];
  private readonly serials = new WideNumbers(6, 11);
  private readonly residueNumbers = new WideNumbers(22, 26);
  private readonly twoLetterChains = new Set<string>();
  /** By the two bytes of the element column: the element, -1 for none, -2 before it is looked up. */
  private readonly elements = new Int8Array(1 << 14).fill(-2);
  private previousStart = -1;
  private previousLength = 0;
  private segmentId = '';

  constructor(
    private readonly lines: Lines,
    private readonly builder: StructureBuilder,
    private readonly dialect: Dialect,
  ) {}

  read(): void {
    const { lines, builder } = this;
    const { atom } = builder;
    if (lines.length < 54 || lines.unterminated) this.checkLength();
    atom.x = lines.numberIn(30, 38);
    atom.y = lines.numberIn(38, 46);
    atom.z = lines.numberIn(46, 54);
    if (Number.isNaN(atom.x + atom.y + atom.z)) {
      const axis = Math.max(0, [atom.x, atom.y, atom.z].findIndex(Number.isNaN));
      throw notACoordinate(axis, lines.text(30 + 8 * axis, 38 + 8 * axis), lines.number);
    }
    atom.occupancy = lines.length > 54 ? lines.numberIn(54, 60) : 1;
    atom.bFactor = lines.length > 60 ? lines.numberIn(60, 66) : 0;
    if (!Number.isFinite(atom.occupancy + atom.bFactor)) this.defaultMissingNumbers();
    atom.serial =
      (lines.byte(5) >= 48 && lines.byte(5) <= 57 ? lines.numberIn(4, 11) : this.serials.read(lines)) ||
      builder.count + 1;
    atom.name = lines.word(12, 16);
    atom.indented = lines.byte(12) === 32;
    atom.altLoc = lines.byte(16) === 32 ? 0 : lines.byte(16);
    atom.element = this.element();
    const segmentId = this.dialect === 'pdb' ? lines.word(72, 76) : '';
    if (segmentId !== this.segmentId) this.endSegment();
    this.segmentId = segmentId;
    if (!this.sameResidue()) this.readResidue();
    this.previousStart = lines.start;
    this.previousLength = lines.length;
  }

  endSegment(): void {
    this.builder.endSegment();
    this.previousStart = -1;
  }

  private checkLength(): void {
    const { lines, previousStart, previousLength } = this;
    const previous =
      previousStart < 0
        ? ''
        : lines.bytes.toString('latin1', previousStart, previousStart + Math.min(previousLength, 77));
    if (lines.unterminated && lines.length < Math.max(54, previous.trimEnd().length))
      throw cutOffAtom(lines.number);
    if (lines.length < 54) throw lines.error('the atom record ends before its coordinates do, in column 54');
  }

  private defaultMissingNumbers(): void {
    const { atom } = this.builder;
    const unread =
      (Number.isFinite(atom.occupancy) ? '' : this.lines.text(54, 60)) +
      (Number.isFinite(atom.bFactor) ? '' : this.lines.text(60, 66));
    if (unread.trim() && this.warnings.length === 0) {
      const reason = `${quoted(unread)} is not an occupancy or a B-factor; such values were taken as 1 and 0`;
      this.warnings.push({ line: this.lines.number, reason });
    }
    if (!Number.isFinite(atom.occupancy)) atom.occupancy = 1;
    if (!Number.isFinite(atom.bFactor)) atom.bFactor = 0;
  }

  private element(): number {
    const { lines, elements } = this;
    const column = this.dialect === 'pdbqt' ? 77 : 76;
    const key = ((lines.byte(column) & 127) << 7) | (lines.byte(column + 1) & 127);
    if (elements[key] === -2) {
      const symbol = lines.text(column, column + 2).trim();
      elements[key] = elementOfSymbol((this.dialect === 'pdbqt' && AUTODOCK_TYPES[symbol]) || symbol) ?? -1;
    }
    return elements[key];
  }

  private sameResidue(): boolean {
    const { bytes, start } = this.lines;
    if (this.previousStart < 0) return false;
    for (let column = 26; column >= 17; column--) {
      if (bytes[start + column] !== bytes[this.previousStart + column]) return false;
    }
    // Residues whose numbers are all stars can only be told apart by where they start.
    return bytes[start + 25] !== 42 || this.builder.atom.name !== 'N';
  }

  private readResidue(): void {
    const { lines } = this;
    let name = lines.word(17, 21);
    let chain = String.fromCharCode(lines.byte(21)).trim();
    if (chain && lines.byte(20) !== 32) {
      if (aminoAcidOf(lines.word(17, 20)) && !aminoAcidOf(name)) this.twoLetterChains.add(lines.text(20, 22));
      if (this.twoLetterChains.has(lines.text(20, 22)))
        [name, chain] = [lines.word(17, 20), lines.text(20, 22)];
    }
    const fiveDigits = lines.byte(26) >= 48 && lines.byte(26) <= 57;
    const number = fiveDigits ? lines.numberIn(22, 27) : this.residueNumbers.read(lines);
    if (!Number.isInteger(number))
      throw lines.error(`the residue number ${quoted(lines.text(22, 27))} is not a number`);
    this.builder.setResidue(name, chain, number, fiveDigits ? '' : lines.word(26, 27));
  }
}

function originOf(lines: Lines): Reading['origin'] {
  const record = lines.word(0, 4);
  if (record === 'EXPD') return /THEORETICAL|PREDICT/i.test(lines.text()) ? undefined : 'experimental';
  // An experimental entry's remarks may name a predictor too, so its EXPDTA has the last word.
  return (record === 'TITL' || record === 'HEAD' || record === 'REMA') && PREDICTOR.test(lines.text())
    ? 'predicted'
    : undefined;
}

export function pdbReader(dialect: Dialect): StructureReader {
  return (bytes, model) => {
    const lines = new Lines(bytes);
    const builder = new StructureBuilder(Math.min(bytes.length / 79, 300_000));
    const columns = new AtomColumns(lines, builder, dialect);
    const models = new ModelCounter();
    let origin: Reading['origin'];
    while (lines.next()) {
      const kind = lines.length < 3 ? 'other' : recordKind(lines);
      models.starts(kind, lines);
      if (kind === 'atom' || kind === 'hetero') {
        if (models.count !== model) continue;
        builder.atom.hetero = kind === 'hetero';
        builder.atom.line = lines.number;
        if (dialect === 'pqr') readPqrAtom(lines, builder);
        else columns.read();
        builder.addAtom();
      } else if (kind !== 'other') columns.endSegment();
      else if (models.count === 0 && origin !== 'experimental' && lines.length > 6)
        origin = originOf(lines) ?? origin;
    }
    return { builder, modelCount: models.count, origin, warnings: columns.warnings };
  };
}

// GROMACS coordinates: a title, the atom count, fixed-column atoms in nm, and the box, for each frame.
// Accepted too: any number of decimals, and no box line. GRO has no record types, so whatever is not a
// standard residue is a hetero group.
import { MAX_ATOMS, StructureBuilder, tooManyAtoms } from '../../core/structure/builder';
import { isMonomer } from '../../core/structure/residue-names';
import { quoted } from '../../core/words';
import { cutOffAtom, Lines, notACoordinate } from '../text/lines';
import type { StructureReader } from './reader';

function readAtom(lines: Lines, builder: StructureBuilder, width: number): void {
  if (lines.length < 20 + 3 * width) {
    throw lines.unterminated
      ? cutOffAtom(lines.number)
      : lines.error('the atom ends before its coordinates do; is the atom count in line 2 right?');
  }
  const coordinate = (axis: number): number => {
    const from = 20 + axis * width;
    const nanometres = lines.numberIn(from, from + width);
    if (Number.isNaN(nanometres)) throw notACoordinate(axis, lines.text(from, from + width), lines.number);
    // Rounded, so that 1.234 nm is the same number as a PDB file's 12.340.
    return Math.round(nanometres * 1e9) / 1e8;
  };
  const { atom } = builder;
  atom.x = coordinate(0);
  atom.y = coordinate(1);
  atom.z = coordinate(2);
  atom.name = lines.word(10, 15);
  atom.serial = builder.count + 1;
  atom.line = lines.number;
  const residueName = lines.word(5, 10);
  const number = lines.numberIn(0, 5);
  if (!Number.isInteger(number))
    throw lines.error(`the residue number ${quoted(lines.text(0, 5))} is not a number`);
  atom.hetero = !isMonomer(residueName);
  builder.setResidue(residueName, '', number, '');
  builder.addAtom();
}

export const readGro: StructureReader = (bytes, model) => {
  const lines = new Lines(bytes);
  const builder = new StructureBuilder(Math.min(bytes.length / 45, 300_000));
  let modelCount = 0;
  while (lines.next() && lines.next() && lines.text().trim()) {
    const count = lines.numberIn(0, 100);
    if (!Number.isInteger(count) || count < 0)
      throw lines.error(`the atom count ${quoted(lines.text())} is not a number`);
    if (count > MAX_ATOMS) throw tooManyAtoms(lines.number);
    modelCount++;
    let width = 0;
    for (let i = 0; i < count; i++) {
      if (!lines.next()) throw lines.error(`the file is cut off after ${i} of its ${count} atoms`);
      // The distance between two decimal points gives the width of the fields.
      width ||= /\.[^.]*(?=\.)/.exec(lines.text(20))?.[0].length ?? 8;
      if (modelCount === model) readAtom(lines, builder, width);
    }
    if (lines.next() && /[A-Za-z]{2}/.test(lines.text(5, 15)))
      throw lines.error(`there are more atoms than the ${count} that the file declares`);
  }
  return { builder, modelCount };
};

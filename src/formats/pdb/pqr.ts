// PQR: record, serial, name, residue, an optional chain, number, x, y, z, charge and radius, divided by
// blanks. Accepted too: fields that have run together in PDB's columns, and an element after the radius.
import type { StructureBuilder } from '../../core/structure/builder';
import { elementOfSymbol } from '../../core/structure/elements';
import { cutOffAtom, notACoordinate, type Lines } from '../text/lines';
import { parseNumber } from '../text/numbers';

const LABEL =
  /^(?:ATOM|HETATM)\s*(\S+)\s+(\S{1,4})\s*(\S{1,5})\s+(?:([A-Za-z])\s*|(\S+)\s+)?(-?\d+)([A-Za-z]?)$/i;

/** The line up to the coordinates, the five numbers as text, and the element. */
export function splitPqrLine(line: string): { label: string; numbers: string[]; symbol?: string } {
  const fields = line
    .replace(/(\.\d{3})(?=\d+\.)|(\.\d+)(?=-)/g, '$1$2 ')
    .trim()
    .split(/\s+/);
  const symbol = /^[A-Za-z]{1,2}$/.test(fields[fields.length - 1]) ? fields.pop() : undefined;
  return { label: fields.slice(0, -5).join(' '), numbers: fields.slice(-5), symbol };
}

export function readPqrAtom(lines: Lines, builder: StructureBuilder): void {
  const { label, numbers, symbol } = splitPqrLine(lines.text());
  const match = LABEL.exec(label);
  if (!match) {
    throw lines.unterminated
      ? cutOffAtom(lines.number)
      : lines.error(
          'the atom record lacks some of its serial, name, residue, number, x, y, z, charge and radius',
        );
  }
  const [, serial, name, residueName, letterChain, otherChain, number, insertionCode] = match;
  const xyz = numbers.slice(0, 3).map(parseNumber);
  const bad = xyz.findIndex(Number.isNaN);
  if (bad >= 0) throw notACoordinate(bad, numbers[bad], lines.number);
  const { atom } = builder;
  [atom.x, atom.y, atom.z] = xyz;
  atom.serial = parseNumber(serial) || builder.count + 1;
  atom.name = name.toUpperCase();
  atom.element = (symbol === undefined ? undefined : elementOfSymbol(symbol)) ?? -1;
  builder.setResidue(
    residueName.toUpperCase(),
    letterChain ?? otherChain ?? '',
    Number(number),
    insertionCode.toUpperCase(),
  );
}

import { InputError } from '../../core/errors';
import { splitPqrLine } from '../pdb/pqr';
import { recordKind } from '../pdb/records';
import { Lines } from '../text/lines';
import { parseNumber } from '../text/numbers';

export type FormatName = 'PDB' | 'PDBQT' | 'PQR' | 'mmCIF' | 'BinaryCIF' | 'GRO';

/** What people mistake for a structure, by how it starts. */
const IMPOSTORS: readonly [RegExp, string][] = [
  [
    /^Microsoft C\/C\+\+ |^BSJB/,
    'this is a Microsoft debug-symbol file (program database), not a Protein Data Bank structure',
  ],
  [
    /^\s*<(!doctype\s+html|html|head|body|h1|title)|^\s*<\?xml[^]*<html/i,
    'this is an HTML page, not a structure; the download probably failed',
  ],
  [/^\s*<\?xml/i, 'this is an XML file; save the structure as PDB or mmCIF'],
  [/^version https:\/\/git-lfs/, 'this is a Git LFS pointer, not the structure; run git lfs pull'],
  [
    /^(PK\p{Cc}\p{Cc}|BZh\d|.7zXZ|\(µ\/ý)/u,
    'this is a compressed archive; only gzip is read, so unpack it first',
  ],
];

function dialectOf(atomLine: string, fileName: string): FormatName {
  const inColumns = /^.{34}\..{7}\..{7}\./.test(atomLine);
  if (inColumns && /^.{70}[ +-]\d\.\d{3} [A-Za-z]/.test(atomLine)) return 'PDBQT';
  const { label, numbers } = splitPqrLine(atomLine);
  if (
    label.split(' ').length < 4 ||
    !numbers.every((text) => text.includes('.') && !Number.isNaN(parseNumber(text)))
  )
    return 'PDB';
  // An occupancy and a B-factor in their own columns could also be a charge and a radius. Only then does the name count.
  return /^.{57}\..{5}\.\d\d(\D|$)/.test(atomLine) && inColumns && !/\.pqr(\.gz)?$/i.test(fileName)
    ? 'PDB'
    : 'PQR';
}

export function isBinaryCif(bytes: Buffer): boolean {
  const isMap = (bytes[0] & 0xf0) === 0x80 || bytes[0] === 0xde;
  return isMap && ['dataBlocks', 'encoder', 'version'].some((key) => bytes.subarray(0, 20).includes(key));
}

/** The format of a text, by its content. */
export function sniffText(bytes: Buffer, fileName: string): FormatName {
  const head = bytes.toString('latin1', 0, 1024);
  const impostor = IMPOSTORS.find(([pattern]) => pattern.test(head));
  if (impostor) throw new InputError(impostor[1], { line: 1 });
  if (/^[^\r\n]*(\r\n?|\n)[ \t]*\d+[ \t]*(\r\n?|\n)[ \d-]{5}.{15}[ \d-]+\./.test(head)) return 'GRO';
  // No header is this long, and reading on would make a file of nothing slow to refuse.
  const lines = new Lines(bytes.subarray(0, 1 << 26));
  while (lines.next()) {
    if (lines.length < 4) continue;
    const kind = recordKind(lines);
    if (kind === 'atom' || kind === 'hetero') return dialectOf(lines.text(), fileName);
    if (lines.number < 1000 && /^\s*(data_|loop_|_atom_site\.)/i.test(lines.text(0, 40))) return 'mmCIF';
  }
  const cause = head.trim()
    ? 'it has no atoms in PDB, mmCIF, BinaryCIF, PQR, PDBQT or GRO format'
    : 'it is empty';
  throw new InputError(`the file is not a structure: ${cause}`, { line: 1 });
}

// Lists of entries, one a line: one or two paths, and perhaps a ligand.
//
// Accepted beyond fpocket's tabs: spaces, commas or semicolons between fields; quotes; blank lines, comments
// and a header row; further columns; either slash. A path may hold any of those separators, so a line is
// split in the first way that names files which exist.
import { InputError, type Problem } from '../core/errors';
import { quoted } from '../core/words';
import { encodingOf, narrow } from './text/encoding';
import { Lines } from './text/lines';
import { unpack } from './text/unpack';

export interface ListLayout {
  readonly paths: 1 | 2;
  readonly ligand: boolean;
  /** What a line holds, for messages. */
  readonly description: string;
}

export const STRUCTURE_LIST: ListLayout = { paths: 1, ligand: false, description: 'a structure file' };
export const DPOCKET_LIST: ListLayout = {
  paths: 1,
  ligand: true,
  description: 'a structure file and a ligand code',
};
export const TPOCKET_LIST: ListLayout = {
  paths: 2,
  ligand: true,
  description: 'the structure to search, the complex, and a ligand code',
};

export interface ListEntry {
  readonly line: number;
  /** The paths as the list has them. */
  readonly written: readonly string[];
  /** Where they were found. */
  readonly paths: readonly string[];
  /** Empty in a list that has none. */
  readonly ligand: string;
  /** Why the entry cannot be done, if it cannot. */
  readonly problem?: string;
}

/** Gives the place of the file that a path names, if there is one. */
export type Locate = (path: string) => string | undefined;

const SEPARATORS = ['\\t', ';', ',', '\\s{2,}', '\\s', '[\\s,;]'].map((separator) => ({
  quotedField: new RegExp(`\\s*(?:"((?:[^"]|"")*)"|'([^']*)'|“([^”]*)”) *?(?:${separator}|$)`, 'y'),
  next: new RegExp(separator, 'g'),
}));
const HEADER_WORD =
  /^\W*(pdb|file|path|structure|protein|receptor|apo|holo|unbound|bound|complex|lig|snapshot|frame|name|input|entry|id|sep=)/i;

function split(line: string, { quotedField, next }: (typeof SEPARATORS)[number]): string[] {
  const fields: string[] = [];
  for (let at = 0; at < line.length;) {
    quotedField.lastIndex = next.lastIndex = at;
    const inQuotes = quotedField.exec(line);
    const separator = inQuotes ? undefined : next.exec(line);
    fields.push(
      (inQuotes
        ? (inQuotes[1]?.replaceAll('""', '"') ?? inQuotes[2] ?? inQuotes[3])
        : line.slice(at, separator?.index)
      ).trim(),
    );
    at = inQuotes ? quotedField.lastIndex : separator ? next.lastIndex : line.length;
  }
  return fields.filter(Boolean);
}

/** The ways to read a line as fields, the likeliest first. */
function* readings(line: string, { paths, ligand }: ListLayout): Generator<string[]> {
  for (const text of new Set([line.replace(/\s+#.*/, ''), line])) {
    for (const separator of SEPARATORS) yield split(text, separator);
    // Paths with spaces, in a list that is divided by spaces too.
    const [, head, tail] = ligand ? (/^(.*[^\s,;])[\s,;]+([^\s,;]+)$/.exec(text) ?? []) : [text, text];
    if (head === undefined) continue;
    const last = tail === undefined ? [] : [tail];
    if (paths === 1) yield [head, ...last];
    else
      for (const gap of head.matchAll(/[\s,;]+/g))
        yield [head.slice(0, gap.index), head.slice(gap.index + gap[0].length), ...last];
  }
}

function readEntry(text: string, line: number, layout: ListLayout, locate: Locate): ListEntry {
  const find = (path: string): string | undefined =>
    locate(path) ?? (path.includes('\\') ? locate(path.replaceAll('\\', '/')) : undefined);
  const wanted = layout.paths + +layout.ligand;
  let failed: ListEntry | undefined;
  for (const fields of text.length > 20_000 ? [] : readings(text, layout)) {
    const ligand = layout.ligand ? fields[layout.paths] : '';
    if (fields.length < wanted || /[/\\]|\.[a-z]/i.test(ligand)) continue;
    const written = fields.slice(0, layout.paths);
    const found = written.map(find);
    const entry = { line, written, paths: written.map((path, i) => found[i] ?? path), ligand };
    if (!found.includes(undefined)) return entry;
    failed ??= { ...entry, problem: `there is no file ${written[found.indexOf(undefined)]}` };
  }
  return (
    failed ?? {
      line,
      written: [text.slice(0, 200)],
      paths: [],
      ligand: '',
      problem: `expected ${layout.description}, but found ${quoted(text)}`,
    }
  );
}

/** A bad line is an entry with a problem, so that the others can still be done. */
export function* parseList(
  content: Uint8Array,
  layout: ListLayout,
  locate: Locate,
  warn?: (warning: Problem) => void,
): Generator<ListEntry> {
  const bytes = narrow(unpack(content));
  if (bytes.subarray(0, 4096).includes(0) || bytes.length > 2 ** 28)
    throw new InputError('the file is not a list: it is binary or too large', { line: 1 });
  const encoding = encodingOf(bytes);
  let isEmpty = true;
  for (const lines = new Lines(bytes); lines.next();) {
    const text = bytes.toString(encoding, lines.start, lines.end).trim(),
      line = lines.number;
    // A DOS editor ends a file with the substitute character.
    if (/^([\s,;"\p{Cc}]*$|"?#)/u.test(text)) continue;
    if (/^(ATOM {2}|HETATM|HEADER {4}|CRYST1|data_\S*$)/.test(text) && !locate(text))
      throw lines.error(`the file is a structure, not a list with ${layout.description} on each line`);
    const entry = readEntry(text, line, layout, locate);
    const isHeading = entry.problem && isEmpty && !/\.\w{2}|[/\\]\S*\d/.test(text);
    if (!isHeading) {
      isEmpty = false;
      yield entry;
    } else if (!HEADER_WORD.test(text))
      warn?.({ line, reason: `${quoted(text)} names no file, and was taken for a heading` });
  }
  if (isEmpty)
    throw new InputError(`the list has no entries; each line needs ${layout.description}`, { line: 1 });
}

/** A line of a list that `parseList` reads back as this one path. */
export function listLine(path: string): string {
  return /^[#"'\s]|\s#|\t|\s$/.test(path) ? `"${path.replace(/^#/, './#').replaceAll('"', '""')}"` : path;
}

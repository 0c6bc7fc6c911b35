// mmCIF text. Accepted beyond the dictionary: a file with nothing but `_atom_site`, no `data_` line, and
// tags in any letter case. Of several blocks, the first that has atoms is read.
import { InputError } from '../../core/errors';
import type { StructureReader } from '../structure/reader';
import { cutOffAtom, Words } from '../text/lines';
import { numberAt } from '../text/numbers';
import { AtomSite, originOfCategories, type Field } from './atom-site';
import { Tokens } from './tokens';

const PREFIX = '_atom_site.';

/** Reads the loop's values, the first of which the tokens are at. */
function readAtomLoop(tokens: Tokens, tags: string[], model: number): AtomSite {
  const { bytes } = tokens;
  const spans = new Int32Array(2 * tags.length);
  const texts = new Words(bytes, false),
    names = new Words(bytes, true);
  const column = (name: string): Field | undefined => {
    const k = 2 * tags.indexOf(PREFIX + name);
    if (k < 0) return undefined;
    return {
      text: () => texts.at(spans[k], spans[k + 1]),
      name: () => names.at(spans[k], spans[k + 1]),
      number: () => (spans[k] === spans[k + 1] ? NaN : numberAt(bytes, spans[k], spans[k + 1])),
    };
  };
  const table = new AtomSite(column, model, Math.min(bytes.length / 90, 300_000), tokens.line);
  let rowsAreLines: boolean | undefined;
  while (tokens.kind === 'value') {
    const { line } = tokens;
    let k = 0,
      lastLine = line;
    for (; k < spans.length && tokens.kind === 'value'; k += 2, tokens.next()) {
      spans[k] = tokens.start;
      spans[k + 1] = tokens.end;
      lastLine = tokens.line;
    }
    if (k < spans.length && (tokens.kind as string) === 'end') throw cutOffAtom(line);
    // A row may span lines, but one that also ends inside a line has lost or gained a value.
    const endsInsideLine = tokens.kind === 'value' && tokens.line === lastLine;
    rowsAreLines ??= !endsInsideLine;
    if (k < spans.length || (rowsAreLines && endsInsideLine)) {
      throw new InputError(`the atom does not have the ${tags.length} values that _atom_site declares`, {
        line,
      });
    }
    table.addRow(line);
  }
  return table;
}

export const readCif: StructureReader = (bytes, model) => {
  const tokens = new Tokens(bytes);
  const categories = new Set<string>();
  const readTag = (): string => {
    const tag = tokens.text().toLowerCase();
    categories.add(tag.slice(1).split('.')[0]);
    tokens.next();
    return tag;
  };
  let table: AtomSite | undefined;
  tokens.next();
  while (tokens.kind !== 'end' && !(table && tokens.kind === 'block')) {
    if (tokens.kind === 'tag') readTag();
    else if (tokens.kind !== 'loop') tokens.next();
    else {
      const tags: string[] = [];
      for (let kind = tokens.next(); kind === 'tag'; kind = tokens.kind) tags.push(readTag());
      if (!table && tags[0]?.startsWith(PREFIX)) table = readAtomLoop(tokens, tags, model);
    }
  }
  if (!table)
    throw new InputError('the CIF file has no loop of _atom_site records, so it holds no structure', {
      line: tokens.line,
    });
  return {
    builder: table.builder,
    modelCount: table.modelCount,
    origin: originOfCategories([...categories]),
  };
};

// BinaryCIF, decoded by Mol*.
import { parseCifBinary } from 'molstar/lib/mol-io/reader/cif/binary/parser.js';
import type { CifBlock } from 'molstar/lib/mol-io/reader/cif/data-model.js';
import { InputError, messageOf } from '../../core/errors';
import { MAX_ATOMS } from '../../core/structure/builder';
import { counted } from '../../core/words';
import type { Reading, StructureReader } from '../structure/reader';
import { parseNumber } from '../text/numbers';
import { AtomSite, originOfCategories, type Field } from './atom-site';
import { checkBinaryCif } from './binary-checks';

/** Whole columns are decoded at once, for all models, and a few bytes can encode a very long one. */
const MAX_ROWS = 4 * MAX_ATOMS;

function readBlock(block: CifBlock, model: number): Reading {
  const category = block.categories.atom_site;
  if (!(category.rowCount <= MAX_ROWS)) {
    throw new InputError(
      `the file has more than ${counted(MAX_ROWS, 'atom')} in all its models, which is the limit for BinaryCIF`,
    );
  }
  let row = 0;
  const column = (name: string): Field | undefined => {
    const field = category.getField(
      category.fieldNames.find((other) => other.toLowerCase() === name) ?? name,
    );
    if (!field) return undefined;
    const present = (): boolean => Number(field.valueKind(row)) === 0;
    const text = (): string => (present() ? field.str(row) : '');
    const isText = Array.isArray(field.__array);
    // Decoded decimals come as 32-bit floats; rounding gives back the numbers that the text has.
    const number = (): number =>
      isText || !present() ? parseNumber(text()) : Math.round(field.float(row) * 1000) / 1000;
    return { text, name: () => text().toUpperCase(), number };
  };
  const table = new AtomSite(column, model, category.rowCount);
  for (; row < category.rowCount; row++) table.addRow(0);
  return {
    builder: table.builder,
    modelCount: table.modelCount,
    origin: originOfCategories(block.categoryNames),
  };
}

export const readBinaryCif: StructureReader = async (bytes, model) => {
  try {
    checkBinaryCif(bytes, MAX_ROWS);
    // A copy, as Mol* takes no notice of a view's offset.
    const parsed = await parseCifBinary(new Uint8Array(bytes)).run();
    if (parsed.isError) throw new Error(parsed.message);
    const block = parsed.result.blocks.find(({ categories }) => categories.atom_site);
    if (!block) throw new InputError('the BinaryCIF file has no _atom_site, so it holds no structure');
    return readBlock(block, model);
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`the BinaryCIF data is damaged or cut off (${messageOf(error)})`);
  }
};

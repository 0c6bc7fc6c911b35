import { InputError, placed, type Problem } from '../../core/errors';
import { looksPredicted } from '../../core/structure/predicted';
import type { Structure } from '../../core/structure/structure';
import { abridged, counted } from '../../core/words';
import { readCif } from '../cif/read';
import { pdbReader } from '../pdb/read';
import { narrow } from '../text/encoding';
import { unpack } from '../text/unpack';
import { readGro } from './gro';
import type { StructureReader } from './reader';
import { isBinaryCif, sniffText, type FormatName } from './sniff';

const READERS: Readonly<Record<FormatName, StructureReader>> = {
  PDB: pdbReader('pdb'),
  PDBQT: pdbReader('pdbqt'),
  PQR: pdbReader('pqr'),
  GRO: readGro,
  mmCIF: readCif,
  // Loaded when needed, to keep start-up short.
  BinaryCIF: async (bytes, model) => (await import('../cif/binary')).readBinaryCif(bytes, model),
};

export interface StructureFile {
  readonly structure: Structure;
  readonly format: FormatName;
  readonly modelCount: number;
  /** Whether the B-factor column holds pLDDT. */
  readonly predicted: boolean;
  /** What had to be assumed. */
  readonly warnings: readonly Problem[];
}

export interface ReadOptions {
  /** Names the file in messages. */
  file?: string;
  /** From 1, in the file's order. */
  model?: number;
}

/** Reads one model of a structure in any of the formats, gzipped or not. The content decides the format. */
export async function readStructure(
  content: Uint8Array | string,
  { file, model }: ReadOptions = {},
): Promise<StructureFile> {
  try {
    const unpacked = unpack(typeof content === 'string' ? Buffer.from(content) : content);
    const binary = isBinaryCif(unpacked);
    const bytes = binary ? unpacked : narrow(unpacked);
    const format = binary ? 'BinaryCIF' : sniffText(bytes, file ?? '');
    const { builder, modelCount, origin, ...reading } = await READERS[format](bytes, model ?? 1);
    if (builder.count === 0) {
      throw new InputError(
        model && modelCount > 0
          ? `there is no model ${model}; the file has ${counted(modelCount, 'model')}`
          : 'the file has no atoms',
      );
    }
    const structure = builder.build();

    const warnings = [...(reading.warnings ?? [])];
    if (modelCount > 1 && model === undefined)
      warnings.push({ reason: `the file has ${modelCount} models; the first was used` });
    if (builder.doubts.size > 0) {
      const [line] = builder.doubts.values();
      warnings.push({
        line,
        reason: `with no element given, took ${abridged([...builder.doubts.keys()], 6)}`,
      });
    }
    const guessed = origin === undefined && looksPredicted(structure);
    if (guessed)
      warnings.push({
        reason: 'the B-factors look like pLDDT, so the structure was taken for a predicted one',
      });
    const predicted =
      guessed ||
      (origin === 'predicted' &&
        structure.bFactor.every((value) => value >= 0 && value <= 100) &&
        structure.bFactor.some((value) => value > 0));
    return {
      structure,
      format,
      modelCount,
      predicted,
      warnings: warnings.map((warning) => ({ file, ...warning })),
    };
  } catch (error) {
    throw placed(error, file);
  }
}

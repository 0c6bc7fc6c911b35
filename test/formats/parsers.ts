// Every parser of ours with a sound input for it, and the seeded mutations that are tried on them.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { InputError, UsageError } from '../../src/core/errors';
import { parseSite } from '../../src/core/evaluation/named-site';
import { seededRandom } from '../../src/core/random';
import { readDx } from '../../src/formats/dx';
import { parseList, TPOCKET_LIST } from '../../src/formats/list';
import { resultFiles } from '../../src/formats/results/result-files';
import { readFrame, trajectoryFormatOf } from '../../src/formats/trajectory/index';
import { splitModels } from '../../src/formats/trajectory/models';
import { analyse, PEPTIDE } from '../support';
import { binaryCif, cif, gro, pdbqt, pqr } from './forms';

export const APBS_GRID = `# Data from APBS
object 1 class gridpositions counts 1 2 2
origin -1.5e+00 0.0e+00 2.0e+00
delta 5.0e-01 0.0e+00 0.0e+00
delta 0.0e+00 5.0e-01 0.0e+00
delta 0.0e+00 0.0e+00 5.0e-01
object 2 class gridconnections counts 1 2 2
object 3 class array type double rank 0 items 4 data follows
1.0e+00 -2.5e-01 3.0e+00
4.0e+01
attribute "dep" string "positions"
`;

export async function framesOf(bytes: Buffer) {
  const file = {
    size: bytes.length,
    read: (start: number, length: number) => Buffer.from(bytes.subarray(start, start + length)),
  };
  const scan = trajectoryFormatOf(file)?.scan(file);
  const frames = [];
  let next = scan?.next();
  for (; next && !next.done; next = scan!.next()) frames.push(await readFrame(file, next.value));
  return { frames, cutOff: next?.value };
}

/** What is read is also searched and written, as odd values may only fail there. */
const structure = async (bytes: Buffer) => [...resultFiles(await analyse(bytes, { minSpheres: 2 }))];

async function models(bytes: Buffer) {
  for await (const model of splitModels([bytes.subarray(0, 999), bytes.subarray(999)]))
    await structure(model.bytes);
}

export const PARSERS: Record<string, [sample: string | Uint8Array, parse: (bytes: Buffer) => unknown]> = {
  PDB: [PEPTIDE, structure],
  gzip: [gzipSync(PEPTIDE), structure],
  'UTF-16': [Buffer.from(PEPTIDE, 'utf16le'), structure],
  mmCIF: [cif({}, { text: PEPTIDE }), structure],
  BinaryCIF: [binaryCif(PEPTIDE), structure],
  PQR: [pqr(PEPTIDE), structure],
  PDBQT: [pdbqt(PEPTIDE), structure],
  GRO: [gro(PEPTIDE), structure],
  models: [`MODEL 1\n${PEPTIDE}MODEL 2\n${PEPTIDE}`, models],
  DX: [APBS_GRID, (bytes) => readDx(bytes)],
  list: [
    'apo,holo,ligand\n"a b.pdb"\tc.pdb\tATP # one\nd.pdb; e.pdb; hem\n',
    (bytes) => [...parseList(bytes, TPOCKET_LIST, (path) => (path.endsWith('.pdb') ? path : undefined))],
  ],
  site: ['residues:A:25,B:-3-30,52A', (bytes) => parseSite(bytes.toString())],
  ...Object.fromEntries(
    ['dcd', 'xtc', 'trr', 'nc'].map((ending) => [
      ending,
      [readFileSync(`test/formats/fixtures/peptide.${ending}`), framesOf],
    ]),
  ),
};

const TOKENS = [
  '\n',
  '\r',
  '\0',
  ' ',
  '"',
  "'",
  ';',
  '-',
  '.',
  '?',
  'e99',
  'NaN',
  '99999999999',
  '\nMODEL 2\n',
  '\nloop_\n',
  '\xff\xff\xff\xff',
  '\x7f\xff\xff\xff',
  '\0\0\0\0',
];

export function mutated(sample: string | Uint8Array, seed: number) {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(limit * random());
  let bytes = Buffer.from(sample);
  for (let edits = 1 + below(4); edits > 0; edits--) {
    // Headers are where a byte matters most.
    const at = below(random() < 0.4 ? Math.min(bytes.length, 300) : bytes.length),
      from = below(bytes.length);
    const token = Buffer.from(TOKENS[below(TOKENS.length)], 'latin1');
    const edit: [removed: number, inserted: Uint8Array][] = [
      [1, Uint8Array.of(below(256))],
      [0, token],
      [token.length, token],
      [below(40), Buffer.of()],
      [0, bytes.subarray(from, from + below(200))],
      [Infinity, Buffer.of()],
    ];
    const [removed, inserted] = edit[below(edit.length)];
    bytes = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
  }
  return bytes;
}

/** The cases that end in neither a result nor a clear error, and how many were refused. */
export async function fuzz(name: string, firstSeed: number, cases: number) {
  const [sample, parse] = PARSERS[name];
  const faults = [];
  let refused = 0,
    slowest = 0;
  for (let seed = firstSeed; seed < firstSeed + cases; seed++) {
    const start = performance.now();
    try {
      await parse(mutated(sample, seed));
    } catch (error) {
      if (error instanceof InputError || error instanceof UsageError) refused++;
      else faults.push(`${name}, seed ${seed}: ${(error as Error).stack?.split('\n', 2).join()}`);
    }
    slowest = Math.max(slowest, performance.now() - start);
  }
  return { faults, refused, slowest };
}

// The content of NAME_out/.
import { extent, select } from '../../core/arrays';
import type { Analysis } from '../../core/pockets/analysis';
import { CifWriter } from '../cif/write';
import { pdbMisfit, RECORD_LENGTH, writeAtoms, writeSphereCentres, writeSpheres } from '../pdb/write';
import { ByteWriter } from '../text/byte-writer';
import { writeInfo, writePocketHeader } from './pocket-text';
import { reportJson } from './report';
import { chimeraxScript, launcher, pymolLauncher, pymolScript, vmdScript } from './viewer-scripts';

export interface ResultFile {
  /** Inside the folder, with forward slashes. */
  readonly path: string;
  readonly content: Uint8Array | string;
  readonly executable?: boolean;
}

const ENDINGS = [
  '_out.pdb',
  '_out.cif',
  '_pockets.pqr',
  '_pockets.info',
  '_pockets.json',
  '.pml',
  '.tcl',
  '.cxc',
  '_PYMOL.sh',
  '_VMD.sh',
];

/** Whether some run on a structure of this name could have written the file. */
export function isResultFile(name: string, path: string): boolean {
  return (
    /^pockets\/pocket\d+_(atm\.pdb|atm\.cif|vert\.pqr)$/.test(path) ||
    ENDINGS.some((ending) => path === name + ending)
  );
}

function lastSerial({ receptor }: Analysis): number {
  return Math.max(0, extent(receptor.serial).max);
}

function sphereCountOf(pockets: Analysis['pockets']): number {
  return pockets.reduce((count, { spheres }) => count + spheres.count, 0);
}

/** What PDB's columns cannot hold, if anything. The structure files are then written as mmCIF too. */
export function resultMisfit({
  receptor,
  pockets,
}: Pick<Analysis, 'receptor' | 'pockets'>): string | undefined {
  if (pockets.length > 9999) return 'the number of pockets';
  return pdbMisfit(receptor, sphereCountOf(pockets));
}

function copyRecords(out: ByteWriter, from: Buffer, starts: Int32Array): void {
  for (let k = 0; k < starts.length; k++)
    out.append(new Uint8Array(from.buffer, from.byteOffset + starts[k], RECORD_LENGTH));
}

/** Each atom and sphere is formatted once, and copied into its pocket's own file. */
function* pdbFiles(analysis: Analysis, whole: ByteWriter): Generator<ResultFile> {
  const { name, receptor, pockets } = analysis;
  const allSpheres = new ByteWriter(RECORD_LENGTH * (sphereCountOf(pockets) + 1));
  const starts = writeAtoms(whole, receptor);
  const firstSerial = lastSerial(analysis) + 1;
  const own = new ByteWriter();
  let written = 0;
  for (const [index, pocket] of pockets.entries()) {
    const firstSphere = allSpheres.length;
    writeSphereCentres(whole, pocket.spheres, pocket.rank, firstSerial + written);
    writeSpheres(allSpheres, pocket.spheres, pocket.rank, written + 1);
    written += pocket.spheres.count;

    writePocketHeader(own.clear(), pocket);
    const headerLength = own.length;
    copyRecords(own, whole.bytes, select(starts, pocket.atoms));
    yield { path: `pockets/pocket${index}_atm.pdb`, content: own.text('TER\nEND\n').finish() };
    own.length = headerLength;
    yield {
      path: `pockets/pocket${index}_vert.pqr`,
      content: own.append(allSpheres.finish().subarray(firstSphere)).text('TER\nEND\n').finish(),
    };
  }
  yield { path: `${name}_out.pdb`, content: whole.text('END\n').finish() };
  yield { path: `${name}_pockets.pqr`, content: allSpheres.text('END\n').finish() };
}

function* cifFiles(analysis: Analysis, out: ByteWriter): Generator<ResultFile> {
  const { name, receptor, pockets } = analysis;
  const whole = new CifWriter(name, out).atoms(receptor);
  const own = new ByteWriter();
  let serial = lastSerial(analysis) + 1;
  for (const [index, { spheres, rank, atoms }] of pockets.entries()) {
    whole.sphereCentres(spheres, rank, serial);
    serial += spheres.count;
    yield {
      path: `pockets/pocket${index}_atm.cif`,
      content: new CifWriter(`pocket${index}`, own.clear()).atoms(receptor, atoms).finish(),
    };
  }
  yield { path: `${name}_out.cif`, content: whole.finish() };
}

/** A file's content lasts only until the next is asked for. */
export function* resultFiles(analysis: Analysis): Generator<ResultFile> {
  const { name, receptor, pockets, columns } = analysis;
  const withCif = resultMisfit(analysis) !== undefined;
  // The large files take turns in one buffer, which the collector would be slow to free.
  const out = new ByteWriter(RECORD_LENGTH * (receptor.atomCount + 2 * sphereCountOf(pockets) + 64));
  yield* pdbFiles(analysis, out);
  if (withCif) yield* cifFiles(analysis, out.clear());
  writeInfo(out.clear(), pockets, columns);
  yield { path: `${name}_pockets.info`, content: out.finish() };
  yield { path: `${name}_pockets.json`, content: reportJson(analysis, out.clear()) };
  const shown = `${name}_out.${withCif ? 'cif' : 'pdb'}`;
  yield { path: `${name}.pml`, content: pymolScript(shown, pockets.length) };
  yield { path: `${name}.tcl`, content: vmdScript(`${name}_out.pdb`, pockets.length) };
  yield { path: `${name}.cxc`, content: chimeraxScript(shown, pockets.length) };
  yield { path: `${name}_PYMOL.sh`, content: pymolLauncher(`${name}.pml`), executable: true };
  yield { path: `${name}_VMD.sh`, content: launcher('vmd -e', `${name}.tcl`), executable: true };
}

// The training examples: each complex as it is, with its coordinates shaken, and with its crystal neighbours.
import { readFileSync } from 'node:fs';
import { joined } from '../../src/core/arrays';
import { moved, type RigidMotion } from '../../src/core/geometry/superposition';
import { selectPoints } from '../../src/core/geometry/vector';
import { seededRandom } from '../../src/core/random';
import { boundLigands, findLigand } from '../../src/core/structure/ligands';
import { chooseReceptor } from '../../src/core/structure/receptor';
import { selectAtoms, type Structure } from '../../src/core/structure/structure';
import { unpack } from '../../src/formats/text/unpack';
import { structureAt, type Complex } from '../shared';
import { crystalNeighbours } from './crystal';

export interface Example {
  /** The complex's place in the training list. */
  readonly entry: number;
  readonly form: 'plain' | 'shaken' | 'assembly';
  readonly receptor: Structure;
  /** The copies of the ligand that the list names. */
  readonly named: readonly Float64Array[];
  /** The atoms of those, and of the other ligands that mark a site. */
  readonly bound: Float64Array;
}

/** Buffers, cryoprotectants, detergents and glycans, which say little about where a drug could bind. */
const ADDITIVES = new Set(
  'MES EPE TRS GOL EDO PEG PG4 MPD BU1 HED BOG FLC CIT SIN NAG NDG FUC MAN BMA XYP'.split(' '),
);
const MIN_LIGAND_ATOMS = 8;
/** Standard deviations along an axis, in Å: of a whole residue, and of each atom. */
const RESIDUE_NOISE = 0.3,
  ATOM_NOISE = 0.1;

function shaken(example: Example, seed: number): Example {
  const random = seededRandom(seed);
  const gaussian = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const { receptor } = example;
  const shifts = Float64Array.from({ length: 3 * receptor.residues.count }, () => RESIDUE_NOISE * gaussian());
  const xyz = receptor.xyz.map(
    (value, i) => value + shifts[3 * receptor.residue[Math.floor(i / 3)] + (i % 3)] + ATOM_NOISE * gaussian(),
  );
  return { ...example, form: 'shaken', receptor: { ...receptor, xyz } };
}

function assembly({ entry, receptor, named, bound }: Example, motions: readonly RigidMotion[]): Example {
  const copiesOf = (xyz: Float64Array): Float64Array[] => [
    xyz,
    ...motions.map((motion) => moved(xyz, motion)),
  ];
  const { atomCount, residues } = receptor;
  const copies = motions.length + 1;
  const repeated = <T>(values: ArrayLike<T>): T[] =>
    Array.from({ length: copies * values.length }, (_, i) => values[i % values.length]);
  const atoms = selectAtoms(
    receptor,
    Int32Array.from({ length: copies * atomCount }, (_, i) => i % atomCount),
  );
  const whole: Structure = {
    ...atoms,
    xyz: joined(Float64Array, copiesOf(receptor.xyz)),
    residue: atoms.residue.map((r, i) => r + residues.count * Math.floor(i / atomCount)),
    residues: {
      count: copies * residues.count,
      name: repeated(residues.name),
      chain: repeated(residues.chain),
      number: Int32Array.from(repeated(residues.number)),
      insertionCode: repeated(residues.insertionCode),
      segment: Int32Array.from(repeated(residues.segment)),
    },
  };
  return {
    entry,
    form: 'assembly',
    receptor: whole,
    named: named.flatMap(copiesOf),
    bound: joined(Float64Array, copiesOf(bound)),
  };
}

export async function examplesOf({ complex, ligand }: Complex, entry: number): Promise<Example[]> {
  const structure = await structureAt(complex);
  const { mask, copies } = findLigand(structure, ligand);
  const receptor = chooseReceptor(structure, {}, mask);
  const others = boundLigands(structure, receptor).filter(
    ({ label, atoms }) =>
      !mask[atoms[0]] && atoms.length >= MIN_LIGAND_ATOMS && !ADDITIVES.has(label.split(':')[0]),
  );
  const [named, unnamed] = [copies, others].map((ligands) =>
    ligands.map(({ atoms }) => selectPoints(structure.xyz, atoms)),
  );
  const plain: Example = {
    entry,
    form: 'plain',
    receptor,
    named,
    bound: joined(Float64Array, [...named, ...unnamed]),
  };
  const motions = crystalNeighbours(unpack(readFileSync(complex)).toString('latin1'), receptor.xyz, 2);
  return [plain, shaken(plain, entry), ...(motions.length > 0 ? [assembly(plain, motions)] : [])];
}

// NAME_pockets.json, which is also what the library returns. Later releases may add fields to format 1,
// but change none.
import type { Vec3 } from '../../core/geometry/vector';
import type { Analysis } from '../../core/pockets/analysis';
import type { MethodName, Parameters } from '../../core/pockets/parameters';
import type { DescriptorValues, DockingBox, Pocket, Spheres } from '../../core/pockets/pocket';
import { SYMBOLS } from '../../core/structure/elements';
import type { Group } from '../../core/structure/receptor';
import { residueLabel, type Structure } from '../../core/structure/structure';
import { rounded } from '../table';
import { ByteWriter } from '../text/byte-writer';

export interface ReportedResidue {
  readonly name: string;
  readonly chain: string;
  readonly number: number;
  readonly insertionCode: string;
  /** That it touches a ligand, from the learned method. */
  readonly probability?: number;
}

export interface ReportedAtom {
  readonly serial: number;
  readonly name: string;
  readonly element: string;
  /** `CODE:CHAIN:NUMBER`. */
  readonly residue: string;
}

/** In Å. */
export interface ReportedSphere {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly radius: number;
  readonly apolar: boolean;
}

/** What is worth showing of a pocket at a glance. */
export interface PocketSummary {
  /** From 1. */
  readonly rank: number;
  readonly score: number;
  /** That a ligand binds here, from the learned method. */
  readonly probability?: number;
  /** The mean of the sphere centres, in Å. */
  readonly centre: Vec3;
  /** By column name. */
  readonly descriptors: DescriptorValues;
  /** The bound ligands that lie in it, each as `CODE:CHAIN:NUMBER`. */
  readonly ligands: readonly string[];
  /** The confidence of its atoms, in a predicted structure. */
  readonly plddt?: { readonly mean: number; readonly low: boolean };
}

export interface ReportedPocket extends PocketSummary {
  readonly box: DockingBox;
  readonly residues: readonly ReportedResidue[];
  readonly atoms: readonly ReportedAtom[];
  readonly spheres: readonly ReportedSphere[];
}

/** One structure's pockets, and how they were found. */
export interface Report {
  readonly format: 1;
  readonly name: string;
  readonly file: string;
  readonly method: MethodName;
  readonly parameters: Parameters;
  readonly plugins: readonly string[];
  readonly site?: string;
  readonly model: number;
  readonly predicted: boolean;
  readonly receptorAtoms: number;
  /** What the receptor holds beside standard residues. */
  readonly kept: readonly Readonly<Group>[];
  readonly dropped: readonly Readonly<Group>[];
  readonly warnings: readonly string[];
  readonly pockets: readonly ReportedPocket[];
}

const length = (value: number): number => Math.round(value * 1000) / 1000 + 0;
const point = ([x, y, z]: Vec3): Vec3 => [length(x), length(y), length(z)];

export function summaryOf({
  rank,
  score,
  probability,
  centre,
  descriptors,
  ligands = [],
  plddt,
}: Pocket): PocketSummary {
  const values: Record<string, number> = {};
  for (const column in descriptors) values[column] = rounded(descriptors[column]);
  return {
    rank,
    score: rounded(score),
    ...(probability !== undefined && { probability: rounded(probability) }),
    centre: point(centre),
    descriptors: values,
    ligands,
    ...(plddt && { plddt: { mean: rounded(plddt.mean), low: plddt.low } }),
  };
}

function reportedSpheres({ count, xyz, radius, apolar }: Spheres): ReportedSphere[] {
  return Array.from({ length: count }, (_, i) => ({
    x: length(xyz[3 * i]),
    y: length(xyz[3 * i + 1]),
    z: length(xyz[3 * i + 2]),
    radius: length(radius[i]),
    apolar: apolar[i] === 1,
  }));
}

function reportedAtom({ serial, name, element, residue, residues }: Structure, i: number): ReportedAtom {
  return {
    serial: serial[i],
    name: name[i],
    element: SYMBOLS[element[i]],
    residue: residueLabel(residues, residue[i]),
  };
}

function reportedResidue(
  { receptor: { residues }, residueProbability }: Analysis,
  r: number,
): ReportedResidue {
  const residue = {
    name: residues.name[r],
    chain: residues.chain[r],
    number: residues.number[r],
    insertionCode: residues.insertionCode[r],
  };
  return residueProbability ? { ...residue, probability: rounded(residueProbability[r]) } : residue;
}

function withoutSpheres(analysis: Analysis, pocket: Pocket): Omit<ReportedPocket, 'spheres'> {
  return {
    ...summaryOf(pocket),
    box: { centre: point(pocket.box.centre), size: point(pocket.box.size) },
    residues: Array.from(pocket.residues).map((r) => reportedResidue(analysis, r)),
    atoms: Array.from(pocket.atoms).map((i) => reportedAtom(analysis.receptor, i)),
  };
}

export function reportOf(analysis: Analysis): Report {
  const { name, file, method, parameters, plugins, site, model, predicted, receptor, warnings, pockets } =
    analysis;
  return {
    format: 1,
    name,
    file,
    method,
    parameters,
    plugins,
    ...(site !== undefined && { site }),
    model,
    predicted,
    receptorAtoms: receptor.atomCount,
    kept: receptor.kept,
    dropped: receptor.dropped,
    warnings: warnings.map(({ reason }) => reason),
    pockets: pockets.map((pocket) => ({
      ...withoutSpheres(analysis, pocket),
      spheres: reportedSpheres(pocket.spheres),
    })),
  };
}

const SPHERE_KEYS = ['{"x":', ',"y":', ',"z":', ',"radius":'];

function writeSpheres(out: ByteWriter, { count, xyz, radius, apolar }: Spheres): void {
  for (let i = 0; i < count; i++) {
    if (i > 0) out.text(',');
    for (let k = 0; k < 4; k++)
      out.text(SPHERE_KEYS[k]).trimmed(length(k < 3 ? xyz[3 * i + k] : radius[i]), 3);
    out.text(apolar[i] ? ',"apolar":true}' : ',"apolar":false}');
  }
}

/** What `JSON.stringify` makes of the report. The spheres are most of it, and are quicker to write as bytes. */
export function reportJson(analysis: Analysis, out = new ByteWriter()): Uint8Array {
  out.text(JSON.stringify(reportOf({ ...analysis, pockets: [] })).slice(0, -']}'.length));
  for (const [index, pocket] of analysis.pockets.entries()) {
    if (index > 0) out.text(',');
    out.text(JSON.stringify(withoutSpheres(analysis, pocket)).slice(0, -1)).text(',"spheres":[');
    writeSpheres(out, pocket.spheres);
    out.text(']}');
  }
  return out.text(']}\n').finish();
}

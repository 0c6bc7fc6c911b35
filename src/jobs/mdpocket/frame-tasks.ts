// A worker's tasks on one frame.
import { indicesWhere } from '../../core/arrays';
import { alignment, anchorsOf, drift, type Anchors } from '../../core/dynamics/alignment';
import { keptSpheres, pocketAtSite } from '../../core/dynamics/follow';
import { footprintOf, type Footprint } from '../../core/dynamics/occupancy';
import { chainSpacing, hasBrokenChain } from '../../core/dynamics/periodic';
import { InputError, placed, toProblem, type Problem } from '../../core/errors';
import { pointsNear } from '../../core/geometry/cell-grid';
import { moved } from '../../core/geometry/superposition';
import { selectPoints } from '../../core/geometry/vector';
import type { DescriptorValues, Pocket } from '../../core/pockets/pocket';
import { PocketFinder } from '../../core/pockets/pocket-finder';
import type { ResidueRange } from '../../core/structure/residue-ranges';
import { residueLabel, selectAtoms, type Structure } from '../../core/structure/structure';
import { pictureOf, type Picture } from '../../formats/pdb/picture';
import { CifWriter } from '../../formats/cif/write';
import {
  modelRecords,
  pdbMisfit,
  structurePdb,
  writeAtoms,
  writeSphereCentres,
} from '../../formats/pdb/write';
import type { Outcome } from '../batch/collect';
import type { Done } from '../entry-tasks';
import { structureFileOf } from '../preparation';
import { recipeOf, type Settings } from '../recipe';
import { atomsOf, receptorOf, topologyOf } from './frame-atoms';
import type { Frame } from './frames';

/** The atoms this near a site in the first frame are written for every frame, in Å. */
const LINING_DISTANCE = 4;

/** What every frame is held against. Plain data. */
export interface Baseline {
  /** The first frame's number. */
  readonly first: number;
  readonly align: boolean;
  readonly ranges?: readonly ResidueRange[];
  /** The reference's, or else the first frame's. */
  readonly anchors: Anchors;
  /** What of the first frame does not fit PDB's columns, if anything. */
  readonly misfit?: string;
  readonly site?: {
    readonly xyz: Float64Array;
    /** The lining atoms of the first frame, which had `atomCount` in all, and their names. */
    readonly atoms: Int32Array;
    readonly labels: readonly string[];
    readonly atomCount: number;
  };
}

export interface FirstFrameTask extends Pick<Baseline, 'align' | 'ranges'> {
  readonly frame: Frame;
  readonly settings: Settings;
  /** Paths. */
  readonly reference?: string;
  readonly site?: string;
}

export interface FrameTask {
  readonly frame: Frame;
  readonly settings: Settings;
  readonly baseline: Baseline;
}

/** What tells whether the frames can be laid on one grid. */
export interface FrameCheck {
  readonly frame: number;
  readonly path: string;
  /** How far aligning would move it, in Å. */
  readonly drift: number;
  readonly broken: boolean;
  readonly chainSpacing: readonly number[];
}

export interface MappedFrame extends FrameCheck {
  readonly footprint: Footprint;
  /** Of the first frame only: its atoms, as they lie in the grid. */
  readonly overlay?: { readonly pdb: string; readonly cif?: string };
}

export interface FollowedFrame extends FrameCheck {
  /** Missing where the site has no sphere. */
  readonly descriptors?: DescriptorValues;
  /** The frame's part of each structure file. */
  readonly models: { readonly spheres: string; readonly atoms: string; readonly atomsCif?: string };
}

export async function census(path: string): Promise<{ atomCount: number; modelCount: number }> {
  const { structure, modelCount } = await structureFileOf({ path });
  return { atomCount: structure.atomCount, modelCount: Math.max(1, modelCount) };
}

export async function loadTopology({ path, settings }: { path: string; settings: Settings }): Promise<void> {
  await topologyOf(path, settings);
}

const atomLabel = ({ residues, residue, name }: Structure, i: number): string =>
  `${residueLabel(residues, residue[i])}:${name[i]}`;

function aligned(
  receptor: Structure,
  { align, ranges, anchors }: Pick<Baseline, 'align' | 'ranges' | 'anchors'>,
): Structure {
  return align
    ? { ...receptor, xyz: moved(receptor.xyz, alignment(anchorsOf(receptor, ranges), anchors)) }
    : receptor;
}

/** A fault of the frame itself is its outcome; one of the reference or the site is thrown. */
export async function firstFrame(task: FirstFrameTask): Promise<Outcome<Baseline>> {
  const { frame, settings, align, ranges, reference } = task;
  const atoms = await atomsOf(frame, settings).catch((error: unknown) => toProblem(error));
  if ('reason' in atoms) return { failure: atoms };
  const target = reference === undefined ? atoms : await receptorOf({ path: reference }, {});
  const warnings: Problem[] = target === atoms ? [] : [...target.warnings];
  let anchors: Anchors, receptor: Structure;
  try {
    anchors = anchorsOf(target.receptor, ranges);
    receptor = aligned(atoms.receptor, { align, ranges, anchors });
  } catch (error) {
    throw placed(error, reference ?? frame.path);
  }
  const baseline = { first: frame.number, align, ranges, anchors, misfit: pdbMisfit(receptor) };
  if (task.site === undefined) return { value: baseline, warnings };

  const { xyz } = (await structureFileOf({ path: task.site }, 1)).structure;
  const lining = pointsNear(receptor.xyz, xyz, LINING_DISTANCE);
  if (lining.length === 0) {
    warnings.push({
      file: task.site,
      reason: `no atom of the first frame is within ${LINING_DISTANCE} Å of the site; was it made with the same alignment?`,
    });
  }
  const site = {
    xyz,
    atoms: lining,
    labels: Array.from(lining, (i) => atomLabel(receptor, i)),
    atomCount: receptor.atomCount,
  };
  return { value: { ...baseline, site }, warnings };
}

async function search({
  frame,
  settings,
  baseline,
}: FrameTask): Promise<{ finder: PocketFinder; check: FrameCheck; warnings: readonly Problem[] }> {
  const { receptor, warnings } = await atomsOf(frame, settings);
  const check = {
    frame: frame.number,
    path: frame.path,
    drift: baseline.align ? 0 : drift(anchorsOf(receptor), baseline.anchors),
    broken: hasBrokenChain(receptor),
    chainSpacing: chainSpacing(receptor),
  };
  return { finder: new PocketFinder(aligned(receptor, baseline), await recipeOf(settings)), check, warnings };
}

export async function mapFrame(task: FrameTask): Promise<Done<MappedFrame>> {
  const { finder, check, warnings } = await search(task);
  const { receptor, spheres } = finder;
  const { first, misfit } = task.baseline;
  const overlay =
    check.frame === first
      ? {
          pdb: structurePdb(receptor).toString(),
          cif: misfit && new CifWriter('first_frame').atoms(receptor).finish().toString(),
        }
      : undefined;
  return {
    warnings,
    value: {
      ...check,
      overlay,
      footprint: footprintOf(receptor.xyz, selectPoints(spheres.xyz, keptSpheres(finder))),
    },
  };
}

function siteOf({ baseline }: FrameTask): NonNullable<Baseline['site']> {
  if (!baseline.site) throw new InputError('there is no site to follow');
  return baseline.site;
}

/** Snapshots may differ in their atoms, and are then matched by name. */
function liningOf(
  receptor: Structure,
  { atoms, labels, atomCount }: NonNullable<Baseline['site']>,
): Structure {
  const wanted = new Set(labels);
  const same =
    receptor.atomCount === atomCount && labels.every((label, k) => atomLabel(receptor, atoms[k]) === label);
  return selectAtoms(
    receptor,
    same ? atoms : indicesWhere(receptor.atomCount, (i) => wanted.has(atomLabel(receptor, i))),
  );
}

export async function followFrame(task: FrameTask): Promise<Done<FollowedFrame>> {
  const { finder, check, warnings } = await search(task);
  const site = siteOf(task);
  const pocket = pocketAtSite(finder, site.xyz);
  const lining = liningOf(finder.receptor, site);
  const cif = new CifWriter();
  cif.model = check.frame;
  const models = {
    spheres: modelRecords(check.frame, (out) => pocket && writeSphereCentres(out, pocket.spheres, 1, 1)),
    atoms: modelRecords(check.frame, (out) => writeAtoms(out, lining)),
    atomsCif: task.baseline.misfit && cif.atoms(lining).finish().toString(),
  };
  return { warnings, value: { ...check, descriptors: pocket?.descriptors, models } };
}

/** A frame for the eye: its atoms where the run put them, and the site's pocket. */
export async function viewFrame(task: FrameTask): Promise<{ receptor: Picture; pocket?: Pocket }> {
  const { finder } = await search(task);
  return { receptor: pictureOf(finder.receptor), pocket: pocketAtSite(finder, siteOf(task).xyz) };
}

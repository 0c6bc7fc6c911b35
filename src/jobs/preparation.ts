// From a file to a tessellated receptor: the part of the work that no parameter changes.
import { placed, type Problem } from '../core/errors';
import { occupantOf, parseSite } from '../core/evaluation/named-site';
import { lookSuperposed } from '../core/evaluation/superposed';
import { voronoiOf, type Voronoi } from '../core/geometry/voronoi';
import { boundLigands, findLigand, ligandCode, ligandMask, type Ligand } from '../core/structure/ligands';
import { chooseReceptor, type Receptor } from '../core/structure/receptor';
import type { Structure } from '../core/structure/structure';
import { readStructure, type StructureFile } from '../formats/structure/index';
import { bytesOf } from './files';
import type { Settings } from './recipe';
import type { Source } from './types';

/** A structure to search, and what is known to bind it. */
export interface Subject extends Source {
  /** As in a dpocket list. */
  readonly ligand?: string;
  /** The file that holds the ligand, when the structure itself is unbound. */
  readonly complex?: string;
}

/** The ligand or the peptide that the user named. */
export interface Occupant {
  /** The structure that holds it. */
  readonly structure: Structure;
  readonly copies: readonly Ligand[];
}

export interface Prepared extends StructureFile {
  readonly path: string;
  readonly receptor: Receptor;
  readonly voronoi: Voronoi;
  readonly ligands: readonly Ligand[];
  readonly occupant?: Occupant;
}

export async function structureFileOf(source: Source, model?: number): Promise<StructureFile> {
  return readStructure(bytesOf(source), { file: source.path, model });
}

async function ligandInComplex(
  complex: string,
  ligand: string,
  unbound: Structure,
  warnings: Problem[],
): Promise<Occupant> {
  const { structure, warnings: assumed } = await structureFileOf({ path: complex });
  warnings.push(...assumed);
  if (!lookSuperposed(unbound, structure)) {
    warnings.push({
      reason: `it is not superposed on ${complex}, so the ligand is not at its site; superpose the two first`,
    });
  }
  try {
    return { structure, copies: findLigand(structure, ligand).copies };
  } catch (error) {
    throw placed(error, complex);
  }
}

export async function prepare(subject: Subject, settings: Settings): Promise<Prepared> {
  const { path, ligand, complex = path } = subject;
  const file = await structureFileOf(subject, settings.model);
  const { structure } = file;
  const warnings = [...file.warnings];
  try {
    let occupant: Occupant | undefined, mask: Uint8Array | undefined;
    if (ligand !== undefined && complex !== path) {
      occupant = await ligandInComplex(complex, ligand, structure, warnings);
      mask = ligandMask(structure, ligandCode(ligand));
    } else if (ligand !== undefined || settings.site !== undefined) {
      const named =
        ligand === undefined
          ? occupantOf(structure, parseSite(settings.site ?? ''))
          : findLigand(structure, ligand);
      occupant = named && { structure, copies: named.copies };
      mask = named?.mask;
    }
    const receptor = chooseReceptor(structure, settings, mask);
    return {
      ...file,
      path,
      warnings,
      receptor,
      occupant,
      ligands: boundLigands(structure, receptor),
      voronoi: voronoiOf(receptor.xyz),
    };
  } catch (error) {
    throw placed(error, path);
  }
}

/** Equal for the settings that give one preparation of a file. */
export function preparationKey({ model, chains, dropChains, keepHet, dropHet, site }: Settings): string {
  return JSON.stringify([model, chains, dropChains, keepHet, dropHet, site]);
}

const REMEMBERED = 2;
let recent: { key: string; bytes: Uint8Array; prepared: Prepared }[] = [];

/** Like `prepare`, but keeps the latest, so that a slider does not wait for the tessellation. */
export async function prepareAgain(subject: Subject, settings: Settings): Promise<Prepared> {
  const bytes = bytesOf(subject);
  const key = JSON.stringify([subject.path, subject.ligand, subject.complex, preparationKey(settings)]);
  // A complex is read from the disk, where it may have changed.
  const reusable = subject.complex === undefined || subject.complex === subject.path;
  const known = recent.find(
    (other) => reusable && other.key === key && Buffer.compare(other.bytes, bytes) === 0,
  );
  const latest = known ?? { key, bytes, prepared: await prepare({ ...subject, bytes }, settings) };
  recent = [latest, ...recent.filter((other) => other.key !== key)].slice(0, REMEMBERED);
  return latest.prepared;
}

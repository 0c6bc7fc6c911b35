// From a prepared receptor to its pockets. The command line, the library and the editor all pass through here.
import { basename } from 'node:path';
import { placed, type Problem } from '../core/errors';
import { TrueSite } from '../core/evaluation/criteria';
import { explicitPocket, LIGAND_DISTANCE } from '../core/evaluation/explicit-pocket';
import { namedPocket, parseSite } from '../core/evaluation/named-site';
import { selectPoints } from '../core/geometry/vector';
import type { Analysis } from '../core/pockets/analysis';
import { withLigands, withPlddt } from '../core/pockets/annotations';
import { columnsOf } from '../core/pockets/descriptors';
import type { Column, Pocket } from '../core/pockets/pocket';
import { PocketFinder, type Recipe } from '../core/pockets/pocket-finder';
import type { Receptor } from '../core/structure/receptor';
import { isNucleotide } from '../core/structure/residue-names';
import { abridged, counted } from '../core/words';
import { structureName } from '../formats/structure/names';
import type { Occupant, Prepared } from './preparation';
import type { Settings } from './recipe';

function coordinatesOf({ structure, copies }: Occupant): Float64Array[] {
  return copies.map(({ atoms }) => selectPoints(structure.xyz, atoms));
}

/** Says which copy of the ligand stands for all. */
export function copyWarnings({ path, occupant }: Prepared): Problem[] {
  const labels = occupant?.copies.map(({ label }) => label) ?? [];
  if (labels.length < 2) return [];
  return [
    {
      file: path,
      reason: `the ligand has ${labels.length} copies; took ${labels[0]}, and not ${abridged(labels.slice(1), 4)}`,
    },
  ];
}

function untrainedWarnings({ residue, residues }: Receptor): Problem[] {
  if (![...new Set(residue)].some((r) => isNucleotide(residues.name[r]))) return [];
  return [
    {
      reason:
        'the learned method was trained on proteins, and overrates pockets on this nucleic acid; drop its chains if it is not the target',
    },
  ];
}

function siteAsPocket(prepared: Prepared, finder: PocketFinder, site: string, warnings: Problem[]): Pocket {
  const [occupant = new Float64Array()] = prepared.occupant ? coordinatesOf(prepared.occupant) : [];
  const pocket = namedPocket(finder, parseSite(site), occupant);
  warnings.push(...copyWarnings(prepared));
  if (pocket.spheres.count === 0) {
    warnings.push({
      reason: `no alpha sphere lies at the site ${site}; a wider range of radii (-m, -M) may find some`,
    });
  }
  return { ...pocket, rank: 1 };
}

function confidentPockets(pockets: readonly Pocket[], least: number, warnings: Problem[]): Pocket[] {
  const kept = pockets.filter(({ plddt }) => (plddt?.mean ?? least) >= least);
  if (kept.length < pockets.length) {
    warnings.push({
      reason: `dropped ${counted(pockets.length - kept.length, 'pocket')} with a mean pLDDT under ${least}`,
    });
  }
  return kept.map((pocket, index) => ({ ...pocket, rank: index + 1 }));
}

/** One receptor searched under one recipe. */
export class Search {
  private readonly finder: PocketFinder;

  constructor(
    readonly prepared: Prepared,
    private readonly settings: Settings,
    private readonly recipe: Recipe & { readonly columns?: readonly Column[] },
  ) {
    this.finder = new PocketFinder(prepared.receptor, recipe, prepared.voronoi);
  }

  analysis(): Analysis {
    const { prepared, settings, recipe, finder } = this;
    const { path, structure, receptor, ligands, occupant, predicted, modelCount } = prepared;
    const { site, method = 'classic', model = 1, plugins = [] } = settings;
    const warnings = [...prepared.warnings, ...(method === 'learned' ? untrainedWarnings(receptor) : [])];
    try {
      let pockets = withLigands(
        site === undefined ? finder.pockets() : [siteAsPocket(prepared, finder, site, warnings)],
        structure,
        ligands,
      );
      if (predicted) pockets = withPlddt(pockets, receptor);
      if (site === undefined) pockets = confidentPockets(pockets, recipe.parameters.minPlddt, warnings);
      return {
        file: basename(path),
        name: structureName(basename(path)),
        method,
        parameters: recipe.parameters,
        plugins: plugins.map((plugin) => basename(plugin)),
        site,
        model,
        modelCount,
        structure,
        predicted,
        receptor,
        ligands,
        columns: recipe.columns ?? columnsOf(recipe.descriptors),
        pockets,
        residueProbability: finder.candidates.residueProbability?.(),
        explicit:
          occupant && site === undefined
            ? explicitPocket(finder, coordinatesOf(occupant)[0], settings)
            : undefined,
        warnings: warnings.map((warning) => ({ file: path, ...warning })),
      };
    } catch (error) {
      throw placed(error, path);
    }
  }

  /** Where a ligand's copies sit among this search's atoms and spheres. */
  trueSite(occupant: Occupant): TrueSite {
    const { receptor, spheres } = this.finder;
    return new TrueSite(
      receptor.xyz,
      spheres,
      coordinatesOf(occupant),
      this.settings.ligandDistance ?? LIGAND_DISTANCE,
    );
  }
}

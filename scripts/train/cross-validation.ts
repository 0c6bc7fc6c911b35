// How the method does on proteins that neither stage has seen a homologue of.
import { TrueSite } from '../../src/core/evaluation/criteria';
import { firstHit, formatProportion, successWithin } from '../../src/core/evaluation/statistics';
import { DESCRIPTORS } from '../../src/core/pockets/descriptors';
import { candidatesOf } from '../../src/core/pockets/learned/method';
import { PocketFinder } from '../../src/core/pockets/pocket-finder';
import { startingRecipeRanks } from './starting-recipe';
import { calibrate, DEFAULTS, labelsNear, residueTable, type Rated } from './training-set';

type Prediction = readonly [probability: number, label: number];

/** Over ten bins of equal width. */
function calibrationError(predictions: readonly Prediction[]): string {
  const gaps = new Float64Array(10);
  for (const [probability, label] of predictions)
    gaps[Math.min(9, Math.floor(10 * probability))] += probability - label;
  return (gaps.reduce((total, gap) => total + Math.abs(gap), 0) / predictions.length).toFixed(3);
}

export const successText = (ranks: readonly number[]): string =>
  [1, 3].map((rank) => formatProportion(successWithin(ranks, rank))).join(' / ');

export function crossValidate(rated: readonly Rated[], fold: Int32Array): void {
  const calibrations = new Map(
    [...new Set(fold)].map((held) => [held, calibrate(rated.filter(({ entry }) => fold[entry] !== held))]),
  );
  const results = rated.map((example) => {
    const { receptor, spheres, named, bound, entry, form } = example;
    const method = () => candidatesOf(example, calibrations.get(fold[entry])!, receptor, spheres);
    const finder = new PocketFinder(receptor, {
      method,
      parameters: DEFAULTS,
      descriptors: DESCRIPTORS.slice(1, 2),
    });
    const pockets = finder.pockets();
    const site = new TrueSite(receptor.xyz, spheres, named, 4);
    const comparisons = pockets.map((pocket) => site.compare(pocket));
    const onLigand = labelsNear(Float64Array.from(pockets.flatMap(({ centre }) => centre)), bound, 4);
    const { residues, labels } = residueTable(example),
      probability = finder.candidates.residueProbability!();
    return {
      form,
      distance: firstHit(comparisons, 3),
      overlap: firstHit(comparisons, 6),
      sites: pockets.map((pocket, k): Prediction => [pocket.probability!, onLigand[k]]),
      residues: residues.map((r, k): Prediction => [probability[r], labels[k]]),
    };
  });
  const baseline = startingRecipeRanks(rated, fold);
  for (const form of ['plain', 'shaken', 'assembly']) {
    const own = results.filter((result) => result.form === form);
    console.log(`${form} (${own.length}), rank 1 / top 3
  starting recipe, distance  ${successText(baseline.filter((_, i) => results[i].form === form))}
  learned, distance          ${successText(own.map(({ distance }) => distance))}
  learned, mutual overlap    ${successText(own.map(({ overlap }) => overlap))}
  calibration error: sites ${calibrationError(own.flatMap(({ sites }) => sites))}, top 3 sites ${calibrationError(own.flatMap(({ sites }) => sites.slice(0, 3)))}, residues ${calibrationError(own.flatMap(({ residues }) => residues))}`);
  }
}

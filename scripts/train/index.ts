// Trains the shipped model, and prints the cross-validation's figures. With --report it also trains without
// the homologues of the two 48-protein lists and reports on those, which nothing may be tuned on.
import { writeFileSync } from 'node:fs';
import { DESCRIPTORS } from '../../src/core/pockets/descriptors';
import { FEATURES } from '../../src/core/pockets/learned/features';
import { learnedMethod, type Model } from '../../src/core/pockets/learned/method';
import { Search } from '../../src/jobs/analysis';
import { verdictOf } from '../../src/jobs/entry-tasks';
import { prepare as prepareFile } from '../../src/jobs/preparation';
import { complexesIn, structureAt } from '../shared';
import { crossValidate, successText } from './cross-validation';
import { examplesOf } from './examples';
import { groupedFolds, homologousPairs } from './homology';
import type { Check } from './learner';
import {
  calibrate,
  DEFAULTS,
  fitPoints,
  outOfFold,
  prepare,
  type Prepared,
  type Rated,
} from './training-set';

const FOLDS = 5;
const TEST_LISTS = ['pp48-apo.txt', 'pp48-holo.txt'];

function trained(rated: readonly Rated[]): { model: Model; check: Check } {
  const { forest, check } = fitPoints(rated);
  return { model: { features: FEATURES, ...calibrate(rated), forest }, check };
}

async function report(examples: readonly Prepared[], fold: Int32Array): Promise<void> {
  const receptors = examples.filter(({ form }) => form === 'plain').map(({ receptor }) => receptor);
  const tested = await Promise.all(
    TEST_LISTS.flatMap(complexesIn).map(({ searched }) => structureAt(searched)),
  );
  const homologues = new Set(
    homologousPairs([...receptors, ...tested]).flatMap((pair) =>
      Math.max(...pair) >= receptors.length ? Math.min(...pair) : [],
    ),
  );
  const unrelated = examples.filter(({ entry }) => !homologues.has(entry));
  console.log(
    `Without homologues of the test lists: ${new Set(unrelated.map(({ entry }) => entry)).size} complexes`,
  );
  const recipe = {
    method: learnedMethod(trained(outOfFold(unrelated, fold)).model),
    parameters: DEFAULTS,
    descriptors: DESCRIPTORS,
  };
  for (const list of TEST_LISTS) {
    const hits = [];
    for (const { searched, complex, ligand } of complexesIn(list)) {
      const search = new Search(
        await prepareFile({ path: searched, complex, ligand }, {}),
        { method: 'learned' },
        recipe,
      );
      hits.push(verdictOf(search, search.analysis()).hits);
    }
    console.log(
      `${list}\n  distance        ${successText(hits.map((hit) => hit[3].rank))}\n  mutual overlap  ${successText(hits.map((hit) => hit[6].rank))}`,
    );
  }
}

async function main(): Promise<void> {
  const complexes = complexesIn('train.txt');
  const examples: Prepared[] = [];
  for (const [entry, complex] of complexes.entries())
    examples.push(...(await examplesOf(complex, entry)).map(prepare));
  const pairs = homologousPairs(
    examples.filter(({ form }) => form === 'plain').map(({ receptor }) => receptor),
  );
  const { fold, groups } = groupedFolds(complexes.length, pairs, FOLDS);
  console.log(`${complexes.length} complexes in ${groups} families, ${FOLDS} folds`);

  const rated = outOfFold(examples, fold);
  const { model, check } = trained(rated);
  writeFileSync('src/core/pockets/learned/model.json', `${JSON.stringify(model)}\n`);
  writeFileSync('test/core/pockets/xgboost-predictions.json', `${JSON.stringify(check)}\n`);
  crossValidate(rated, fold);
  if (process.argv.includes('--report')) await report(examples, fold);
}

void main();

import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import loadHighs from 'highs';
import { describe } from 'vitest';
import { setupOf } from '../data/setup';
import { joinSeries } from '../model/history';
import { PAPER_OPTIMISTIC } from '../model/plan';
import { finish } from '../model/work';
import { Planner } from '../planning/planner';

export const highs = await loadHighs();

export const shared = (path) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

/** Tests on other people's data, which is not part of the repository. */
export function describeShared(name, body) {
  const present = existsSync(shared('reference'));
  if (!present) console.warn(`Skipped “${name}”: there is no ../shared folder.`);
  describe.skipIf(!present)(name, body);
}

export const solve = (setup) => finish(new Planner(highs).solve(setup));
export const results = (setup) => finish(new Planner(highs).results(setup));

/** The paper's plan on the built-in data, small enough to solve at once. */
export const smallSetup = (changes = {}) =>
  setupOf({
    ...PAPER_OPTIMISTIC,
    assets: ['FI-INVGRD', 'USEQ-MID', 'NUSEQ'],
    horizon: 12,
    age: 80,
    spending: 55_000,
    trainingScenarios: 8,
    testScenarios: 60,
    ...changes,
  });

/** Death probabilities for ages 65 on. Nobody outlives the list. */
const from65 = (chances) => [...Array(65).fill(0), ...chances];

/**
 * A case to work by hand: $100,000, two years, no inflation or annuity, a history of one year so that nothing is random,
 * and death at the end of the second year for sure.
 */
export function handSetup(
  changes = {},
  { returns = { a: [0.1] }, inflation = undefined, male = [0, 1], female = male } = {},
) {
  const series = Object.entries(returns).map(([id, values]) => ({
    id,
    name: id,
    firstYear: 2000,
    returns: values,
  }));
  const prices = inflation && { id: 'cpi', name: 'cpi', firstYear: 2000, returns: inflation };
  return {
    plan: {
      ...PAPER_OPTIMISTIC,
      savings: 100_000,
      spending: 10_000,
      horizon: 2,
      inflation: 0,
      annuityRate: 0,
      partnerAge: 65,
      trainingScenarios: 2,
      testScenarios: 10,
      assets: Object.keys(returns),
      ...changes,
    },
    history: joinSeries(series, [2000, 2100], prices),
    lifeTable: { male: from65(male), female: from65(female) },
  };
}

export const flow = (amount, fromAge, toAge, indexed = false) => ({
  name: 'Flow',
  amount,
  fromAge,
  toAge,
  indexed,
});

export const SEEDED = { seed: 20_260_101, numRuns: 25 };

import { setupOf } from '../../data/setup';
import { measure } from '../../model/measures';
import { DEFAULT_PLAN, published } from '../../model/plan/plan';
import { mean, range, standardDeviation } from '../../model/basics/vectors';
import { finish } from '../../model/basics/pausable';
import { Planner } from '../../planning/planner';
import { testOutcomes } from '../../planning/solving/worlds';
import type { Highs } from '../../solver/highs';
import { timed } from './cases';
import { FRESH_FUTURES, print } from './measuring';

const TRAINING_COUNTS = [100, 200, 400, 1000];
const SEEDS = 12;

/** The paper's program for the default household on several seeds, each tested on 20,000 fresh scenarios. */
function valueOfScenarios(highs: Highs, trainingScenarios: number) {
  const runs = range(SEEDS).map((k) => {
    const plan = { ...published(DEFAULT_PLAN), trainingScenarios, seed: k + 1, testScenarios: FRESH_FUTURES };
    const setup = setupOf(plan);
    const { value, seconds } = timed(() => finish(new Planner(highs).solve(setup)));
    return {
      ...measure(finish(testOutcomes(setup, value.policy))),
      annuity: value.policy.annuityPremium,
      seconds,
    };
  });
  const objectives = runs.map(({ objective }) => objective.mean);
  return {
    trainingScenarios,
    objective: mean(objectives),
    objectiveSpread: standardDeviation(objectives),
    chanceShort: mean(runs.map(({ chanceShort }) => chanceShort.mean)),
    annuitySpread: standardDeviation(runs.map(({ annuity }) => annuity)),
    seconds: mean(runs.map(({ seconds }) => seconds)),
  };
}

export const measureScenarios = (highs: Highs) =>
  TRAINING_COUNTS.forEach((count) => print(valueOfScenarios(highs, count)));

import { basename } from 'node:path';
import { measure } from '../../model/measures';
import type { Plan } from '../../model/plan/plan';
import { finish } from '../../model/basics/pausable';
import type { Setup } from '../../model/world';
import { Planner } from '../../planning/planner';
import type { Progress, Solution } from '../../planning/solving/solution';
import { testOutcomes } from '../../planning/solving/worlds';
import type { Highs } from '../../solver/highs';
import { readCase } from './case-file';
import { FRESH_FUTURES } from './measuring';

const PROGRESS_MILLISECONDS = 5000;

export function changed(setup: Setup, changes: Partial<Plan>): Setup {
  return { ...setup, plan: { ...setup.plan, ...changes } };
}

export function timed<Value>(work: () => Value): { value: Value; seconds: number } {
  const start = performance.now();
  const value = work();
  return { value, seconds: (performance.now() - start) / 1000 };
}

/** Solves one case from nothing. A long solve tells its progress on standard error. */
export function solveCase(highs: Highs, path: string, precision: Plan['precision']) {
  const setup = changed(readCase(path), { precision });
  const name = basename(path, '.json');
  let told = performance.now();
  const tell = (progress: () => Progress<Solution>) => {
    if (performance.now() - told < PROGRESS_MILLISECONDS) return;
    told = performance.now();
    const { objective = NaN, proof } = progress().best ?? {};
    console.error(
      `${name}: ${objective.toFixed(0)} with ${proof?.directions} of ${proof?.features} directions (Ctrl+C stops)`,
    );
  };
  const { value, seconds } = timed(() => finish(new Planner(highs).solve(setup), tell));
  return {
    case: name,
    objective: value.objective,
    annuity: value.policy.annuityPremium,
    holdings: value.policy.holdings,
    seconds,
    directions: value.proof?.directions,
    lowerBound: value.proof?.fullBound,
  };
}

/** Both optimised strategies on the same fresh scenarios. */
export function compareStrategies(highs: Highs, path: string) {
  const setup = changed(readCase(path), { testScenarios: FRESH_FUTURES });
  const tested = (strategy: Plan['strategy']) => {
    const { policy } = finish(new Planner(highs).solve(changed(setup, { strategy })));
    const { objective, yearsShort } = measure(finish(testOutcomes(setup, policy)));
    return {
      objective: objective.mean,
      yearsShort: yearsShort.mean,
      objectiveError: objective.error,
      yearsShortError: yearsShort.error,
      annuity: policy.annuityPremium,
    };
  };
  return { case: basename(path, '.json'), paper: tested('paper'), wealthAware: tested('wealth-aware') };
}

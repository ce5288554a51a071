import { heldToday } from '../../model/ledger';
import type { Walk } from '../../model/ledger/walk';
import { measure, type Measures } from '../../model/measures';
import type { Start } from '../../model/policy/policy';
import { range, sum } from '../../model/basics/vectors';
import { type Work } from '../../model/basics/pausable';
import type { Setup } from '../../model/world';
import type { Solution } from '../solving/solution';
import { decidedSetup, testOutcomes } from '../solving/worlds';
import { usesSearch } from '../../model/plan/engine';
import { chanceOfCuts } from './cuts';

/** One point of a sweep over plans. */
export interface Summary extends Start {
  readonly measures: Measures;
  readonly chanceCut: number;
  readonly inSample?: Measures;
  /** Out of sample and in future money, today and at the end of each year: by asset, and in all. Only the paper's view needs them, so a searched plan has none. */
  readonly meanHoldings: readonly number[][];
  readonly meanValue: readonly number[];
}

export function* summarise(setup: Setup, solution: Solution): Work<never, Summary> {
  const { policy, inSample } = solution;
  const { annuityPremium, deferredPremium, ladderCost } = policy;
  const decided = decidedSetup(setup, solution);
  const { horizon, testScenarios } = decided.plan;
  const totals = new Float64Array(horizon * policy.holdings.length);
  const start = { annuityPremium, deferredPremium, ladderCost };
  const addHeld = ({ portfolio, year }: Walk) => portfolio.addHeld(year, totals);
  const outcomes = yield* testOutcomes(decided, policy, usesSearch(decided.plan) ? undefined : addHeld);
  const holdings = heldToday({ world: outcomes.world, policy });
  const meanHoldings = (usesSearch(decided.plan) ? [] : holdings).map((held, i) => [
    held,
    ...range(horizon).map((t) => totals[t * holdings.length + i] / testScenarios),
  ]);
  const meanValue = (meanHoldings[0] ?? []).map((_, date) => sum(meanHoldings.map((byDate) => byDate[date])));
  return {
    ...start,
    holdings,
    measures: measure(outcomes),
    chanceCut: chanceOfCuts(outcomes),
    inSample,
    meanHoldings,
    meanValue,
  };
}

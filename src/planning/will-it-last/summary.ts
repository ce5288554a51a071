import { measure, type Measures } from '../../model/measures';
import type { Start } from '../../model/policy';
import { range, sum } from '../../model/vectors';
import { quietly, type Work } from '../../model/work';
import type { Setup } from '../../model/world';
import type { Planner } from '../planner';
import { decidedSetup, testLedger } from '../solving/worlds';

/** One point of a sweep over plans. */
export interface Summary extends Start {
  readonly measures: Measures;
  readonly inSample?: Measures;
  /** Out of sample and in future money, today and at the end of each year: by asset, and in all. */
  readonly meanHoldings: readonly number[][];
  readonly meanValue: readonly number[];
}

export function* summarise(planner: Planner, setup: Setup, rough = false): Work<never, Summary> {
  if (setup.plan.steady) planner.forget();
  const solution = yield* rough ? planner.solveRoughly(setup, 'sketch') : quietly(planner.solve(setup));
  const { policy, inSample } = solution;
  const ledger = testLedger(decidedSetup(setup, solution), policy);
  const { annuityPremium, deferredPremium, ladderCost, holdings } = policy;
  const meanHoldings = holdings.map((held, i) => [
    held,
    ...ledger.meanHoldings.future.filter((_, at) => at % holdings.length === i),
  ]);
  const meanValue = range(setup.plan.horizon + 1).map((date) =>
    sum(meanHoldings.map((byDate) => byDate[date])),
  );
  const start = { annuityPremium, deferredPremium, ladderCost, holdings };
  return { ...start, measures: measure(ledger), inSample, meanHoldings, meanValue };
}

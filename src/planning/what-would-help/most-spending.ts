import { INPUTS } from '../../model/inputs';
import { measure, type Estimate } from '../../model/measures';
import { quietly, type Work } from '../../model/work';
import type { Setup } from '../../model/world';
import { likelySpending, spendingStep } from '../editing/grids';
import type { Planner } from '../planner';
import { decidedSetup, testLedger } from '../solving/worlds';
import { cutsOf, trimsAtOnce } from '../will-it-last/cuts';

export interface SpendingFound {
  readonly spending: number;
  readonly chanceShort: Estimate;
  readonly chanceTrim: Estimate;
}

/**
 * Bisects for the most spending whose own best plan runs short with no more than `shortChance`, reporting each try. It
 * finds nothing if even spending nothing fails, as expenses can make it.
 */
export function* optimalSpending(planner: Planner, setup: Setup): Work<number, SpendingFound | undefined> {
  const { plan } = setup;
  // A searched plan takes longer to solve, and a household cannot use a finer answer.
  const step = spendingStep(plan) / (plan.steady ? 2 : 10);
  const top = Math.floor(INPUTS.spending.max / step);
  function* attempt(steps: number, last = false): Work<number, SpendingFound | undefined> {
    const spending = Number((steps * step).toPrecision(12));
    yield spending;
    const tried = { ...setup, plan: { ...plan, spending } };
    // The answer must hold for the plan that the page will show, which is solved from nothing.
    if (last) planner.forget();
    const { choices, policy } = yield* last
      ? quietly(planner.solve(tried))
      : planner.solveRoughly(tried, 'sketch');
    const ledger = testLedger(decidedSetup(tried, { choices }), policy);
    const { chanceShort, chanceTrim } = measure(ledger);
    // Spending that must be trimmed at once is not spending that is met.
    const met = chanceShort.mean <= plan.shortChance && !trimsAtOnce(cutsOf(ledger, []));
    return met ? { spending, chanceShort, chanceTrim } : undefined;
  }

  let low = 0;
  let high = Math.ceil(likelySpending(plan) / step);
  while (low < top && (yield* attempt(high))) [low, high] = [high, Math.min(top, 2 * high)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (yield* attempt(middle)) low = middle;
    else high = middle;
  }
  for (let back = 1; ; low = Math.max(0, low - back), back *= 2) {
    const found = yield* attempt(low, true);
    if (found || low === 0) return found;
  }
}

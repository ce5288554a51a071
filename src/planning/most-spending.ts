import { NUMBER_INPUTS } from '../model/inputs';
import type { Estimate } from '../model/measures';
import type { Work } from '../model/work';
import type { Setup } from '../model/world';
import { spendingLevels, spendingStep } from './grids';
import type { Planner } from './planner';
import { summarise } from './summary';

export interface SpendingFound {
  readonly spending: number;
  readonly chanceShort: Estimate;
}

/**
 * Bisects for the most spending whose optimal plan runs short with no more than the plan's `shortChance`. It gives null
 * if even spending nothing fails, as one-off expenses can make it. It reports each level that it tries.
 */
export function* mostSpending(planner: Planner, setup: Setup): Work<number, SpendingFound | null> {
  const { plan } = setup;
  const step = spendingStep(plan.savings) / 10;
  const top = Math.floor(NUMBER_INPUTS.spending.max / step);
  function* attempt(steps: number): Work<number, SpendingFound | null> {
    const spending = Number((steps * step).toPrecision(12));
    yield spending;
    const { chanceShort } = (yield* summarise(planner, { ...setup, plan: { ...plan, spending } })).measures;
    return chanceShort.mean <= plan.shortChance ? { spending, chanceShort } : null;
  }

  let low = 0;
  let high = Math.ceil(spendingLevels(plan)[6] / step);
  while (low < top && (yield* attempt(high))) [low, high] = [high, Math.min(top, 2 * high)];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (yield* attempt(middle)) low = middle;
    else high = middle;
  }
  // The answer must hold for the plan that the page will show, which is solved from nothing.
  for (let back = 1; ; low = Math.max(0, low - back), back *= 2) {
    planner.forget();
    const found = yield* attempt(low);
    if (found || low === 0) return found;
  }
}

/** What the paper's program asks of the portfolio, by cell of a world. */

import type { Plan } from './plan/plan';
import type { World } from './world';

/** What the portfolio must pay in a cell, before tax. It is negative when income is above spending. */
export function needOf(world: World, cell: number, annuityPremium: number): number {
  const { income, payout } = world.cells();
  return world.spending[cell] - income[cell] - payout[cell] * annuityPremium;
}

/**
 * The paper's (10), restated: sales may rise from last year's by at most `fixed + perPremium * premium`, which is the
 * rise in spending net of other income plus any fall in the annuity. Both parts are zero in the paper's flat case.
 */
export function allowedRise(world: World, cell: number): { fixed: number; perPremium: number } {
  const { payout } = world.cells();
  return {
    fixed: Math.max(0, needOf(world, cell, 0) - needOf(world, cell - 1, 0)),
    perPremium: Math.max(0, payout[cell - 1] - payout[cell]),
  };
}

/** The money in which lambda is stated: thousands of dollars at the paper's $500,000. */
export function moneyUnit(plan: Plan): number {
  return plan.savings / 500;
}

import { wealthOf } from '../../model/plan/journal';
import { ladderWorthIn, ownedAnnuitiesPrice, ownedLadders, rungIn } from '../../model/products/owned';
import { purchasesOf, type Policy } from '../../model/policy/policy';
import { LADDER } from '../../model/products/products';
import { quantile, range, sum } from '../../model/basics/vectors';
import type { Setup } from '../../model/world';
import { testLedger } from '../solving/worlds';
import { PERCENTILES } from '../will-it-last/amounts';

/** Wealth as `wealthOf` will count it at each check-in, in today's money: by percentile, then by year from today. */
export function bandsOf(setup: Setup, policy: Policy): number[][] {
  const { plan } = setup;
  const { world, value, sales, saved, annuitised } = testLedger(setup, policy);
  const { count, horizon } = world.draws;
  const { pays, worth } = world.products[LADDER];
  const [annuity, deferred, ladder] = purchasesOf(policy);
  const paid = new Float64Array(count).fill(ownedAnnuitiesPrice(plan) + annuity + deferred);
  const years = range(horizon).map((t) => {
    const rungs =
      ladder * (worth[t] - pays[t]) +
      sum(ownedLadders(plan).map((one) => ladderWorthIn(plan, one, t) - rungIn(plan, one, t)));
    const wealth = paid.map((before, s) => {
      const cell = s * horizon + t;
      paid[s] += annuitised[cell];
      return (value[cell] - sales[cell] + saved[cell] + before) / world.prices[cell] + rungs;
    });
    return wealth.toSorted();
  });
  return PERCENTILES.map((percentile) =>
    [wealthOf(plan), ...years.map((sorted) => quantile(sorted, percentile / 100))].map((amount) =>
      Math.max(0, Math.round(amount)),
    ),
  );
}

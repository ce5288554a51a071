/** The limits on a decision's amounts. */

import { dot, range, sharesOf, sum } from '../../model/basics/vectors';
import { mostInvested, startWithin } from '../../model/markets/limits';
import type { Plan } from '../../model/plan/plan';
import { stockCapToday } from '../../model/policy/adapting';
import { countedOf } from '../../model/policy/placing';
import {
  ANNUITY,
  LADDER,
  LEAST_PURCHASE,
  mostOf,
  purchaseLimits,
  tallestLadder,
} from '../../model/products/products';
import type { Backdrop } from '../../model/world';
import { FIRST_ASSET, FIRST_RULE, investedShare, type Point } from './decision';
import { RULE_PARAMETERS } from './rule-parameters';

/** A smaller share is what a partial step left behind, and is taken as none. */
const DUST = 5e-4;
/** The best bond always has this much, so that money which leaves a mix of nothing but stocks goes there. */
const TRACE = 1e-9;
/** For a plan whose choices are made: the function that gives a point near any other, which keeps every limit. */
export function repairerOf(plan: Plan, backdrop: Backdrop): (from: Point) => Point {
  const { savings } = plan;
  const { limits, mixLimits } = backdrop;
  const bond = backdrop.bestEarners.others;
  const most = range(FIRST_RULE).map((product) => mostOf(plan, product));
  if (plan.ladder) most[LADDER] = Math.min(most[LADDER], tallestLadder(plan));
  const shared = [...purchaseLimits(plan), { weights: most.map(() => 1), most: savings }];
  const counted = countedOf(plan);
  // Limits on the assets can leave nowhere but the annuity for some of the savings.
  const leastBought = savings * (1 - mostInvested(mixLimits, limits));
  return (from) => {
    const point = from.map((value) => (value < DUST ? 0 : value));
    if (bond !== undefined) point[FIRST_ASSET + bond] ||= TRACE;
    RULE_PARAMETERS.forEach(({ range: [low, high] }, k) => {
      point[FIRST_RULE + k] = Math.max(low, Math.min(high, point[FIRST_RULE + k]));
    });
    let prices = most.map((limit, product) => Math.min(limit, savings * point[product]));
    // The ladder gives way first, as its last dollar is worth less than an annuity's.
    for (const { weights, most: room } of shared) {
      const over = dot(weights, prices) - room;
      if (over > 0 && weights[LADDER] > 0)
        prices[LADDER] = Math.max(0, prices[LADDER] - over / weights[LADDER]);
      const used = dot(weights, prices);
      if (used > room) prices = prices.map((price, k) => (weights[k] > 0 ? price * (room / used) : price));
    }
    prices = prices.map((price) => (price < LEAST_PURCHASE ? 0 : price));
    prices[ANNUITY] += Math.max(0, leastBought - sum(prices));
    point.set(prices.map((price) => price / savings));
    const invested = investedShare(point);
    const caps = limits.map((limit) => (invested > 0 ? limit / invested : 1));
    const today = { ...mixLimits, stocks: stockCapToday(plan, prices, counted) };
    point.set(startWithin(today, sharesOf([...point.subarray(FIRST_ASSET)]), caps), FIRST_ASSET);
    return point;
  };
}

/** The directions in which the search adjusts a plan's amounts, and the line search along one. */

import type { Work } from '../../model/basics/pausable';
import { adapts } from '../../model/policy/adapting';
import { ANNUITY, DEFERRED_ANNUITY, LADDER } from '../../model/products/products';
import type { Effort } from './budgets';
import {
  groupOf,
  rulesOf,
  stocksOf,
  withPurchases,
  withRules,
  withStockShare,
  type Decision,
  type Problem,
} from './decision';
import type { Candidate, Evaluator } from './evaluator';
import { RULE_PARAMETERS } from './rule-parameters';
import type { Sample } from './sample';

/** The decision moved by a length, which is a share of savings or the like. */
export type Direction = (from: Decision, length: number) => Decision;

/** A dollar in a deferred annuity does the work of about this many in the other products. */
export const DEFERRED_WEIGHT = 3;
/** The assets of one group are so alike that only a step this many times as long tells them apart. */
const ASSET_STRIDE = 3;
/** While the cost goes on falling, the step is doubled up to this often. */
const DOUBLINGS = 3;

/** Each product against the funds, and each pair of them against each other, since guaranteed incomes stand in for one another. */
function purchaseDirections(problem: Problem, open: readonly number[]): Direction[] {
  const buying = (from: Decision, product: number, length: number) => ({
    [product]: from.point[product] + length / (product === DEFERRED_ANNUITY ? DEFERRED_WEIGHT : 1),
  });
  return open.flatMap((product, k): Direction[] => [
    (from, length) => withPurchases(problem, from, buying(from, product, length)),
    ...open.slice(0, k).map(
      (other): Direction =>
        (from, length) =>
          withPurchases(problem, from, { ...buying(from, product, length), ...buying(from, other, -length) }),
    ),
  ]);
}

/**
 * Each asset against the largest of its group: the stocks, or the others. Where the mix is fixed for life, the others are
 * tried against the largest stock too, as a riskier bond may gain only if there is more of it.
 */
function assetDirections(problem: Problem, { point }: Decision): Direction[] {
  const [stocks, others] = [true, false].map((isStock) => groupOf(problem, point, isStock));
  const against = ([largest, ...rest]: number[], keepsStocks = true) =>
    rest.map((k): Direction => (from, length) => {
      const moved = Math.max(-from.point[k], Math.min(from.point[largest], ASSET_STRIDE * length));
      const point = from.point.with(k, from.point[k] + moved).with(largest, from.point[largest] - moved);
      return keepsStocks
        ? withStockShare(problem, { ...from, point }, stocksOf(problem, from))
        : { ...from, point };
    });
  const across = adapts(problem.plan) ? [] : against([...stocks.slice(0, 1), ...others], false);
  return [...against(stocks), ...against(others), ...across];
}

/** An annuity that is not held stays so, since the race weighs plans with and without it. So does a ladder, unless axes are being scanned. */
export function directionsOf(problem: Problem, at: Decision, { axes, fine }: Effort): Direction[] {
  const open = [LADDER, DEFERRED_ANNUITY, ANNUITY].filter(
    (product) => at.point[product] > 0 || (product === LADDER && axes.length > 0),
  );
  const rules = RULE_PARAMETERS.filter(
    ({ matters, isOn, minor }) =>
      matters(problem.plan) && (fine || !minor) && (isOn?.(rulesOf(at.point)) ?? true),
  );
  return [
    (from, length) => withStockShare(problem, from, stocksOf(problem, from) + length),
    ...purchaseDirections(problem, open),
    ...rules.map(
      ({ name, stride }): Direction =>
        (from, length) =>
          withRules(from, { [name]: rulesOf(from.point)[name] + length * stride }),
    ),
    ...(fine ? assetDirections(problem, at) : []),
  ];
}

/**
 * Brackets the least cost along a direction, and then tries the bottom of the parabola through the bracket. Steps are
 * long on purpose: a cliff, such as a Medicare tier, has no slope in any one future, but over a long step some cross it.
 */
export function* lineSearch(
  evaluator: Evaluator,
  from: Candidate,
  direction: Direction,
  sample: Sample,
  step: number,
  least: number,
): Work<never, Candidate> {
  function* at(length: number) {
    const [candidate] = yield* evaluator.price([direction(from, length)], sample);
    return { length, candidate, cost: candidate.sampleCost };
  }
  let [behind, best] = [yield* at(step), { length: 0, candidate: from, cost: from.sampleCost }];
  if (behind.cost < best.cost) [behind, best] = [best, behind];
  let ahead = yield* at(2 * best.length - behind.length);
  for (let k = 0; k < DOUBLINGS && ahead.cost < best.cost; k++)
    [behind, best, ahead] = [best, ahead, yield* at(3 * ahead.length - 2 * best.length)];
  if (ahead.cost < best.cost) return ahead.candidate;
  const [before, after] = [behind, ahead].map(
    ({ length, cost }) => (cost - best.cost) / (length - best.length),
  );
  const curvature = (after - before) / (ahead.length - behind.length);
  const toBottom = (ahead.length - best.length - after / curvature) / 2;
  if (!(curvature * toBottom ** 2 > least)) return best.candidate;
  const bottom = yield* at(best.length + toBottom);
  return (bottom.cost < best.cost ? bottom : best).candidate;
}

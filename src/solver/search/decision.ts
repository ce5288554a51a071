/** What the search decides, and the ways in which one decision is changed into another. */

import { quoted } from '../../data/quotes';
import { sum } from '../../model/basics/vectors';
import { stockShare, withStocks, type MixLimits } from '../../model/markets/limits';
import { decided, type Choices } from '../../model/plan/choices';
import type { Plan } from '../../model/plan/plan';
import { buyAndHold, type Guardrails, type Policy } from '../../model/policy/policy';
import { fullCost } from '../../model/products/ladder';
import { ANNUITY, DEFERRED_ANNUITY, LADDER, PRODUCT_COUNT } from '../../model/products/products';
import { GENTLEST_TRIM, RULE_PARAMETERS } from './rule-parameters';

/** A decision's amounts: each product's share of the savings, then the rule parameters, then each asset's share of the funds. */
export type Point = Float64Array;
export const FIRST_RULE = PRODUCT_COUNT;
export const FIRST_ASSET = FIRST_RULE + RULE_PARAMETERS.length;

/** How far the line moves with the reciprocal of `trim`: about half as far as the middle of the band of trims does. */
const LINE_PER_TRIM = 0.05;
/** As a share of savings. */
const FEW_BONDS = 0.02;

export interface Decision {
  readonly choices: Choices;
  readonly point: Point;
}

/** The plan as the user gave it, and the limits on its mix. An asset that may not be bought has a cap of 0. */
export interface Problem {
  readonly plan: Plan;
  readonly mixLimits: MixLimits;
}

export const investedShare = (point: Point) => Math.max(0, 1 - sum(point.subarray(0, PRODUCT_COUNT)));

export function rulesOf(point: Point): Guardrails {
  const values = RULE_PARAMETERS.map(({ name }, k) => [name, point[FIRST_RULE + k]]);
  return { kind: 'guardrails', ...Object.fromEntries(values) } as Guardrails;
}

export function policyOf({ choices, point }: Decision, asked: Plan): Policy {
  const plan = decided(asked, choices);
  const mix = [...point.subarray(FIRST_ASSET)];
  const start = {
    annuityPremium: plan.savings * point[ANNUITY],
    deferredPremium: plan.savings * point[DEFERRED_ANNUITY],
    ladderCost: plan.savings * point[LADDER],
    holdings: mix.map((share) => share * plan.savings * investedShare(point)),
    mix,
    reaction: RULE_PARAMETERS.some(({ matters }) => matters(plan)) ? rulesOf(point) : undefined,
  };
  return plan.rebalance ? { kind: 'mix', ...start } : buyAndHold(start);
}

/** The places in a point of the stocks that may be bought, or of the other assets, from the largest holding. */
export const groupOf = ({ mixLimits: { risky, caps } }: Problem, point: Point, stocks: boolean) =>
  risky
    .flatMap((isStock, i) => (isStock === stocks && caps[i] > 0 ? FIRST_ASSET + i : []))
    .sort((a, b) => Math.fround(point[b]) - Math.fround(point[a]));

/** The decision with all of that group's money in one fund: the largest, unless its place is given. */
export function inOneFund(problem: Problem, from: Decision, stocks: boolean, place = 0): Decision {
  const group = groupOf(problem, from.point, stocks);
  const total = sum(group.map((k) => from.point[k]));
  return {
    ...from,
    point: from.point.map((value, k) => (k === group[place] ? total : group.includes(k) ? 0 : value)),
  };
}

/** The money in stocks, as a share of savings. */
export const stocksOf = ({ mixLimits }: Problem, { point }: Decision) =>
  stockShare(mixLimits, point.subarray(FIRST_ASSET)) * investedShare(point);

/** The decision with this share of savings in stocks, as far as its funds allow. */
export function withStockShare({ mixLimits }: Problem, from: Decision, share: number): Decision {
  const point = from.point.slice();
  const invested = investedShare(point);
  if (invested > 0)
    point.set(withStocks(mixLimits, point.subarray(FIRST_ASSET), share / invested), FIRST_ASSET);
  return { ...from, point };
}

/** The decision with other shares of savings in these products. Guaranteed income stands in for bonds, so they pay for it, if there are any. */
export function withPurchases(
  problem: Problem,
  from: Decision,
  shares: Readonly<Record<number, number>>,
): Decision {
  const point = from.point.map((value, k) => Math.max(0, shares[k] ?? value));
  const isSame = point.every((value, k) => value === from.point[k]);
  const lacksBonds = investedShare(from.point) - stocksOf(problem, from) < FEW_BONDS;
  if (isSame || lacksBonds) return { ...from, point };
  return withStockShare(problem, { ...from, point }, stocksOf(problem, from));
}

/** The decision with these rule parameters. A gentler `trim` also starts sooner, or the two would gain only together and each alone would stall. */
export function withRules(from: Decision, values: Partial<Guardrails>): Decision {
  const { line, trim } = rulesOf(from.point);
  const gentler = 1 / Math.max(GENTLEST_TRIM, values.trim ?? trim) - 1 / trim;
  const all = { line: line + LINE_PER_TRIM * gentler, ...values };
  return {
    ...from,
    point: from.point.map((value, k) => all[RULE_PARAMETERS[k - FIRST_RULE]?.name] ?? value),
  };
}

/**
 * The one way to change a choice. The ladder keeps its share of the gap between spending and income, and a deferred
 * annuity keeps its income. So a later claim, say, is tried with the taller ladder that it needs.
 */
export function withChoices(problem: Problem, from: Decision, changes: Choices): Decision {
  const choices = { ...from.choices, ...quoted(problem.plan, changes) };
  const [before, after] = [from.choices, choices].map((some) => decided(problem.plan, some));
  const [, deferred, ladder] = from.point;
  return withPurchases(
    problem,
    { ...from, choices },
    {
      [DEFERRED_ANNUITY]: after.deferredRate > 0 ? deferred * (before.deferredRate / after.deferredRate) : 0,
      [LADDER]: ladder > 0 ? ladder * (fullCost(after) / fullCost(before)) : 0,
    },
  );
}

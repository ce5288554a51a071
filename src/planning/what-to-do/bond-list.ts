/** The real bonds that pay what a ladder promises. */

import { fraction, range, sum } from '../../model/basics/vectors';
import type { Plan } from '../../model/plan/plan';
import { fullRungs, priceOfRungs } from '../../model/products/ladder';
import { rungPrice } from '../../model/products/yield-curve';
import { tipsMaturingIn, type Tips } from './tips';

/** Each pass corrects for the coupons of the last one's bonds, which are a few percent of them. */
const PASSES = 12;
/** An exact count that is this near to a whole one is simply rounded, so that no year is a whole bond out. */
const NEARLY_WHOLE = 0.1;
/** In dollars: how finely the cost of a list is fitted. */
const FIT = 10;
/** Past the last year of a ladder, the next bond is never further off than this. */
const LONGEST_GAP = 4;

export interface Rung {
  readonly year: number;
  readonly age: number;
  /** In today's money. */
  readonly pays: number;
}

export interface Lot {
  readonly tips: Tips;
  readonly bonds: number;
  readonly cost: number;
}

/** What a ladder of this cost pays in each year from its first payment to its last. */
export function rungsOf(plan: Plan, cost: number): Rung[] {
  const full = fullRungs(plan);
  const share = cost / priceOfRungs(plan, full);
  return full
    .map((rung, t) => ({ year: plan.startYear + t, age: plan.age + t, pays: share * rung }))
    .slice(full.findIndex(Boolean), full.findLastIndex(Boolean) + 1);
}

/** By year of the plan. */
type Market = readonly (Tips | undefined)[];

/** What one bond pays in the year that it matures. From July on, it has two coupons there. */
const lastPayment = ({ principal, coupons, month }: Tips) => principal + (month > 6 ? coupons : coupons / 2);

/** By year: the coupons of the bonds that mature after it. */
const couponsOf = (market: Market, counts: readonly number[]) =>
  market.map((_, t) => sum(market.map((tips, u) => (tips && u > t ? counts[u] * tips.coupons : 0))));

/**
 * By year: what its own bonds must pay, once coupons have paid their part. Coupons that a year does not need are reinvested
 * for the next. A year with no bond is met by those on each side, in shares that keep its sensitivity to yields.
 */
function needsOf(
  plan: Plan,
  market: Market,
  promised: readonly number[],
  counts: readonly number[],
): number[] {
  const needs = couponsOf(market, counts).map((coupons, t) => (promised[t] ?? 0) - coupons);
  const move = (from: number, to: number, amount: number) => {
    needs[from] -= amount;
    needs[to] += (amount * rungPrice(plan, from)) / rungPrice(plan, to);
  };
  for (const t of range(market.length).filter((year) => !market[year])) {
    const before = market.findLastIndex((tips, u) => tips && u < t);
    const after = market.findIndex((tips, u) => tips && u > t);
    if (after > 0) move(t, after, (needs[t] * (t - before)) / (after - before));
    move(t, before, needs[t]);
  }
  for (let t = 0; t + 1 < market.length; t++) {
    const next = market.findIndex((tips, u) => tips && u > t);
    if (needs[t] < 0 && next > 0) move(t, next, needs[t]);
  }
  return needs;
}

/** Whole bonds, each count next to its exact one, that cost as nearly as can be what there is to spend and never more. */
function inWholeBonds(exact: readonly number[], prices: readonly number[], budget: number): number[] {
  const counts = exact.map(Math.floor);
  let left = budget - sum(counts.map((count, t) => count * prices[t]));
  const byFraction = range(exact.length)
    .filter((t) => fraction(exact[t]) > NEARLY_WHOLE)
    .sort((a, b) => fraction(exact[b]) - fraction(exact[a]));
  // A subset sum: by what it adds to the cost, the first set of counts to round up that was found.
  const sets = new Map<number, number[]>([[0, []]]);
  for (const t of byFraction) {
    if (fraction(exact[t]) > 1 - NEARLY_WHOLE && prices[t] <= left) {
      counts[t]++;
      left -= prices[t];
    } else
      for (const [cost, set] of new Map(sets)) {
        const more = cost + FIT * Math.ceil(prices[t] / FIT);
        if (more <= left && !sets.has(more)) sets.set(more, [...set, t]);
      }
  }
  for (const t of sets.get(Math.max(...sets.keys())) ?? []) counts[t]++;
  return counts;
}

/** The bonds to buy for a ladder of this cost, by maturity. */
export function bondList(plan: Plan, cost: number): Lot[] {
  const full = fullRungs(plan);
  const promised = full.map((rung) => (rung * cost) / priceOfRungs(plan, full));
  const market = range(full.length + LONGEST_GAP).map((t) => tipsMaturingIn(plan, plan.startYear + t));
  let exact = market.map(() => 0);
  for (let pass = 0; pass < PASSES; pass++)
    exact = needsOf(plan, market, promised, exact).map((need, t) =>
      market[t] && need >= 1 ? need / lastPayment(market[t]) : 0,
    );
  const prices = market.map((tips) => tips?.price ?? 0);
  return inWholeBonds(exact, prices, cost).flatMap((bonds, t) =>
    market[t] && bonds > 0 ? { tips: market[t], bonds, cost: bonds * prices[t] } : [],
  );
}

/** The years in which the ladder pays and no TIPS matures. */
export const missingYears = (plan: Plan, rungs: readonly Rung[]) =>
  rungs.flatMap(({ year, pays }) => (pays > 0 && !tipsMaturingIn(plan, year) ? year : []));

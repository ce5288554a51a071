import { yearsOf } from '../data/setup';
import type { Draws } from '../model/draws';
import type { Asset, YearSpan } from '../model/history';
import type { Ledger } from '../model/ledger';
import { isShort, measure, type Measures } from '../model/measures';
import type { Plan } from '../model/plan';
import type { Start } from '../model/policy';
import { countUpTo, quantile, range, sum } from '../model/vectors';

const PERCENTILES = [5, 25, 50, 75, 95] as const;
const SAMPLE_PATHS = 3;
const BISECTIONS = 40;

export type Money = 'today' | 'future';
export type IncomeSource = 'income' | 'annuity' | 'sales' | 'shortfall';

/** Amounts in one kind of money. Arrays "by date" start today and go on with the end of each year, before payments. */
export interface Amounts {
  /** The portfolio by date, for each of PERCENTILES. */
  readonly percentiles: readonly number[][];
  readonly mean: number[];
  readonly paths: readonly number[][];
  /** Mean holdings by date, for each asset. */
  readonly holdings: readonly number[][];
  /** The premium paid, by date. */
  readonly premium: number[];
  /** Means by year. */
  readonly sources: Record<IncomeSource | 'spending', number[]>;
}

/** What following a policy leads to, over all the test scenarios. */
export interface Outlook extends Start {
  readonly plan: Plan;
  readonly assets: readonly Asset[];
  readonly years: YearSpan;
  readonly measures: Measures;
  /** In today's money. The mean is pulled far above it by a few lucky futures. */
  readonly medianEstate: number;
  readonly amounts: Record<Money, Amounts>;
  /** Chances at the end of each year. They sum to 1. */
  readonly fates: Record<'funded' | 'short' | 'dead', number[]>;
  /** The chance of being alive at the horizon, beyond which nothing is planned. */
  readonly outlives: number;
  /** Mean purchases plus sales a year, as a share of the portfolio, over the years in which there is one. */
  readonly turnover: number;
}

/** The mean over scenarios in each year of an array by cell, each cell divided by its price level if those are given. */
function yearlyMeans({ count, horizon }: Draws, amounts: Float64Array, prices?: Float64Array): number[] {
  const totals = new Float64Array(horizon);
  for (let s = 0, cell = 0; s < count; s++) {
    for (let t = 0; t < horizon; t++, cell++)
      totals[t] += prices ? amounts[cell] / prices[cell] : amounts[cell];
  }
  return Array.from(totals, (total) => total / count);
}

/** Each year's portfolio values in ascending order, in both kinds of money. */
function sortedValues({ world, value }: Ledger): Record<Money, Float64Array[]> {
  const { plan, prices, draws } = world;
  const sorted = (t: number, deflate: boolean) => {
    const values = new Float64Array(draws.count);
    for (let s = 0, cell = t; s < draws.count; s++, cell += draws.horizon)
      values[s] = deflate ? value[cell] / prices[cell] : value[cell];
    return values.sort();
  };
  const future = range(draws.horizon).map((t) => sorted(t, false));
  // Sorting is the slow part of a preview, and fixed inflation leaves the order as it is.
  return {
    future,
    today: future.map((values, t) =>
      plan.drawInflation ? sorted(t, true) : values.map((amount) => amount / prices[t]),
    ),
  };
}

function amountsOf(ledger: Ledger, money: Money, sorted: readonly Float64Array[]): Amounts {
  const { world, policy, value } = ledger;
  const { assetCount, draws } = world;
  const prices = money === 'today' ? world.prices : undefined;
  const means = (amounts: Float64Array) => yearlyMeans(draws, amounts, prices);
  const byDate = (today: number, atEndOf: (t: number) => number) => [
    today,
    ...range(draws.horizon).map(atEndOf),
  ];
  const invested = sum(policy.holdings);
  return {
    percentiles: PERCENTILES.map((percentile) =>
      byDate(invested, (t) => quantile(sorted[t], percentile / 100)),
    ),
    mean: [invested, ...means(value)],
    paths: range(Math.min(SAMPLE_PATHS, draws.count)).map((s) =>
      byDate(invested, (t) => value[s * draws.horizon + t] / (prices?.[s * draws.horizon + t] ?? 1)),
    ),
    holdings: policy.holdings.map((held, i) =>
      byDate(held, (t) => ledger.meanHoldings[money][t * assetCount + i]),
    ),
    premium: [1, ...means(new Float64Array(value.length).fill(1))].map(
      (worth) => worth * policy.annuityPremium,
    ),
    sources: {
      spending: means(world.spending),
      income: means(world.income),
      annuity: means(world.payout).map((rate) => rate * policy.annuityPremium),
      sales: means(ledger.sales),
      shortfall: means(ledger.shortfall),
    },
  };
}

/** The estate that half of the deaths within the horizon leave no more than, by bisection on its logarithm. */
function medianEstateOf(death: Float64Array, sorted: readonly Float64Array[]): number {
  const reachesHalf = (estate: number) =>
    sum(sorted.map((values, t) => (death[t] * countUpTo(values, estate)) / values.length)) >= sum(death) / 2;
  if (reachesHalf(0)) return 0;
  let [low, high] = [0, Math.log1p(Math.max(...sorted.map((values) => values[values.length - 1])))];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (reachesHalf(Math.expm1(middle))) high = middle;
    else low = middle;
  }
  return Math.expm1(high);
}

export function turnoverOf({ value, sales, saved, traded }: Ledger): number {
  let [total, years] = [0, 0];
  for (let cell = 0; cell < value.length; cell++) {
    const end = value[cell] - sales[cell] + saved[cell];
    if (end <= 0) continue;
    total += traded[cell] / end;
    years++;
  }
  return years > 0 ? total / years : 0;
}

export function outlookOf(ledger: Ledger): Outlook {
  const { plan, history, mortality, draws } = ledger.world;
  const alive = [...mortality.alive];
  const short = yearlyMeans(
    draws,
    ledger.shortfall.map((_, cell) => (isShort(ledger, cell) ? 1 : 0)),
  );
  const sorted = sortedValues(ledger);
  return {
    plan,
    assets: history.assets,
    years: yearsOf(history),
    annuityPremium: ledger.policy.annuityPremium,
    holdings: ledger.policy.holdings,
    measures: measure(ledger),
    medianEstate: medianEstateOf(mortality.death, sorted.today),
    amounts: {
      today: amountsOf(ledger, 'today', sorted.today),
      future: amountsOf(ledger, 'future', sorted.future),
    },
    fates: {
      funded: alive.map((chance, t) => chance * (1 - short[t])),
      short: alive.map((chance, t) => chance * short[t]),
      dead: alive.map((chance) => 1 - chance),
    },
    outlives: alive[alive.length - 1],
    turnover: turnoverOf(ledger),
  };
}

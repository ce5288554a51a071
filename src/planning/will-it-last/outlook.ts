import { yearsOf } from '../../data/setup';
import type { Draws } from '../../model/draws';
import type { Asset, YearSpan } from '../../model/history';
import { ledgerPath, type Ledger, type LedgerYear } from '../../model/ledger';
import { isShort, measure, type Measures } from '../../model/measures';
import type { Plan } from '../../model/plan';
import { purchasesOf, startingMix, type Start } from '../../model/policy';
import { LADDER } from '../../model/products';
import { quantile, range, sum } from '../../model/vectors';
import { medianEstateOf } from './median-estate';

const PERCENTILES = [5, 25, 50, 75, 95] as const;
export const SAMPLE_PATHS = 3;

export type Money = 'today' | 'future';
export type IncomeSource = 'income' | 'annuity' | 'ladder' | 'sales' | 'shortfall';

/** Amounts in one kind of money. Arrays "by date" start today and go on with the end of each year, before payments. */
export interface Amounts {
  /** The portfolio by date, for each of PERCENTILES. */
  readonly percentiles: readonly number[][];
  readonly mean: number[];
  readonly paths: readonly number[][];
  /** Mean holdings by date, for each asset. */
  readonly holdings: readonly number[][];
  /** By product and date: what each annuity cost, and what the ladder's unspent rungs are worth. */
  readonly products: readonly number[][];
  /** Means by year. */
  readonly sources: Record<IncomeSource | 'spending' | 'tax' | 'converted', number[]>;
}

/** What following a policy leads to, over all the test scenarios. */
export interface Outlook extends Required<Start> {
  /** With the search's choices filled in. */
  readonly plan: Plan;
  /** Whether it returns to today's mix every year. */
  readonly rebalances: boolean;
  readonly assets: readonly Asset[];
  /** By asset: whether it counts as a stock. */
  readonly risky: readonly boolean[];
  readonly years: YearSpan;
  readonly measures: Measures;
  /** In today's money. The mean is pulled far above it by a few lucky futures. */
  readonly medianEstate: number;
  /** The test future whose first year is most ordinary, and that year. */
  readonly ordinaryFuture: number;
  readonly firstYear: LedgerYear;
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
  const [annuity, deferred, ladder] = purchasesOf(policy);
  const dollar = [1, ...means(new Float64Array(value.length).fill(1))];
  const level = means(world.prices);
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
    products: [
      ...[annuity, deferred].map((price) => dollar.map((worth) => worth * price)),
      byDate(ladder, (t) => ladder * (world.products[LADDER].worth[t] ?? 0) * level[t]),
    ],
    sources: {
      spending: means(world.spending),
      income: means(world.income),
      tax: means(ledger.tax),
      converted: means(ledger.converted),
      annuity: means(ledger.annuity),
      ladder: means(ledger.ladder),
      sales: means(ledger.sales),
      shortfall: means(ledger.shortfall),
    },
  };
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

/** The scenario whose first year is nearest to the median in both returns and inflation, with no death if that can be. */
function ordinaryStart({ world: { draws, prices, courseOf }, value }: Ledger): number {
  const distances = Float64Array.from(courseOf, ({ first }) => (first?.t === 0 ? 1 : 0));
  for (const amounts of [value, prices]) {
    const first = distances.map((_, s) => amounts[s * draws.horizon]);
    const median = quantile(first.toSorted(), 0.5);
    if (median > 0) first.forEach((amount, s) => (distances[s] += Math.abs(amount / median - 1)));
  }
  return distances.reduce((best, distance, s) => (distance < distances[best] ? s : best), 0);
}

/** By year: the chance of being short, given that someone is alive. */
function shortWhileAlive(ledger: Ledger): number[] {
  const { draws, courseOf } = ledger.world;
  const [short, living] = [0, 1].map(() => new Float64Array(draws.horizon));
  for (let s = 0, cell = 0; s < draws.count; s++) {
    const { alive } = courseOf[s];
    for (let t = 0; t < draws.horizon; t++, cell++) {
      living[t] += alive[t];
      if (isShort(ledger, cell)) short[t] += alive[t];
    }
  }
  return Array.from(short, (total, t) => (total > 0 ? total / living[t] : 0));
}

export function outlookOf(ledger: Ledger): Outlook {
  const { world, policy } = ledger;
  const { plan, history, mortality } = world;
  const alive = [...mortality.alive];
  const short = shortWhileAlive(ledger);
  const sorted = sortedValues(ledger);
  const ordinaryFuture = ordinaryStart(ledger);
  return {
    plan,
    rebalances: policy.kind === 'mix',
    assets: history.assets,
    years: yearsOf(history),
    risky: world.mixLimits.risky,
    annuityPremium: policy.annuityPremium,
    deferredPremium: policy.deferredPremium ?? 0,
    ladderCost: policy.ladderCost ?? 0,
    holdings: policy.holdings,
    mix: startingMix(policy),
    measures: measure(ledger),
    medianEstate: medianEstateOf(ledger),
    ordinaryFuture,
    firstYear: ledgerPath(ledger, ordinaryFuture)[0],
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

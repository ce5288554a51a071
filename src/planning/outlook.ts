import { yearsOf } from '../data/setup';
import type { Asset, YearSpan } from '../model/history';
import type { Ledger } from '../model/ledger';
import { isShort, measure, type Measures } from '../model/measures';
import type { Plan } from '../model/plan';
import type { Start } from '../model/policy';
import { mean, quantile, range, sum } from '../model/vectors';

export const PERCENTILES = [5, 25, 50, 75, 95] as const;
const SAMPLE_PATHS = 3;
const BISECTIONS = 18;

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

/** For each year, its cells over all scenarios reduced to one value. The array passed to `reduce` is reused. */
function byYear<Value>(
  { world }: Ledger,
  at: (cell: number) => number,
  reduce: (values: Float64Array) => Value,
): Value[] {
  const { count, horizon } = world.draws;
  const values = new Float64Array(count);
  return range(horizon).map((t) => {
    for (let s = 0; s < count; s++) values[s] = at(s * horizon + t);
    return reduce(values);
  });
}

function amountsOf(ledger: Ledger, money: Money): Amounts {
  const { world, policy, value } = ledger;
  const { prices, assetCount, draws } = world;
  const worth = (amounts: Float64Array) =>
    money === 'today' ? (cell: number) => amounts[cell] / prices[cell] : (cell: number) => amounts[cell];
  const means = (amounts: Float64Array) => byYear(ledger, worth(amounts), mean);
  const invested = sum(policy.holdings);
  const spreads = byYear(ledger, worth(value), (values) => {
    values.sort();
    return PERCENTILES.map((percentile) => quantile(values, percentile / 100));
  });
  const years = range(draws.horizon);
  return {
    percentiles: PERCENTILES.map((_, k) => [invested, ...spreads.map((spread) => spread[k])]),
    mean: [invested, ...means(value)],
    paths: range(Math.min(SAMPLE_PATHS, draws.count)).map((s) => [
      invested,
      ...years.map((t) => worth(value)(s * draws.horizon + t)),
    ]),
    holdings: policy.holdings.map((held, i) => [
      held,
      ...years.map((t) => ledger.meanHoldings[money][t * assetCount + i]),
    ]),
    premium: [1, ...byYear(ledger, (cell) => (money === 'today' ? 1 / prices[cell] : 1), mean)].map(
      (factor) => factor * policy.annuityPremium,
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

/** The estate that half of the deaths within the horizon leave less than, found by bisection on its logarithm. */
function medianEstateOf({ world, value }: Ledger): number {
  const { death } = world.mortality;
  const estates = value.map((amount, cell) => amount / world.prices[cell]);
  const reachesHalf = (estate: number) => {
    let chance = 0;
    for (let first = 0; first < estates.length; first += death.length) {
      for (let t = 0; t < death.length; t++) if (estates[first + t] <= estate) chance += death[t];
    }
    return chance >= (sum(death) * world.draws.count) / 2;
  };
  if (reachesHalf(0)) return 0;
  let [low, high] = [0, Math.log1p(estates.reduce((most, estate) => Math.max(most, estate)))];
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
  const { plan, history, mortality } = ledger.world;
  const alive = [...mortality.alive];
  const short = byYear(ledger, (cell) => (isShort(ledger, cell) ? 1 : 0), mean);
  return {
    plan,
    assets: history.assets,
    years: yearsOf(history),
    annuityPremium: ledger.policy.annuityPremium,
    holdings: ledger.policy.holdings,
    measures: measure(ledger),
    medianEstate: medianEstateOf(ledger),
    amounts: { today: amountsOf(ledger, 'today'), future: amountsOf(ledger, 'future') },
    fates: {
      funded: alive.map((chance, t) => chance * (1 - short[t])),
      short: alive.map((chance, t) => chance * short[t]),
      dead: alive.map((chance) => 1 - chance),
    },
    outlives: alive[alive.length - 1],
    turnover: turnoverOf(ledger),
  };
}

import type { Draws } from '../../model/markets/draws';
import { heldToday, type Ledger } from '../../model/ledger';
import { purchasesOf } from '../../model/policy/policy';
import { ownedLadders, ownedLaddersWorth, rungIn } from '../../model/products/owned';
import { range, sum } from '../../model/basics/vectors';

export const PERCENTILES = [5, 25, 50, 75, 95] as const;
export const SAMPLE_PATHS = 3;

export type Money = 'today' | 'future';

/** Amounts in one kind of money. Arrays "by date" start today and go on with the end of each year, before payments. */
export interface Amounts {
  /** Mean holdings by date, for each asset. */
  readonly holdings: readonly number[][];
  /** By product and date: what each annuity cost, what the unspent rungs of all ladders are worth, and then what later annuities cost. */
  readonly products: readonly number[][];
  /** Means by year. */
  readonly sources: Record<'income' | 'annuity' | 'ladder' | 'converted', number[]>;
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

/** By cell: what later annuities have cost before that year. */
function paidBefore({ world, annuitised }: Ledger): Float64Array {
  const { horizon } = world.draws;
  const paid = new Float64Array(annuitised.length);
  world.courseOf.forEach((_, s) => {
    for (let cell = s * horizon + 1; cell < (s + 1) * horizon; cell++)
      paid[cell] = paid[cell - 1] + annuitised[cell - 1];
  });
  return paid;
}

function amountsIn(ledger: Ledger, money: Money, [ones, paid]: readonly Float64Array[]): Amounts {
  const { world, policy } = ledger;
  const { plan, assetCount, draws } = world;
  const prices = money === 'today' ? world.prices : undefined;
  const means = (amounts: Float64Array) => yearlyMeans(draws, amounts, prices);
  const byDate = (today: number, atEndOf: (t: number) => number) => [
    today,
    ...range(draws.horizon).map(atEndOf),
  ];
  const [annuity, deferred, bought] = purchasesOf(policy);
  const owned = ownedLaddersWorth(plan);
  const dollar = [1, ...means(ones)];
  const level = means(world.prices);
  const [unspent, maturing] = [means(ledger.laddersLeft), means(ledger.ladder)];
  const ownedRung = (t: number) => sum(ownedLadders(plan).map((one) => rungIn(plan, one, t)));
  const ladder = byDate(bought + owned, (t) => unspent[t] + maturing[t] + ownedRung(t) * level[t]);
  const later = means(paid);
  return {
    holdings: heldToday(ledger).map((held, i) =>
      byDate(held, (t) => ledger.meanHoldings[money][t * assetCount + i]),
    ),
    products: [
      ...[annuity, deferred].map((price) => dollar.map((worth) => worth * price)),
      ladder,
      byDate(0, (t) => later[t]),
    ],
    sources: {
      income: means(world.cells().income),
      converted: means(ledger.converted),
      annuity: means(ledger.annuity),
      ladder: maturing,
    },
  };
}

export function amountsOf(ledger: Ledger): Record<Money, Amounts> {
  const cells = [new Float64Array(ledger.value.length).fill(1), paidBefore(ledger)];
  return { today: amountsIn(ledger, 'today', cells), future: amountsIn(ledger, 'future', cells) };
}

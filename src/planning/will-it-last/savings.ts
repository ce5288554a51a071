/** Savings by age: the funds and the TIPS ladders at their worth, without annuities or the home. */

import { quantilesOf, range, sum } from '../../model/basics/vectors';
import type { Ledger } from '../../model/ledger';
import { boughtByYear } from '../../model/ledger/bought';
import { termsOf } from '../../model/ledger/terms';
import { usesSearch } from '../../model/plan/engine';
import { ownedLaddersWorth } from '../../model/products/owned';
import { PERCENTILES, SAMPLE_PATHS, type Money } from './amounts';

/** Each array starts today, before any annuity is bought, and goes on with the end of each year. */
export interface SavingsByAge {
  /** For each of PERCENTILES. */
  readonly percentiles: readonly number[][];
  readonly mean: readonly number[];
  /** The first few test futures. */
  readonly paths: readonly number[][];
  /** By year, and always in today's money: what an ordinary year takes from savings. Only a plan with guardrails has these. */
  readonly usualDraws: readonly number[];
  /** Likewise: the mean income of the futures in which savings are gone. It is below that of all futures, as inflation and cuts are why many have run out. */
  readonly incomeWhenGone: readonly number[];
}

/**
 * By cell, in that year's dollars. A searched plan counts what is left once the year is paid for, as the ledger's year end
 * does. The paper's program keeps the paper's V_t, which is before the year's payments, so that its figures can be compared.
 */
function savingsByCell({
  world,
  value,
  sales,
  saved,
  annuitised,
  ladder,
  laddersLeft,
}: Ledger): Float64Array {
  const { plan, prices, draws } = world;
  return value.map((funds, cell) => {
    if (usesSearch(plan))
      return Math.max(0, funds - sales[cell] + saved[cell] - annuitised[cell]) + laddersLeft[cell];
    return (
      funds +
      laddersLeft[cell] +
      ladder[cell] +
      world.courses[0].years[cell % draws.horizon].ownedRungs * prices[cell]
    );
  });
}

function incomeWhenGoneOf({ world, annuity }: Ledger, savings: Float64Array): number[] {
  const { prices, draws } = world;
  const { income } = world.cells();
  return range(draws.horizon).map((t) => {
    let [total, gone] = [0, 0];
    for (let cell = t; cell < savings.length; cell += draws.horizon) {
      if (savings[cell] >= prices[cell]) continue;
      total += (income[cell] + annuity[cell]) / prices[cell];
      gone++;
    }
    return gone > 0 ? total / gone : 0;
  });
}

export function savingsOf(ledger: Ledger): Record<Money, SavingsByAge> {
  const { plan, prices, draws } = ledger.world;
  const { count, horizon } = draws;
  const today = plan.savings + ownedLaddersWorth(plan);
  const shares = PERCENTILES.map((percentile) => percentile / 100);
  const usualDraws = ledger.policy.reaction?.kind === 'guardrails' ? usualDrawsOf(ledger) : [];
  const future = savingsByCell(ledger);
  const incomeWhenGone = incomeWhenGoneOf(ledger, future);
  const byAge = (savings: Float64Array): SavingsByAge => {
    const futures = new Float64Array(count);
    const years = range(horizon).map((t) => {
      for (let s = 0; s < count; s++) futures[s] = savings[s * horizon + t];
      return { mean: sum(futures) / count, percentiles: quantilesOf(futures, shares) };
    });
    return {
      usualDraws,
      incomeWhenGone,
      percentiles: shares.map((_, k) => [today, ...years.map(({ percentiles }) => percentiles[k])]),
      mean: [today, ...years.map(({ mean }) => mean)],
      paths: range(Math.min(SAMPLE_PATHS, count)).map((s) => [
        today,
        ...savings.subarray(s * horizon, (s + 1) * horizon),
      ]),
    };
  };
  return { today: byAge(future.map((amount, cell) => amount / prices[cell])), future: byAge(future) };
}

/**
 * By year, in today's money: what the year takes from savings at the spending that is wanted, as the median of the futures
 * in which nobody has died. A guardrail is read before the year is paid for, so it lies this much lower among year-end savings.
 */
function usualDrawsOf({ world, policy, sales, saved, trim, shortfall }: Ledger): number[] {
  const { prices, draws, courseOf, courses } = world;
  const { count, horizon } = draws;
  const futures = new Float64Array(count);
  return boughtByYear(world, termsOf(world, horizon), policy).map(({ rung }, t) => {
    let living = 0;
    for (let s = 0, cell = t; s < count; s++, cell += horizon)
      if (t < (courseOf[s].first?.t ?? horizon))
        futures[living++] = (sales[cell] - saved[cell] + trim[cell] + shortfall[cell]) / prices[cell];
    const [median] = living > 0 ? quantilesOf(futures.subarray(0, living), [0.5]) : [0];
    return median + rung + courses[0].years[t].ownedRungs;
  });
}

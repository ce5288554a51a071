/** The TIPS ladder, as what it pays in each year after inflation. */

import { power } from '../basics/elementary';
import { oncePer } from '../basics/last-made';
import { range, sum } from '../basics/vectors';
import { TAXABLE, accountIndex, ownerOf } from '../lives/accounts';
import { benefitsByYear } from '../lives/benefits';
import { workingYears } from '../lives/employment';
import { penalizedShare } from '../lives/filing';
import { amountAt, flowsIn } from '../lives/household';
import { expectedInflation } from '../markets/inflation';
import { undecided } from '../plan/choices';
import { INPUTS } from '../plan/inputs';
import type { Plan } from '../plan/plan';
import { rungPrice, tipsPrice } from './yield-curve';

/** No TIPS matures more than this many years from today, and a worker's ladder starts late. */
export const longestLadder = (plan: Plan) => INPUTS.ladderYears.max - workingYears(plan);

const knownNeeds = oncePer((_asked: Plan): number[] => []);

/** A year's spending less its guaranteed income, in today's money and while nobody has died. Only Social Security hangs on a choice. */
function gapsOf(plan: Plan, start: number, end: number): number[] {
  const needs = knownNeeds(undecided(plan));
  for (let t = needs.length; t < end; t++) {
    const prices = power(1 + expectedInflation(plan), t + 1);
    const { spending, income } = flowsIn(plan, t, 0);
    needs.push((amountAt(spending, prices) - amountAt(income, prices)) / prices);
  }
  return Array.from(benefitsByYear(plan, end), (benefits, t) =>
    t < start ? 0 : Math.max(0, needs[t] - benefits),
  );
}

/** A ladder in an IRA leaves the months before 59½ to other money, as its payments then would owe the penalty. */
function afterPenalty(plan: Plan, gaps: number[]): number[] {
  const { ladderAccount } = plan;
  const account = ladderAccount === 'all' ? TAXABLE : accountIndex(plan, ladderAccount);
  const owner = ownerOf(plan, account);
  const free = owner ? gaps.map((gap, t) => gap * (1 - penalizedShare(plan, owner, t))) : gaps;
  return sum(free) > 0 ? free : gaps;
}

/** By year, up to its last: what a ladder that fills the whole gap pays. Where there is no gap to fill, its rungs are level. */
export const fullRungs = oncePer((plan: Plan): readonly number[] => {
  const start = workingYears(plan);
  const end = start + plan.ladderYears;
  const gaps = afterPenalty(plan, gapsOf(plan, start, end));
  return sum(gaps) > 0 ? gaps : range(end).map((t) => (t < start ? 0 : plan.spending || 1));
});

/** What those rungs cost today. */
export const priceOfRungs = (plan: Plan, rungs: readonly number[]) =>
  sum(rungs.map((rung, t) => rung * rungPrice(plan, t)));

/** What a ladder that fills the whole gap would cost. Ladders that cost the same share of it have the same rungs. */
export const fullCost = oncePer((plan: Plan) => priceOfRungs(plan, fullRungs(plan)));

/**
 * By year, for each dollar spent: what it pays, and what it is worth at that year's end with that payment, if yields move
 * as the curve implies. Rungs past the horizon are still paid for, and still count.
 */
export function ladderOf(plan: Plan, years: number): { pays: Float64Array; worth: Float64Array } {
  const rungs = fullRungs(plan);
  const price = fullCost(plan);
  const [pays, worth] = [new Float64Array(years), new Float64Array(years)];
  for (let t = rungs.length - 1, later = 0; t >= 0; t--) {
    if (t < years) {
      pays[t] = rungs[t] / price;
      worth[t] = pays[t] + later / tipsPrice(plan, t + 1);
    }
    later += (rungs[t] * rungPrice(plan, t)) / price;
  }
  return { pays, worth };
}

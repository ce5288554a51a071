/** What the rest of a life needs and what is guaranteed to it, as a household could work them out in each year. */

import { power } from '../basics/elementary';
import { amountAt, type Course } from '../lives/household';
import type { Plan } from '../plan/plan';
import { ANNUITY, DEFERRED_ANNUITY, LADDER, type Product } from '../products/products';
import { expectedInflation } from '../markets/inflation';
import { searchInputs } from '../plan/engine';
import { oncePer } from '../basics/last-made';
import { listOf } from '../basics/records';

/** Later years are discounted at this rate after inflation, and by the cube root of the chance of reaching them. */
const REAL_RATE = 0.02;
const PAY_TAX = 0.2;

/** Present values at the end of a year, in today's money, of that year's amount and all later ones. */
export class PresentValues {
  /** Of the spending that is wanted, and of guaranteed income less listed expenses. */
  spending = 0;
  income = 0;
  /** Of the part of that income which a cut in Social Security would lower. */
  benefits = 0;
  /** Of a dollar spent today on each product. */
  annuity = 0;
  deferred = 0;
  ladder = 0;
  /** Of a later annuity that pays a dollar of today's money this year. */
  later = 0;
  /** These two are of that year alone: the spending that is wanted, and 1 if someone works and the year's income covers it with the listed expenses. */
  wanted = 0;
  earning = 0;
}

/**
 * The spending that guardrails trim a share of. It is so large that trimming it to `least` takes all of the extras, as well
 * as that share of the rest. The first dollars to go are worth the least, and those are the extras.
 */
export const trimBase = (regular: number, extras: number, least: number) =>
  extras > 0 && least < 1 ? regular + (extras * least) / (1 - least) : regular;

const PARTS = Object.keys(new PresentValues()) as (keyof PresentValues)[];

/** By year. Before a first death they are the mean over the fates still open, so that none is foreseen. */
export interface Funding {
  readonly together: readonly PresentValues[];
  /** Under one course, from the year of its first death. A search needs few of them, so each is worked out when asked for. */
  surviving(course: number): readonly PresentValues[];
}

/** By year: what a dollar in the next is worth. */
const reachesOf = oncePer((alive: Float64Array) =>
  alive.map((now, t) => (alive[t + 1] > 0 ? power(alive[t + 1] / now, 1 / 3) / (1 + REAL_RATE) : 0)),
);

/** Goes back through a course from its last year. `each` is given one record, which is written again and again. */
function eachYearBack(
  { years, alive, first }: Course,
  plan: Plan,
  products: readonly Product[],
  each: (t: number, now: PresentValues) => void,
): void {
  const stops = plan.couple && !plan.annuityJoint && first?.who === 0 ? first.t : Infinity;
  const inflation = expectedInflation(plan);
  const { leastSpending } = searchInputs(plan);
  const reaches = reachesOf(alive);
  const now = new PresentValues();
  for (
    let t = years.length - 1, prices = power(1 + inflation, years.length);
    t >= 0;
    t--, prices /= 1 + inflation
  ) {
    const reach = reaches[t];
    const { regular, extras, spending, income, pay, saving, match } = years[t];
    // Tax is left to the lines' own levels, but pay is taxed far more than what follows it.
    const working = saving + match - (plan.tax === 'none' ? 0 : PAY_TAX * pay);
    const wanted = trimBase(amountAt(regular, prices), amountAt(extras, prices), leastSpending);
    const paying = t < stops ? 1 / prices : 0;
    now.wanted = wanted / prices;
    now.earning = Number(pay > 0 && amountAt(income, prices) + saving * prices >= amountAt(spending, prices));
    now.spending = wanted / prices + reach * now.spending;
    now.income =
      (amountAt(income, prices) - amountAt(spending, prices) + wanted) / prices +
      working +
      reach * now.income;
    now.benefits = years[t].benefits + reach * now.benefits;
    now.annuity = paying * products[ANNUITY].pays[t] + reach * now.annuity;
    now.deferred = paying * products[DEFERRED_ANNUITY].pays[t] + reach * now.deferred;
    now.ladder = products[LADDER].pays[t] + reach * now.ladder;
    now.later = 1 + (t + 1 === stops ? 0 : (reach * now.later * (1 + plan.annuityRise)) / (1 + inflation));
    each(t, now);
  }
}

function addTo(worths: PresentValues, weight: number, one: PresentValues): void {
  worths.spending += weight * one.spending;
  worths.income += weight * one.income;
  worths.benefits += weight * one.benefits;
  worths.annuity += weight * one.annuity;
  worths.deferred += weight * one.deferred;
  worths.ladder += weight * one.ladder;
  worths.wanted += weight * one.wanted;
  worths.earning += weight * one.earning;
  worths.later += weight * one.later;
}

export function fundingAhead(plan: Plan, courses: readonly Course[], products: readonly Product[]): Funding {
  const together = listOf(courses[0].years.length, () => new PresentValues());
  const open = new Float64Array(together.length);
  for (const course of courses)
    eachYearBack(course, plan, products, (t, now) => {
      if (course.first && course.first.t <= t) return;
      open[t] += course.chance;
      addTo(together[t], course.chance, now);
    });
  together.forEach((worths, t) => PARTS.forEach((part) => (worths[part] /= open[t] || 1)));

  function afterDeath(course: Course): PresentValues[] {
    const worths = [...together];
    eachYearBack(course, plan, products, (t, now) => {
      if (course.first && course.first.t <= t) addTo((worths[t] = new PresentValues()), 1, now);
    });
    return worths;
  }
  const known = Array<PresentValues[] | undefined>(courses.length);
  return { together, surviving: (k) => (known[k] ??= afterDeath(courses[k])) };
}

/** What a plan remembers of its earlier years. */

import { power } from '../basics/elementary';
import { figuresFor } from '../../law/figures';
import { ownedAnnuitiesPrice, ownedLaddersWorth } from '../products/owned';
import type { Plan } from './plan';

/** Savings, with what ladders are worth and what annuities cost, so that a purchase is neither a gain nor a loss. */
export const wealthOf = (plan: Plan) => plan.savings + ownedLaddersWorth(plan) + ownedAnnuitiesPrice(plan);

/** The entries of the years before the plan's own. */
export const earlierEntries = ({ journal, startYear }: Plan) =>
  journal.filter(({ year }) => year < startYear);

/** The journal up to the plan's own year, whose entry follows the form, so that a mended balance shows. */
export const entriesToDate = (plan: Plan) => [
  ...earlierEntries(plan),
  { year: plan.startYear, prices: pricesAt(plan, plan.startYear), wealth: wealthOf(plan) },
];

/** The price level at the start of a year, against the first plan's. Between two entries it rises evenly. */
export function pricesAt({ journal }: Plan, year: number): number {
  const after = journal.find((entry) => entry.year >= year) ?? journal.at(-1);
  const before = journal.findLast((entry) => entry.year <= year) ?? after;
  if (!before || !after) return 1;
  const part = after.year > before.year ? (year - before.year) / (after.year - before.year) : 0;
  return before.prices * power(after.prices / before.prices, part);
}

/** How far prices have risen since the newest published figures of the law, as far as check-ins have recorded it. */
export const lawIndexOf = (plan: Plan) =>
  pricesAt(plan, plan.startYear) / pricesAt(plan, Math.min(plan.startYear, figuresFor(Infinity).year));

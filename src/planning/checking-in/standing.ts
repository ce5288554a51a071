/** How a plan that has been kept stands against the first one. */

import { entriesToDate, pricesAt, wealthOf } from '../../model/plan/journal';
import type { Plan } from '../../model/plan/plan';
import type { Outlook } from '../will-it-last/outlook';
import { plainChance, roughDollars } from '../words/numbers';

export const hasRecord = ({ journal, firstBands, startYear }: Plan) =>
  firstBands.length > 0 && journal.length > 1 && journal[0].year < startYear;

/** Wealth by year, in the first plan's money. */
export const recordOf = (plan: Plan) =>
  entriesToDate(plan).map(({ year, prices, wealth }) => ({ year, wealth: wealth / prices }));

export interface Standing {
  readonly verdict: 'Ahead' | 'On track' | 'Time to trim';
  readonly text: string;
}

/** Today's plan says whether to trim, as it knows more than the first did. The first says what counts as ahead. */
export function standingOf({ plan, firstYear, measures }: Outlook): Standing {
  const { year: first } = plan.journal[0];
  const wealth = wealthOf(plan) / pricesAt(plan, plan.startYear);
  const [, low, , high] = plan.firstBands.map(
    (band) => band[Math.min(band.length - 1, plan.startYear - first)],
  );
  const rank =
    wealth > high
      ? 'ahead of three quarters'
      : wealth < low
        ? 'behind three quarters'
        : 'within the middle half';
  const place = `You are ${rank} of the outcomes foreseen by your ${first} plan.`;
  const short = measures.chanceShort.mean;
  if (firstYear.trim > 0)
    return {
      verdict: 'Time to trim',
      text: `${place} If ${plan.startYear} is an ordinary year, your guardrails trim spending by about ${roughDollars(firstYear.trim)}.`,
    };
  if (short > plan.shortChance)
    return {
      verdict: 'Time to trim',
      text: `${place} The chance of running short is ${plainChance(short)}, which is more than you accept.`,
    };
  return { verdict: wealth > high ? 'Ahead' : 'On track', text: `${place} No trim is needed now.` };
}

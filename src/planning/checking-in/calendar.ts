/** What today's date means for a plan. */

import { PUBLISHED_QUOTES, SURVEY, TIPS_YIELD } from '../../data/tables/market';
import { figuresFor } from '../../law/figures';
import { considers } from '../../model/plan/choices';
import { INPUTS } from '../../model/plan/inputs';
import { DEFAULT_PLAN, type Plan } from '../../model/plan/plan';
import { listText } from '../words/numbers';

/** From this month, counted from 0, too little of a year is left to plan for. */
const OCTOBER = 9;
const YEAR_MILLISECONDS = 365.25 * 24 * 3600 * 1000;

/** The year with which a plan that is made today starts. */
export const planningYear = (today: Date) =>
  Math.max(INPUTS.startYear.min, today.getFullYear() + Number(today.getMonth() >= OCTOBER));

export const newPlan = (today: Date): Plan => ({ ...DEFAULT_PLAN, startYear: planningYear(today) });

/** The built-in figures that the plan uses, and that are over a year old. */
export function datedFigures(plan: Plan, today: Date): string[] {
  const isOld = (date: string) => today.getTime() - Date.parse(date) > YEAR_MILLISECONDS;
  const law = figuresFor(Infinity).year;
  return [
    plan.tax === 'us' && today.getFullYear() > law && `the tax law (${law})`,
    plan.annuity &&
      plan.following.includes('annuityRate') &&
      isOld(PUBLISHED_QUOTES.date) &&
      `annuity prices (${PUBLISHED_QUOTES.date})`,
    plan.forecast && today.getFullYear() > SURVEY.year + 1 && `the forecast of returns (${SURVEY.year})`,
    (plan.forecast || considers(plan, 'ladder')) &&
      plan.ladderYield === TIPS_YIELD.rate &&
      isOld(TIPS_YIELD.date) &&
      `the TIPS yield (${TIPS_YIELD.date})`,
  ].filter((figure) => figure !== false);
}

export function datedText(plan: Plan, today: Date): string | undefined {
  const figures = datedFigures(plan, today);
  return figures.length > 0
    ? `Some of our figures are over a year old: ${listText(figures)}. Check them before you act.`
    : undefined;
}

export const passedText = ({ startYear }: Plan, today: Date) =>
  startYear < today.getFullYear() ? `This plan is for ${startYear}, which has passed.` : undefined;

/** Both of those, for the command line. */
export const datedNotices = (plan: Plan, today: Date) =>
  [passedText(plan, today), datedText(plan, today)].filter((notice) => notice !== undefined);

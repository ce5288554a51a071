/** The ladder in words. */

import { mean } from '../../model/basics/vectors';
import type { Plan } from '../../model/plan/plan';
import { bracketYears, rungsOf, spansMissingYears, type Rung } from '../will-it-last/ladder';
import { roughDollars } from './numbers';

/** Rungs within this share of the first of a run are told as one amount. */
const ALIKE = 0.15;
const MOST_RUNS = 2;

function runsOf(rungs: readonly Rung[]): Rung[][] {
  const runs: Rung[][] = [];
  for (const rung of rungs) {
    const run = runs.at(-1);
    if (run && Math.abs(rung.pays - run[0].pays) <= ALIKE * run[0].pays) run.push(rung);
    else runs.push([rung]);
  }
  return runs;
}

const forYears = ({ length }: readonly Rung[]) => `for ${length} year${length > 1 ? 's' : ''}`;

/** What a ladder of this price pays. */
export function ladderText(plan: Plan, price: number): string {
  const rungs = rungsOf(plan, price);
  const from = rungs[0].age > plan.age ? ` from age ${rungs[0].age}` : '';
  const runs = runsOf(rungs);
  const amountOf = (run: readonly Rung[]) => roughDollars(mean(run.map(({ pays }) => pays)));
  if (runs.length > MOST_RUNS) {
    const most = roughDollars(Math.max(...rungs.map(({ pays }) => pays)));
    return `up to ${most} a year plus inflation ${forYears(rungs)}${from}, in step with your need`;
  }
  const [first, second] = runs;
  const then = second ? `, then ${amountOf(second)} ${forYears(second)}` : '';
  return `${amountOf(first)} a year plus inflation ${forYears(first)}${from}${then}`;
}

/** How to cover the years in which no TIPS matures, if the ladder has any. */
export function missingYearsText(plan: Plan, price: number): string | undefined {
  if (!spansMissingYears(plan, rungsOf(plan, price))) return undefined;
  const [before, after] = bracketYears(plan);
  const years = after - before > 2 ? `from ${before + 1} to ${after - 1}` : `in ${before + 1}`;
  return `No TIPS matures ${years}, so hold extra of ${before} and ${after}, and swap it for the missing years as they are issued.`;
}

/** A plan's rules in dollars. The ledger follows these very lines, and the table of rules is made from them. */

import type { PresentValues } from './funding';
import type { Plan } from '../plan/plan';
import type { Guardrails, Start } from './policy';
import type { LaterQuote } from '../products/quotes';
import { searchInputs } from '../plan/engine';

/** Where a purchase would not bring the line down to the savings, the most allowed is bought once they are under it. */
const FASTEST_PACE = 20;

/** The least and the most that may be spent, as shares of what is wanted. */
export function spendingRange(plan: Plan) {
  const { leastSpending, mostSpending } = searchInputs(plan);
  return { least: leastSpending, most: mostSpending };
}

/** One year's thresholds, or "lines", in today's money. They are for savings at the year's end and before its payments (V_t). */
export class Thresholds {
  /** Spending falls evenly from all that is wanted at `trimBelow` to the least at `leastAt`, and rises likewise. */
  trimBelow = 0;
  leastAt = 0;
  raiseAbove = 0;
  mostAt = 0;
  /** What each dollar a year from annuities bought later takes off those four lines. */
  perIncome = 0;
  /** Under this line, `pace` dollars of annuity are bought for each dollar that is lacking. It is 0 if none can be. */
  buyBelow = 0;
  pace = 0;
  /** Under this one none is bought. */
  buyAbove = 0;
  /** The savings that the rest of life needs beside guaranteed income. Those two lines are multiples of it. */
  lacking = 0;
  /** That and `perIncome` for the next year, by which the mix is set at the end of this one. */
  lackingNext = 0;
  perIncomeNext = 0;
}

const incomeOf = (
  start: Start,
  { income, benefits, annuity, deferred, ladder }: PresentValues,
  cut: number,
) =>
  income -
  cut * benefits +
  start.annuityPremium * annuity +
  (start.deferredPremium ?? 0) * deferred +
  (start.ladderCost ?? 0) * ladder;

/** Writes them into `lines`. `cut` is the share of Social Security that has been lost for good. */
export function drawThresholds(
  lines: Thresholds,
  { least, most }: ReturnType<typeof spendingRange>,
  rules: Guardrails,
  start: Start,
  now: PresentValues,
  next?: PresentValues,
  quote?: LaterQuote,
  cut = 0,
): void {
  const income = incomeOf(start, now, cut);
  lines.trimBelow = rules.line * now.spending - income;
  lines.leastAt = lines.trimBelow - ((1 - least) / rules.trim) * now.spending;
  lines.raiseAbove = lines.trimBelow + rules.margin * now.spending;
  lines.mostAt = lines.raiseAbove + ((most - 1) / rules.raise) * now.spending;
  lines.perIncome = now.later;
  lines.lacking = now.spending - income;
  lines.lackingNext = (next ?? now).spending - incomeOf(start, next ?? now, cut);
  lines.perIncomeNext = (next ?? now).later;
  lines.buyBelow = lines.buyAbove = lines.pace = 0;
  if (!quote || !next) return;
  const hurdle = rules.hurdle + quote.lateness * (rules.lastHurdle - rules.hurdle);
  lines.buyBelow = hurdle * lines.lacking;
  lines.buyAbove = rules.cutoff * lines.lacking;
  // Just enough is bought to bring the line down to the savings that are left.
  lines.pace = 1 / Math.max(1 / FASTEST_PACE, hurdle * quote.rate * next.later - 1);
}

/** A window for an annuity is worth watching only if it is this wide: in dollars, and as a share of its top. */
const NARROWEST = { dollars: 10_000, share: 0.1 };

/**
 * Makes the lines such as a person could follow. None is under zero, nobody trims in a year whose pay covers it, and a
 * window for an annuity lies above the reserve and is wide, or else is closed.
 */
export function simplified(
  lines: Thresholds,
  { wanted, earning }: PresentValues,
  reserveYears: number,
): Thresholds {
  lines.trimBelow = earning > 1 / 2 ? 0 : Math.max(0, lines.trimBelow);
  lines.leastAt = Math.max(0, Math.min(lines.leastAt, lines.trimBelow));
  lines.raiseAbove = Math.max(0, lines.raiseAbove);
  lines.mostAt = Math.max(0, lines.mostAt);
  lines.buyAbove = Math.max(lines.buyAbove, reserveYears * wanted);
  if (lines.buyBelow - lines.buyAbove < Math.max(NARROWEST.dollars, NARROWEST.share * lines.buyBelow))
    lines.buyBelow = lines.buyAbove = lines.pace = 0;
  return lines;
}

/** The share of what is wanted that the lines allow, for savings with the worth of later annuities added. */
export function shareAllowed(
  { least, most }: ReturnType<typeof spendingRange>,
  lines: Thresholds,
  savings: number,
): number {
  const { trimBelow, leastAt, raiseAbove, mostAt } = lines;
  if (savings < trimBelow)
    return savings <= leastAt ? least : 1 - ((1 - least) * (trimBelow - savings)) / (trimBelow - leastAt);
  if (savings <= raiseAbove) return 1;
  return savings >= mostAt ? most : 1 + ((most - 1) * (savings - raiseAbove)) / (mostAt - raiseAbove);
}

/** The annuity that the lines call for, before its limits. `income` is that of later annuities, and lowers both lines in proportion. */
export function purchaseCalledFor(lines: Thresholds, savings: number, income: number): number {
  const left = 1 - (lines.perIncome * income) / lines.lacking;
  return lines.lacking > 0 && savings > left * lines.buyAbove
    ? lines.pace * (left * lines.buyBelow - savings)
    : 0;
}

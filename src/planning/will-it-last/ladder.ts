import { range, sum } from '../../model/basics/vectors';
import type { Plan } from '../../model/plan/plan';
import { fullRungs, priceOfRungs } from '../../model/products/ladder';
import { tipsPrice } from '../../model/products/yield-curve';

/** The last ten-year TIPS that had been issued by the end of 2026, and the first of today's thirty-year ones. */
const MATURITIES = { lastShort: 2036, firstLong: 2040 };

export interface Rung {
  readonly year: number;
  readonly age: number;
  /** In today's money. */
  readonly pays: number;
  readonly cost: number;
}

/** What a ladder of this cost pays in each year from its first payment to its last, and what that year's rung costs today. */
export function rungsOf(plan: Plan, cost: number): Rung[] {
  const full = fullRungs(plan);
  const share = cost / priceOfRungs(plan, full);
  return full
    .map((rung, t) => ({
      year: plan.startYear + t,
      age: plan.age + t,
      pays: share * rung,
      cost: share * rung * tipsPrice(plan, t + 1),
    }))
    .slice(full.findIndex(Boolean), full.findLastIndex(Boolean) + 1);
}

/** The years on each side of those in which no TIPS matures. A new ten-year one fills a year each January. */
export const bracketYears = ({ startYear }: Plan) =>
  [Math.max(MATURITIES.lastShort, startYear + 9), MATURITIES.firstLong] as const;

/** Whether the ladder pays in any such year. */
export function spansMissingYears(plan: Plan, rungs: readonly Rung[]): boolean {
  const [before, after] = bracketYears(plan);
  return rungs.some(({ year, pays }) => pays > 0 && before < year && year < after);
}

/**
 * By year of maturity: what the ladder pays, and what to spend on those bonds. The cost of a year that has none is split
 * between the years on each side, so that together they are as sensitive to yields as its own bond would be.
 */
export function bondsOf(plan: Plan, rungs: readonly Rung[]): Rung[] {
  if (!spansMissingYears(plan, rungs)) return [...rungs];
  const [before, after] = bracketYears(plan);
  const missing = rungs.filter(({ year }) => before < year && year < after);
  const later = sum(missing.map(({ year, cost }) => (cost * (year - before)) / (after - before)));
  const added = { [before]: sum(missing.map(({ cost }) => cost)) - later, [after]: later };
  const [first, last] = [Math.min(before, rungs[0].year), Math.max(after, rungs[rungs.length - 1].year)];
  return range(last + 1 - first).map((k) => {
    const year = first + k;
    const { pays = 0, cost = 0 } = rungs.find((rung) => rung.year === year) ?? {};
    const spent = before < year && year < after ? 0 : cost + (added[year] ?? 0);
    return { year, age: plan.age + year - plan.startYear, pays, cost: spent };
  });
}

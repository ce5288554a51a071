/** Which account pays into checking in which month. */

import { range, sharesOf, sum } from '../../model/basics/vectors';
import { ownerOf } from '../../model/lives/accounts';
import { benefitsByMonth } from '../../model/lives/benefits';
import { MONTHS } from '../../model/lives/claimants';
import { penalizedShare } from '../../model/lives/filing';
import type { Plan } from '../../model/plan/plan';
import type { Outlook } from '../will-it-last/outlook';
import { LEAST_MOVE } from './money';

/** Months that have the same transfers. They count from 0, and `to` is the month after the last. */
export interface Run {
  readonly from: number;
  readonly to: number;
  /** By account: what it pays in each of them. */
  readonly amounts: readonly number[];
}

/** The number of months, from January, in which a withdrawal from this account owes the penalty. */
export function penalizedMonths(plan: Plan, account: number): number {
  const owner = ownerOf(plan, account);
  return owner ? Math.round(MONTHS * penalizedShare(plan, owner, 0)) : 0;
}

/** By month: its part of the year's transfers. Those before a claim are larger, by the benefit that has not yet started. */
function monthlyNeeds({ plan, firstPrices }: Outlook, total: number): number[] {
  const benefits = benefitsByMonth(plan).map((benefit) => benefit * firstPrices);
  const needs = benefits.map((benefit) => (total + sum(benefits)) / MONTHS - benefit);
  const least = Math.min(LEAST_MOVE, Math.max(...needs));
  return sharesOf(needs.map((need) => (need >= least ? need : 0))).map((share) => share * total);
}

/**
 * Spreads what each account pays in the year over its months. The accounts share each month, except that an IRA whose
 * owner reaches 59½ in the year waits for that day, as long as the others can pay.
 */
export function monthlyRuns(outlook: Outlook, yearly: readonly number[]): Run[] {
  if (sum(yearly) === 0) return [];
  const needs = monthlyNeeds(outlook, sum(yearly));
  const freeFrom = yearly.map((amount, k) => (amount > 0 ? penalizedMonths(outlook.plan, k) % MONTHS : 0));
  const firsts = range(MONTHS).filter(
    (month) => month === 0 || needs[month] !== needs[month - 1] || freeFrom.includes(month),
  );
  const left = [...yearly];
  return firsts.map((from, run) => {
    const to = firsts[run + 1] ?? MONTHS;
    const waits = freeFrom.map((month) => from < month);
    const [free, waiting] = [false, true].map((kind) => sum(left.filter((_, k) => waits[k] === kind)));
    const need = needs[from] * (to - from);
    const fromFree = Math.min(need, free);
    const paid = left.map(
      (amount, k) => amount && amount * (waits[k] ? (need - fromFree) / waiting : fromFree / free),
    );
    paid.forEach((amount, k) => (left[k] -= amount));
    return { from, to, amounts: paid.map((amount) => amount / (to - from)) };
  });
}

/** The run without the amounts that are too small for a monthly transfer, and then those, paid all at once in its first month. */
export function withSmallAtOnce(run: Run): Run[] {
  const { from, to, amounts } = run;
  if (to === from + 1) return [run];
  return [
    { from, to, amounts: amounts.map((amount) => (amount < LEAST_MOVE ? 0 : amount)) },
    {
      from,
      to: from + 1,
      amounts: amounts.map((amount) => (amount < LEAST_MOVE ? amount * (to - from) : 0)),
    },
  ];
}

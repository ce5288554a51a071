import type { Person } from './mortality';
import type { Plan } from '../plan/plan';

export type Jobs = Pick<
  Plan,
  | 'couple'
  | 'age'
  | 'working'
  | 'pay'
  | 'retirementAge'
  | 'partnerAge'
  | 'partnerWorking'
  | 'partnerPay'
  | 'partnerRetirementAge'
>;

/** Someone who does not work counts as retired from this age. */
const EARLIEST_RETIREE = 62;

/** By person: the years of work that are left. */
export const yearsOfWork = (plan: Jobs) => [
  plan.working ? Math.max(0, plan.retirementAge - plan.age) : 0,
  plan.couple && plan.partnerWorking ? Math.max(0, plan.partnerRetirementAge - plan.partnerAge) : 0,
];

/** A person's pay in a year, in today's money. */
export const payIn = (plan: Jobs, person: Person, t: number) =>
  t < yearsOfWork(plan)[person] ? [plan.pay, plan.partnerPay][person] : 0;

/** Whether pay is in the ledger. Otherwise it is taken to cover a worker's living costs and its own tax. */
export const hasPay = (plan: Jobs) => payIn(plan, 0, 0) + payIn(plan, 1, 0) > 0;

/** The years until the first of the household retires, which is when an annuity, a ladder and conversions start. */
export function workingYears(plan: Jobs): number {
  const years = yearsOfWork(plan);
  if (!plan.couple || !hasPay(plan)) return years[0];
  const retired = [plan.age, plan.partnerAge].map(
    (age, person) => years[person] || Math.max(0, EARLIEST_RETIREE - age),
  );
  return Math.min(Math.max(...years), ...retired);
}

/** The first year whose spending is in the ledger. */
export const firstSpendingYear = (plan: Jobs) => (hasPay(plan) ? 0 : workingYears(plan));

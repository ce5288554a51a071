import { youngestAge } from './accounts';
import { usualPremium } from '../../law/health-insurance';
import { SENIOR_AGE } from '../../law/figures';
import { yearsOfWork } from './employment';
import type { Person } from './mortality';
import type { Plan } from '../plan/plan';

/** The national average for those of the household who are alive and under 65 in a year. */
export function usualPremiumIn({ age, couple, partnerAge }: Plan, t: number, dead?: Person): number {
  return (dead === 0 ? 0 : usualPremium(age + t)) + (couple && dead !== 1 ? usualPremium(partnerAge + t) : 0);
}

/** The years on the marketplace while nobody has died: from the end of all work until the youngest is 65. */
export function insuredYears(plan: Plan): { from: number; to: number } {
  const youngest = youngestAge(plan);
  return {
    from: Math.max(...yearsOfWork(plan)),
    to: plan.marketplace && plan.tax === 'us' ? SENIOR_AGE - youngest : 0,
  };
}

/** The benchmark premium in today's money. It follows prices and the age curve. A job is taken to cover both of a couple. */
export function premiumIn(plan: Plan, t: number, dead?: Person): number {
  if (t >= insuredYears(plan).to || yearsOfWork(plan).some((years, person) => t < years && person !== dead))
    return 0;
  return (plan.premium * usualPremiumIn(plan, t, dead)) / usualPremiumIn(plan, 0);
}

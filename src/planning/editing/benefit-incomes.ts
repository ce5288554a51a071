/** Format 1 had no Social Security, so people listed it as an income. There it is taxed wrongly, and may be counted twice. */

import { ownBenefit } from '../../law/social-security';
import { INPUTS } from '../../model/plan/inputs';
import { PERSON_KEYS, type Who } from '../../model/plan/people';
import type { Income, Plan } from '../../model/plan/plan';
import { withSettings } from './edits';

const NAMED = /social\s*sec|\bsoc\.?\s*sec|\bSSA?\b|\bOASDI\b/i;
const NAMED_OTHERWISE = /pension|rent|annuit|trust|royalt|dividend|wage|job|work/i;
const FOR_LIFE = 95;

function looksLikeBenefit({ name, indexed, fromAge, toAge, owner, survivorShare }: Income): boolean {
  const { min, max } = INPUTS.claimAge;
  // Only a migration leaves an income shared and whole for a survivor unasked.
  const migrated = owner === 'both' && survivorShare === 1;
  const shaped = indexed && fromAge >= min && fromAge <= max && toAge >= FOR_LIFE;
  return NAMED.test(name) || (migrated && shaped && !NAMED_OTHERWISE.test(name));
}

/** The first income that looks like Social Security and has not been answered for. It matters once there is tax, or a benefit too. */
export function unansweredIncome(plan: Plan): Income | undefined {
  const hasOwn = plan.benefit > 0 || (plan.couple && plan.partnerBenefit > 0);
  if (plan.tax !== 'us' && !hasOwn) return undefined;
  return plan.incomes.find(
    (income) =>
      income.taxed !== 'social-security' &&
      looksLikeBenefit(income) &&
      !plan.notBenefits.includes(income.name),
  );
}

/** The plan with the income as that person's benefit, in place of any that they had. It pays the same each month, from the birthday in the same year. */
export function withIncomeMoved(plan: Plan, income: Income, person: Who): Plan {
  const { min, max } = INPUTS.claimAge;
  const keys = PERSON_KEYS[person];
  const age = plan[keys.age];
  const starts = income.fromAge + age - (income.owner === 'partner' ? plan.partnerAge : plan.age);
  const claimAge = Math.max(min, Math.min(max, starts));
  const claimed = starts <= age && claimAge <= age;
  const share = claimed
    ? 1
    : ownBenefit({ birthYear: plan.startYear - age, pia: 1, claimAgeMonths: 12 * claimAge });
  const benefit = Math.min(INPUTS.benefit.max, Math.round((100 * income.amount) / 12 / share) / 100);
  const claim = { [keys.benefit]: benefit, [keys.claimed]: claimed, [keys.claimAge]: claimAge };
  return withSettings({ ...plan, incomes: plan.incomes.filter((other) => other !== income) }, claim);
}

export const withIncomeKept = (plan: Plan, { name }: Income): Plan => ({
  ...plan,
  notBenefits: [
    ...plan.notBenefits.filter((kept) => plan.incomes.some((income) => income.name === kept)),
    name,
  ],
});

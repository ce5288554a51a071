import { NUMBER_INPUTS } from '../model/inputs';
import type { Plan } from '../model/plan';

const USUAL_LAST_AGE = 100;
const FEWEST_YEARS = 10;
/** Level annuities bought at 65, in June 2025, from annuity.org. */
export const EXAMPLE_QUOTES = { male: 0.0781, female: 0.0752, joint: 0.0684 };

function usualHorizon({ age, couple, partnerAge }: Plan): number {
  const youngest = couple ? Math.min(age, partnerAge) : age;
  return Math.min(NUMBER_INPUTS.horizon.max, Math.max(FEWEST_YEARS, USUAL_LAST_AGE - youngest));
}

const exampleQuote = (plan: Plan) => EXAMPLE_QUOTES[plan.couple && plan.annuityJoint ? 'joint' : plan.sex];

/** The horizon and the annuity's quote follow the household, until the user sets them. */
export function withSetting(plan: Plan, changes: Partial<Plan>): Plan {
  const next = { ...plan, ...changes };
  return {
    ...next,
    ...(plan.horizon === usualHorizon(plan) && { horizon: usualHorizon(next) }),
    ...(plan.annuityRate === exampleQuote(plan) && { annuityRate: exampleQuote(next) }),
    ...changes,
  };
}

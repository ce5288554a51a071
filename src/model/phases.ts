import { distributionAge } from '../law/distributions';
import { balancesOf, DEFERRED } from './accounts';
import { mainClaimYear } from './benefits';
import { workingYears } from './household';
import type { Plan } from './plan';

export type Level = Plan['conversion'];

/** The input that sets each phase's level of Roth conversions. */
export const PHASE_KEYS = ['conversion', 'conversionAfterClaim', 'conversionLate'] as const;

/** The years of the plan from `from` up to, and not including, `to`. */
export interface Phase {
  readonly key: (typeof PHASE_KEYS)[number];
  readonly level: Level;
  readonly from: number;
  readonly to: number;
}

/** The year of the plan in which a distribution is first required of someone who has tax-deferred money. */
export function firstRequiredYear(plan: Plan): number {
  const balances = balancesOf(plan);
  const [own, partner] = [plan.age, plan.partnerAge].map((age) =>
    Math.max(0, distributionAge(plan.startYear - age) - age),
  );
  if (balances[DEFERRED + 1] === 0) return own;
  return balances[DEFERRED] > 0 ? Math.min(own, partner) : partner;
}

/** Retirement up to the main claim, then up to required distributions, and then the rest. Empty phases are left out. */
export function phasesOf(plan: Plan, horizon = plan.horizon): Phase[] {
  const required = firstRequiredYear(plan);
  const starts = [0, Math.min(mainClaimYear(plan), required), required, horizon].map((t) =>
    Math.min(horizon, Math.max(workingYears(plan), t)),
  );
  let level = plan.conversion;
  return PHASE_KEYS.map((key, k) => {
    const stated = plan[key];
    if (stated !== 'same') level = stated;
    return { key, level: plan.tax === 'none' ? 'none' : level, from: starts[k], to: starts[k + 1] };
  }).filter(({ from, to }) => from < to);
}

/** Whether there is, or will be, tax-deferred money to convert. */
export function canConvert(plan: Plan): boolean {
  const balances = balancesOf(plan);
  const saves = plan.working && plan.yearlySaving > 0 && plan.savingAccount.endsWith('deferred');
  return plan.tax !== 'none' && (balances[DEFERRED] + balances[DEFERRED + 1] > 0 || saves);
}

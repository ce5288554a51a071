import { distributionAge } from '../../law/distributions';
import { balancesOf, DEFERRED, ownersAges } from './accounts';
import { mainClaimYear } from './benefits';
import { hasPay, workingYears } from './employment';
import { insuredYears } from './insurance';
import type { Plan } from '../plan/plan';

export type Level = Exclude<Plan['conversionInsured'], 'same'>;

/** The input that sets each phase's level of Roth conversions. */
export const PHASE_KEYS = [
  'conversion',
  'conversionInsured',
  'conversionAfterClaim',
  'conversionLate',
] as const;

/** The years of the plan from `from` up to, and not including, `to`. */
export interface Phase {
  readonly key: (typeof PHASE_KEYS)[number];
  readonly level: Level;
  readonly from: number;
  readonly to: number;
}

/** The year of the plan in which a distribution is first required of someone who has tax-deferred money. */
function firstRequiredYear(plan: Plan): number {
  const balances = balancesOf(plan);
  const [own, partner] = ownersAges(plan).map((age) =>
    Math.max(0, distributionAge(plan.startYear - age) - age),
  );
  if (balances[DEFERRED + 1] === 0) return own;
  return balances[DEFERRED] > 0 ? Math.min(own, partner) : partner;
}

/**
 * Retirement up to the main claim, then up to required distributions, and then the rest. The years on the marketplace
 * are a phase of their own, cut out of those. Empty phases are left out.
 */
export function phasesOf(plan: Plan, horizon = plan.horizon): Phase[] {
  const required = firstRequiredYear(plan);
  const [claim, insured] = [mainClaimYear(plan), insuredYears(plan)];
  const afterClaim = plan.conversionAfterClaim === 'same' ? plan.conversion : plan.conversionAfterClaim;
  const late = plan.conversionLate === 'same' ? afterClaim : plan.conversionLate;
  const phases: Phase[] = [];
  for (let t = workingYears(plan); t < horizon; t++) {
    let key: Phase['key'] =
      t >= required ? 'conversionLate' : t >= claim ? 'conversionAfterClaim' : 'conversion';
    let level: Level = t >= required ? late : t >= claim ? afterClaim : plan.conversion;
    if (insured.from <= t && t < insured.to) {
      key = 'conversionInsured';
      if (plan.conversionInsured !== 'same') level = plan.conversionInsured;
    }
    if (plan.tax === 'none') level = 'none';
    const last = phases.at(-1);
    if (last?.key === key && last.level === level) phases[phases.length - 1] = { ...last, to: t + 1 };
    else phases.push({ key, level, from: t, to: t + 1 });
  }
  return phases;
}

/** Whether there is, or will be, tax-deferred money to convert. The levels are American, so none is chosen under another tax. */
export function canConvert(plan: Plan): boolean {
  const balances = balancesOf(plan);
  const saves =
    (plan.working || hasPay(plan)) && plan.yearlySaving > 0 && plan.savingAccount.endsWith('deferred');
  return plan.tax === 'us' && (balances[DEFERRED] + balances[DEFERRED + 1] > 0 || saves);
}

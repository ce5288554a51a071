import { EARLY_WITHDRAWAL_AGE, EARLY_WITHDRAWAL_RATE, requiredShare } from '../law/distributions';
import { SENIOR_AGE } from '../law/figures';
import { yearsOfWork } from './jobs';
import type { FirstDeath } from './mortality';
import type { Plan } from './plan';
import { range } from './vectors';

/** Who files in one year, and what the law asks of their accounts. */
export interface Filing {
  readonly joint: boolean;
  /** The ages on the return at the year's end. The other is 0 on a single one. */
  readonly age: number;
  readonly otherAge: number;
  /** How many are 65 or more. They are also the ones on Medicare. */
  readonly seniors: number;
  /** By account: the share of its opening balance that must be taken out. */
  readonly required: readonly number[];
  /** By account: the penalty on a dollar withdrawn. */
  readonly early: readonly number[];
  /** Whether Roth earnings and recent conversions are not yet free. */
  readonly earlyRoth: boolean;
}

/** By year: while nobody has died, in the year of your death and of your partner's, and after each. */
export type Filings = readonly (readonly Filing[])[];

/** Money changes hands at the year's end and birthdays are on 2 January, so 59½ has passed in the year of turning 59. */
const isEarly = (age: number) => age < Math.floor(EARLY_WITHDRAWAL_AGE);

/**
 * The return for the year of a death is still joint. After it the survivor's age rules both tax-deferred accounts, but
 * the inherited one never owes a penalty. Each spouse is taken as the other's sole beneficiary.
 */
export function filingsOf(plan: Plan, years: number): Filings {
  const ages = [plan.age, plan.partnerAge];
  const us = plan.tax === 'us';
  const left = yearsOfWork(plan);
  const separated = [plan.ruleOf55, plan.partnerRuleOf55];
  const byYear = (filers: readonly number[], dead?: number) =>
    range(years).map((t): Filing => {
      const onReturn = filers.map((person) => ages[person] + t);
      const byAccount = (rule: (person: number) => number) => [0, us ? rule(0) : 0, us ? rule(1) : 0, 0];
      return {
        joint: filers.length > 1,
        age: onReturn[0],
        otherAge: onReturn[1] ?? 0,
        seniors: onReturn.filter((age) => age >= SENIOR_AGE).length,
        required: byAccount((person) => {
          const age = onReturn[person] ?? onReturn[0];
          return requiredShare(
            plan.startYear + t - age,
            age,
            filers.length > 1 ? onReturn[1 - person] : undefined,
          );
        }),
        early: byAccount((person) =>
          person !== dead && isEarly(ages[person] + t) && !(separated[person] && t >= left[person])
            ? EARLY_WITHDRAWAL_RATE
            : 0,
        ),
        earlyRoth: us && isEarly(Math.max(...onReturn)),
      };
    });
  if (!plan.couple) return [byYear([0], 1)];
  return [byYear([0, 1]), byYear([0, 1], 0), byYear([0, 1], 1), byYear([1], 0), byYear([0], 1)];
}

export function filingIn(filings: Filings, t: number, first?: FirstDeath): Filing {
  return filings[first === undefined || t < first.t ? 0 : (t === first.t ? 1 : 3) + first.who][t];
}

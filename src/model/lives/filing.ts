import {
  EARLY_WITHDRAWAL_AGE,
  EARLY_WITHDRAWAL_RATE,
  GIFT_AGE,
  requiredShare,
} from '../../law/distributions';
import { figuresFor, SENIOR_AGE } from '../../law/figures';
import { povertyLine } from '../../law/health-insurance';
import { scheduleOf, type Heading, type Schedule } from '../../law/schedule';
import { stateFormOf, type StateForm } from '../../law/states/state-form';
import type { Plan } from '../plan/plan';
import { flag, listOf, type Flag } from '../basics/records';
import { sum } from '../basics/vectors';
import { olderPerson, type Person, type Who, peopleOf, monthsUntil, shareOfYearUnder } from '../plan/people';

/** Who files in one year, the figures of their returns, and what the law asks of their accounts. */
export interface Filing extends Readonly<Heading> {
  readonly schedule: Schedule;
  /** It is absent where a flat rate stands for the state. */
  readonly state: StateForm | undefined;
  /** How many are on Medicare, counting a part of the year as a part of a person. */
  readonly onMedicare: number;
  /** As published. */
  readonly povertyLine: number;
  /** For the older person's tax-deferred account and the younger's: the share of its opening balance that must be taken out. */
  readonly olderRequired: number;
  readonly youngerRequired: number;
  /** Likewise, the penalty on a dollar that is withdrawn evenly over the year. */
  readonly olderPenalty: number;
  readonly youngerPenalty: number;
  /** Likewise, the most that may be given to charity untaxed, as published. */
  readonly olderGiftLimit: number;
  readonly youngerGiftLimit: number;
  /** Whether each is alive and under 59½ for any of its months, and whether both are alive. */
  readonly olderEarly: boolean;
  readonly youngerEarly: boolean;
  readonly bothLive: boolean;
  /** Whether any distribution is required, and whether anyone is under 59½. */
  readonly requires: Flag;
  readonly early: Flag;
}

/** By year: while nobody has died, in the year of your death and of your partner's, and after each. */
export type Filings = readonly (readonly Filing[])[];

/** The share of year t in which a withdrawal from this person's tax-deferred account owes the penalty. */
export const penalizedShare = (plan: Plan, person: Person, t: number) =>
  plan.tax === 'us' && !(person.ruleOf55 && t >= person.yearsOfWork)
    ? shareOfYearUnder(person, EARLY_WITHDRAWAL_AGE, t)
    : 0;

/**
 * The return for the year of a death is still joint. After it the survivor's age rules both tax-deferred accounts, but
 * what is inherited, a Roth included, never owes a penalty. Each spouse is taken as the other's sole beneficiary.
 */
export function filingsOf(plan: Plan, years: number): Filings {
  const us = plan.tax === 'us';
  const older = olderPerson(plan);
  const byYear = (filers: readonly Person[], dead?: Who) =>
    listOf(years, (t): Filing => {
      const onReturn = filers.map(({ age }) => age + t);
      const [year, joint] = [plan.startYear + t, filers.length > 1];
      const seniors = onReturn.filter((age) => age >= SENIOR_AGE).length;
      const ownersAge = (account: number) => onReturn[account] ?? onReturn[0];
      const required = (account: number) =>
        us
          ? requiredShare(
              year - ownersAge(account),
              ownersAge(account),
              joint ? onReturn[1 - account] : undefined,
            )
          : 0;
      const giftLimit = (account: number) =>
        us && shareOfYearUnder(filers[account] ?? filers[0], GIFT_AGE, t) < 1
          ? figuresFor(year).giftLimit
          : 0;
      const early = peopleOf(plan, dead).filter(
        (person) => us && monthsUntil(person, EARLY_WITHDRAWAL_AGE, t) > 0,
      );
      const young = (account: number) => early.some(({ who }) => who === account);
      const penalty = (account: number) => {
        const owner = early.find(({ who }) => who === account);
        return owner ? EARLY_WITHDRAWAL_RATE * penalizedShare(plan, owner, t) : 0;
      };
      const heading = { year, joint, seniors };
      return {
        year,
        joint,
        seniors,
        onMedicare: sum(filers.map((person) => 1 - shareOfYearUnder(person, SENIOR_AGE, t))),
        schedule: scheduleOf(heading),
        state: us && plan.state !== 'flat' ? stateFormOf(plan.state, heading, onReturn) : undefined,
        povertyLine: povertyLine(year, plan.state, filers.length),
        olderRequired: required(older),
        youngerRequired: required(1 - older),
        olderPenalty: penalty(older),
        youngerPenalty: penalty(1 - older),
        olderGiftLimit: giftLimit(older),
        youngerGiftLimit: giftLimit(1 - older),
        olderEarly: young(older),
        youngerEarly: young(1 - older),
        bothLive: dead === undefined,
        requires: flag(required(0) + required(1) > 0),
        early: flag(young(0) || young(1)),
      };
    });
  const people = peopleOf(plan);
  if (!plan.couple) return [byYear(people, 1)];
  return [
    byYear(people),
    ...people.map(({ who }) => byYear(people, who)),
    ...people.map(({ who }) => byYear(peopleOf(plan, who), who)),
  ];
}

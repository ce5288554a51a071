import { EARLY_WITHDRAWAL_AGE, EARLY_WITHDRAWAL_RATE, requiredShare } from '../law/distributions';
import { SENIOR_AGE } from '../law/figures';
import type { FirstDeath } from './mortality';
import type { Plan } from './plan';
import { range } from './vectors';

/** Who files in one year, and what the law asks of their accounts. */
export interface Filing {
  readonly joint: boolean;
  /** How many are 65 or more. They are also the ones on Medicare. */
  readonly seniors: number;
  /** By account: the share of its opening balance that must be taken out. */
  readonly required: readonly number[];
  /** By account: the penalty on a dollar withdrawn. */
  readonly early: readonly number[];
}

/** By year: while nobody has died, after your death, and after your partner's. */
export type Filings = readonly (readonly Filing[])[];

type Filers = Pick<Plan, 'tax' | 'startYear' | 'couple' | 'age' | 'partnerAge'>;

/** A survivor takes over the other's tax-deferred account, so the survivor's age then rules both. */
export function filingsOf({ tax, startYear, couple, age, partnerAge }: Filers, years: number): Filings {
  const byYear = (alive: readonly number[]) =>
    range(years).map((t): Filing => {
      const byAccount = (rule: (ageToday: number) => number) =>
        [0, rule(alive[0]), rule(alive[alive.length - 1]), 0].map((value) => (tax === 'us' ? value : 0));
      return {
        joint: alive.length > 1,
        seniors: alive.filter((today) => today + t >= SENIOR_AGE).length,
        required: byAccount((today) => requiredShare(startYear - today, today + t)),
        early: byAccount((today) => (today + t < EARLY_WITHDRAWAL_AGE ? EARLY_WITHDRAWAL_RATE : 0)),
      };
    });
  return (couple ? [[age, partnerAge], [partnerAge], [age]] : [[age]]).map(byYear);
}

/** The return for the year of a death is still joint. */
export function filingIn(filings: Filings, t: number, first?: FirstDeath): Filing {
  return filings[first !== undefined && t > first.t ? 1 + first.who : 0][t];
}

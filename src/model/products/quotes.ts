import { fairRate, mortalityOf, type AnnuityTerms, type LifeTable, type Lives } from '../lives/mortality';
import type { Plan } from '../plan/plan';
import { annuityTerms } from './products';
import { expectedReturnMultiple } from '../../law/annuity-exclusion';
import { workingYears } from '../lives/employment';
import { range } from '../basics/vectors';

/** The basis that reproduces the published quotes: a share of the table's death rates, interest, and mid-year payments. */
const QUOTE_BASIS = { mortality: 0.85, interest: 0.053, paidAt: 0.5 };

const LAST_PURCHASE_AGE = 85;

/** The lives as an insurer sees them. Its usual quote takes no account of health. */
const insured = ({ age, sex, couple, partnerAge, partnerSex, annuityJoint }: Lives): Lives => ({
  age,
  sex,
  couple,
  partnerAge,
  partnerSex,
  annuityJoint,
  health: QUOTE_BASIS.mortality,
  partnerHealth: QUOTE_BASIS.mortality,
});

/** What an insurer might pay a year for each dollar of premium. */
export const rateOn = (insurers: LifeTable, lives: Lives, terms: AnnuityTerms): number =>
  fairRate(insured(lives), insurers, terms, QUOTE_BASIS.interest, QUOTE_BASIS.paidAt) ?? 0;

/** By year: what a life annuity that pays $1 at its end is worth at its start. The law's rule for distributions needs it. */
export function annuityWorths(plan: Plan, insurers: LifeTable, horizon: number): number[] {
  const { interest } = QUOTE_BASIS;
  const lives = { ...insured(plan), couple: plan.couple && plan.annuityJoint };
  const { alive } = mortalityOf(lives, insurers, Math.max(horizon, insurers.male.length));
  const worths = Array<number>(alive.length + 1).fill(0);
  for (let t = alive.length - 1; t >= 0; t--)
    if (alive[t] > 0)
      worths[t] =
        ((alive[t] / (alive[t - 1] ?? 1)) * (1 + (1 + plan.annuityRise) * worths[t + 1])) / (1 + interest);
  return worths.slice(0, horizon);
}

export const buysLater = ({ steady, buyLater, annuity, annuityLimit }: Plan) =>
  steady && buyLater && annuity && annuityLimit > 0;

/** An annuity that can be bought at the end of a year, and first pays at the end of the next. */
export interface LaterQuote {
  readonly rate: number;
  /** The share of its price that each payment returns untaxed, if it is bought with taxable money. */
  readonly excluded: number;
  /** From 0 at the first purchase that is possible, to 1 at the last. */
  readonly lateness: number;
}

/** While nobody has died, after your death and after your partner's: the quote in each year that has one. */
export type LaterQuotes = readonly (readonly (LaterQuote | undefined)[])[];

/** A quote that the user has typed for today tells how the market stands against the estimate, and scales them all. */
export function laterQuotesOf(plan: Plan, insurers: LifeTable, horizon: number): LaterQuotes {
  const estimate = rateOn(insurers, plan, annuityTerms(plan));
  const level = estimate > 0 ? (plan.laterQuote * plan.annuityRate) / estimate : 0;
  const first = Math.max(1, workingYears(plan));
  const alone = { ...insured(plan), couple: false };
  const buyers = [
    plan.annuityJoint ? insured(plan) : alone,
    { ...alone, age: plan.partnerAge, sex: plan.partnerSex },
    alone,
  ];
  return buyers.slice(0, plan.couple ? 3 : 1).map((lives) => {
    const last = LAST_PURCHASE_AGE - Math.max(lives.age, lives.couple ? lives.partnerAge : 0);
    return range(horizon).map((t) => {
      const years = t + 1;
      if (years < first || years > last || years >= horizon || level === 0) return undefined;
      const [age, partnerAge] = [lives.age + years, lives.partnerAge + years];
      return {
        rate: level * rateOn(insurers, { ...lives, age, partnerAge }, { start: 0, rise: plan.annuityRise }),
        excluded: 1 / expectedReturnMultiple(age, lives.couple ? partnerAge : undefined),
        lateness: (years - first) / Math.max(1, last - first),
      };
    });
  });
}

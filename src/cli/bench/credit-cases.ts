import * as z from 'zod/mini';
import { PUBLISHED } from '../../law/figures';
import { premiumCredit } from '../../law/health-insurance';
import { STATE_NAMES } from '../../law/states/names';
import { Dollars, Id, readCases, toCents } from './rule-cases';

const Income = z._default(Dollars, 0);

/** docs/law.md describes the format. */
const CreditCase = z.object({
  id: Id,
  year: z.literal(PUBLISHED.map(({ year }) => year)),
  state: z.enum(Object.keys(STATE_NAMES)),
  ages: z.array(z.number()).check(z.minLength(1)),
  benchmarkPremium: Dollars,
  ...{ ira: Income, wages: Income, pension: Income, socialSecurity: Income },
  ...{ interest: Income, taxExemptInterest: Income, qualifiedDividends: Income, longTermGains: Income },
});

export function creditLines(path: string) {
  return readCases(path, CreditCase).map(({ id, year, state, ages, benchmarkPremium, ...incomes }) => {
    // All of them count, taxed or not.
    const income = Object.values(incomes).reduce((total, amount) => total + amount);
    return { id, credit: toCents(premiumCredit(year, state, ages.length, income, benchmarkPremium)) };
  });
}

import * as z from 'zod/mini';
import { SENIOR_AGE } from '../../law/figures';
import { blankLines, blankReturn, federalTax } from '../../law/income-tax';
import { STATE_NAMES, type StateCode } from '../../law/states/names';
import { stateFormOf } from '../../law/states/state-form';
import { stateIncomeTax } from '../../law/states/state-tax';
import { agesFitFiling, Dollars, HEADING, readCases, toCents } from './rule-cases';

const Amount = z._default(Dollars, 0);

/** docs/states.md describes the format. */
const StateCase = z
  .object({
    ...HEADING,
    state: z.enum(Object.keys(STATE_NAMES) as StateCode[], 'It must be a postal code, such as NY.'),
    socialSecurity: Amount,
    ira: Amount,
    wages: Amount,
    pension: Amount,
    interest: Amount,
    treasuryInterest: Amount,
    qualifiedDividends: Amount,
    longTermGains: z._default(z.number(), 0),
  })
  .check(agesFitFiling);

export function stateLines(path: string) {
  return readCases(path, StateCase).map((entry) => ({ id: entry.id, stateTax: toCents(taxOf(entry)) }));
}

function taxOf(entry: z.infer<typeof StateCase>): number {
  const { ages, wages, pension, treasuryInterest } = entry;
  const form = {
    ...blankReturn(),
    year: entry.year,
    joint: entry.filing === 'joint',
    seniors: ages.filter((age) => age >= SENIOR_AGE).length,
    ordinary: entry.ira + wages + pension,
    interest: entry.interest + treasuryInterest,
    qualifiedDividends: entry.qualifiedDividends,
    longTermGains: entry.longTermGains,
    socialSecurity: entry.socialSecurity,
  };
  const lines = blankLines();
  const facts = { wages, pensions: pension, treasuryInterest, tax: 0 };
  federalTax(form, lines);
  stateIncomeTax(stateFormOf(entry.state, form, ages), form, lines, facts);
  return facts.tax;
}

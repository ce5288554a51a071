import * as z from 'zod/mini';
import { EARLY_WITHDRAWAL_AGE } from '../../law/distributions';
import type { StateFacts } from '../../law/states/facts';
import { stateFormOf } from '../../law/states/state-form';
import { stateIncomeTax } from '../../law/states/state-tax';
import { agesFitFiling, Amount, federalReturn, HEADING, readCases, State, toCents } from './rule-cases';

const Share = z._default(z.number().check(z.gte(0), z.lte(1)), 0.5);

/** docs/states.md describes the format. */
const StateCase = z
  .object({
    ...HEADING,
    state: State,
    socialSecurity: Amount,
    ira: Amount,
    wages: Amount,
    pension: Amount,
    interest: Amount,
    treasuryInterest: Amount,
    qualifiedDividends: Amount,
    longTermGains: z._default(z.number(), 0),
    conversions: Amount,
    rent: Amount,
    deferrals: Amount,
    homeGain: Amount,
    homePrice: Amount,
    penalty: z._default(z.boolean(), true),
    firstShare: z.prefault(
      z.strictObject({
        socialSecurity: Share,
        ira: Share,
        conversions: Share,
        wages: Share,
        pension: Share,
        rent: Share,
      }),
      {},
    ),
  })
  .check(agesFitFiling);

export function stateLines(path: string) {
  return readCases(path, StateCase).map((entry) => ({ id: entry.id, stateTax: toCents(taxOf(entry)) }));
}

type Case = z.infer<typeof StateCase>;

function factsOf(entry: Case): StateFacts {
  const { ages, firstShare, wages, rent, conversions, deferrals, homeGain, homePrice, treasuryInterest } =
    entry;
  const share = (kind: keyof Case['firstShare']) =>
    ages.length === 1 ? 0 : ages[0] < ages[1] ? firstShare[kind] : 1 - firstShare[kind];
  const youngers = (kind: keyof Case['firstShare']) => entry[kind] * share(kind);
  const owes = (age: number) => Number(entry.penalty && age < Math.floor(EARLY_WITHDRAWAL_AGE));
  const youngerEarly = youngers('ira') * owes(Math.min(...ages));
  const youngersMeans = youngers('wages') + youngers('pension') + youngers('ira') + youngers('conversions');
  return {
    ...{ wages, rent, conversions, deferrals, homeGain, homePrice, treasuryInterest, youngerEarly },
    carriedLoss: 0,
    pensions: entry.pension,
    early: youngerEarly + (entry.ira - youngers('ira')) * owes(Math.max(...ages)),
    youngerWages: youngers('wages'),
    youngerPensions: youngers('pension'),
    youngerRent: youngers('rent'),
    youngerIra: youngers('ira') + youngers('conversions'),
    youngerConversions: youngers('conversions'),
    youngerBenefitShare: share('socialSecurity'),
    lesserMeans: Math.min(youngersMeans, wages + entry.pension + entry.ira + conversions - youngersMeans),
    tax: 0,
  };
}

function taxOf(entry: Case): number {
  const { ages, wages, pension, treasuryInterest } = entry;
  const { form, lines } = federalReturn(entry.filing, ages, {
    year: entry.year,
    ordinary: entry.ira + entry.conversions + wages + pension + entry.rent,
    interest: entry.interest + treasuryInterest,
    qualifiedDividends: entry.qualifiedDividends,
    longTermGains: entry.longTermGains + entry.homeGain,
    socialSecurity: entry.socialSecurity,
  });
  const facts = factsOf(entry);
  stateIncomeTax(stateFormOf(entry.state, form, ages), form, lines, facts);
  return facts.tax;
}

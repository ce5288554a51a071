import * as z from 'zod/mini';
import { PUBLISHED, SENIOR_AGE } from '../../law/figures';
import { premiumCredit } from '../../law/health-insurance';
import { blankLines, blankReturn, federalTax, type TaxReturn } from '../../law/income-tax';
import {
  EARLIEST_CLAIM,
  EARLIEST_SURVIVOR_CLAIM,
  ownBenefit,
  spousalTopUp,
  survivorBenefit,
} from '../../law/social-security';
import { STATE_NAMES, type StateCode } from '../../law/states/names';
import { InputError, messageOf } from '../../model/basics/errors';
import { sum } from '../../model/basics/vectors';
import { readBytes } from '../arguments';

const Id = z.union([z.string(), z.number()]);
const Dollars = z.number().check(z.gte(0));
export const Amount = z._default(Dollars, 0);
export const State = z.enum(Object.keys(STATE_NAMES) as StateCode[], 'It must be a postal code, such as NY.');
const ageFrom = (months: number) => z.int().check(z.gte(months, `It must be at least ${months} months.`));
const Claimant = z.object({ birthYear: z.int(), pia: Dollars, claimAgeMonths: ageFrom(EARLIEST_CLAIM) });

/** docs/law.md describes the formats. */
const BenefitCase = z.discriminatedUnion('kind', [
  z.object({ id: Id, kind: z.literal('own'), claimant: Claimant }),
  z.object({ id: Id, kind: z.literal('spousal'), claimant: Claimant, worker: Claimant }),
  z.object({
    id: Id,
    kind: z.literal('survivor'),
    claimant: z.object({ birthYear: z.int(), claimAgeMonths: ageFrom(EARLIEST_SURVIVOR_CLAIM) }),
    worker: z.extend(Claimant, {
      claimAgeMonths: z.nullable(ageFrom(EARLIEST_CLAIM)),
      deathAgeMonths: ageFrom(0),
    }),
  }),
]);

const YEARS = PUBLISHED.map(({ year }) => year);

/** What heads a return, federal or state. */
export const HEADING = {
  id: Id,
  year: z.literal(YEARS, `There are figures for ${YEARS.join(', ')}.`),
  filing: z.enum(['single', 'joint']),
  ages: z.array(z.number().check(z.gte(0))),
};

export const agesFitFiling = z.refine<{ filing: string; ages: number[] }>(
  ({ filing, ages }) => ages.length === (filing === 'joint' ? 2 : 1),
  { path: ['ages'], error: 'A single return has one age, and a joint one has two.' },
);

const TaxCase = z
  .object({
    ...HEADING,
    ordinary: Dollars,
    interest: Dollars,
    taxExemptInterest: Dollars,
    qualifiedDividends: Dollars,
    longTermGains: z.number(),
    socialSecurity: Dollars,
  })
  .check(agesFitFiling);

const CreditCase = z.object({
  id: Id,
  year: HEADING.year,
  state: State,
  ages: z.array(z.number()).check(z.minLength(1)),
  benchmarkPremium: Dollars,
  ...{ ira: Amount, wages: Amount, pension: Amount, socialSecurity: Amount },
  ...{ interest: Amount, taxExemptInterest: Amount, qualifiedDividends: Amount, longTermGains: Amount },
});

export const toCents = (dollars: number) => Math.round(100 * dollars) / 100;

export function benefitLines(path: string) {
  return readCases(path, BenefitCase).map((entry) => ({ id: entry.id, monthly: toCents(monthlyOf(entry)) }));
}

function monthlyOf(entry: z.infer<typeof BenefitCase>): number {
  if (entry.kind === 'own') return ownBenefit(entry.claimant);
  if (entry.kind === 'survivor') return survivorBenefit(entry.claimant, entry.worker);
  const { claimant, worker } = entry;
  const ageWhenWorkerFiles = worker.claimAgeMonths + 12 * (worker.birthYear - claimant.birthYear);
  const start = Math.max(claimant.claimAgeMonths, ageWhenWorkerFiles);
  return ownBenefit(claimant) + spousalTopUp(claimant, worker.pia, start);
}

export function federalReturn(filing: string, ages: readonly number[], given: Partial<TaxReturn>) {
  const seniors = ages.filter((age) => age >= SENIOR_AGE).length;
  const form = { ...blankReturn(), ...given, joint: filing === 'joint', seniors };
  const lines = blankLines();
  federalTax(form, lines);
  return { form, lines };
}

export function taxLines(path: string) {
  return readCases(path, TaxCase).map(({ id, filing, ages, ...given }) => {
    const { lines } = federalReturn(filing, ages, given);
    return {
      id,
      agi: toCents(lines.agi),
      taxableSocialSecurity: toCents(lines.taxableSocialSecurity),
      taxableIncome: toCents(lines.taxableIncome),
      niit: toCents(lines.niit),
      totalTax: toCents(lines.totalTax),
    };
  });
}

export function creditLines(path: string) {
  return readCases(path, CreditCase).map(({ id, year, state, ages, benchmarkPremium, ...incomes }) => {
    // All of them count, taxed or not.
    const income = sum(Object.values(incomes));
    return { id, credit: toCents(premiumCredit(year, state, ages.length, income, benchmarkPremium)) };
  });
}

export function readCases<Case>(path: string, schema: z.ZodMiniType<Case>): Case[] {
  // An issue that has no message of its own adds nothing to the sentence that names its place.
  const parsed = z.object({ cases: z.array(schema) }).safeParse(readJson(path), { error: () => ' ' });
  if (parsed.success) return parsed.data.cases;
  const [{ path: place, message }] = parsed.error.issues;
  throw new InputError(`${path}: “${place.join('.') || 'cases'}” is missing or invalid. ${message}`.trim());
}

function readJson(path: string): unknown {
  const text = new TextDecoder().decode(readBytes(path, () => {}));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not JSON: ${messageOf(error)}`);
  }
}

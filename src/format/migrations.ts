/**
 * Each migration takes a stored plan to the next format. All values here are literal, so that a new default never
 * changes what an old file means. Whatever is wrong with a stored plan is left for the schema to name.
 */

import { InputError } from '../model/basics/errors';
import { standardDeviation } from '../model/basics/vectors';
import { isObject } from './unknown-keys';

type Stored = Record<string, unknown>;

const numberIn = (value: unknown) => (typeof value === 'number' ? value : NaN);
const textIn = (value: unknown) => (typeof value === 'string' ? value : '');
const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
/** A list with something added to each of its items. */
const each = (items: unknown, added: (item: Stored) => Stored) =>
  Array.isArray(items)
    ? items.map((item: unknown) => (isObject(item) ? { ...item, ...added(item) } : item))
    : items;

/** What format 1's long history ended with. A plan that asked for later years got none, and must still get none. */
const LONG_HISTORY = { lastYear: 2024, ids: ['sp500', 'baa_corporate', 'tbill_3m', 'tbond_10y'] };

/** Format 1 had only the paper's household: retired, untaxed, and with no Social Security. */
// prettier-ignore
const NEW_IN_2 = {
  startYear: 2026, working: false, retirementAge: 65, yearlySaving: 0, survivorSpending: 1,
  benefit: 0, partnerBenefit: 0, benefitCut: 0, benefitCutYear: 2033,
  deferredAnnuity: false, deferredAge: 80, deferredRate: 0.3415, ladder: false, ladderYears: 20, ladderYield: 0.0273,
  tax: 'none', flatRate: 0.2, stateRate: 0.04, partnerTaxDeferred: 0, roth: 0, costBasis: 0.7, dividendYield: 0.015,
  interestYield: 0.04, heirsRate: 0.24, recentIncome: 0, conversion: 'none',
  annuityAccount: 'deferred', ladderAccount: 'deferred', savingAccount: 'deferred',
  steady: false, penalty: 'paper', safety: 100, mostInStocks: 1, mostInOneStock: 1,
  following: ['deferredRate', 'taxDeferred', 'annuityAccount', 'ladderAccount'],
};

function fromVersion1(plan: Stored): Stored {
  const [age, partnerAge] = [plan.age, plan.partnerAge].map(numberIn);
  const claimAgeAt = (now: number) => (now > 67 && now <= 70 ? now : 67);
  const usesLongHistory =
    plan.dataSet === 'us-since-1928' && LONG_HISTORY.ids.some((id) => listIn(plan.assets).includes(id));
  return {
    ...plan,
    ...NEW_IN_2,
    claimed: age > 70,
    claimAge: claimAgeAt(age),
    partnerClaimed: partnerAge > 70,
    partnerClaimAge: claimAgeAt(partnerAge),
    taxDeferred: 0.75 * numberIn(plan.savings),
    incomes: each(plan.incomes, () => ({ owner: 'both', survivorShare: 1, taxed: 'ordinary' })),
    expenses: each(plan.expenses, () => ({ taxed: 'none' })),
    ...(usesLongHistory &&
      numberIn(plan.lastYear) > LONG_HISTORY.lastYear && { lastYear: LONG_HISTORY.lastYear }),
  };
}

/** In format 2 the user made every choice, spending was fixed, and there was no pay, home or marketplace. */
// prettier-ignore
const NEW_IN_3 = {
  owned: [], journal: [], firstBands: [], notBenefits: [], fixed: [], jointYears: 0, carriedLoss: 0,
  widowed: false, lateBenefit: 0, survivorClaimed: false, survivorClaimAge: 67,
  pay: 0, partnerWorking: false, partnerPay: 0, partnerRetirementAge: 65, marketplace: false, premium: 0,
  homeValue: 0, mortgage: 0, mortgageRate: 0.05, mortgageYears: 10, homePlan: 'keep', reverseDebt: 0, moveAge: 75, newHomeValue: 0, homeBasis: 0.6,
  state: 'flat', rothBasis: 0.5, ruleOf55: false, partnerRuleOf55: false,
  conversionInsured: 'same', conversionAfterClaim: 'same', conversionLate: 'same', deferredAccount: 'same',
  chooseClaims: false, chooseIncome: false, chooseConversions: false, rebalance: false,
  annuity: true, buyLater: false, laterQuote: 0.9, reserveYears: 0, leastGain: 0, leastSpending: 1, mostSpending: 1,
};

const fromVersion2 = (plan: Stored): Stored => ({ ...plan, ...NEW_IN_3, lastYearIncome: plan.recentIncome });

/** In format 3 futures were as in history, and every dollar of estate counted the same. Its pessimism and safety were set for that. */
// prettier-ignore
const NEW_IN_4 = {
  forecast: false, expectedInflation: 0.0244, expectedReturns: {}, legacy: 0, estateWeight: 1, estateHalves: 0,
  taxableStocks: 1, order: 'usual', lateClaimAge: 67,
  plainRules: false, adaptMix: false, locate: false, keepStocks: false, chooseOrder: false,
};

const fromVersion3 = (plan: Stored): Stored => ({ ...plan, ...NEW_IN_4 });

/** The switches that kept an older method for older plans. */
const DROPPED_IN_5 = ['plainRules', 'countGains', 'limitSaving', 'shapeLadder', 'earlyRules', 'saveInMix'];

const PENSION_NAME = /pension|annuit|retirement (pay|plan|benefit|income)/i;
const RENT_NAME =
  /\b(rent(s|als?|ed|ing)?|leases?|tenants?|lodgers?|airbnb|trusts?|alimony|interest|dividends?)\b|royalt/i;
const PAY_NAME =
  /\b(work(ing)?|jobs?|wages?|salary|earnings|gigs?|business)\b|consult|freelanc|employment|part.?time/i;

/** Up to format 4 an income's name decided whether states took it for a pension, pay or rent. */
function incomeKind({ name, taxed }: Stored): Stored {
  if (taxed === 'pension') return { taxed: 'ordinary' };
  if (taxed !== 'rent' && (taxed !== 'ordinary' || PENSION_NAME.test(textIn(name)))) return {};
  if (RENT_NAME.test(textIn(name))) return { taxed: 'rent' };
  return PAY_NAME.test(textIn(name)) ? { taxed: 'wages' } : {};
}

/** And an upload was stocks if it was volatile in the plan's years, while its name decided the tax on its interest. */
function uploadKind({ name, firstYear, returns }: Stored, plan: Stored): Stored {
  const all = listIn(returns).map(numberIn);
  const [first, from, to] = [firstYear, plan.firstYear, plan.lastYear].map(numberIn);
  const used = all.filter((_, k) => from <= first + k && first + k <= to);
  const kind = standardDeviation(used.length > 1 ? used : all) > 0.1 ? 'stocks' : 'bonds';
  const says = (words: RegExp) => words.test(textIn(name));
  if (says(/\bmuni/i)) return { kind, issuer: 'municipal' };
  return says(/treasur|\bt-?(bill|bond|note)|\btips\b/i) ? { kind, issuer: 'treasury' } : { kind };
}

/** A searched plan takes on the risks and costs of a new one, wherever it held the old default. The other optimisers' plans keep their results. */
function risksIn5(plan: Stored): Stored {
  const care = {
    careCost: 114_975,
    careBenefit: 0,
    partnerCareBenefit: 0,
    careBenefitYears: 3,
    adviserFee: 0,
  };
  if (plan.steady !== true) return { ...care, care: false, cutChance: 0 };
  const youngest = Math.min(numberIn(plan.age), plan.couple === true ? numberIn(plan.partnerAge) : Infinity);
  return {
    ...care,
    care: true,
    cutChance: 1 / 3,
    ...(plan.lifeTable === 'ssa-2023' && { lifeTable: 'cohort' }),
    ...(plan.fee === 0 && { fee: 0.001 }),
    ...(plan.horizon === Math.min(60, Math.max(10, 100 - youngest)) && {
      horizon: Math.min(80, Math.max(10, 105 - youngest)),
    }),
  };
}

function fromVersion4(plan: Stored): Stored {
  // A plan from before format 4 was never asked about these, so it gets what a new plan has.
  const hadOlderSearch = plan.steady === true && plan.plainRules === false;
  const assumesGain =
    plan.costBasis === 0.7 && listIn(plan.journal).length === 0 && Array.isArray(plan.following);
  // An upload turned the forecast off unless the user had set it. A searched plan gets it back.
  const lostForecast = plan.steady === true && listIn(plan.following).includes('forecast');
  return {
    ...Object.fromEntries(Object.entries(plan).filter(([key]) => !DROPPED_IN_5.includes(key))),
    ...risksIn5(plan),
    incomes: each(plan.incomes, incomeKind),
    uploads: each(plan.uploads, (upload) => uploadKind(upload, plan)),
    extendSeries: plan.steady === true,
    // The search no longer uses the wealth-aware table. With the search off, the strategy still names the optimiser.
    ...(plan.steady === true && { strategy: 'paper' }),
    ...(hadOlderSearch && { adaptMix: true, locate: true, keepStocks: true, chooseOrder: true }),
    ...(lostForecast && { forecast: true }),
    birthMonth: 7,
    partnerBirthMonth: 7,
    cash: 0,
    match: 0,
    partnerMatch: 0,
    hsa: 0,
    inheritedIra: 0,
    inheritedYears: 10,
    inheritedPace: 'evenly',
    formerBenefit: 0,
    extraSpending: 0,
    extraUntil: 75,
    spendingDrift: 0,
    workplace: plan.working === true || plan.ruleOf55 === true ? plan.taxDeferred : 0,
    partnerWorkplace:
      plan.couple === true && (plan.partnerWorking === true || plan.partnerRuleOf55 === true)
        ? plan.partnerTaxDeferred
        : 0,
    ...(Array.isArray(plan.following) && {
      following: [
        ...listIn(plan.following).filter((key) => key !== 'forecast'),
        'workplace',
        'partnerWorkplace',
        ...(assumesGain ? ['costBasis'] : []),
      ],
    }),
    ...(assumesGain && {
      costBasis: Number((1 - 0.3 * (numberIn(plan.taxableStocks) || 0)).toFixed(6)),
    }),
  };
}

/** Entry k takes a stored plan from version k + 1 to the next. */
const MIGRATIONS = [fromVersion1, fromVersion2, fromVersion3, fromVersion4];

export const VERSION = MIGRATIONS.length + 1;

export function migrated(plan: unknown, version: number): unknown {
  if (version === VERSION) return plan;
  if (!isObject(plan)) throw new InputError('The plan must be an object.');
  return MIGRATIONS.slice(version - 1).reduce((stored, migrate) => migrate(stored), plan);
}

/** What the owner of a searched plan from an earlier release is told, once. */
export function upgradeNotice(
  version: number,
  { steady, forecast }: { steady: boolean; forecast: boolean },
): string | undefined {
  if (version === VERSION || !steady) return undefined;
  return [
    'This plan is from an earlier Longview. All that you entered is kept, and it is now solved as a new plan is, so its advice may differ.',
    'Its risk now counts longer lives, paid care, a possible cut in Social Security and what funds cost.',
    version < 4 &&
      'It now counts the tax on trades, shapes a TIPS ladder to your needs, and keeps saving within the legal limits.',
    version < 4 &&
      !forecast &&
      'Its returns are still history’s: turn on “Center returns on a forecast” to use today’s outlook.',
  ]
    .filter(Boolean)
    .join(' ');
}

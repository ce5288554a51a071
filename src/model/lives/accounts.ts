import type { Plan } from '../plan/plan';

/** Arrays "by account" are in this order. */
export const ACCOUNTS = ['taxable', 'deferred', 'partner-deferred', 'roth'] as const;
export const TAXABLE = 0;
/** A person's tax-deferred account is at DEFERRED + person. */
export const DEFERRED = 1;
export const ROTH = 3;

export type Savings = Pick<
  Plan,
  'savings' | 'tax' | 'couple' | 'widowed' | 'taxDeferred' | 'partnerTaxDeferred' | 'roth'
>;

/** Today's savings by account. With no tax there is one pot, and with no partner, living or late, one tax-deferred account. */
export function balancesOf({
  savings,
  tax,
  couple,
  widowed,
  taxDeferred,
  partnerTaxDeferred,
  roth,
}: Savings): number[] {
  if (tax === 'none') return [savings, 0, 0, 0];
  const taxable = savings - taxDeferred - partnerTaxDeferred - roth;
  return couple || widowed
    ? [taxable, taxDeferred, partnerTaxDeferred, roth]
    : [taxable, taxDeferred + partnerTaxDeferred, 0, roth];
}

export function accountIndex({ tax, couple, widowed }: Savings, account: (typeof ACCOUNTS)[number]): number {
  if (tax === 'none') return TAXABLE;
  return account === 'partner-deferred' && !couple && !widowed ? DEFERRED : ACCOUNTS.indexOf(account);
}

/** The share of a purchase that each account pays. */
export function fundingOf(savings: Savings, source: Plan['annuityAccount']): number[] {
  return balancesOf(savings).map((balance, account) =>
    source === 'all' ? balance / savings.savings : Number(account === accountIndex(savings, source)),
  );
}

/** By person: the age today that rules their tax-deferred account. An inherited one follows its heir's. */
export const ownersAges = ({ age, couple, partnerAge }: Pick<Plan, 'age' | 'couple' | 'partnerAge'>) => [
  age,
  couple ? partnerAge : age,
];

/** 1 if that is the partner. Their tax-deferred account is drawn on first. */
export const olderPerson = ({ age, couple, partnerAge }: Pick<Plan, 'age' | 'couple' | 'partnerAge'>) =>
  Number(couple && partnerAge > age);

/** Yours, and then any partner's. */
export const agesOf = ({ age, couple, partnerAge }: Pick<Plan, 'age' | 'couple' | 'partnerAge'>) =>
  couple ? [age, partnerAge] : [age];

/** The age today of the youngest who lives. `bereaved` is 1 after your death, and 2 after your partner's. */
export const youngestAge = (
  { age, couple, partnerAge }: Pick<Plan, 'age' | 'couple' | 'partnerAge'>,
  bereaved = 0,
) => (couple ? [Math.min(age, partnerAge), partnerAge, age][bereaved] : age);

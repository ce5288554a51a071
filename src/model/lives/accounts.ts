import { EARLY_WITHDRAWAL_AGE } from '../../law/distributions';
import { usesSearch } from '../plan/engine';
import { PERSON_KEYS, monthsUntil, partnerOf, peopleOf } from '../plan/people';
import type { Plan } from '../plan/plan';

/** Arrays "by account" are in this order. */
export const ACCOUNTS = ['taxable', 'deferred', 'partner-deferred', 'roth'] as const;
export const TAXABLE = 0;
/** A person's tax-deferred account is at DEFERRED + person. */
export const DEFERRED = 1;
export const ROTH = 3;

/** Today's savings by account. With no tax there is one pot, and with no partner, living or late, one tax-deferred account. An IRA from a parent is invested with your own, and an HSA with the Roth. */
export function balancesOf(plan: Plan): number[] {
  const { savings, tax, couple, widowed } = plan;
  if (tax === 'none') return [savings, 0, 0, 0];
  const [own, partners] = PERSON_KEYS.map(({ taxDeferred }) => plan[taxDeferred]);
  const [yours, roth] = [own + plan.inheritedIra, plan.roth + plan.hsa];
  const taxable = savings - yours - partners - roth;
  return couple || widowed ? [taxable, yours, partners, roth] : [taxable, yours + partners, 0, roth];
}

export function accountIndex({ tax, couple, widowed }: Plan, account: (typeof ACCOUNTS)[number]): number {
  if (tax === 'none') return TAXABLE;
  return account === 'partner-deferred' && !couple && !widowed ? DEFERRED : ACCOUNTS.indexOf(account);
}

/** The share of a purchase that each account pays. */
export function fundingOf(plan: Plan, source: Plan['annuityAccount']): number[] {
  return balancesOf(plan).map((balance, account) =>
    source === 'all' ? balance / plan.savings : Number(account === accountIndex(plan, source)),
  );
}

/** By person: the age today that rules their tax-deferred account. An inherited one follows its heir's. */
export const ownersAges = (plan: Plan) => [plan.age, partnerOf(plan)?.age ?? plan.age];

/**
 * By account: what can pay for single bonds or an annuity. A workplace plan must first be rolled over, which cannot be done
 * while its owner works there, and would lose them the rule of 55. An HSA and an IRA from a parent stay in funds. The paper's program knows of no such limit.
 */
export function freeBalances(plan: Plan): number[] {
  const balances = balancesOf(plan);
  if (plan.tax !== 'us' || !usesSearch(plan)) return balances;
  balances[DEFERRED] -= plan.inheritedIra;
  balances[ROTH] -= plan.hsa;
  for (const person of peopleOf(plan))
    if (person.yearsOfWork > 0 || (person.ruleOf55 && monthsUntil(person, EARLY_WITHDRAWAL_AGE, 0) > 0))
      balances[DEFERRED + person.who] -= person.workplace;
  return balances;
}

/** Whose tax-deferred account this is. The other accounts have no one owner. */
export const ownerOf = (plan: Plan, account: number) =>
  peopleOf(plan).find(({ who }) => DEFERRED + who === account);

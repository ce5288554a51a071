/** The accounts from one year into the next. */

import { balancesOf, DEFERRED, ROTH, TAXABLE } from '../accounts';
import { purchasesOf, type Policy } from '../policy';
import { sharesOf, sum } from '../vectors';
import type { Stage } from '../world';
import type { Portfolio } from './portfolio';
import type { Terms } from './terms';
import type { Account, Savings, Year } from './year';

/** In the order of `ACCOUNTS`. */
export function byAccount({ older }: Terms, savings: Savings): Account[] {
  const [own, partner] =
    older === DEFERRED ? [savings.older, savings.younger] : [savings.younger, savings.older];
  return [savings.taxable, own, partner, savings.roth];
}

/** By account: what it holds once today's purchases are paid for. */
export function balancesAfter({ plan, products }: Stage, policy: Policy): number[] {
  const purchases = purchasesOf(policy);
  const before = balancesOf(plan);
  const left = before.map((balance, account) =>
    Math.max(0, balance - sum(products.map(({ funding }, k) => funding[account] * purchases[k]))),
  );
  return sharesOf(sum(left) > 0 ? left : before).map((share) => share * sum(policy.holdings));
}

export function growAccounts({ growth }: Portfolio, savings: Savings): void {
  const { taxable, older, younger, roth } = savings;
  taxable.available = (taxable.opening = taxable.closing) * growth;
  older.available = (older.opening = older.closing) * growth;
  younger.available = (younger.opening = younger.closing) * growth;
  roth.available = (roth.opening = roth.closing) * growth;
  savings.lastValue = savings.value;
  savings.value = taxable.available + older.available + younger.available + roth.available;
}

/** The dead person's half of jointly held savings gets a new basis. */
export function stepUpBasis({ when, savings }: Year): void {
  if (when.bereaved && when.t === when.course.first?.t) savings.basis = (1 + savings.basis) / 2;
}

export function closeAccounts(terms: Terms, { savings, receipts, payment: { saved } }: Year): void {
  const { taxable, older, younger, roth } = savings;
  const kept = taxable.available - taxable.taken;
  taxable.closing = kept + saved;
  if (saved > 0) savings.basis = (savings.basis * kept + saved) / taxable.closing;
  older.closing = older.available - older.taken - older.converted;
  younger.closing = younger.available - younger.taken - younger.converted;
  roth.closing = roth.available - roth.taken + older.converted + younger.converted;
  const { savingAccount } = terms;
  if (receipts.contribution > 0 && savingAccount !== TAXABLE)
    (savingAccount === ROTH ? roth : savingAccount === terms.older ? older : younger).closing +=
      receipts.contribution;
  savings.end = taxable.closing + older.closing + younger.closing + roth.closing;
}

/** Withdrawals from every account, required ones included. */
export function salesOf({ taxable, older, younger, roth }: Savings): number {
  return taxable.taken + older.required + older.taken + younger.required + younger.taken + roth.taken;
}

/** All that goes into the accounts in a year. A worker's taxable saving is already part of what is left over. */
export function savedIn({ savingAccount }: Terms, { payment, receipts }: Year): number {
  return savingAccount === TAXABLE ? payment.saved : payment.saved + receipts.contribution;
}

/** What is paid for an annuity at the year's end. */
export function annuitisedIn({ taxable, older, younger, roth }: Savings): number {
  return taxable.annuitised + older.annuitised + younger.annuitised + roth.annuitised;
}

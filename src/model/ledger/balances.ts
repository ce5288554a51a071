/** The accounts from one year into the next. */

import { balancesOf, DEFERRED, ROTH, TAXABLE } from '../lives/accounts';
import { purchasesOf, type Policy } from '../policy/policy';
import { sharesOf, sum } from '../basics/vectors';
import type { Stage } from '../world';
import type { Year } from './year';

/** By account: what it holds once today's purchases are paid for. */
export function balancesAfter({ plan, products }: Stage, policy: Policy): number[] {
  const purchases = purchasesOf(policy);
  const before = balancesOf(plan);
  const left = before.map((balance, account) =>
    Math.max(0, balance - sum(products.map(({ funding }, k) => funding[account] * purchases[k]))),
  );
  return sharesOf(sum(left) > 0 ? left : before).map((share) => share * sum(policy.holdings));
}

/** Gains are stepped up at death, so only tax-deferred money owes the heirs' tax. */
export function growAccounts(year: Year): void {
  const { growth } = year;
  const taxable = (year.taxable = (year.taxableOpening = year.taxable) * growth);
  const older = (year.older = (year.olderOpening = year.older) * growth);
  const younger = (year.younger = (year.youngerOpening = year.younger) * growth);
  const roth = (year.roth = (year.rothOpening = year.roth) * growth);
  year.lastValue = year.value;
  year.value = taxable + older + younger + roth;
  year.estate = year.value - year.terms.heirsRate * (older + younger) + year.bought.estate * year.prices;
}

/** The dead person's half of jointly held savings gets a new basis. */
export function stepUpBasis(year: Year): void {
  year.basis = (1 + year.basis) / 2;
}

export function closeAccounts(year: Year): void {
  const { saved, olderConverted, youngerConverted } = year;
  const kept = year.taxable - year.taxableTaken;
  year.taxable = kept + saved;
  if (saved > 0) year.basis = (year.basis * kept + saved) / (kept + saved);
  year.older = year.older - year.olderTaken - olderConverted;
  year.younger = year.younger - year.youngerTaken - youngerConverted;
  year.roth = year.roth - year.rothTaken + olderConverted + youngerConverted;
  if (year.contribution > 0) contribute(year);
  year.end = year.taxable + year.older + year.younger + year.roth;
}

/** A worker's taxable saving is already part of what is left over. */
function contribute(year: Year): void {
  const { savingAccount, older, younger } = year.terms;
  if (savingAccount === ROTH) year.roth += year.contribution;
  else if (savingAccount === older) year.older += year.contribution;
  else if (savingAccount === younger) year.younger += year.contribution;
}

/** Withdrawals from every account, required ones included. */
export const salesOf = (year: Year) =>
  year.taxableTaken +
  year.olderRequired +
  year.olderTaken +
  year.youngerRequired +
  year.youngerTaken +
  year.rothTaken;

/** All that goes into the accounts in a year. */
export const savedIn = ({ terms, saved, contribution }: Year) =>
  terms.savingAccount === TAXABLE ? saved : saved + contribution;

/** By account, in the order of `ACCOUNTS`. */
export function byAccount({ terms }: Year, taxable: number, older: number, younger: number, roth: number) {
  return terms.older === DEFERRED ? [taxable, older, younger, roth] : [taxable, younger, older, roth];
}

export const openingBalances = (year: Year) =>
  byAccount(year, year.taxableOpening, year.olderOpening, year.youngerOpening, year.rothOpening);

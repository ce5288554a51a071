/** A couple's plan as the survivor's. */

import { steppedUpShare } from '../../law/basis';
import { survivorsBenefit } from '../../model/lives/benefits';
import { claimantsOf, ownIn } from '../../model/lives/claimants';
import { INPUTS } from '../../model/plan/inputs';
import { usualPremiumIn } from '../../model/lives/insurance';
import { outlives } from '../../model/products/owned';
import { CHOICES, type Choice, type Owned, type Plan } from '../../model/plan/plan';
import type { Events } from './steps';
import { PERSON_KEYS, type Who } from '../../model/plan/people';

const OTHER_ACCOUNT: Partial<Record<string, 'deferred' | 'partner-deferred'>> = {
  deferred: 'partner-deferred',
  'partner-deferred': 'deferred',
};
const OTHER_CLAIM: Partial<Record<Choice, Choice>> = {
  claimAge: 'partnerClaimAge',
  partnerClaimAge: 'claimAge',
};

/** The name that an account has when the partner tells the plan. */
const theirName = <Account extends string>(account: Account) => OTHER_ACCOUNT[account] ?? account;

const theirs = <Held extends Pick<Owned, 'account'>>(held: Held) => ({
  ...held,
  account: theirName(held.account),
});

/** The same plan told by the partner. Every age that was counted by yours is now counted by theirs. */
function swapped(plan: Plan): Plan {
  const personal = Object.values(PERSON_KEYS[0]);
  const gap = plan.partnerAge - plan.age;
  const age = (yours: number, { min, max } = INPUTS.moveAge) => Math.max(min, Math.min(max, yours + gap));
  const moved = <Span extends { fromAge: number; toAge: number }>(span: Span) => ({
    ...span,
    fromAge: age(span.fromAge),
    toAge: age(span.toAge),
  });
  return {
    ...plan,
    ...Object.fromEntries(personal.map((key) => [key, plan[PERSON_KEYS[1][key]]])),
    partnerTaxDeferred: plan.taxDeferred,
    extraUntil: age(plan.extraUntil),
    moveAge: age(plan.moveAge),
    deferredAge: age(plan.deferredAge, INPUTS.deferredAge),
    incomes: plan.incomes.map((income) => (income.owner === 'partner' ? income : moved(income))),
    expenses: plan.expenses.map(moved),
    owned: plan.owned.map((one) => ({
      ...theirs(moved(one)),
      ...(one.parts && { parts: one.parts.map(theirs) }),
    })),
    annuityAccount: theirName(plan.annuityAccount),
    deferredAccount: theirName(plan.deferredAccount),
    ladderAccount: theirName(plan.ladderAccount),
    fixed: CHOICES.filter((choice) => plan.fixed.includes(OTHER_CLAIM[choice] ?? choice)),
  };
}

/**
 * The survivor's own benefit, without the top-up of a spouse, and the benefit on the late spouse's record. The second
 * usually has to be applied for (SSA Handbook 405), so it is received only if the user says that it has started.
 */
function benefitsAfterDeath(made: Plan, dead: Who, { years, rise, taken }: Events): Partial<Plan> {
  const survivor = claimantsOf(made)[1 - dead];
  const started = taken.includes('survivorClaim');
  // The ledger starts a survivor's benefit with their own. Moving that claim prices it from the death, or unreduced.
  const claimAge = Math.min(INPUTS.claimAge.max, started ? survivor.age + years - 1 : Infinity);
  const keys = PERSON_KEYS[1 - dead];
  const claim = { [keys.claimed]: false, [keys.claimAge]: claimAge };
  const { record } = survivorsBenefit({ ...made, ...claim }, dead, years - 1);
  return {
    ...(survivor.start < years && { benefit: rise * ownIn(years, survivor) }),
    lateBenefit: rise * record.lateBenefit,
    lateClaimAge: record.lateClaimAge,
    survivorClaimed: started,
  };
}

/** `next` is the couple's plan for the new year, and `made` is their old one with the claims that were made. */
export function bereaved(next: Plan, made: Plan, dead: Who, events: Events): Plan {
  const survivor = dead === 0 ? 'partner' : 'you';
  const gap = next.partnerAge - next.age;
  const kept: Plan = {
    ...next,
    incomes: next.incomes.map((income) =>
      income.owner === survivor ? income : { ...income, amount: income.amount * income.survivorShare },
    ),
    owned: next.owned.filter((one) => one.kind === 'ladder' || outlives(one, dead)),
  };
  const plan = dead === 0 ? swapped(kept) : kept;
  const byOwnAge = (age: number) => Math.max(INPUTS.age.min, Math.min(INPUTS.moveAge.max, age - gap));
  const steppedUp = (basis: number) =>
    basis + steppedUpShare(plan.tax === 'us' ? plan.state : undefined) * (1 - basis);
  return {
    ...plan,
    ...benefitsAfterDeath(made, dead, events),
    couple: false,
    widowed: true,
    // Nothing can be paid into an inherited account.
    savingAccount: plan.savingAccount === 'partner-deferred' ? 'deferred' : plan.savingAccount,
    jointYears: 2,
    spending: plan.spending * plan.survivorSpending,
    extraSpending: plan.extraSpending * plan.survivorSpending,
    premium: (plan.premium * usualPremiumIn(next, 0, dead)) / (usualPremiumIn(next, 0) || 1),
    yearlySaving: plan.working && plan.pay > 0 ? Math.min(plan.yearlySaving, plan.pay) : plan.yearlySaving,
    homeBasis: steppedUp(plan.homeBasis),
    costBasis: steppedUp(plan.costBasis),
    owned: plan.owned.map((one) => ({ ...one, lives: 'you' })),
    incomes: plan.incomes
      .filter(({ amount }) => amount > 0)
      .map((income) => ({
        ...income,
        owner: 'you',
        ...(dead === 1 &&
          income.owner === 'partner' && { fromAge: byOwnAge(income.fromAge), toAge: byOwnAge(income.toAge) }),
      })),
  };
}

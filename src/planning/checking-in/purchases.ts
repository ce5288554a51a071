/** How what a plan bought, or already had, is held some years on. */

import { ACCOUNTS, TAXABLE } from '../../model/lives/accounts';
import { defaultsOf, OWNED_INPUTS } from '../../model/plan/inputs';
import { paymentIn, unrecoveredAt } from '../../model/products/owned';
import type { Owned, Plan } from '../../model/plan/plan';
import {
  ANNUITY,
  annuityTerms,
  deferredTerms,
  isQlac,
  LADDER,
  productsOf,
} from '../../model/products/products';
import { rungsOf } from '../will-it-last/ladder';

const NAMES = ['Annuity', 'Deferred annuity', 'TIPS ladder'];

/** Its amount is its largest rung. */
function ownedRungs(plan: Plan, price: number) {
  const rungs = rungsOf(plan, price);
  const amount = Math.max(...rungs.map(({ pays }) => pays));
  const shape = rungs.map(({ pays }) => pays / amount);
  const ages = { fromAge: rungs[0].age, toAge: rungs[rungs.length - 1].age };
  return { kind: 'ladder', amount, ...ages, ...(shape.some((share) => share < 1) && { shape }) } as const;
}

/** A purchase as something owned on the day it is made: an item for each account that pays for it. */
export function asOwned(plan: Plan, product: number, price: number): Owned[] {
  const terms = product === ANNUITY ? annuityTerms(plan) : deferredTerms(plan);
  const { start } = terms;
  const { funding, pays, excluded } = productsOf(plan, start + 1)[product];
  return funding.flatMap((share, account): Owned[] => {
    if (share <= 0) return [];
    const part = share * price;
    const held = {
      ...defaultsOf(OWNED_INPUTS),
      name: `${NAMES[product]} of ${plan.startYear}`,
      account: ACCOUNTS[account],
      amount: part * pays[start],
      fromAge: plan.age + start,
    };
    if (product === LADDER) return [{ ...held, ...ownedRungs(plan, part) }];
    return [
      {
        ...held,
        rise: terms.rise,
        lives: plan.couple && plan.annuityJoint ? 'both' : 'you',
        price: part,
        qlac: isQlac(plan, account, terms),
        ...(account === TAXABLE && { untaxed: part * excluded[start], unrecovered: part }),
      },
    ];
  });
}

/** The same things after some years, over which prices were multiplied by `rise`. A ladder that has paid out is gone. */
export function aged(plan: Plan, owned: readonly Owned[], years: number, rise: number): Owned[] {
  return owned.flatMap((one): Owned[] => {
    if (one.kind === 'ladder')
      return one.toAge < plan.age + years ? [] : [{ ...one, amount: one.amount * rise }];
    const amount = paymentIn(plan, one, years) || one.amount;
    return [{ ...one, amount, unrecovered: unrecoveredAt(plan, one, years) }];
  });
}

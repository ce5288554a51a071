/** How what a plan bought, or already had, is held some years on. */

import { ACCOUNTS, TAXABLE } from '../../model/lives/accounts';
import { range, sum } from '../../model/basics/vectors';
import { defaultsOf, INPUTS, OWNED_INPUTS } from '../../model/plan/inputs';
import { partsOf, paymentIn, rungIn, unrecoveredAt } from '../../model/products/owned';
import type { Owned, Plan } from '../../model/plan/plan';
import { isQlac, LADDER, productsOf } from '../../model/products/products';
import { rungsOf } from '../what-to-do/bond-list';
import { PRODUCT_NAMES, termsOf } from '../words/purchases';

/** Ladders as one entry. Its amount is its tallest rung. */
function asOne(plan: Plan, ladders: readonly Owned[]): Owned {
  const held = ladders.flatMap(partsOf);
  const fromAge = Math.max(plan.age, Math.min(...held.map((one) => one.fromAge)));
  const toAge = Math.max(...held.map((one) => one.toAge));
  const rungs = (some: readonly Owned[]) =>
    range(toAge - fromAge + 1).map((k) => sum(some.map((one) => rungIn(plan, one, fromAge - plan.age + k))));
  const amount = Math.max(...rungs(held));
  const parts = [...new Set(held.map(({ account }) => account))].map((account) => ({
    account,
    shape: rungs(held.filter((one) => one.account === account)).map((rung) => rung / amount),
  }));
  const [{ account, shape }] = parts;
  const { name } = ladders[0];
  const entry = {
    ...defaultsOf(OWNED_INPUTS),
    name,
    kind: 'ladder',
    account,
    amount,
    fromAge,
    toAge,
  } as const;
  if (parts.length > 1) return { ...entry, parts };
  return shape.some((share) => share < 1) ? { ...entry, shape } : entry;
}

function ownedRungs(plan: Plan, price: number) {
  const rungs = rungsOf(plan, price);
  const ages = { fromAge: rungs[0].age, toAge: rungs[rungs.length - 1].age };
  return { kind: 'ladder', amount: 1, ...ages, shape: rungs.map(({ pays }) => pays) } as const;
}

/** A purchase as something owned on the day it is made. Each account that pays for an annuity has a contract of its own. */
export function asOwned(plan: Plan, product: number, price: number): Owned[] {
  const terms = termsOf(plan, product);
  const { start } = terms;
  const { funding, pays, excluded } = productsOf(plan, start + 1)[product];
  const bought = funding.flatMap((share, account): Owned[] => {
    if (share <= 0) return [];
    const part = share * price;
    const held = {
      ...defaultsOf(OWNED_INPUTS),
      name: `${PRODUCT_NAMES[product]} of ${plan.startYear}`,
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
  return product === LADDER ? [asOne(plan, bought)] : bought;
}

/** What the plan owned, and these. More TIPS join the ladder that there is. */
export function withBought(plan: Plan, bought: readonly Owned[]): Owned[] {
  const isLadder = ({ kind, toAge }: Owned) => kind === 'ladder' && toAge < plan.age + INPUTS.ladderYears.max;
  const [old, more] = [plan.owned.findLast(isLadder), bought.find(isLadder)];
  if (!old || !more) return [...plan.owned, ...bought];
  return [...plan.owned, ...bought.filter((one) => one !== more)].map((one) =>
    one === old ? asOne(plan, [old, more]) : one,
  );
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

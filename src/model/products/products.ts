import { power } from '../basics/elementary';
import { expectedReturnMultiple } from '../../law/annuity-exclusion';
import { distributionAge } from '../../law/distributions';
import { figuresFor } from '../../law/figures';
import { DEFERRED, freeBalances, fundingOf, ownersAges, ROTH, TAXABLE } from '../lives/accounts';
import { workingYears } from '../lives/employment';
import { annuitantsOf, type AnnuityTerms } from '../lives/mortality';
import { fullCost, ladderOf } from './ladder';
import { annuityShare, ownedLaddersWorth, qlacsIn } from './owned';
import type { Plan } from '../plan/plan';
import { sum } from '../basics/vectors';
import { isWidowed } from '../lives/benefits';
import { searchInputs } from '../plan/engine';
import { oncePer } from '../basics/last-made';

/** Arrays "by product" are in this order: the annuity, the deferred annuity and the TIPS ladder. */
export const ANNUITY = 0;
export const DEFERRED_ANNUITY = 1;
export const LADDER = 2;
export const PRODUCT_COUNT = 3;
export const ANNUITIES = [ANNUITY, DEFERRED_ANNUITY];

/** No ladder or annuity is advised for less, in today's money. Few insurers sell one, and a ladder would have a bond or none in each year. */
export const LEAST_PURCHASE = 10_000;

/** What a dollar spent today on guaranteed income brings, by year. A ladder's amounts are in today's money. */
export interface Product {
  /** The share of its price that each account pays. */
  readonly funding: readonly number[];
  readonly pays: Float64Array;
  /** The part of an annuity's payment that is the return of taxed money, under the exclusion ratio. */
  readonly excluded: Float64Array;
  /** What is still to come, this year's payment included, as it would pass to the estate. */
  readonly worth: Float64Array;
}

export const annuityTerms = (plan: Plan): AnnuityTerms => ({
  start: workingYears(plan),
  rise: plan.annuityRise,
});
export const deferredTerms = ({ deferredAge, age }: Pick<Plan, 'deferredAge' | 'age'>): AnnuityTerms => ({
  start: Math.max(0, deferredAge - age),
  rise: 0,
});

/** By product: the account that pays for it. */
export const sourcesOf = ({ annuityAccount, deferredAccount, ladderAccount }: Plan) => [
  annuityAccount,
  deferredAccount === 'same' ? annuityAccount : deferredAccount,
  ladderAccount,
];

export const fundingsOf = (plan: Plan) => sourcesOf(plan).map((source) => fundingOf(plan, source));

function annuity(
  plan: Plan,
  years: number,
  rate: number,
  { start, rise }: AnnuityTerms,
): Omit<Product, 'funding'> {
  const pays = new Float64Array(years).map((_, t) => (t < start ? 0 : rate * power(1 + rise, t - start)));
  const [age, otherAge] = annuitantsOf(plan).map((person) => person.age + start);
  const yearly = 1 / expectedReturnMultiple(age, otherAge);
  let unrecovered = 1;
  return {
    excluded: pays.map((paid) => {
      const excluded = Math.min(paid, yearly, unrecovered);
      unrecovered -= excluded;
      return excluded;
    }),
    pays,
    worth: new Float64Array(years),
  };
}

export function productsOf(plan: Plan, years: number): Product[] {
  const fundings = fundingsOf(plan);
  return [
    { funding: fundings[ANNUITY], ...annuity(plan, years, plan.annuityRate, annuityTerms(plan)) },
    { funding: fundings[DEFERRED_ANNUITY], ...annuity(plan, years, plan.deferredRate, deferredTerms(plan)) },
    { funding: fundings[LADDER], excluded: new Float64Array(years), ...ladderOf(plan, years) },
  ];
}

/** Whether an annuity from this account is a QLAC: tax-deferred money that first pays after distributions are due. */
export function isQlac(plan: Plan, account: number, { start }: AnnuityTerms): boolean {
  if (plan.tax !== 'us' || start === 0 || account === TAXABLE || account === ROTH) return false;
  const age = ownersAges(plan)[account - DEFERRED];
  return age + start > distributionAge(plan.startYear - age);
}

/** Whether the annuity would be a QLAC bought with an inherited IRA, which its heir must first make their own (26 CFR 1.408-8). */
export const needsOwnIra = (plan: Plan, product: number) =>
  product !== LADDER &&
  isWidowed(plan) &&
  fundingsOf(plan)[product][DEFERRED + 1] > 0 &&
  isQlac(plan, DEFERRED + 1, [annuityTerms, deferredTerms][product](plan));

/** The sum over products of weight times dollars spent may not exceed `most`. */
export interface PurchaseLimit {
  readonly name: 'annuityLimit' | 'reserve' | 'account' | 'qlac';
  readonly weights: readonly number[];
  readonly most: number;
}

/** Whether each product may be bought at all. */
export const offeredProducts = (plan: Plan) => [plan.annuity, plan.deferredAnnuity, plan.ladder];

/** What of the savings must stay outside annuities, in today's money. */
export const reserveOf = (plan: Plan) =>
  Math.max(0, searchInputs(plan).reserveYears * plan.spending - ownedLaddersWorth(plan));

export const purchaseLimits = oncePer((plan: Plan): readonly PurchaseLimit[] => {
  const fundings = fundingsOf(plan);
  const ofAccounts = freeBalances(plan).map((balance, account): PurchaseLimit => ({
    name: 'account',
    weights: fundings.map((funding) => funding[account]),
    most: balance,
  }));
  // The limit is for each person, and someone widowed has both tax-deferred accounts.
  const owners = plan.couple ? [[DEFERRED], [DEFERRED + 1]] : [[DEFERRED, DEFERRED + 1]];
  const ofQlacs = owners.map((accounts): PurchaseLimit => ({
    name: 'qlac',
    weights: [annuityTerms(plan), deferredTerms(plan)]
      .map((terms, product) =>
        sum(accounts.map((account) => (isQlac(plan, account, terms) ? fundings[product][account] : 0))),
      )
      .concat(0),
    most: Math.max(
      0,
      figuresFor(plan.startYear).qlacLimit - sum(accounts.map((account) => qlacsIn(plan, account))),
    ),
  }));
  const reserve = reserveOf(plan);
  const all: PurchaseLimit[] = [
    { name: 'annuityLimit', weights: [1, 1, 0], most: annuityShare(plan) * plan.savings },
    ...(reserve > 0
      ? [{ name: 'reserve', weights: [1, 1, 0], most: Math.max(0, plan.savings - reserve) } as const]
      : []),
    ...ofAccounts,
    ...ofQlacs,
  ];
  return all.filter(({ weights }) => weights.some((weight) => weight > 0));
});

/** The most that can go into one product when nothing goes into the others. */
export function mostOf(plan: Plan, product: number): number {
  if (!offeredProducts(plan)[product]) return 0;
  const bounds = purchaseLimits(plan).map(({ weights, most }) =>
    weights[product] > 0 ? most / weights[product] : Infinity,
  );
  return Math.min(plan.savings, ...bounds);
}

/** Tax comes out of a rung from tax-deferred money, so it may be this much taller than the gap. */
const FOR_TAX = 0.35;

/** A ladder pays no more than is spent, or it would only move money out of its shelter. */
export function tallestLadder(plan: Plan): number {
  const funding = fundingsOf(plan)[LADDER];
  return (1 + FOR_TAX * (funding[DEFERRED] + funding[DEFERRED + 1])) * fullCost(plan);
}

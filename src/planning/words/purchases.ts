/** The guaranteed income that a plan buys today, named as a broker would. */
import { power } from '../../model/basics/elementary';
import { sum } from '../../model/basics/vectors';
import { workingYears } from '../../model/lives/employment';
import { expectedInflation } from '../../model/markets/inflation';
import type { Plan } from '../../model/plan/plan';
import {
  ANNUITY,
  annuityTerms,
  deferredTerms,
  fundingsOf,
  isQlac,
  LADDER,
} from '../../model/products/products';
import type { Outlook } from '../will-it-last/outlook';
import { dollars, rate, roughDollars } from './numbers';
import { roundedSplit } from './rounding';

/** By product. */
export const PRODUCT_NAMES = ['Annuity', 'Deferred annuity', 'TIPS ladder'];

export interface Purchase {
  readonly product: number;
  readonly name: string;
  /** Rounded. */
  readonly price: number;
}

export const termsOf = (plan: Plan, product: number) =>
  product === ANNUITY ? annuityTerms(plan) : deferredTerms(plan);

/** The share of an annuity that is paid for with tax-deferred money, and starts late enough that it must be a QLAC. */
export const qlacShare = (plan: Plan, product: number) =>
  sum(fundingsOf(plan)[product].filter((_, account) => isQlac(plan, account, termsOf(plan, product))));

export function productName(plan: Plan, product: number): string {
  if (product === LADDER) return 'TIPS ladder';
  if (qlacShare(plan, product) === 1) return 'QLAC';
  return termsOf(plan, product).start > 0 ? 'deferred income annuity' : 'immediate annuity';
}

/** Those that are worth naming. */
export function namedPurchases(outlook: Outlook): Purchase[] {
  return roundedSplit(outlook).purchases.flatMap((price, product) =>
    price > 0 ? { product, name: productName(outlook.plan, product), price } : [],
  );
}

/** A price that is not round is all that an account holds, which will have moved by the day of the purchase. */
export const priceText = (price: number) =>
  roughDollars(price) === dollars(price) ? dollars(price) : `about ${roughDollars(price)}`;

export const withArticle = (name: string) => `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name}`;

export const startingAge = (plan: Plan, product: number) =>
  product === ANNUITY ? plan.age + workingYears(plan) : plan.deferredAge;

/** What an annuity's rounded price buys. */
export function paysText(plan: Plan, { product, price }: Purchase): string {
  const now = product === ANNUITY;
  const pays = price * (now ? plan.annuityRate : plan.deferredRate);
  const life = plan.couple && plan.annuityJoint ? 'while either of you lives' : 'for life';
  const wait = startingAge(plan, product) - plan.age;
  const today = roughDollars(pays / power(1 + expectedInflation(plan), wait + 1));
  const from =
    wait > 0 ? `, starting when you are ${plan.age + wait} (about ${today} a year in today’s money)` : '';
  const rising = now && plan.annuityRise > 0 ? `, rising ${rate(plan.annuityRise)} a year` : '';
  return `${roughDollars(pays)} a year ${life}${from}${rising}`;
}

/** Where a search begins. The cost has several local minima, and a start near each of them is raced against the others. */

import { quoted } from '../../data/quotes';
import { sharesOf, sum } from '../../model/basics/vectors';
import { ACCOUNTS, balancesOf, freeBalances, TAXABLE } from '../../model/lives/accounts';
import { claimingAges, mainEarner, survivorAges } from '../../model/lives/benefits';
import { workingYears } from '../../model/lives/employment';
import { insuredYears } from '../../model/lives/insurance';
import { ordersOf } from '../../model/lives/orders';
import { canConvert, PHASE_KEYS } from '../../model/lives/phases';
import { considers, decided, isOpen, type Choices } from '../../model/plan/choices';
import { youngestAge } from '../../model/plan/people';
import type { Choice, Plan } from '../../model/plan/plan';
import { adapts } from '../../model/policy/adapting';
import { LOW_BASIS, mayLocate, places } from '../../model/policy/placing';
import { fullCost } from '../../model/products/ladder';
import { buyableTerms, PRODUCT_CHOICES } from '../../model/products/product-terms';
import { ANNUITIES, ANNUITY, DEFERRED_ANNUITY, LADDER, mostOf } from '../../model/products/products';
import { everyPhase } from './axes';
import { withPurchases, withStockShare, type Decision, type Problem } from './decision';
import { RULE_PARAMETERS } from './rule-parameters';

/**
 * Each start's share of savings in the annuity, the deferred annuity and the ladder, and the age of the youngest at which
 * that ladder ends. With no age it is a short bridge to the claims.
 */
const STARTS: readonly { shares: readonly number[]; ladderTo?: number }[] = [
  { shares: [0.2, 0.08, 0.25], ladderTo: 85 },
  { shares: [0, 0, 0.4], ladderTo: 95 },
  { shares: [0, 0, 0.95], ladderTo: 90 },
  { shares: [0, 0, 0.2] },
  { shares: [0, 0.08, 0.4], ladderTo: 85 },
  { shares: [0, 0.15, 0.8], ladderTo: 85 },
  { shares: [0, 0.08, 0.2] },
  { shares: [0.3, 0, 0.2] },
  { shares: [0.25, 0, 0.7], ladderTo: 85 },
];
const BRIDGE_YEARS = 6;
const DEFERRED_AGE = 85;
/** By annuity: the share of savings at which it is added to a neighbour's plan. */
const ADDED_SHARES = [0.2, 0.08];
const FIRST_STOCKS = 0.45;
/** The smaller benefit ends at the first death, so waiting past full retirement age seldom pays. */
const SECOND_CLAIM = 67;

/** The product's terms that are nearest to those of `like`, if it can be bought at all. */
function nearestTerms(plan: Plan, product: number, like: Choices): Choices | undefined {
  const [account, term] = PRODUCT_CHOICES[product];
  const distance = (terms: Choices) =>
    2 * (term ? Math.abs((terms[term] ?? 0) - (like[term] ?? 0)) : 0) +
    Number(terms[account] !== like[account]);
  return buyableTerms(plan, product).toSorted((a, b) => distance(a) - distance(b))[0];
}

/** A value for every open choice: that of `like` where this plan allows it, and otherwise what suits most households. */
export function choicesLike(plan: Plan, like: Choices): Choices {
  const pick = <Key extends Choice>(
    key: Key,
    values: readonly Plan[Key][],
    usual: Plan[Key] | undefined,
  ): Choices =>
    isOpen(plan, key) && values.length > 0
      ? { [key]: [like[key], usual].find((value) => values.includes(value as Plan[Key])) ?? values.at(-1) }
      : {};
  const partnerEarnsMore = mainEarner(plan).who === 1;
  const insured = insuredYears(plan).from < insuredYears(plan).to;
  const lowBasis = balancesOf(plan)[TAXABLE] > 0 && 1 - plan.costBasis > (1 - LOW_BASIS) * plan.taxableStocks;
  const kept = PHASE_KEYS.filter((key) => isOpen(plan, key) && key in like && canConvert(plan));
  const annuity = nearestTerms(plan, ANNUITY, like);
  const deferred =
    considers(plan, 'deferredAnnuity') &&
    nearestTerms(decided(plan, annuity ?? {}), DEFERRED_ANNUITY, { deferredAge: DEFERRED_AGE, ...like });
  const ladder =
    considers(plan, 'ladder') && nearestTerms(plan, LADDER, { ladderYears: BRIDGE_YEARS, ...like });
  return quoted(plan, {
    ...pick('claimAge', claimingAges(plan, 0), partnerEarnsMore ? SECOND_CLAIM : undefined),
    ...pick('partnerClaimAge', claimingAges(plan, 1), partnerEarnsMore ? undefined : SECOND_CLAIM),
    ...pick('survivorClaimAge', survivorAges(plan), survivorAges(plan)[0]),
    ...pick('order', ordersOf(plan).toReversed(), insured ? 'roth-above' : 'usual'),
    ...everyPhase(plan, canConvert(plan) ? 'top-10' : 'none'),
    // Conversions can cost the health credit, so the years on the marketplace start with none.
    ...(isOpen(plan, 'conversionInsured') && { conversionInsured: plan.marketplace ? 'none' : 'same' }),
    ...Object.fromEntries(kept.map((key) => [key, like[key]])),
    ...(places(plan) && {
      locate: mayLocate(plan) && (like.locate ?? true),
      keepStocks: plan.keepStocks && (like.keepStocks ?? lowBasis),
    }),
    rebalance: plan.rebalance && (adapts(plan) || (like.rebalance ?? true)),
    ...annuity,
    ...deferred,
    ...ladder,
    deferredAnnuity: Boolean(deferred),
    ladder: Boolean(ladder),
  });
}

/** The usual choices and rules, with nothing bought. */
export function usualDecision(problem: Problem): Decision {
  const mix = sharesOf(problem.mixLimits.caps.map(Math.sign));
  const point = Float64Array.of(0, 0, 0, ...RULE_PARAMETERS.map(({ first }) => first), ...mix);
  return withStockShare(problem, { choices: choicesLike(problem.plan, {}), point }, FIRST_STOCKS);
}

/** Each product is bought with the account that has most left, the ladder first. Their income is taxed anyway, so tax-deferred money is preferred. If it lacks a quarter of the price, all pay. */
function accountsFor(plan: Plan, shares: ArrayLike<number>): Choices {
  const left = freeBalances(plan);
  const canShare = sum(left) === sum(balancesOf(plan));
  const paying = [LADDER, ANNUITY, DEFERRED_ANNUITY].map((product) => {
    const price = shares[product] * plan.savings;
    const merit = left.map(
      (balance, k) =>
        Math.min(balance, price) * (ACCOUNTS[k].endsWith('deferred') ? 1.25 : 1) + balance / plan.savings,
    );
    const account = merit.indexOf(Math.max(...merit));
    const isShared = canShare && left[account] < 0.75 * price;
    left[account] -= Math.min(left[account], price);
    return [PRODUCT_CHOICES[product][0], isShared ? 'all' : ACCOUNTS[account]];
  });
  return Object.fromEntries(paying);
}

/** The table of starts, each with the other choices, rules and funds of `like`. Those that this plan cannot tell apart are left out. */
export function startsLike(problem: Problem, like: Decision): Decision[] {
  const { plan } = problem;
  const starts = STARTS.map(({ shares: wanted, ladderTo }) => {
    const ladderYears = ladderTo
      ? Math.max(BRIDGE_YEARS, ladderTo - youngestAge(plan) - workingYears(plan))
      : BRIDGE_YEARS;
    const choices = choicesLike(plan, {
      ...like.choices,
      ...accountsFor(plan, wanted),
      ladderYears,
      deferredAge: DEFERRED_AGE,
    });
    const chosen = decided(plan, choices);
    const shares = wanted.map((share, product) => (mostOf(chosen, product) > 0 ? share : 0));
    shares[LADDER] = chosen.ladder ? Math.min(shares[LADDER], fullCost(chosen) / plan.savings) : 0;
    return withPurchases(problem, { ...like, choices }, shares);
  });
  const keys = starts.map(({ choices, point }) => `${choices.ladderYears} ${point}`);
  return starts.filter((_, k) => keys.indexOf(keys[k]) === k);
}

/** The decision with an annuity that it lacks, or without one that it has. The ladder makes up the difference. */
function withAnnuityToggled(problem: Problem, from: Decision, product: number): Decision | undefined {
  const held = from.point[product];
  const share = held > 0 ? 0 : ADDED_SHARES[product];
  const ladder = from.point[LADDER] > 0 ? from.point[LADDER] + held - share : 0;
  const toggled = withPurchases(problem, from, { [product]: share, [LADDER]: ladder });
  if (held > 0) return toggled;
  // The account was not chosen while nothing was bought with it, and may be unable to pay.
  const [account] = PRODUCT_CHOICES[product];
  const paying = { [account]: accountsFor(problem.plan, toggled.point)[account] };
  const choices = choicesLike(problem.plan, { ...from.choices, ...paying });
  return mostOf(decided(problem.plan, choices), product) > 0 ? { ...toggled, choices } : undefined;
}

/** The decision with each annuity added or removed, and with one kind in place of the other. */
export function challengersOf(problem: Problem, from: Decision): Decision[] {
  const [one, other] = ANNUITIES.map((product) => withAnnuityToggled(problem, from, product));
  const swapped =
    one &&
    from.point[ANNUITY] > 0 !== from.point[DEFERRED_ANNUITY] > 0 &&
    withAnnuityToggled(problem, one, DEFERRED_ANNUITY);
  return [one, other, swapped].flatMap((challenger) => challenger || []);
}

/** Everything that the search scans, one axis at a time. A new choice is one more entry in `RULE_AXES` or `PURCHASE_AXES`. */

import { sum } from '../../model/basics/vectors';
import { claimingAges, survivorAges } from '../../model/lives/benefits';
import { pacesOf } from '../../model/lives/inherited-ira';
import { ordersOf } from '../../model/lives/orders';
import { canConvert, PHASE_KEYS, phasesOf, type Level } from '../../model/lives/phases';
import { decided, isChoice, isOpen, type Choices } from '../../model/plan/choices';
import { INPUTS } from '../../model/plan/inputs';
import type { Plan } from '../../model/plan/plan';
import { adapts } from '../../model/policy/adapting';
import { mayLocate, places } from '../../model/policy/placing';
import {
  buyableTerms,
  payingAccounts,
  PRODUCT_CHOICES,
  purchaseProblem,
} from '../../model/products/product-terms';
import { ANNUITY, DEFERRED_ANNUITY, LADDER } from '../../model/products/products';
import {
  groupOf,
  inOneFund,
  investedShare,
  rulesOf,
  withChoices,
  withPurchases,
  withRules,
  type Decision,
  type Problem,
} from './decision';
import { DEFERRED_WEIGHT } from './directions';
import { RULE_PARAMETERS, RULE_SCANS } from './rule-parameters';

/** The decisions to try in place of the current one. A wide scan covers the whole axis, and a narrow one its neighbours. */
export type Axis = (problem: Problem, current: Decision, wide: boolean) => Decision[];

/** A narrow scan goes this many places each way. */
const NEIGHBOURS = 2;
/** Of a list longer than this, a wide scan tries the neighbours and only this many others. */
const LONG_LIST = 9;

/** The values of an ordered list to try in place of the current one. */
function scanned<Value>(values: readonly Value[], current: unknown, wide: boolean): Value[] {
  const at = values.indexOf(current as Value);
  const stride = Math.ceil(values.length / LONG_LIST);
  const isSpread = (k: number) => wide && (values.length - 1 - k) % stride === 0;
  return values.filter((_, k) => k !== at && (at < 0 || Math.abs(k - at) <= NEIGHBOURS || isSpread(k)));
}

/** A choice with its allowed values in order, given the other choices. It has none where it does not matter. */
const choice =
  <Key extends keyof Choices>(key: Key, values: (plan: Plan, asked: Plan) => readonly Plan[Key][]): Axis =>
  (problem, current, wide) => {
    const plan = decided(problem.plan, current.choices);
    if (isChoice(key) && !isOpen(problem.plan, key)) return [];
    return scanned(values(plan, problem.plan), plan[key], wide).map((value) =>
      withChoices(problem, current, { [key]: value }),
    );
  };

const either = (matters: boolean) => (matters ? [false, true] : []);

/** The levels of conversions, from the lowest to the highest for most households. */
const LEVELS = Object.keys(INPUTS.conversion.options) as Plan['conversion'][];
// prettier-ignore
const INSURED_LEVELS: readonly Level[] = ['none', 'deduction', 'poverty-150', 'poverty-200', 'poverty-250', 'top-10', 'poverty-400', 'free-gains', 'medicare', 'top-22', 'top-24'];
const hasPhase = (plan: Plan, key: string) =>
  canConvert(plan) && phasesOf(plan).some((phase) => phase.key === key);

/** One level for all of the open phases off the marketplace. */
export const everyPhase = (plan: Plan, level: Level): Choices =>
  Object.fromEntries(
    PHASE_KEYS.filter((key) => key !== 'conversionInsured' && isOpen(plan, key)).map((key) => [key, level]),
  );

/** Someone widowed takes one benefit first and the other at its peak, so the two ages are also tried at opposite ends. */
const swappedClaims: Axis = (problem, current, wide) => {
  const { plan } = problem;
  const [own, survivors] = [claimingAges(plan, 0), survivorAges(plan)];
  if (!wide || !isOpen(plan, 'claimAge') || !isOpen(plan, 'survivorClaimAge') || !own[0] || !survivors[0])
    return [];
  return [0, -1].map((end) =>
    withChoices(problem, current, { claimAge: own.at(end), survivorClaimAge: survivors.at(-1 - end) }),
  );
};

/** The ladder's length or the deferred annuity's age. The account stays the same, unless it cannot pay for that term. */
const term =
  (product: typeof LADDER | typeof DEFERRED_ANNUITY): Axis =>
  (problem, current, wide) => {
    const [account, key] = PRODUCT_CHOICES[product];
    if (current.point[product] === 0 || !isOpen(problem.plan, key)) return [];
    const plan = decided(problem.plan, current.choices);
    const all = buyableTerms(problem.plan, product);
    const values = [...new Set(all.map((terms) => terms[key] ?? 0))].sort((a, b) => a - b);
    return scanned(values, plan[key], wide).flatMap((value) => {
      const ways = all.filter((terms) => terms[key] === value);
      const terms = ways.find((way) => way[account] === plan[account]) ?? ways[0];
      const moved = withChoices(problem, current, terms);
      // A ladder is also tried at the same cost, and one that hands over to the annuity with its end moved along.
      if (product === LADDER)
        return [moved, withPurchases(problem, moved, { [LADDER]: current.point[LADDER] })];
      const ladderYears = plan.ladderYears + value - plan.deferredAge;
      const follows =
        current.point[LADDER] > 0 &&
        isOpen(problem.plan, 'ladderYears') &&
        ladderYears > 0 &&
        !purchaseProblem({ ...plan, ladderYears }, LADDER);
      return follows ? [moved, withChoices(problem, moved, { ladderYears })] : [moved];
    });
  };

/** The account that pays for a product. Another may be able to pay for more, or make a purchase worth while, so other sizes are tried too. */
const account =
  (product: number, unit = 1): Axis =>
  (problem, current, wide) => {
    const [key] = PRODUCT_CHOICES[product];
    const held = current.point[product];
    if ((held === 0 && !(wide && product === LADDER)) || !isOpen(problem.plan, key)) return [];
    const plan = decided(problem.plan, current.choices);
    const shares = [0, -0.08, 0.08, ...(wide ? [0.2] : [])]
      .map((step) => held + step * unit)
      .filter((share) => share > 0);
    return payingAccounts(plan)
      .filter((other) => other !== plan[key] && !purchaseProblem({ ...plan, [key]: other }, product))
      .map((other) => withChoices(problem, current, { [key]: other }))
      .flatMap((moved) => shares.map((share) => withPurchases(problem, moved, { [product]: share })));
  };

/** No ladder, and one that takes all of the funds from every account. */
const allOrNothing: Axis = (problem, current) => {
  const pooled = isOpen(problem.plan, 'ladderAccount')
    ? withChoices(problem, current, { ladderAccount: 'all' })
    : current;
  return [
    withPurchases(problem, current, { [LADDER]: 0 }),
    withPurchases(problem, pooled, { [LADDER]: current.point[LADDER] + investedShare(current.point) }),
  ];
};

const ruleAxes = RULE_SCANS.map((values): Axis => ({ plan }, current, wide) => {
  const { matters, isOn = () => true } = RULE_PARAMETERS.filter(({ name }) => name in values[0])[0];
  const distance = ({ point }: Decision) => sum(point.map((value, k) => Math.abs(value - current.point[k])));
  const options = (matters(plan) ? values : [])
    .map((some) => withRules(current, some))
    .filter((one) => distance(one) > 0 && [one, current].some(({ point }) => isOn(rulesOf(point))));
  return wide ? options : options.sort((a, b) => distance(a) - distance(b)).slice(0, NEIGHBOURS);
});

/** All of the stocks, or all of the other assets, in each one of their funds. */
const oneFund =
  (stocks: boolean): Axis =>
  (problem, current) =>
    groupOf(problem, current.point, stocks).map((_, place) => inOneFund(problem, current, stocks, place));

/** What a rival has found is likely to suit this plan too: its guardrails, and its choices other than the terms of purchases. */
export const borrowing =
  (rivals: readonly Decision[]): Axis =>
  (problem, current) =>
    rivals.flatMap(({ choices, point }) => {
      const ruled = withRules(current, rulesOf(point));
      const shared = Object.fromEntries(Object.entries(choices).filter(([key]) => !TERMS.includes(key)));
      return [ruled, withChoices(problem, current, shared), withChoices(problem, ruled, shared)];
    });
const TERMS: readonly unknown[] = [...PRODUCT_CHOICES.flat(), 'deferredRate'];

/** How the household lives from year to year, in the order in which they are scanned. */
const RULE_AXES: readonly Axis[] = [
  swappedClaims,
  ...ruleAxes,
  oneFund(false),
  oneFund(true),
  (problem, current, wide) =>
    wide && canConvert(problem.plan)
      ? LEVELS.map((level) => withChoices(problem, current, everyPhase(problem.plan, level)))
      : [],
  choice('conversion', (plan) => (hasPhase(plan, 'conversion') ? LEVELS : [])),
  choice('conversionInsured', (plan) => (hasPhase(plan, 'conversionInsured') ? INSURED_LEVELS : [])),
  choice('conversionAfterClaim', (plan) => (hasPhase(plan, 'conversionAfterClaim') ? LEVELS : [])),
  choice('conversionLate', (plan) => (hasPhase(plan, 'conversionLate') ? LEVELS : [])),
  (problem, current) => choice('order', ordersOf)(problem, current, true),
  (problem, current) => choice('inheritedPace', pacesOf)(problem, current, true),
  choice('keepStocks', (_, asked) => either(places(asked) && asked.keepStocks)),
  choice('locate', (_, asked) => either(mayLocate(asked))),
  choice('rebalance', (_, asked) => either(asked.rebalance && !adapts(asked))),
  choice('survivorClaimAge', survivorAges),
  choice('claimAge', (plan) => claimingAges(plan, 0)),
  choice('partnerClaimAge', (plan) => claimingAges(plan, 1)),
];

/** The terms of what is bought today. They come second, as a long ladder would lose to a short one before its conversions were chosen. */
export const PURCHASE_AXES: readonly Axis[] = [
  allOrNothing,
  term(LADDER),
  account(LADDER),
  account(ANNUITY),
  term(DEFERRED_ANNUITY),
  account(DEFERRED_ANNUITY, 1 / DEFERRED_WEIGHT),
];

export const AXES = [...RULE_AXES, ...PURCHASE_AXES];

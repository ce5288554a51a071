/** Leaving out what is not worth the trouble, and keeping to an earlier plan's course. */
import type { Work } from '../../model/basics/pausable';
import { range, sum } from '../../model/basics/vectors';
import { ACCOUNTS, balancesOf, DEFERRED } from '../../model/lives/accounts';
import { claimingAges, survivorAges } from '../../model/lives/benefits';
import { phasesOf } from '../../model/lives/phases';
import { decided, isOpen, type Choices } from '../../model/plan/choices';
import { wealthOf } from '../../model/plan/journal';
import { adapts } from '../../model/policy/adapting';
import { mayLocate } from '../../model/policy/placing';
import { LADDER, PRODUCT_COUNT } from '../../model/products/products';
import { buysLater } from '../../model/products/quotes';
import { PATIENCE } from './choosing';
import { FIRST_ASSET, varied, type Decision } from './decision';
import { cheapest, scaleOf, type Judge, type Proposal, type Standing } from './judge';
import { ordersOf } from './questions/accounts';
import { withDials } from './questions/guardrails';

/** As a share of savings + |objective|. */
const NOT_WORTH_THE_TROUBLE = 5e-4;
const WORTH_CHANGING_COURSE = 0.01;

type Simplification = (from: Decision) => Decision;

const withoutLadder = ({ plan }: Judge, { point }: Standing): Simplification[] =>
  plan.chooseIncome && point[LADDER] > 0 ? [(from) => varied(from, {}, { [LADDER]: 0 })] : [];

/** With no line for a later annuity, and with no ladder. */
const withoutPurchases = (judge: Judge, standing: Standing): Simplification[] => [
  ...(buysLater(judge.plan) ? [(from: Decision) => withDials(from, { hurdle: 0, lastHurdle: 0 })] : []),
  ...withoutLadder(judge, standing),
];

/** The usual way to run the accounts, for each thing in which the plan departs from it. */
const usualAccounts = ({ choices }: Standing): Simplification[] =>
  Object.entries({ order: 'usual', locate: false, keepStocks: false })
    .filter(([key, usual]) => (choices[key as keyof Choices] ?? usual) !== usual)
    .map(
      ([key, usual]) =>
        (from) =>
          varied(from, { [key]: usual }),
    );

/** A level of conversions that is never reached would still be a rule to remember. */
const withoutConversions = ({ plan }: Judge, { choices }: Standing): Simplification[] =>
  phasesOf(decided(plan, choices))
    .filter(({ key, level }) => level !== 'none' && isOpen(plan, key))
    .reverse()
    .map(
      ({ key }) =>
        (from) =>
          varied(from, { [key]: 'none' }),
    );

/** Each group of assets with all of its money in its largest, and then a mix that does not adapt. */
function plainerMixes({ plan, walker }: Judge): Simplification[] {
  const { risky } = walker.backdrop.mixLimits;
  const oneFund = (stocks: boolean) => (from: Decision) => {
    const group = range(risky.length).flatMap((i) => (risky[i] === stocks ? FIRST_ASSET + i : []));
    const largest = cheapest(group, (k) => -from.point[k]);
    const total = sum(group.map((k) => from.point[k]));
    return varied(from, {}, Object.fromEntries(group.map((k) => [k, k === largest ? total : 0])));
  };
  const several = [false, true].filter((stocks) => risky.filter((one) => one === stocks).length > 1);
  return adapts(plan) ? [...several.map(oneFund), (from) => withDials(from, { slope: 0 })] : [];
}

/** With the ladder in the larger tax-deferred account, where bonds belong, if it is elsewhere. */
function shelteredLadder({ plan }: Judge, { choices, point }: Standing): Simplification[] {
  const balances = balancesOf(plan);
  const account = DEFERRED + Number(balances[DEFERRED + 1] > balances[DEFERRED]);
  const elsewhere =
    point[LADDER] > 0 && isOpen(plan, 'ladderAccount') && !choices.ladderAccount?.endsWith('deferred');
  return elsewhere && mayLocate(plan) && balances[account] >= point[LADDER] * plan.savings
    ? [(from) => varied(from, { ladderAccount: ACCOUNTS[account] })]
    : [];
}

/** Each line to watch, ladder to build, fund to hold and rule to remember goes if it gains next to nothing. */
export function* simplify(judge: Judge, standing: Standing): Work<never, Standing> {
  const groups = [
    withoutPurchases(judge, standing),
    [...shelteredLadder(judge, standing), ...usualAccounts(standing)],
    plainerMixes(judge),
    withoutConversions(judge, standing),
  ];
  return yield* prefer(
    judge,
    standing,
    groups.filter(({ length }) => length > 0),
    NOT_WORTH_THE_TROUBLE,
  );
}

/** Of all those, a plan that is only compared with the answer shows just its purchases. Along a chain, idle ones would pile up. */
export const withoutIdlePurchases = (judge: Judge, standing: Standing) =>
  prefer(judge, standing, [withoutPurchases(judge, standing)], NOT_WORTH_THE_TROUBLE);

/** The last plan's claiming ages and order of drawing, and no further ladder, wherever the search has departed from them. */
function earlierCourse(judge: Judge, standing: Standing): Simplification[] {
  const { plan } = judge;
  const open = {
    claimAge: claimingAges(plan, 0).includes(plan.claimAge),
    partnerClaimAge: claimingAges(plan, 1).includes(plan.partnerClaimAge),
    survivorClaimAge: survivorAges(plan).includes(plan.survivorClaimAge),
    order: ordersOf(plan).includes(plan.order),
  };
  const choices = (Object.keys(open) as (keyof typeof open)[])
    .filter((key) => open[key] && isOpen(plan, key) && standing.choices[key] !== plan[key])
    .map(
      (key): Simplification =>
        (from) =>
          varied(from, { [key]: plan[key] }),
    );
  return [...withoutLadder(judge, standing), ...choices];
}

/** After a check-in, that course stands unless a change gains clearly. It is judged with the amounts that suit it. */
export function* keepCourse(judge: Judge, standing: Standing): Work<never, Standing> {
  const kept = judge.plan.journal.length > 0 ? earlierCourse(judge, standing) : [];
  if (kept.length === 0) return standing;
  const whole = kept.reduce((from: Decision, keep) => keep(from), standing);
  const barred = range(PRODUCT_COUNT).filter((product) => whole.point[product] === 0);
  const steady = yield* judge.resize(
    yield* judge.assess({ ...whole, barred }, standing.effort),
    PATIENCE.nearby,
  );
  // What has been bought still counts, or each purchase would make the next change easier.
  const owned = wealthOf(judge.plan) / judge.plan.savings - 1;
  const share = WORTH_CHANGING_COURSE * (1 + owned / scaleOf(standing));
  if (steady.cost <= standing.cost + share * scaleOf(standing)) return steady;
  return yield* prefer(judge, standing, [kept], share / 2);
}

/** From each group, makes as many of the changes as together cost no more than this share of savings + |objective|. */
function* prefer(
  judge: Judge,
  standing: Standing,
  groups: readonly (readonly Simplification[])[],
  share: number,
): Work<never, Standing> {
  const slack = share * scaleOf(standing);
  let simpler: Proposal = standing;
  for (const group of groups) {
    const most = simpler.guess + slack;
    for (const simplified of group) {
      const [tried] = yield* judge.propose([simplified(simpler)], standing.sample);
      if (tried.guess <= most) simpler = tried;
    }
  }
  const sameChoices = JSON.stringify(simpler.choices) === JSON.stringify(standing.choices);
  if (sameChoices && simpler.point.every((value, k) => value === standing.point[k])) return standing;
  const assessed = yield* judge.assess(simpler, standing.effort);
  return assessed.cost <= standing.cost + groups.length * slack ? assessed : standing;
}

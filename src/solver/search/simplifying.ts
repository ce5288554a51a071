/** Two rules of the product: leave out what is not worth the trouble, and keep to an earlier plan's course. */

import type { Work } from '../../model/basics/pausable';
import { ACCOUNTS, balancesOf, DEFERRED } from '../../model/lives/accounts';
import { phasesOf } from '../../model/lives/phases';
import { decided, isOpen, type Choices } from '../../model/plan/choices';
import { wealthOf } from '../../model/plan/journal';
import { adapts } from '../../model/policy/adapting';
import { mayLocate } from '../../model/policy/placing';
import { LADDER } from '../../model/products/products';
import { buysLater } from '../../model/products/quotes';
import { inOneFund, withChoices, withPurchases, withRules, type Decision } from './decision';
import { scaleOf, type Candidate, type Evaluator, type Incumbent } from './evaluator';
import { improve } from './improve';
import { choicesLike } from './starts';

/** What each group of simplifications may cost, as a share of savings + |objective|. */
const NOT_WORTH_THE_TROUBLE = 5e-4;
/** After a check-in we keep last year's advice unless new advice is better by this share. Even then, we keep any part that costs under half of it. */
const WORTH_CHANGING_COURSE = 0.01;

const COURSE = ['claimAge', 'partnerClaimAge', 'survivorClaimAge', 'order'] as const;

type Change = (from: Decision) => Decision;
const choosing =
  (evaluator: Evaluator, choices: Choices): Change =>
  (from) =>
    withChoices(evaluator, from, choices);

/** From each group, makes as many of the changes as together cost next to nothing. */
function* prefer(
  evaluator: Evaluator,
  incumbent: Incumbent,
  groups: readonly (readonly (Change | false)[])[],
): Work<never, Incumbent> {
  const slack = NOT_WORTH_THE_TROUBLE * scaleOf(incumbent);
  let simpler: Candidate = incumbent;
  for (const group of groups) {
    const most = simpler.sampleCost + slack;
    for (const change of group.filter((one) => one !== false)) {
      const [tried] = yield* evaluator.price([change(simpler)], incumbent.sample);
      if (tried.sampleCost <= most) simpler = tried;
    }
  }
  const assessed = yield* evaluator.assess(simpler, incumbent.precision);
  return assessed.cost <= incumbent.cost + groups.length * slack ? assessed : incumbent;
}

const withoutLadder = (evaluator: Evaluator, { point }: Decision): Change | false =>
  evaluator.plan.chooseIncome &&
  point[LADDER] > 0 &&
  ((from) => withPurchases(evaluator, from, { [LADDER]: 0 }));

/** Each threshold to watch, ladder to build, fund to hold and rule to remember goes if it gains next to nothing. */
export function simplify(evaluator: Evaluator, incumbent: Incumbent): Work<never, Incumbent> {
  const { plan } = evaluator;
  const { choices, point } = incumbent;
  const balances = balancesOf(plan);
  const ira = DEFERRED + Number(balances[DEFERRED + 1] > balances[DEFERRED]);
  // Bonds belong in the larger tax-deferred account.
  const shelters =
    isOpen(plan, 'ladderAccount') &&
    mayLocate(plan) &&
    !choices.ladderAccount?.endsWith('deferred') &&
    balances[ira] >= point[LADDER] * plan.savings;
  const usual = Object.entries({ order: 'usual', locate: false, keepStocks: false });
  const converting = phasesOf(decided(plan, choices)).filter(
    ({ key, level }) => level !== 'none' && isOpen(plan, key),
  );
  const groups: (Change | false)[][] = [
    [
      buysLater(plan) && ((from) => withRules(from, { hurdle: 0, lastHurdle: 0 })),
      withoutLadder(evaluator, incumbent),
    ],
    [
      shelters && choosing(evaluator, { ladderAccount: ACCOUNTS[ira] }),
      ...usual.map(([key, value]) => key in choices && choosing(evaluator, { [key]: value })),
    ],
    adapts(plan)
      ? [
          (from) => inOneFund(evaluator, from, false),
          (from) => inOneFund(evaluator, from, true),
          (from) => withRules(from, { slope: 0 }),
        ]
      : [],
    converting.reverse().map(({ key }) => choosing(evaluator, { [key]: 'none' })),
  ];
  return prefer(evaluator, incumbent, groups);
}

/** After a check-in: the last plan's claiming ages and order of drawing, and no further ladder, unless a change gains clearly. */
export function* keepCourse(evaluator: Evaluator, incumbent: Incumbent): Work<never, Incumbent> {
  const { plan } = evaluator;
  const isPossible = (key: (typeof COURSE)[number]) =>
    choicesLike(plan, { [key]: plan[key] })[key] === plan[key] && incumbent.choices[key] !== plan[key];
  if (plan.journal.length === 0) return incumbent;
  const changes = [
    withoutLadder(evaluator, incumbent),
    ...COURSE.filter(isPossible).map((key) => choosing(evaluator, { [key]: plan[key] })),
  ].filter((change) => change !== false);
  if (changes.length === 0) return incumbent;
  // What has been bought still counts as savings, or each purchase would make the next change easier.
  const share = WORTH_CHANGING_COURSE * (1 + (wealthOf(plan) / plan.savings - 1) / scaleOf(incumbent));
  /** The plan with these changes and its amounts adjusted to them, unless it then costs more than `most` over the incumbent. */
  function* keeping(from: Incumbent, some: readonly Change[], most: number) {
    const changed = yield* evaluator.assess(
      some.reduce((one: Decision, change) => change(one), from),
      from.precision,
    );
    const kept = yield* improve(evaluator, changed, { axes: [], step: 0.05, fine: true, passes: 2 });
    return kept.cost <= incumbent.cost + most * scaleOf(incumbent) ? kept : from;
  }
  let best = yield* keeping(incumbent, changes, share);
  if (best !== incumbent || changes.length === 1) return best;
  for (const change of changes) best = yield* keeping(best, [change], share / 2);
  return best;
}

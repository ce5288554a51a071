import { heldToday } from '../../model/ledger';
import { measure, type Measures } from '../../model/measures';
import { publishedSetup } from '../../data/setup';
import type { Plan } from '../../model/plan/plan';
import { purchasesOf, startingMix, type Policy, type Start } from '../../model/policy/policy';
import type { Work } from '../../model/basics/pausable';
import type { Setup } from '../../model/world';
import { dollarWorth } from './legacy';
import { medianEstateOf } from './median-estate';
import type { Planner } from '../planner';
import { isSearched, type Solution } from '../solving/solution';
import { decidedSetup, testOutcomes } from '../solving/worlds';
import { ANNUITY, DEFERRED_ANNUITY } from '../../model/products/products';
import { chanceOfCuts } from './cuts';

/** A plan that is shown beside the answer, tested on the same futures. The paper's draws on no year that was filled in. */
export interface Rival extends Required<Start> {
  /** The annuity that it does without, and what that gains. The paper's plan has neither. */
  readonly without?: { readonly product: number; readonly gain: number };
  readonly plan: Plan;
  readonly measures: Measures;
  readonly chanceCut: number;
  readonly medianEstate: number;
}

/** What is shown beside a searched answer. None of it changes the advice, so it is worked out afterwards. */
export interface Rivals {
  /** The paper's program as published, with the answer's choices. */
  readonly published?: Solution;
  /** The best plan without each annuity that is advised, and then the paper's. */
  readonly rivals: readonly Rival[];
}

function* rival(setup: Setup, policy: Policy): Work<never, Rival> {
  const outcomes = yield* testOutcomes(setup, policy);
  const { annuityPremium, deferredPremium = 0, ladderCost = 0 } = policy;
  const holdings = heldToday({ world: outcomes.world, policy });
  const start = {
    annuityPremium,
    deferredPremium,
    ladderCost,
    holdings,
    mix: startingMix({ ...policy, holdings }),
  };
  return {
    ...start,
    plan: setup.plan,
    measures: measure(outcomes),
    chanceCut: chanceOfCuts(outcomes),
    medianEstate: medianEstateOf(outcomes),
  };
}

export function* rivalsOf(planner: Planner, setup: Setup, answer: Solution): Work<never, Rivals> {
  if (!isSearched(answer)) return { rivals: [] };
  const followed = decidedSetup(setup, answer);
  const annuities = [ANNUITY, DEFERRED_ANNUITY].filter((product) => purchasesOf(answer.policy)[product] > 0);
  const worth = annuities.length > 0 ? dollarWorth(yield* testOutcomes(followed, answer.policy)) : 1;
  const rivals: Rival[] = [];
  for (const product of annuities) {
    const other = yield* planner.without(setup, answer, product);
    const without = { product, gain: (other.objective - answer.objective) / worth };
    rivals.push({ ...(yield* rival(decidedSetup(setup, other), other.policy)), without });
  }
  const paper = yield* planner.published(followed);
  rivals.push(yield* rival(publishedSetup(followed), paper.policy));
  return { published: paper, rivals };
}

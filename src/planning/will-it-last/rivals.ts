import { heldToday } from '../../model/ledger';
import { measure, type Measures } from '../../model/measures';
import { publishedSetup } from '../../data/setup';
import type { Plan } from '../../model/plan/plan';
import { annuitiesIn, startingMix, type Policy, type Start } from '../../model/policy/policy';
import type { Work } from '../../model/basics/pausable';
import type { Setup } from '../../model/world';
import { dollarWorth } from './legacy';
import { medianEstateOf } from './median-estate';
import type { Planner } from '../planner';
import { isSearched, type Solution } from '../solving/solution';
import { decidedSetup, testOutcomes } from '../solving/worlds';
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

/** The paper's program as published, with the answer's choices, and its plan on the test futures. */
export interface Published {
  readonly solution: Solution;
  readonly rival: Rival;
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

/** The best plan without each annuity that a searched answer advises. None of it changes the advice, so it is worked out afterwards. */
export function* rivalsOf(planner: Planner, setup: Setup, answer: Solution): Work<never, Rival[]> {
  const annuities = annuitiesIn(answer.policy);
  if (!isSearched(answer) || annuities.length === 0) return [];
  const worth = dollarWorth(yield* testOutcomes(decidedSetup(setup, answer), answer.policy));
  const rivals: Rival[] = [];
  for (const product of annuities) {
    const other = yield* planner.without(setup, answer, product);
    const without = { product, gain: (other.objective - answer.objective) / worth };
    rivals.push({ ...(yield* rival(decidedSetup(setup, other), other.policy)), without });
  }
  return rivals;
}

export function* publishedBeside(planner: Planner, setup: Setup, answer: Solution): Work<never, Published> {
  const followed = decidedSetup(setup, answer);
  const solution = yield* planner.published(followed);
  return { solution, rival: yield* rival(publishedSetup(followed), solution.policy) };
}

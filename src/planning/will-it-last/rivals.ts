import { decided } from '../../model/choices';
import { measure, type Measures } from '../../model/measures';
import { published, type Plan } from '../../model/plan';
import { startingMix, type Policy, type Start } from '../../model/policy';
import { finish } from '../../model/work';
import type { Setup } from '../../model/world';
import { medianEstateOf } from './median-estate';
import type { Solution } from '../planner';
import { testOutcomes } from '../solving/worlds';

/** A plan that is shown beside the answer, tested on the same futures. */
export interface Rival extends Required<Start> {
  /** The annuity that it does without, and what that gains. The paper's plan has neither. */
  readonly without?: { readonly product: number; readonly gain: number };
  readonly plan: Plan;
  readonly measures: Measures;
  readonly medianEstate: number;
}

function rival(setup: Setup, plan: Plan, policy: Policy): Rival {
  const outcomes = finish(testOutcomes({ ...setup, plan }, policy));
  const { annuityPremium, deferredPremium = 0, ladderCost = 0, holdings } = policy;
  const start = { annuityPremium, deferredPremium, ladderCost, holdings, mix: startingMix(policy) };
  return { ...start, plan, measures: measure(outcomes), medianEstate: medianEstateOf(outcomes) };
}

/** The best plan without each annuity that is advised, and then the paper's. */
export function rivalsOf(
  setup: Setup,
  { choices, objective, alternatives = [], published: paper }: Solution,
): Rival[] {
  return [
    ...alternatives.map((other) => ({
      ...rival(setup, decided(setup.plan, other.choices), other.policy),
      without: { product: other.product, gain: other.objective - objective },
    })),
    ...(paper ? [rival(setup, published(decided(setup.plan, choices)), paper.policy)] : []),
  ];
}

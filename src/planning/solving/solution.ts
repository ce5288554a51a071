import type { Choices } from '../../model/plan/choices';
import type { Measures } from '../../model/measures';
import type { Policy } from '../../model/policy/policy';
import type { Proof } from '../../solver/paper/optimiser';
import type { Found, SearchProgress } from '../../solver/search/search';

export type { Proof };

/** A policy with what is known of it before it is tested. A searched one also has what another search can start from. */
export interface Solution extends Partial<Found> {
  readonly choices: Choices;
  readonly policy: Policy;
  /** In dollars: on the training scenarios, over all of history, or on the search's pool, as it was found. */
  readonly objective: number;
  readonly proof?: Proof;
  /** The gap, in dollars, at which the paper's optimiser stops. */
  readonly tolerance?: number;
  readonly inSample?: Measures;
}

export const isSearched = (solution: Solution): solution is Solution & Found =>
  solution.decision !== undefined;

/** The solution alone, out of results that are too large to send with every job. */
export function solutionOf({ choices, policy, objective, futures, decision, guide }: Solution): Solution {
  return { choices, policy, objective, futures, decision, guide };
}

/** How far a solve has come. The search names its stage, and has no best plan until there is one that could be followed. */
export interface Progress<Best> {
  readonly stage?: SearchProgress['stage'];
  readonly best?: Best;
}

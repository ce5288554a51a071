/** What the search takes from the other optimisers, and what it gives back. */

import type { Work } from '../../model/basics/pausable';
import type { Choices } from '../../model/plan/choices';
import type { Plan } from '../../model/plan/plan';
import type { Policy } from '../../model/policy/policy';
import type { Decision, Management } from './decision';
import type { Proposal } from './judge';

/** What the other two optimisers can tell the search about managing the money, for a plan with its choices made. */
export interface Advisers {
  /** The rule of the paper's program, if it trades. */
  rule(plan: Plan): Work<never, Management | undefined>;
  /** The wealth-aware mixes that suit these purchases, or that suit the annuity that the dynamic program prefers. */
  table(plan: Plan, purchases: Policy, annuity: 'keep' | 'search'): Work<never, Policy>;
}

export interface Found {
  readonly choices: Choices;
  readonly policy: Policy;
  /** The mean cost, in dollars, over a pool of this many futures. */
  readonly objective: number;
  readonly futures: number;
  /** From which the search for a like plan can start. */
  readonly decision: Decision & Pick<Proposal, 'hessian'>;
}

/** The best plan without an annuity that is advised, as far as it had to be searched to know that the annuity is needed. */
export interface Alternative extends Found {
  readonly product: number;
}

export interface Searched extends Found {
  readonly alternatives: readonly Alternative[];
}

/** The stage of `Search.run` that has just begun, with the best plan so far once that is one that could be followed. */
export interface Headway {
  readonly stage: 'sizing' | 'choosing' | 'checking' | 'finishing';
  readonly best?: Found;
}

/** What the search gives back. */

import type { Choices } from '../../model/plan/choices';
import type { Policy } from '../../model/policy/policy';
import type { Decision } from './decision';

export interface Found {
  readonly choices: Choices;
  readonly policy: Policy;
  /** The mean cost, in dollars, over a pool of this many futures. */
  readonly objective: number;
  readonly futures: number;
  /** From which the search for a like plan can start. */
  readonly decision: Decision;
}

/** The best plan without an annuity that is advised, as it stood when it dropped out of the race. */
export interface Alternative extends Found {
  readonly product: number;
}

export interface Searched extends Found {
  readonly alternatives: readonly Alternative[];
}

/** The stage of the search that has just begun, with the best plan so far once that is one that could be followed. */
export interface SearchProgress {
  readonly stage?: 'sizing' | 'choosing' | 'checking' | 'finishing';
  readonly best?: Found;
}

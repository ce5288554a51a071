import type { Plan } from '../../../model/plan/plan';
import type { Decision } from '../decision';

/** Other answers to a question, each with amounts that might suit it. */
export type Options = (current: Decision, near: boolean) => Decision[][];

/** One kind of choice. `near` asks only for answers beside the current one, as all have been tried before. */
export interface Question {
  /** They are taken in turn, each from the best so far. The best of each group of options is a leader. */
  readonly steps: readonly Options[];
  /**
   * A leader that is behind by less than this, as a share of savings + |objective|, has its amounts moved before it is
   * judged. It is absent where the answer hardly moves the amounts.
   */
  readonly reach?: number;
  /** The product whose terms it asks about. */
  readonly product?: number;
}

export type Asking = (plan: Plan) => Question[];

/** The others of an ordered list, or those within `width` places of the current one. */
export function othersOf<Value>(all: readonly Value[], current: Value, width = Infinity): Value[] {
  const at = all.indexOf(current);
  return all.filter((_, k) => k !== at && (at < 0 || Math.abs(k - at) <= width));
}

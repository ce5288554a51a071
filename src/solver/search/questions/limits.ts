/** What is tried when a purchase has reached its limit. */

import { ANNUITY } from '../../../model/products/products';
import { varied, type Decision } from '../decision';
import type { Judge } from '../judge';
import type { Question } from './question';

/** As shares of savings: how near a limit is at it, and how much less of an annuity is tried. */
const NEAR = 0.01;
const LESS = 0.04;

const isFull = (judge: Judge, decision: Decision, product: number) =>
  decision.point[product] >
  Math.max(LESS, judge.region(decision).bounds(decision.point).upper[product] - NEAR);

/** The cost can level off towards the limit on annuities, where a descent then sticks. */
export const belowLimitQuestion = (judge: Judge): Question => ({
  reach: 0.01,
  steps: [
    (current) =>
      isFull(judge, current, ANNUITY)
        ? [[varied(current, {}, { [ANNUITY]: current.point[ANNUITY] - LESS })]]
        : [],
  ],
});

/** The search's one move: scan each axis in turn, and then adjust the amounts along each direction. */

import type { Work } from '../../model/basics/pausable';
import { borrowing, PURCHASE_AXES, RULE_AXES } from './axes';
import type { Effort } from './budgets';
import type { Decision } from './decision';
import { directionsOf, lineSearch, type Direction } from './directions';
import { scaleOf, type Candidate, type Evaluator, type Incumbent } from './evaluator';

/** As shares of savings + |objective|: what a move must promise on the sample, and what a pass must gain not to be the last. */
const LEAST_GAIN = { usual: 3e-4, fine: 1e-4 };
const CONVERGED = { usual: 3e-3, fine: 1e-3 };

const narrowed = (effort: Effort): Effort => ({
  ...effort,
  rules: effort.rules && 'narrow',
  purchases: effort.purchases && 'narrow',
});

/** The moves that the sample likes, each made from the one before. */
export function* propose(
  evaluator: Evaluator,
  from: Incumbent,
  effort: Effort,
  rivals: readonly Decision[] = [],
): Work<never, Candidate[]> {
  const { sample } = from;
  const least = LEAST_GAIN[effort.fine ? 'fine' : 'usual'] * scaleOf(from);
  const moves: Candidate[] = [];
  let best: Candidate = from;
  const offer = (move: Candidate | undefined, gain: number) => {
    if (move && move.sampleCost < best.sampleCost - gain) moves.push((best = move));
  };
  for (const [axes, scan] of [
    [[borrowing(rivals)], 'wide'],
    [RULE_AXES, effort.rules],
    [PURCHASE_AXES, effort.purchases],
  ] as const)
    for (const axis of scan ? axes : [])
      offer(yield* evaluator.bestOf(axis(evaluator, best, scan === 'wide'), best, sample), least);
  const { point } = best;
  for (const direction of directionsOf(evaluator, best, effort))
    offer(yield* lineSearch(evaluator, best, direction, sample, effort.step, least / 4), least / 4);
  // Amounts that must move together have each gone only part of the way, so their joint move is tried further.
  const onward: Direction = (at, length) => ({
    ...at,
    point: at.point.map((value, k) => value + length * (value - point[k])),
  });
  offer(yield* lineSearch(evaluator, best, onward, sample, 1 / 2, least / 4), least / 4);
  return moves;
}

/** If the pool refuses what the sample proposes, it is offered the first half of the moves, and so on. */
export function* improve(
  evaluator: Evaluator,
  from: Incumbent,
  effort: Effort,
  rivals?: readonly Decision[],
): Work<never, Incumbent> {
  let best = from;
  for (let pass = 0; pass < (effort.passes ?? 1); pass++) {
    const before = best;
    const moves = yield* propose(evaluator, best, pass === 0 ? effort : narrowed(effort), rivals);
    const isWorthTesting = (count: number) =>
      count > 0 && before.sampleCost - moves[count - 1].sampleCost > LEAST_GAIN.usual * scaleOf(before);
    for (let count = moves.length; best === before && isWorthTesting(count); count >>= 1)
      best = yield* evaluator.accept(before, moves[count - 1]);
    if (before.cost - best.cost < CONVERGED[effort.fine ? 'fine' : 'usual'] * scaleOf(best)) break;
  }
  return best;
}

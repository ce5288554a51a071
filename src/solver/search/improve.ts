/** The search's one move: scan each axis in turn, and then adjust the amounts along each direction. */

import type { Work } from '../../model/basics/pausable';
import { borrowing, PURCHASE_AXES, type Axis } from './axes';
import type { Effort } from './budgets';
import type { Decision } from './decision';
import { directionsOf, lineSearch, type Direction } from './directions';
import { scaleOf, type Candidate, type Evaluator, type Incumbent } from './evaluator';

/** As shares of savings + |objective|: what a move must promise on the sample, and what a pass must gain not to be the last. */
const LEAST_GAIN = { usual: 3e-4, fine: 1e-4 };
const CONVERGED = { usual: 3e-3, fine: 1e-3 };
/** A sample that promises this much and gives nothing was misled, and may have hidden a true gain. A guided search then tries one twice as large. */
const MISLED = 5e-3;

/** The moves that the sample likes, each made from the one before, and the axes that gave some. */
export function* propose(evaluator: Evaluator, from: Incumbent, effort: Effort) {
  const { sample } = from;
  const least = LEAST_GAIN[effort.fine ? 'fine' : 'usual'] * scaleOf(from);
  const [moves, gaining]: [Candidate[], Axis[]] = [[], []];
  let best: Candidate = from;
  const offer = (move: Candidate | undefined, gain: number) =>
    move && move.sampleCost < best.sampleCost - gain && moves.push((best = move));
  for (const axis of effort.axes)
    if (offer(yield* evaluator.bestOf(axis(evaluator, best, effort.wide ?? false), best, sample), least))
      gaining.push(axis);
  const [{ point }, scanned] = [best, moves.length];
  for (const direction of directionsOf(evaluator, best, effort))
    offer(yield* lineSearch(evaluator, best, direction, sample, effort.step, least / 4), least / 4);
  // Amounts that must move together have each gone only part of the way, so their joint move is tried further.
  const onward: Direction = (at, length) => ({
    ...at,
    point: at.point.map((value, k) => value + length * (value - point[k])),
  });
  if (moves.length > scanned + 1)
    offer(yield* lineSearch(evaluator, best, onward, sample, 1 / 2, least / 4), least / 4);
  return { moves, gaining, best };
}

/**
 * If the pool refuses what the sample proposes, it is offered the first half of the moves, and so on. Passes after the
 * first scan narrowly, and only the purchases' terms and the rules that have just gained.
 */
export function* improve(
  evaluator: Evaluator,
  from: Incumbent,
  effort: Effort,
  rivals: readonly Decision[] = [],
): Work<never, Incumbent> {
  let best = from;
  let next = rivals.length > 0 ? { ...effort, axes: [borrowing(rivals), ...effort.axes] } : effort;
  for (let pass = 0; pass < (effort.passes ?? 1); pass++) {
    const before = best;
    const { moves, gaining } = yield* propose(evaluator, best, next);
    const promised = (count: number) =>
      (before.sampleCost - (moves[count - 1] ?? before).sampleCost) / scaleOf(before);
    for (let count = moves.length; best === before && promised(count) > LEAST_GAIN.usual; count >>= 1)
      best = yield* evaluator.accept(before, moves[count - 1]);
    const axes = effort.axes.filter((axis) => gaining.includes(axis) || PURCHASE_AXES.includes(axis));
    next = { ...effort, axes, wide: false };
    if (before.cost - best.cost >= CONVERGED[effort.fine ? 'fine' : 'usual'] * scaleOf(best)) continue;
    if (promised(moves.length) < MISLED || !evaluator.guide) break;
    const { precision, turn } = best;
    best = yield* evaluator.assess(best, { ...precision, sample: 2 * precision.sample }, turn + 1);
  }
  return best;
}

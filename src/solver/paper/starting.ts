import { sum } from '../../model/basics/vectors';
import { withHigherPremium, type Point, type Program } from './program';

/**
 * The last answer, with the premium raised to its floor, if that is within the bounds. Or else the least annuity
 * with the rest spread evenly.
 */
export function startingPoint({ lower, upper, budget }: Program, last?: Point): Point {
  const raised = last && last[0] < lower[0] ? withHigherPremium(last, lower[0], budget) : last;
  if (raised && upper.every((most, k) => raised[k] <= most)) return raised;
  const capacity = sum(upper.slice(1));
  const premium = Math.max(lower[0], budget - capacity);
  return Float64Array.from(upper, (most, k) =>
    k === 0 ? premium : capacity > 0 ? (most / capacity) * (budget - premium) : 0,
  );
}

/** An answer, with the total need of the program that it solved. */
export interface Waypoint {
  readonly need: number;
  readonly point: Point;
}

/** Where the last two answers point for a need that has moved on the same way. It goes no further than one more step. */
export function extrapolated([before, last]: readonly Waypoint[], program: Program): Point | undefined {
  if (!last || before.point.length !== last.point.length) return undefined;
  const ahead = Math.min(1, (sum(program.gross) - last.need) / (last.need - before.need));
  if (!(ahead > 0)) return undefined;
  // Nothing is carried across zero, where the answers turn a corner.
  const moved = last.point.map((value, k) => {
    const next = value + ahead * (value - before.point[k]);
    return next * value > 0 ? next : 0;
  });
  const [start, weights] = [moved.subarray(0, program.upper.length), moved.subarray(program.upper.length)];
  const spent = sum(start);
  const [bought, sold] = [1, -1].map((sign) => sum(weights.map((weight) => Math.max(0, sign * weight))));
  const point = Float64Array.from([
    ...start.map((amount) => (amount * program.budget) / spent),
    ...weights.map((weight) => weight && (weight * Math.min(bought, sold)) / (weight > 0 ? bought : sold)),
  ]);
  return program.upper.every((most, k) => point[k] <= most) ? point : undefined;
}

/**
 * A ladder and bond funds do much the same job, so the cost is very flat between them, and a descent on a sample stops
 * anywhere along the valley. A large sample's cost is smooth over wider steps, and tells where its floor is lowest.
 */

import type { Work } from '../../model/basics/pausable';
import { stockShare, withStocks } from '../../model/markets/limits';
import { LADDER } from '../../model/products/products';
import { FIRST_ASSET, investedShare, varied, type Decision } from './decision';
import { cheapest, scaleOf, type Judge, type Proposal, type Standing } from './judge';
import type { Sample } from './sample';

const FUTURES = 1000;
/** As shares of savings: how far to each side is looked, and the move under which the lowest point has been found. */
const SPAN = 0.04;
const SETTLED = 0.01;
const MOST_MOVES = 4;
/** What may be lost for a steadier answer, as a share of savings + |objective|. */
const SLACK = 2e-4;

/** One direction: where a decision is along it, and the decision that is elsewhere on it. */
interface Direction {
  at(decision: Decision): number;
  moved(decision: Decision, to: number): Decision;
}

function directionsOf({ walker }: Judge): Direction[] {
  const { mixLimits } = walker.backdrop;
  return [
    { at: ({ point }) => point[LADDER], moved: (from, to) => varied(from, {}, { [LADDER]: to }) },
    {
      at: ({ point }) => stockShare(mixLimits, point.subarray(FIRST_ASSET)) * investedShare(point),
      moved(from, to) {
        const point = from.point.slice();
        point.set(
          withStocks(mixLimits, point.subarray(FIRST_ASSET), to / (investedShare(point) || 1)),
          FIRST_ASSET,
        );
        return { ...from, point };
      },
    },
  ];
}

/** The lowest point of the parabola through the plan and one to each side. At a limit, the lower of the two that there are. */
function* step(
  judge: Judge,
  sample: Sample,
  from: Proposal,
  { at, moved }: Direction,
): Work<never, Proposal> {
  const here = at(from);
  const sides = yield* judge.propose(
    [-SPAN, SPAN].map((span) => moved(from, here + span)),
    sample,
  );
  const [before, after] = sides.map((side) => at(side) - here);
  const [falling, rising] = [(sides[0].guess - from.guess) / before, (sides[1].guess - from.guess) / after];
  const best = cheapest([from, ...sides], ({ guess }) => guess);
  if (Math.min(-before, after) < SETTLED || !(rising > falling)) return best;
  const lowest = before / 2 - (falling * (after - before)) / 2 / (rising - falling);
  const [tried] = yield* judge.propose(
    [moved(from, here + Math.max(-2 * SPAN, Math.min(2 * SPAN, lowest)))],
    sample,
  );
  return tried.guess <= best.guess + (SLACK / 2) * (1 + Math.abs(best.guess)) ? tried : best;
}

/** Moves the ladder against the bond funds, and the stocks against both, until neither moves. */
export function* centre(judge: Judge, standing: Standing): Work<never, Standing> {
  const directions = directionsOf(judge).slice(Number(standing.point[LADDER] === 0));
  const sample = yield* judge.sample(standing, FUTURES);
  let [best] = yield* judge.propose([standing], sample);
  for (let moves = 0, moving = true; moving && moves < MOST_MOVES; moves++) {
    moving = false;
    for (const direction of directions) {
      const here = direction.at(best);
      best = yield* step(judge, sample, best, direction);
      moving ||= Math.abs(direction.at(best) - here) > 2 * SETTLED;
    }
  }
  const centred = yield* judge.assess({ ...best, hessian: standing.hessian }, standing.effort);
  return centred.cost <= standing.cost + SLACK * scaleOf(standing) ? centred : standing;
}

/** Searches that start from the answer, against searches from nothing. */

import { setupOf } from '../../data/setup';
import { finish } from '../../model/basics/pausable';
import { mean } from '../../model/basics/vectors';
import type { Setup } from '../../model/world';
import { newPlan } from '../../planning/checking-in/calendar';
import { withSettings } from '../../planning/editing/edits';
import { annuityMap, nearLevels, SAFETY_LEVELS } from '../../planning/editing/grids';
import { Planner, type Results } from '../../planning/planner';
import { chainsOf } from '../../planning/solving/chains';
import type { Solution } from '../../planning/solving/solution';
import { solveChain, type Chain } from '../../planning/solving/sweeping';
import { sacrificesOf } from '../../planning/what-would-help/levers';
import { reasonsOf } from '../../planning/what-would-help/reasons';
import type { Highs } from '../../solver/highs';
import { print, scaleOf } from './measuring';
import { poolObjective } from './pool-objective';

/** As a share of savings + |objective|. */
const LIMIT = 0.005;
/** Of the map's rows, every one this far apart is compared. */
const MAP_STRIDE = 4;

/** The chains of the first view's two curves. */
export function curvesOf(answer: Results): Chain[] {
  const spendings = nearLevels(answer.asked).map((spending) => ({ spending }));
  const safeties = SAFETY_LEVELS.map((safety) => ({ safety }));
  return [
    ...chainsOf(answer.asked, spendings, 'spending', answer),
    ...chainsOf(answer.asked, safeties, 'safety', answer),
  ];
}

export const leversOf = (answer: Results) => [...reasonsOf(answer), ...sacrificesOf(answer)];

function mapOf(answer: Results): Chain[] {
  const { shifts, cells } = annuityMap(answer.asked);
  const some = cells.filter(({ shift }) => shifts.indexOf(shift) % MAP_STRIDE === 0);
  return chainsOf(answer.asked, some, 'spending', answer);
}

/** Each point of the curves, some rows of the map, and each row of "What would help?", with its plan. */
function solvedNear(planner: Planner, answer: Results) {
  const points: { view: string; point: unknown; setup: Setup; solution: Solution }[] = [];
  for (const [view, chains] of Object.entries({ curves: curvesOf(answer), map: mapOf(answer) }))
    for (const chain of chains.filter(({ effort }) => effort === 'sketch')) {
      const legs = [...chain.legs];
      finish(solveChain(planner, chain), (solved) =>
        points.push({ view, point: legs.shift()?.changes, ...solved }),
      );
    }
  for (const { label, changes } of leversOf(answer).filter(({ without }) => without === undefined)) {
    const setup = setupOf(withSettings(answer.asked, changes));
    const solution = finish(planner.solveNear(setup, answer, 'rough'));
    points.push({ view: 'levers', point: label, setup, solution });
  }
  return points;
}

/** The search from nothing has the rough pool, which is larger than a curve's. Both plans are priced on the answer's pool. `behind` is a share of savings + |objective|. */
export function measureNearby(highs: Highs): void {
  const household = 'the example';
  const plan = newPlan(new Date());
  const planner = new Planner(highs);
  const gaps = solvedNear(planner, finish(planner.results(setupOf(plan)))).map(
    ({ setup, solution, ...where }) => {
      const cold = finish(planner.solveRoughly(setup));
      const [ours, theirs] = [solution, cold].map((one) => poolObjective(setup, one));
      const behind = (ours - theirs) / scaleOf(plan, theirs);
      const annuities = [solution, cold].map(({ policy }) =>
        Math.round(policy.annuityPremium + (policy.deferredPremium ?? 0)),
      );
      print({ household, ...where, behind, annuities });
      return behind;
    },
  );
  const over = gaps.filter((behind) => behind > LIMIT).length;
  print({ household, points: gaps.length, over, worst: Math.max(...gaps), mean: mean(gaps) });
}

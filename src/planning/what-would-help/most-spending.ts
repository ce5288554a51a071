import { INPUTS } from '../../model/plan/inputs';
import { measure, type Estimate } from '../../model/measures';
import { quietly, type Work } from '../../model/basics/pausable';
import type { Setup } from '../../model/world';
import { likelySpending, spendingStep } from '../editing/grids';
import type { Planner } from '../planner';
import type { Solution } from '../solving/solution';
import { decidedSetup, testOutcomes } from '../solving/worlds';
import { cutYearsOf, trimsAtOnce } from '../will-it-last/cuts';
import { usesSearch } from '../../model/plan/engine';

export interface SpendingFound {
  readonly spending: number;
  readonly chanceShort: Estimate;
  readonly chanceCut: number;
}

/** A search's first try is this far from the answer's spending, as a share of it. */
const FIRST_STRIDE = 0.12;
/** Within this share of a spending that has been solved, the choices stay and only the amounts move. */
const BESIDE = 0.04;
/** A final answer differs a little from a sketch, so the most that a sketch meets is lowered by this share. */
const STEP_BACK = 0.015;

/** Spending that must be trimmed at once is not spending that is met. */
function* tested(setup: Setup, solution: Solution): Work<never, SpendingFound | undefined> {
  const outcomes = yield* testOutcomes(decidedSetup(setup, solution), solution.policy);
  const { chanceShort } = measure(outcomes);
  const cuts = cutYearsOf(outcomes);
  const met = chanceShort.mean <= setup.plan.shortChance && !trimsAtOnce(cuts);
  return met ? { spending: setup.plan.spending, chanceShort, chanceCut: cuts.chance } : undefined;
}

/**
 * Bisects for the most spending whose own best plan runs short with no more than `shortChance`, reporting each try. Each
 * starts from the nearest plan that has been solved. It finds nothing if even spending nothing fails, as expenses can make it.
 */
export function* optimalSpending(
  planner: Planner,
  setup: Setup,
  answer?: Solution,
): Work<number, SpendingFound | undefined> {
  const { plan } = setup;
  // A searched plan takes longer to solve, and a household cannot use a finer answer.
  const step = spendingStep(plan) / (usesSearch(plan) ? 2 : 10);
  const top = Math.floor(INPUTS.spending.max / step);
  const at = (steps: number) => ({
    ...setup,
    plan: { ...plan, spending: Number((steps * step).toPrecision(12)) },
  });
  const known = answer ? [{ steps: plan.spending / step, solution: answer }] : [];
  function* meets(steps: number): Work<number, SpendingFound | undefined> {
    const tried = at(steps);
    yield tried.plan.spending;
    const [nearest] = known.toSorted((a, b) => Math.abs(a.steps - steps) - Math.abs(b.steps - steps));
    const isBeside = nearest && Math.abs(nearest.steps - steps) < BESIDE * steps;
    const solution = yield* planner.solveNear(tried, nearest?.solution, isBeside ? 'slider' : 'sketch');
    if (!isBeside) known.push({ steps, solution });
    return yield* tested(tried, solution);
  }

  planner.forget();
  const holds = answer && (yield* tested(setup, answer));
  const guess = holds
    ? plan.spending * (1 + FIRST_STRIDE)
    : Math.min(likelySpending(plan), answer ? plan.spending : Infinity);
  let [low, high] = [
    holds ? Math.floor(plan.spending / step) : 0,
    Math.min(top, Math.max(1, Math.ceil(guess / step))),
  ];
  let stride = Math.ceil(FIRST_STRIDE * high);
  for (; low < top && (yield* meets(high)); stride *= 2) [low, high] = [high, Math.min(top, high + stride)];
  for (; low === 0 && high > stride; stride *= 2)
    if (yield* meets(high - stride)) low = high - stride;
    else high -= stride;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (yield* meets(middle)) low = middle;
    else high = middle;
  }
  for (let back = usesSearch(plan) ? Math.ceil(STEP_BACK * low) : 0; ; back = Math.max(1, 2 * back)) {
    low = Math.max(0, low - back);
    if (holds && low * step <= plan.spending) return holds;
    // The paper's optimum is flat, and the page will show the one that is solved from nothing.
    planner.forget();
    const found = yield* usesSearch(plan)
      ? meets(low)
      : tested(at(low), yield* quietly(planner.solve(at(low))));
    if (found || low === 0) return found;
  }
}

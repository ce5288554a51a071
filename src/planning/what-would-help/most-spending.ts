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
import { Bracket } from './bracket';

export interface SpendingFound {
  readonly spending: number;
  readonly chanceShort: Estimate;
  readonly chanceCut: number;
}

/** Within this share of a spending that has been solved, the choices stay and only the amounts move. */
const BESIDE = 0.04;
/** A final answer differs a little from a sketch, so the most that a sketch meets is lowered by this share. */
const STEP_BACK = 0.015;

/** Spending that must be trimmed at once is not spending that is met. */
function* tested(setup: Setup, solution: Solution): Work<never, SpendingFound & { met: boolean }> {
  const outcomes = yield* testOutcomes(decidedSetup(setup, solution), solution.policy);
  const { chanceShort } = measure(outcomes);
  const cuts = cutYearsOf(outcomes);
  const met = chanceShort.mean <= setup.plan.shortChance && !trimsAtOnce(cuts);
  return { met, spending: setup.plan.spending, chanceShort, chanceCut: cuts.chance };
}

/**
 * Closes in on the most spending whose own best plan runs short with no more than `shortChance`, reporting each try. Each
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
  const at = (steps: number) => ({
    ...setup,
    plan: { ...plan, spending: Number((steps * step).toPrecision(12)) },
  });
  const known = answer ? [{ steps: plan.spending / step, solution: answer }] : [];
  function* attempt(steps: number) {
    const tried = at(steps);
    yield tried.plan.spending;
    const [nearest] = known.toSorted((a, b) => Math.abs(a.steps - steps) - Math.abs(b.steps - steps));
    const isBeside = nearest && Math.abs(nearest.steps - steps) < BESIDE * steps;
    const solution = yield* planner.solveNear(tried, nearest?.solution, isBeside ? 'slider' : 'sketch');
    if (!isBeside) known.push({ steps, solution });
    return yield* tested(tried, solution);
  }

  planner.forget();
  const bracket = new Bracket(
    plan.shortChance,
    likelySpending(plan) / step,
    Math.floor(INPUTS.spending.max / step),
  );
  const own = answer && (yield* tested(setup, answer));
  if (own) {
    const steps = (own.met ? Math.floor : Math.ceil)(plan.spending / step);
    bracket.add({ steps, met: own.met, chance: own.chanceShort.mean });
  }
  const closeness = usesSearch(plan) ? STEP_BACK : 0;
  for (let steps; (steps = bracket.next(closeness)) !== undefined;) {
    const { met, chanceShort } = yield* attempt(steps);
    bracket.add({ steps, met, chance: chanceShort.mean });
  }
  let low = bracket.middle;
  for (let back = Math.ceil(closeness * low); ; back = Math.max(1, 2 * back)) {
    low = Math.max(0, low - back);
    if (own?.met && low * step <= plan.spending) return own;
    // The paper's optimum is flat, and the page will show the one that is solved from nothing.
    planner.forget();
    const found = yield* usesSearch(plan)
      ? attempt(low)
      : tested(at(low), yield* quietly(planner.solve(at(low))));
    if (found.met) return found;
    if (low === 0) return undefined;
  }
}

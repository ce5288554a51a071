/** What the benchmarks of the answer's quality have in common. */

import { setupOf } from '../../data/setup';
import { finish } from '../../model/basics/pausable';
import { mean, range } from '../../model/basics/vectors';
import { estimateOf, measure, samplesOf } from '../../model/measures';
import type { Plan } from '../../model/plan/plan';
import { Planner } from '../../planning/planner';
import { decidedSetup, testOutcomes } from '../../planning/solving/worlds';
import type { Highs } from '../../solver/highs';

export const FRESH_FUTURES = 20_000;
export const SEEDS = range(6).map((k) => k + 1);

export const print = (line: object) => console.log(JSON.stringify(line));

/** An answer, with the setup that it is followed in and how it does on many fresh futures. */
export function answered(highs: Highs, plan: Plan, effort: 'solve' | 'solveRoughly' = 'solve') {
  const asked = setupOf({ ...plan, testScenarios: FRESH_FUTURES });
  const solution = finish(new Planner(highs)[effort](asked));
  const setup = decidedSetup(asked, solution);
  return {
    ...solution,
    setup,
    measures: () => measure(finish(testOutcomes(setup, solution.policy))),
    /** The objective in each future, of this policy or of another. */
    objectives: (policy = solution.policy) => samplesOf(finish(testOutcomes(setup, policy))).objective,
  };
}

/** Gaps between objectives are given as shares of this. */
export const scaleOf = ({ savings }: Plan, objective: number) => savings + Math.abs(objective);

/** How far the first policy is behind the second on the same futures. The scale is that of `reference`. */
export function gapBetween(plan: Plan, ours: Float64Array, theirs: Float64Array, reference = theirs) {
  const scale = scaleOf(plan, mean(reference));
  return estimateOf(ours.map((objective, s) => (objective - theirs[s]) / scale));
}

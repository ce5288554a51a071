import { featuresOf, signalsAlong } from '../../model/markets/features';
import type { Plan } from '../../model/plan/plan';
import { range, sum } from '../../model/basics/vectors';
import type { Work } from '../../model/basics/pausable';
import type { Setup } from '../../model/world';
import { managementOf } from '../../solver/search/decision';
import type { Advisers } from '../../solver/search/found';
import { solveWealthAware } from '../../solver/wealth-aware/wealth-aware';
import { foldedWorld } from './folding';
import type { Solution } from './solution';
import { averagingWorld, trades, trainingWorld } from './worlds';

/** `program` solves the paper's program as published. */
export function advisersOf(setup: Setup, program: (plan: Plan) => Work<never, Solution>): Advisers {
  return {
    // The kernel is too slow for so many futures, so the search sees each signal's mean for the year.
    *rule(plan) {
      const { policy } = yield* program(plan);
      if (!trades(policy)) return undefined;
      const training = trainingWorld({ ...setup, plan });
      const { count, horizon } = training.draws;
      const signals = signalsAlong(featuresOf(training), training.draws, policy.directions).map((signal) =>
        Float64Array.from(
          range(horizon),
          (t) => sum(range(count).map((s) => signal[s * horizon + t])) / count,
        ),
      );
      return managementOf(policy, signals);
    },
    *table(plan, purchases, annuity) {
      const { annuityPremium, deferredPremium, ladderCost } = purchases;
      const world = foldedWorld(averagingWorld({ ...setup, plan }), purchases);
      const { policy } = yield* solveWealthAware(world, annuity === 'keep' ? annuityPremium : undefined);
      return { ...policy, deferredPremium, ladderCost };
    },
  };
}

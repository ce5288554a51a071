import { someDraws } from '../../model/markets/draws';
import { outcomesOf } from '../../model/ledger';
import { samplesOf } from '../../model/measures';
import { dot, range, sum } from '../../model/basics/vectors';
import { finish } from '../../model/basics/pausable';
import { buildWorld, type Setup } from '../../model/world';
import type { Solution } from '../../planning/solving/solution';
import { decidedSetup } from '../../planning/solving/worlds';
import { spreadFutures } from '../../solver/search/futures';
import { finalSize } from '../../solver/search/budgets';

const AT_A_TIME = 500;

/** The objective of a policy with no trades on the search's large pool, worked out from the ledger's cash flows. */
export function poolObjective(asked: Setup, solution: Pick<Solution, 'choices' | 'policy'>): number {
  const setup = decidedSetup(asked, solution);
  const pool = spreadFutures(setup, finalSize(setup.plan));
  const totals = range(finalSize(setup.plan) / AT_A_TIME).map((part) => {
    const futures = range(AT_A_TIME).map((s) => part * AT_A_TIME + s);
    const world = buildWorld(setup, someDraws(pool, futures));
    const { objective } = samplesOf(finish(outcomesOf(world, solution.policy)));
    return dot(objective, pool.weights, futures[0]);
  });
  return sum(totals) / sum(pool.weights);
}

import { sum } from '../../model/basics/vectors';
import type { Outcomes } from '../../model/measures';
import { estateTermsOf, marginalWorth } from '../../model/policy/estate';

/** The mean of something of the estate, in today's money, at death. Whoever outlives the plan is counted with its last year's. */
function meanAtDeath(
  { world, estate }: Pick<Outcomes, 'world' | 'estate'>,
  of: (estate: number) => number,
): number {
  const { count, horizon } = world.draws;
  const means = world.courseOf.map(({ death, alive }, s) => {
    let total = 0;
    for (let t = 0, cell = s * horizon; t < horizon; t++, cell++)
      total += (t === horizon - 1 ? death[t] + alive[t] : death[t]) * of(estate[cell] / world.prices[cell]);
    return total;
  });
  return sum(means) / count;
}

/** It is absent unless the household has named an amount to leave. */
export function chanceOfLegacy(outcomes: Pick<Outcomes, 'world' | 'estate'>): number | undefined {
  const { legacy } = outcomes.world.plan;
  return legacy > 0 ? meanAtDeath(outcomes, (estate) => Number(estate >= legacy)) : undefined;
}

/** What a dollar more of estate in every future is worth. A gain in the objective, over this, is in plain dollars. */
export function dollarWorth(outcomes: Pick<Outcomes, 'world' | 'estate'>): number {
  const terms = estateTermsOf(outcomes.world.plan);
  return terms.legacy + terms.halves > 0
    ? meanAtDeath(outcomes, (estate) => marginalWorth(terms, estate))
    : 1;
}

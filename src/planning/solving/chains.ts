/** The order in which a sweep's points are solved. */

import type { Plan } from '../../model/plan/plan';
import type { Chain } from './sweeping';
import type { Solution } from './solution';
import { usesSearch } from '../../model/plan/engine';

export type Axis = 'spending' | 'safety' | 'seed';

/**
 * Each line of points along the axis, nearest to the plan first, in outline and then properly. A search goes out from the
 * answer both ways. The paper's optimiser goes one way, which lets it guess ahead. Other seeds share nothing.
 */
export function chainsOf(
  plan: Plan,
  points: readonly Partial<Plan>[],
  axis: Axis,
  answer?: Solution,
): Chain[] {
  const all = points.map((changes, place) => ({ place, changes }));
  if (axis === 'seed') return all.map((leg) => ({ plan, legs: [leg], effort: 'final' }));
  const away = (key: Axis | 'shift', { changes }: (typeof all)[number]) =>
    (changes[key] ?? plan[key]) - plan[key];
  const lines = [...new Set(all.map((leg) => away('shift', leg)))]
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .map((line) =>
      all.filter((leg) => away('shift', leg) === line).sort((a, b) => away(axis, a) - away(axis, b)),
    );
  const outward = () =>
    lines
      .flatMap((legs) => [
        legs.filter((leg) => away(axis, leg) >= 0),
        legs.filter((leg) => away(axis, leg) < 0).reverse(),
      ])
      .filter(({ length }) => length > 0);
  const chains = usesSearch(plan) ? outward() : lines;
  // The dynamic program has no rougher form.
  const efforts =
    usesSearch(plan) || plan.strategy === 'paper' ? (['outline', 'sketch'] as const) : (['sketch'] as const);
  // The outline of one searched curve can do with every second point, as long as it reaches both ends.
  const sparse = usesSearch(plan) && lines.length === 1;
  const outlined = (legs: typeof all) => legs.filter((_, k) => !sparse || (legs.length - k) % 2 === 1);
  return efforts.flatMap((effort) =>
    chains.map((legs) => ({ plan, answer, legs: effort === 'outline' ? outlined(legs) : legs, effort })),
  );
}

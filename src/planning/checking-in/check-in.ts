import { setupOf } from '../../data/setup';
import { pricesAt, wealthOf } from '../../model/journal';
import type { Plan } from '../../model/plan';
import { parsePlan } from '../../model/schema';
import { followed } from '../editing/following';

/**
 * The plan of the new year, with its entry in the journal. `bands` are the old plan's, and are kept if it was the first.
 * It throws, and so changes nothing, if the new plan cannot be solved.
 */
export function checkedIn(old: Plan, next: Plan, rise: number, bands: Plan['firstBands']): Plan {
  const earlier = old.journal.filter(({ year }) => year < old.startYear);
  const prices = pricesAt(old, old.startYear);
  const plan = parsePlan(
    followed(
      parsePlan({
        ...next,
        journal: [
          ...earlier,
          { year: old.startYear, prices, wealth: wealthOf(old) },
          { year: next.startYear, prices: prices * rise, wealth: wealthOf(next) },
        ],
        firstBands: earlier.length > 0 ? old.firstBands : bands,
      }),
    ),
  );
  setupOf(plan);
  return plan;
}

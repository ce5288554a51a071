import type { Plan } from '../../model/plan/plan';

/** Inputs that no solve reads. */
const ASIDE: readonly (keyof Plan)[] = ['ownMix', 'shortChance', 'fairInterest', 'following', 'firstBands'];

/** Plans with equal keys have equal solutions, but for the inputs named. */
export function planKey(plan: Plan, ...ignored: readonly (keyof Plan)[]): string {
  return JSON.stringify({
    ...plan,
    ...Object.fromEntries([...ASIDE, ...ignored].map((key) => [key, undefined])),
    // A typed quote fixes the deferred annuity's age. Nothing else of `following` is read.
    typedQuote: !plan.following.includes('deferredRate'),
  });
}

export const SLIDERS = ['spending', 'shift', 'safety'] as const;

export const onlySlidersDiffer = (a: Plan, b: Plan) => planKey(a, ...SLIDERS) === planKey(b, ...SLIDERS);

/** The keys of `changes` whose values are not the plan's. */
export function changedKeys(plan: Plan, changes: Partial<Plan>): (keyof Plan)[] {
  return (Object.keys(changes) as (keyof Plan)[]).filter(
    (key) => changes[key] !== plan[key] && JSON.stringify(changes[key]) !== JSON.stringify(plan[key]),
  );
}

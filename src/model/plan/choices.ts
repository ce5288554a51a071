import { oncePer, lastMade } from '../basics/last-made';
import { usesSearch } from './engine';
import { CHOICES, CHOOSERS, CHOSEN_BY, type Choice, type Plan } from './plan';

/** What the search has chosen, as the inputs that would say the same. The quote goes with the deferred annuity's age. */
export type Choices = Partial<Pick<Plan, Choice | 'deferredRate' | 'locate' | 'keepStocks' | 'rebalance'>>;

export const chooserOf = (choice: Choice) =>
  CHOOSERS.filter((chooser) => (CHOSEN_BY[chooser] as readonly Choice[]).includes(choice))[0];

/** Setting one of these speaks also for the listed choices, as long as they are stored as "the same". */
export const LEADS: Partial<Record<Choice, readonly Choice[]>> = {
  conversion: ['conversionInsured', 'conversionAfterClaim', 'conversionLate'],
  annuityAccount: ['deferredAccount'],
};

export const isChoice = (key: string): key is Choice => (CHOICES as readonly string[]).includes(key);

/** Whether the search makes this choice. Its stored value is then not read. */
export function isOpen(plan: Plan, choice: Choice): boolean {
  // A typed quote is for the typed age.
  if (choice === 'deferredAge' && !plan.following.includes('deferredRate')) return false;
  // Whoever refuses annuities gets a deferred one only by asking for it.
  if (choice === 'deferredAnnuity' && !plan.annuity) return false;
  return usesSearch(plan) && plan[chooserOf(choice)] && !plan.fixed.includes(choice);
}

/** Whether the product may be bought, by the user's word or for want of it. */
export const considers = (plan: Plan, product: 'ladder' | 'deferredAnnuity') =>
  plan[product] || isOpen(plan, product);

/** Equal choices have equal keys. */
export const choicesKey = oncePer((choices: Choices) => JSON.stringify(choices));

/** A search comes back to the same choices again and again. It then gets the same plan, with all that has been worked out for it. */
const decidedFrom = oncePer((_asked: Plan) => lastMade<Plan>(60));

const origins = new WeakMap<Plan, Plan>();

/** The plan from which this one was `decided`, under which to keep what no choice changes. */
export const undecided = (plan: Plan) => origins.get(plan) ?? plan;

/** The plan that is followed: the user's, with the search's choices filled in. */
export function decided(asked: Plan, choices: Choices): Plan {
  return decidedFrom(asked)(choicesKey(choices), () => {
    const plan = { ...asked, ...choices };
    origins.set(plan, asked);
    return plan;
  });
}

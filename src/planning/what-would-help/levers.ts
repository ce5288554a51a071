import { setupOf } from '../../data/setup';
import { InputError } from '../../model/basics/errors';
import { yearsOfWork } from '../../model/lives/employment';
import { INPUTS } from '../../model/plan/inputs';
import type { Plan } from '../../model/plan/plan';
import { withSettings } from '../editing/edits';
import type { Results } from '../planner';
import { bindingLimits } from '../will-it-last/binding';
import { dollars } from '../words/numbers';

const SPENDING_CUT = 0.05;
/** The years over which the mortgage is paid off. Spreading it keeps the money that is raised in lower brackets. */
const PAY_OFF = [1, 4];

/** A change to the user's plan, which gets a best plan of its own. */
export interface Lever {
  readonly label: string;
  readonly changes: Partial<Plan>;
  /** If the change only does without an annuity that is advised: which one. */
  readonly without?: number;
  /** Whether it is solved from nothing, as it will be once adopted. That is slower, but its figures are then the very same. */
  readonly exact?: boolean;
}

export function isPossible(plan: Plan, { changes }: Pick<Lever, 'changes'>): boolean {
  if ((changes.retirementAge ?? changes.partnerRetirementAge ?? 0) > INPUTS.retirementAge.max) return false;
  try {
    setupOf(withSettings(plan, changes));
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The changes that cost something which the objective does not count: a year's work, some spending, ready money, or a safeguard. */
export function sacrificesOf({ asked: plan, outlook }: Pick<Results, 'asked' | 'outlook'>): Lever[] {
  const [own, partner] = yearsOfWork(plan);
  const retirementAge = plan.age + own + 1;
  const spending = Math.round(plan.spending * (1 - SPENDING_CUT));
  const extra = 100 * Math.round((SPENDING_CUT * plan.spending) / 100);
  return [
    partner > 0 && {
      label: `Your partner works a year longer, to ${plan.partnerRetirementAge + 1}`,
      changes: { partnerRetirementAge: plan.partnerRetirementAge + 1 },
    },
    own > 0 && {
      label: `Work a year longer, to ${retirementAge}`,
      changes: { retirementAge },
    },
    spending < plan.spending && {
      label: `Spend ${100 * SPENDING_CUT}% less, ${dollars(spending)} a year`,
      // The essentials and the worth of an estate stay what they are in dollars.
      changes: {
        spending,
        leastSpending: Math.min(1, (plan.leastSpending * plan.spending) / spending),
        estateHalves: Math.min(INPUTS.estateHalves.max, (plan.estateHalves * plan.spending) / spending),
      },
    },
    own + partner > 0 &&
      extra > 0 && {
        label: `Save ${dollars(extra)} more a year while you work`,
        changes: { yearlySaving: plan.yearlySaving + extra },
      },
    ...PAY_OFF.filter((years) => plan.mortgage > 0 && years < plan.mortgageYears).map((mortgageYears) => ({
      label: `Pay off the mortgage ${mortgageYears === 1 ? `in ${plan.startYear}` : `over ${mortgageYears} years`}`,
      changes: { mortgageYears },
    })),
    ...bindingLimits(outlook).map(
      ({ name, lifted }) => lifted !== undefined && { label: `Lift the limit of ${name}`, changes: lifted },
    ),
  ]
    .filter((lever) => lever !== false)
    .filter((lever) => isPossible(plan, lever))
    .map((lever) => ({ ...lever, exact: true }));
}

/** When can we retire? Several dates, each with its own best plan. */

import { setupOf } from '../../data/setup';
import { SENIOR_AGE } from '../../law/figures';
import type { Work } from '../../model/basics/pausable';
import { range } from '../../model/basics/vectors';
import { measure } from '../../model/measures';
import { PERSON_KEYS, peopleOf } from '../../model/plan/people';
import type { Plan } from '../../model/plan/plan';
import { withSettings } from '../editing/edits';
import type { Planner } from '../planner';
import type { Solution } from '../solving/solution';
import { decidedSetup, testOutcomes } from '../solving/worlds';
import { chanceOfCuts } from '../will-it-last/cuts';
import { medianEstateOf } from '../will-it-last/median-estate';
import { rate } from '../words/numbers';
import { isPossible, type Lever } from './levers';

const DATES = 6;
const MOST_EARLIER = 2;
/** For someone with this many years of work left, the dates are two years apart. */
const FAR_OFF = 6;

export interface RetirementDate extends Lever {
  /** Yours, or your partner's if only they work. */
  readonly age: number;
  /** Whether it is the date of the plan as it stands. */
  readonly isPlanned: boolean;
}

export interface RetirementOutcome {
  readonly age: number;
  readonly chanceShort: number;
  readonly chanceOfCuts: number;
  readonly medianEstate: number;
}

/** The earliest first. A couple's dates move together, and everyone works for at least the plan's first year. */
export function retirementDates(plan: Plan): RetirementDate[] {
  const workers = peopleOf(plan).filter(({ yearsOfWork }) => yearsOfWork > 0);
  if (workers.length === 0) return [];
  const [{ age, yearsOfWork }] = workers;
  const step = yearsOfWork >= FAR_OFF ? 2 : 1;
  const earlier = Math.min(MOST_EARLIER, Math.floor((yearsOfWork - 1) / step));
  return range(DATES)
    .map((k) => {
      const shift = step * (k - earlier);
      const ages = workers.map((one) => one.age + Math.max(1, one.yearsOfWork + shift));
      const changes = Object.fromEntries(
        workers.map(({ who }, n) => [PERSON_KEYS[who].retirementAge, ages[n]]),
      );
      return {
        label: `retiring at ${ages.join(' and ')}`,
        changes,
        age: age + yearsOfWork + shift,
        isPlanned: shift === 0,
      };
    })
    .filter((date) => isPossible(plan, date));
}

/** The date of the plan as it stands has the answer's own figures. Each other is searched from the answer. */
export function* tryRetiring(
  planner: Planner,
  plan: Plan,
  answer: Solution,
  { age, changes, isPlanned }: RetirementDate,
): Work<never, RetirementOutcome> {
  const setup = setupOf(isPlanned ? plan : withSettings(plan, changes));
  planner.forget();
  const solution = isPlanned ? answer : yield* planner.solveNear(setup, answer, 'rough');
  const outcomes = yield* testOutcomes(decidedSetup(setup, solution), solution.policy);
  return {
    age,
    chanceShort: measure(outcomes).chanceShort.mean,
    chanceOfCuts: chanceOfCuts(outcomes),
    medianEstate: medianEstateOf(outcomes),
  };
}

/** Names the earliest date that meets the risk that the user accepts. */
export function earliestText(plan: Plan, outcomes: readonly RetirementOutcome[]): string {
  const risk = `the ${rate(plan.shortChance)} chance of running short that you accept`;
  const earliest = outcomes.find(({ chanceShort }) => chanceShort <= plan.shortChance);
  if (!earliest) return `None of these dates is within ${risk}.`;
  const whose = peopleOf(plan)[0].yearsOfWork > 0 ? 'your' : 'your partner’s';
  const insured =
    plan.tax === 'us' && !plan.marketplace && earliest.age < SENIOR_AGE
      ? ' That assumes health insurance is provided until 65.'
      : '';
  return `The earliest of these dates within ${risk} is at ${whose} age of ${earliest.age}.${insured}`;
}

import { setupOf } from '../../data/setup';
import { estimateOf, samplesOf } from '../../model/measures';
import { purchasesOf } from '../../model/policy/policy';
import { range } from '../../model/basics/vectors';
import { mortgageOwed, mortgagePayment, moveYear } from '../../model/lives/home';
import { quietly, type Work } from '../../model/basics/pausable';
import type { Setup } from '../../model/world';
import { withSettings } from '../editing/edits';
import type { Planner } from '../planner';
import { isSearched, type Solution } from '../solving/solution';
import { decidedSetup, testOutcomes } from '../solving/worlds';
import { dollarWorth } from '../will-it-last/legacy';
import { MARGIN } from '../words/numbers';
import { roundedSplit } from '../words/rounding';
import type { Lever } from './levers';
import { usesSearch } from '../../model/plan/engine';
import { chanceOfCuts } from '../will-it-last/cuts';

/** Smaller differences are within what a rough solve leaves ungained: as a share of savings, and as each chance. */
const NEGLIGIBLE = { money: 0.002, chance: 0.0005, cuts: 0.01 };

/** Two searches of one plan on different futures can end this far apart, as a share of savings + |objective|. */
const SEARCH_NOISE = 0.005;

/** A purchase that moves by this share of savings is worth telling. */
const MOVED = 0.03;

/** A difference, future by future. It is a tie when it is within its own margin. */
export interface Difference {
  readonly mean: number;
  readonly tie: boolean;
}

/** What a change does, against the answer. */
export interface Trial {
  /** The fall in the objective, which weighs the other figures as the safety slider says, as the dollars of estate that are as good. */
  readonly gain: Difference;
  readonly chanceShort: Difference;
  readonly chanceCut: Difference;
  /** In the expected estate, after the heirs' tax and in today's money. */
  readonly estate: Difference;
  /** By product: what the new plan spends on it, rounded as an answer is, where that is far from the old. Part of each difference is due to this. */
  readonly purchases: readonly (number | undefined)[];
  /** Where the mortgage is paid off sooner: the tax that this adds over those years, in today's money. */
  readonly tax?: number;
  /** How much less mortgage a death leaves unpaid, on average and in today's money. The gain counts it, and the estate does not. */
  readonly debtCleared?: number;
}

/** A solution on the test futures, with its mean tax over the first years and the mean of the mortgage that a death leaves unpaid. */
function* followed(setup: Setup, solution: Solution, taxYears: number) {
  const decided = decidedSetup(setup, solution);
  const { plan } = decided;
  const unpaid = range(plan.mortgage > 0 ? plan.horizon : 0).map((t) =>
    t > moveYear(plan) ? 0 : mortgageOwed(plan, t) + mortgagePayment(plan, t),
  );
  let [tax, owed] = [0, 0];
  const outcomes = yield* testOutcomes(decided, solution.policy, ({ year }) => {
    if (year.t < taxYears) tax += year.tax / year.prices;
    if (unpaid.length > 0) owed += (year.course.death[year.t] * unpaid[year.t]) / year.prices;
  });
  return { outcomes, tax: tax / plan.testScenarios, owed: owed / plan.testScenarios };
}

/** Solves the plan again with the change, and follows both through the same test futures. */
export function* tryLever(
  planner: Planner,
  setup: Setup,
  answer: Solution,
  { changes, without, exact }: Omit<Lever, 'label'>,
): Work<never, Trial> {
  const changed = exact
    ? setupOf(withSettings(setup.asked ?? setup.plan, changes))
    : { ...setup, plan: withSettings(setup.plan, changes) };
  planner.forget();
  const other = yield* without !== undefined && isSearched(answer)
    ? planner.without(setup, answer, without)
    : exact
      ? quietly(planner.solve(changed))
      : planner.solveNear(changed, answer, 'rough');
  const paying = changes.mortgageYears ?? 0;
  const before = yield* followed(setup, answer, paying);
  // A plan without an annuity was solved under the user's own settings, and is tested under them wherever it is shown.
  const after = yield* followed(without === undefined ? changed : setup, other, paying);
  const [old, tried] = [samplesOf(before.outcomes), samplesOf(after.outcomes)];
  // The estate leaves out the home, so what is no longer owed on it at a death is added to the gain.
  const unowed = before.owed - after.owed;
  const worth = dollarWorth(before.outcomes);
  const difference = (from: Float64Array, to: Float64Array, negligible: number): Difference => {
    const { mean, error } = estimateOf(to.map((value, s) => value - from[s]));
    return { mean, tie: Math.abs(mean) <= Math.max(negligible, MARGIN * error) };
  };
  const cuts = chanceOfCuts(after.outcomes) - chanceOfCuts(before.outcomes);
  // Its margin is taken to be that of trims of any size, which is known future by future.
  const cutsMargin =
    MARGIN * estimateOf(tried.chanceTrim.map((chance, s) => chance - old.chanceTrim[s])).error;
  const { purchases } = roundedSplit({ ...other.policy, plan: after.outcomes.world.plan });
  const { savings } = setup.plan;
  const money = NEGLIGIBLE.money * savings;
  // A few bad futures rule the objective, so the search's pool, which is rich in them, knows it better than the test.
  const gain = answer.objective - other.objective + worth * setup.plan.estateWeight * unowed;
  const tie = Math.abs(gain) < SEARCH_NOISE * (savings + Math.abs(answer.objective));
  return {
    gain: usesSearch(setup.plan)
      ? { mean: gain / worth, tie }
      : difference(
          tried.objective.map((cost) => cost - unowed),
          old.objective,
          money,
        ),
    chanceShort: difference(old.chanceShort, tried.chanceShort, NEGLIGIBLE.chance),
    chanceCut: { mean: cuts, tie: Math.abs(cuts) <= Math.max(NEGLIGIBLE.cuts, cutsMargin) },
    estate: difference(old.estate, tried.estate, money),
    tax: paying > 0 ? after.tax - before.tax : undefined,
    debtCleared: paying > 0 ? unowed : undefined,
    purchases: purchases.map((price, k) =>
      Math.abs(price - purchasesOf(answer.policy)[k]) > MOVED * savings ? price : undefined,
    ),
  };
}

/** The same trial, as what the answer gains over the change. */
export function reversed({ gain, chanceShort, chanceCut, estate }: Trial): Trial {
  const negated = ({ mean, tie }: Difference) => ({ mean: -mean, tie });
  return {
    gain: negated(gain),
    chanceShort: negated(chanceShort),
    chanceCut: negated(chanceCut),
    estate: negated(estate),
    purchases: [],
  };
}

export const helps = ({ gain }: Trial) => gain.mean > 0 && !gain.tie;

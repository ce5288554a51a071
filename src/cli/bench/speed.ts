import { setupOf } from '../../data/setup';
import { NumericalError } from '../../model/basics/errors';
import { DEFAULT_PLAN, EVERYTHING_CHOSEN, PAPER_OPTIMISTIC } from '../../model/plan/plan';
import { mean, quantile, range } from '../../model/basics/vectors';
import { finish } from '../../model/basics/pausable';
import type { Setup } from '../../model/world';
import { newPlan } from '../../planning/checking-in/calendar';
import { withSettings } from '../../planning/editing/edits';
import { spendingLevels } from '../../planning/editing/grids';
import { Planner, type Results } from '../../planning/planner';
import { sweep } from '../../planning/solving/sweeping';
import { optimalSpending } from '../../planning/what-would-help/most-spending';
import { tryLever } from '../../planning/what-would-help/trial';
import { summarise } from '../../planning/will-it-last/summary';
import { trainingWorld } from '../../planning/solving/worlds';
import type { Highs } from '../../solver/highs';
import { wholeLp } from '../../solver/paper/whole-lp';
import { readCase } from './case-file';
import { changed, timed } from './cases';
import { curvesOf, leversOf } from './nearby';
import { hasShared, readings, sharedPath, sharedPlan } from './shared';

const REPEATS = 3;
const HOUSEHOLD_STEPS = 10;
const THOUSANDS = { optimistic: [10, 30, 50, 90], pessimistic: [10, 25, 30, 50] };

function paperCase(outlook: string, thousands: number): Setup {
  if (hasShared('reference')) return readCase(sharedPath(`reference/${outlook}-${thousands}k.json`));
  return setupOf({
    ...PAPER_OPTIMISTIC,
    spending: thousands * 1000,
    shift: outlook === 'optimistic' ? 0 : 0.12,
  });
}

/** A couple with every choice to make. */
const couple = () =>
  setupOf(
    hasShared('best-plans')
      ? withSettings(sharedPlan('best-plans/couple-62-all-ira'), {
          ...EVERYTHING_CHOSEN,
          buyLater: true,
          leastSpending: DEFAULT_PLAN.leastSpending,
        })
      : withSettings(DEFAULT_PLAN, {
          couple: true,
          age: 62,
          partnerAge: 61,
          partnerBenefit: 1200,
          spending: 66_000,
        }),
  );

/** A couple whose spending cannot be met. */
const overspending = () =>
  hasShared('readings') ? readings().overspending : withSettings(couple().plan, { spending: 130_000 });

const median = (values: number[]) => quantile(Float64Array.from(values).sort(), 0.5);
const medianSeconds = (work: () => unknown) => median(range(REPEATS).map(() => timed(work).seconds));

function yardstickSeconds(highs: Highs, setup: Setup): number {
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, solver: 'simplex' });
    model.passModel(wholeLp(trainingWorld(changed(setup, { rule: 'none' }))));
    const { seconds } = timed(() => model.raw.run());
    if (model.getModelStatus() !== highs.constants.modelStatus.optimal)
      throw new NumericalError('The yardstick did not solve.');
    return seconds;
  } finally {
    model.dispose();
  }
}

/** Every time includes drawing the scenarios, the kernel and the checker. docs/performance.md defines each figure. */
export function measureSpeed(highs: Highs, log: (line: string) => void) {
  const cases = Object.entries(THOUSANDS).flatMap(([outlook, levels]) =>
    levels.map((level) => paperCase(outlook, level)),
  );
  const base = paperCase('optimistic', 30);
  const coldSeconds = (setup: Setup) => medianSeconds(() => finish(new Planner(highs).solve(setup)));
  const stepSeconds = (setups: Setup[]) => {
    const planner = new Planner(highs);
    return median(setups.map((setup) => timed(() => finish(planner.solve(setup))).seconds).slice(1));
  };
  const household = setupOf(newPlan(new Date()));
  const answerTo = (setup: Setup) => finish(new Planner(highs).results(setup));
  const householdSteps = (key: 'spending' | 'shift', step: number) => {
    const planner = new Planner(highs);
    let last = answerTo(household);
    const setups = range(HOUSEHOLD_STEPS).map((k) =>
      changed(household, { [key]: DEFAULT_PLAN[key] + (k + 1) * step }),
    );
    return median(setups.map((setup) => timed(() => (last = finish(planner.slide(setup, last)))).seconds));
  };
  // Each repeat has a seed of its own, so that none finds its futures already drawn.
  const seeded = (setup: Setup) => range(REPEATS).map((k) => changed(setup, { seed: k + 1 }));
  const searchSeconds = (setup: Setup) =>
    median(seeded(setup).map((one) => timed(() => answerTo(one)).seconds));
  const afterAnswer = (work: (planner: Planner, setup: Setup, answer: Results) => void) =>
    median(
      seeded(household).map((setup) => {
        const answer = answerTo(setup);
        return timed(() => work(new Planner(highs), setup, answer)).seconds;
      }),
    );
  const tenfold = (setup: Setup) => ({
    ...changed(setup, { trainingScenarios: 1000 }),
    trainingDraws: undefined,
  });
  const figures = {
    cold: () => mean(cases.map(coldSeconds)),
    step: () => stepSeconds(range(91).map((k) => changed(base, { spending: 10_000 + 1000 * k }))),
    shiftStep: () => stepSeconds(range(25).map((k) => changed(base, { shift: k / 200 }))),
    curve: () =>
      medianSeconds(() => {
        const planner = new Planner(highs);
        for (const spending of spendingLevels(base.plan)) {
          const setup = changed(base, { spending });
          finish(summarise(setup, finish(planner.solveRoughly(setup))));
        }
      }),
    wealthAware: () => mean(cases.map((setup) => coldSeconds(changed(setup, { strategy: 'wealth-aware' })))),
    householdCold: () => searchSeconds(household),
    coupleCold: () => searchSeconds(couple()),
    householdStep: () => householdSteps('spending', 1000),
    householdShift: () => householdSteps('shift', 0.005),
    firstView: () =>
      afterAnswer((planner, _, answer) => curvesOf(answer).forEach((chain) => finish(sweep(planner, chain)))),
    whatHelps: () =>
      afterAnswer((planner, setup, answer) => {
        for (const lever of leversOf(answer)) finish(tryLever(planner, setup, answer, lever));
        finish(optimalSpending(planner, setup, answer));
      }),
    refused: () =>
      median(
        seeded(setupOf(overspending())).map(
          (setup) => timed(() => finish(optimalSpending(new Planner(highs), setup, answerTo(setup)))).seconds,
        ),
      ),
    // These two make HiGHS's memory grow, after which V8 runs all code on typed arrays more slowly. A plan of the
    // usual size never does that, so they come last.
    yardstick: () => median(range(REPEATS).map(() => yardstickSeconds(highs, base))),
    tenfold: () =>
      mean(cases.map((setup) => timed(() => finish(new Planner(highs).solve(tenfold(setup)))).seconds)),
  };

  log(`Data: ${hasShared('reference') ? 'the reference cases' : 'built in'}. This takes a few minutes.`);
  const seconds = Object.fromEntries(Object.entries(figures).map(([name, run]) => [name, run()]));
  for (const [name, taken] of Object.entries(seconds))
    log(`${name}: ${taken.toFixed(3)} s, ${(taken / seconds.yardstick).toFixed(2)} yardsticks`);
  return {
    yardstick: seconds.yardstick,
    ...seconds,
    peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

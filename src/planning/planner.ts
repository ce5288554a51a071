import { checkSolution, checkStart, checkWealthPolicy } from '../model/policy/checker';
import { featuresOf, signalsAlong } from '../model/markets/features';
import { mostInvested, startWithin } from '../model/markets/limits';
import { publishedSetup } from '../data/setup';
import type { Plan } from '../model/plan/plan';
import { startingMix, type Policy } from '../model/policy/policy';
import { sum } from '../model/basics/vectors';
import { finish, quietly, reporting, type Work } from '../model/basics/pausable';
import { stageOf, type Setup, type Stage } from '../model/world';
import { checkGrowth } from '../solver/growth-limit';
import type { Highs } from '../solver/highs';
import { GAP_TOLERANCE, Optimiser, type Optimum } from '../solver/paper/optimiser';
import { Search, type Found } from '../solver/search/search';
import { withoutUnbought } from './solving/unbought';
import { solveWealthAware } from '../solver/wealth-aware/wealth-aware';
import { foldedWorld } from './solving/folding';
import { outlookOf, type Outlook } from './will-it-last/outlook';
import { isSearched, type Progress, type Solution } from './solving/solution';
import { representatives } from './will-it-last/preview';
import { averagingWorld, decidedSetup, testLedger, testOutcomes, trainingWorld } from './solving/worlds';
import type { ParallelEvaluator } from '../solver/search/cost-cache';
import { usesSearch } from '../model/plan/engine';
import { measure } from '../model/measures';

/** A plan that is not yet final is tested on no more futures than these. */
const FUTURES = { provisional: 500, quick: 1000 };

/** A chance of running short that is well past any at which a plan is offered by default. */
const FAR_FROM_MET = 1 / 3;

/** In milliseconds. Advice that changes sooner cannot be read, and each change takes a test and a drawing. */
const PROVISIONAL_STAYS = 1000;

export interface Results extends Solution {
  /** The plan as the user gave it. The outlook's has the choices filled in. */
  readonly asked: Plan;
  readonly outlook: Outlook;
  /** The test futures that a preview of this policy follows. */
  readonly representatives: readonly number[];
  /** What the paper's rule buys of each asset at the end of the first year, when it has seen no returns yet. */
  readonly firstTrades?: readonly number[];
}

function firstTrades(setup: Setup, policy: Policy): number[] | undefined {
  if (policy.kind !== 'rule') return undefined;
  if (policy.weights.every((weight) => weight === 0)) return policy.holdings.map(() => 0);
  const world = trainingWorld(setup);
  const signals = signalsAlong(featuresOf(world), { ...world.draws, count: 1 }, policy.directions);
  return policy.holdings.map((_, i) =>
    sum(signals.map((signal, k) => signal[0] * policy.weights[k * world.assetCount + i])),
  );
}

/** The paper's program knows no yearly limits, so without the search its start is trimmed to them. */
function trimmed({ plan: { savings }, mixLimits, limits }: Stage, policy: Policy): Policy {
  if (!mixLimits.bind) return policy;
  const invested = Math.min(savings - policy.annuityPremium, savings * mostInvested(mixLimits, limits));
  const holdings = startingMix(policy).map((share) => share * invested);
  const most = limits.map((limit) => limit * savings);
  return { ...policy, annuityPremium: savings - invested, holdings: startWithin(mixLimits, holdings, most) };
}

function checked<Some extends Pick<Solution, 'choices' | 'policy'>>(setup: Setup, solution: Some): Some {
  const stage = stageOf(decidedSetup(setup, solution));
  if (solution.policy.kind === 'wealth') checkWealthPolicy(stage, solution.policy);
  else checkStart(stage, solution.policy);
  return solution;
}

const onFutures = (setup: Setup, testScenarios: number): Setup => ({
  ...setup,
  plan: { ...setup.plan, testScenarios },
});

function tested(setup: Setup, solution: Solution, testScenarios = setup.plan.testScenarios): Results {
  const followed = decidedSetup(setup, solution);
  const ledger = testLedger(onFutures(followed, testScenarios), solution.policy);
  return {
    ...solution,
    asked: setup.asked ?? setup.plan,
    firstTrades: firstTrades(followed, solution.policy),
    outlook: outlookOf(ledger),
    representatives: representatives(ledger),
  };
}

/** A plan with a negative cost leaves more than it lacks, and needs no test. */
function isHopeless(setup: Setup, found: Found): boolean {
  if (found.objective < 0) return false;
  const quick = onFutures(decidedSetup(setup, found), FUTURES.provisional);
  return measure(finish(testOutcomes(quick, found.policy))).chanceShort.mean > FAR_FROM_MET;
}

/** The one way from a plan to its results, for the page and the command line alike. */
export class Planner {
  private optimiser?: Optimiser;
  /** Other threads that share the search's work. They change no result. */
  workers?: ParallelEvaluator;

  /** Only the paper's program needs HiGHS, so a planner that will only search can do without it. */
  constructor(readonly highs?: Highs) {}

  /**
   * Makes the paper's optimiser start from nothing. Its optimum is flat, so a solve that starts from the last one can end
   * at other holdings that are as good. The search remembers nothing, and starts only from what it is given.
   */
  forget(): void {
    this.optimiser = undefined;
  }

  /** Returns a checked solution. On the way it reports its progress, as a function that checks the best so far when called. */
  *solve(setup: Setup, proving = true): Work<() => Progress<Solution>, Solution> {
    const { plan, history } = setup;
    checkGrowth(history, plan.horizon);
    if (usesSearch(plan)) {
      const searching = (within: Setup) =>
        reporting(this.search(within).fromNothing('final'), ({ stage, best }) => () => ({
          stage,
          best: best && checked(setup, best),
        }));
      const found = yield* searching(setup);
      const asBefore = withoutUnbought(setup, found.policy);
      return checked(setup, asBefore ? yield* searching(asBefore) : found);
    }
    if (plan.strategy === 'paper') return yield* this.program(setup, proving);
    return checked(setup, { choices: {}, ...(yield* solveWealthAware(foldedWorld(averagingWorld(setup)))) });
  }

  /** For when no like plan has been solved. The search stops at a smaller pool, and the paper's program does without its full bound. */
  *solveRoughly(setup: Setup, effort: 'sketch' | 'rough' = 'rough'): Work<never, Solution> {
    if (!usesSearch(setup.plan)) return yield* quietly(this.solve(setup, false));
    checkGrowth(setup.history, setup.plan.horizon);
    return checked(setup, yield* quietly(this.search(setup).fromNothing(effort)));
  }

  /** For sweeps and comparisons: the search starts from the solution of a like plan. */
  *solveNear(
    setup: Setup,
    from: Solution | undefined,
    effort: 'outline' | 'slider' | 'sketch' | 'rough',
  ): Work<never, Solution> {
    if (!from || !isSearched(from) || !usesSearch(setup.plan))
      return yield* this.solveRoughly(setup, effort === 'rough' ? effort : 'sketch');
    const search = this.search(setup);
    if (effort === 'outline' || effort === 'slider')
      return checked(setup, yield* search.adjusted(from, effort));
    return checked(setup, yield* quietly(search.near(from, effort)));
  }

  *results(setup: Setup): Work<() => Progress<Results>, Results> {
    const { testScenarios } = setup.plan;
    const provisional = usesSearch(setup.plan) ? Math.min(testScenarios, FUTURES.provisional) : testScenarios;
    let shownAt = -Infinity;
    const solving = reporting(this.solve(setup), (progress) => () => {
      const { stage, best } = progress();
      if (!best || performance.now() < shownAt + PROVISIONAL_STAYS) return { stage };
      shownAt = performance.now();
      return { stage, best: tested(setup, best, provisional) };
    });
    return tested(setup, yield* solving);
  }

  /** A quick answer once a slider has moved. The search keeps the choices of `last`, and the paper's optimiser what it has learnt. */
  *slide(setup: Setup, last: Solution): Work<never, Results> {
    if (!isSearched(last)) return yield* quietly(this.results(setup));
    const moved = yield* this.solveNear(setup, last, 'slider');
    return tested(setup, moved, Math.min(setup.plan.testScenarios, FUTURES.quick));
  }

  /** The best plan without one of the answer's annuities. */
  *without(setup: Setup, answer: Found, product: number): Work<never, Solution> {
    return checked(setup, yield* quietly(this.search(setup).without(answer, product)));
  }

  /** The paper's program as published, for a plan whose choices are made. It always starts from nothing. */
  published(setup: Setup): Work<never, Solution> {
    this.forget();
    return quietly(this.program(publishedSetup(setup)));
  }

  private *program(setup: Setup, proving = true): Work<() => Progress<Solution>, Solution> {
    const training = trainingWorld(setup);
    const world = foldedWorld(training);
    const solution = ({ policy, proof, sales }: Optimum): Solution => {
      const { objective, inSample } = checkSolution(world, policy, sales());
      const tolerance = GAP_TOLERANCE * (setup.plan.savings + Math.abs(objective));
      return { choices: {}, policy: trimmed(training, policy), proof, objective, inSample, tolerance };
    };
    if (!this.highs) throw new Error('The paper’s program needs HiGHS, which was not loaded.');
    this.optimiser ??= new Optimiser(this.highs);
    const solving = this.optimiser.solve(world, proving);
    return solution(yield* reporting(solving, (best) => () => ({ best: solution(best) })));
  }

  private search(setup: Setup): Search {
    return new Search(setup, this.workers, (found) => isHopeless(setup, found));
  }
}

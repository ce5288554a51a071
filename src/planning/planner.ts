import { checkSolution, checkStart, checkWealthPolicy } from '../model/checker';
import type { Choices } from '../model/choices';
import { featuresOf, signalsAlong } from '../model/features';
import { mostInvested, startWithin } from '../model/limits';
import type { Measures } from '../model/measures';
import { published, type Plan } from '../model/plan';
import { startingMix, type Policy } from '../model/policy';
import { sum } from '../model/vectors';
import { quietly, reporting, type Work } from '../model/work';
import { stageOf, type Setup, type Stage } from '../model/world';
import { checkGrowth } from '../solver/growth-limit';
import type { Highs } from '../solver/highs';
import { GAP_TOLERANCE, Optimiser, type Optimum, type Proof } from '../solver/paper/optimiser';
import type { Decision } from '../solver/search/decision';
import type { Effort } from '../solver/search/effort';
import { Search, type Alternative } from '../solver/search/search';
import type { Helpers } from '../solver/search/walker';
import { solveWealthAware } from '../solver/wealth-aware/wealth-aware';
import { advisersOf } from './solving/advisers';
import { foldedWorld } from './solving/folding';
import { outlookOf, type Outlook } from './will-it-last/outlook';
import { onlySlidersDiffer } from './solving/plan-key';
import { representatives } from './will-it-last/preview';
import { rivalsOf, type Rival } from './will-it-last/rivals';
import { averagingWorld, decidedSetup, testLedger, trainingWorld } from './solving/worlds';

export type { Proof };

/** The search's first report is rough anyway, so it is tested on no more futures than this. */
const PROVISIONAL_FUTURES = 200;

/** A policy with what is known of it before it is tested. */
export interface Solution {
  readonly choices: Choices;
  readonly policy: Policy;
  /** In dollars: on the training scenarios, over all of history, or on the search's pool, as it was found. */
  readonly objective: number;
  readonly proof?: Proof;
  /** The gap, in dollars, at which the paper's optimiser stops. */
  readonly tolerance?: number;
  readonly inSample?: Measures;
  /** Beside the search's answer, the paper's program as published, and the best plan without each annuity. Both wait until the sliders rest. */
  readonly published?: Solution;
  readonly alternatives?: readonly Alternative[];
  /** True of the search's first report, whose choices are a guess, and which buys nothing. */
  readonly unsearched?: boolean;
}

export interface Results extends Solution {
  /** The plan as the user gave it. The outlook's has the choices filled in. */
  readonly asked: Plan;
  readonly outlook: Outlook;
  /** The test futures that a preview of this policy follows. */
  readonly representatives: readonly number[];
  readonly rivals: readonly Rival[];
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

/** The one way from a plan to its results, for the page and the command line alike. */
export class Planner {
  private optimiser: Optimiser;
  /** The search's last answer. It outlives `forget`, so that a slider can follow a solve that was cancelled. */
  private last?: { plan: Plan; decision: Decision };
  private resumes = false;
  /** Other threads that share the search's work. They change no result. */
  helpers?: Helpers;

  constructor(private readonly highs: Highs) {
    this.optimiser = new Optimiser(highs);
  }

  /**
   * Makes the next solve start from nothing. The optimum is flat, so a solve that starts from the last one can end at
   * other holdings that are as good. One that starts from nothing always gives the same plan the same answer.
   */
  forget(): void {
    this.optimiser = new Optimiser(this.highs);
    this.resumes = false;
  }

  /** Returns a checked solution. On the way it reports the best so far, as a function that checks it when called. */
  *solve(setup: Setup, proving = true): Work<() => Solution, Solution> {
    const { plan, history } = setup;
    checkGrowth(history, plan.horizon);
    if (plan.steady) return yield* this.searched(setup);
    if (plan.strategy === 'paper') return yield* this.program(setup, proving);
    return checked(setup, { choices: {}, ...(yield* solveWealthAware(foldedWorld(averagingWorld(setup)))) });
  }

  /** For sweeps and comparisons. The search stops at a smaller pool, and does without the paper's program. That program does without its full bound. */
  *solveRoughly(setup: Setup, effort: Extract<Effort, 'sketch' | 'rough'> = 'rough'): Work<never, Solution> {
    if (!setup.plan.steady) return yield* quietly(this.solve(setup, false));
    checkGrowth(setup.history, setup.plan.horizon);
    const { choices, policy, objective } = yield* quietly(this.search(setup).run(effort));
    return checked(setup, { choices, policy, objective });
  }

  *results(setup: Setup): Work<() => Results, Results> {
    const testScenarios = Math.min(setup.plan.testScenarios, PROVISIONAL_FUTURES);
    const provisional = setup.plan.steady ? { ...setup, plan: { ...setup.plan, testScenarios } } : setup;
    const tested = (solution: Solution, on = setup): Results => {
      const ledger = testLedger(decidedSetup(on, solution), solution.policy);
      return {
        ...solution,
        asked: setup.plan,
        firstTrades: firstTrades(decidedSetup(setup, solution), solution.policy),
        outlook: outlookOf(ledger),
        representatives: representatives(ledger),
        rivals: rivalsOf(on, solution),
      };
    };
    return tested(yield* reporting(this.solve(setup), (best) => () => tested(best(), provisional)));
  }

  private *program(setup: Setup, proving = true): Work<() => Solution, Solution> {
    const training = trainingWorld(setup);
    const world = foldedWorld(training);
    const solution = ({ policy, proof, sales }: Optimum): Solution => {
      const { objective, inSample } = checkSolution(world, policy, sales());
      const tolerance = GAP_TOLERANCE * (setup.plan.savings + Math.abs(objective));
      return { choices: {}, policy: trimmed(training, policy), proof, objective, inSample, tolerance };
    };
    return solution(yield* reporting(this.optimiser.solve(world, proving), (best) => () => solution(best)));
  }

  private search(setup: Setup, onProgram?: (solution: Solution) => void): Search {
    const program = (plan: Plan) => quietly(this.program({ ...setup, plan: published(plan) }));
    const advisers = advisersOf(setup, function* (plan) {
      const solution = yield* program(plan);
      onProgram?.(solution);
      return solution.policy;
    });
    return new Search(this.highs, setup, advisers, this.helpers);
  }

  private *searched(setup: Setup): Work<() => Solution, Solution> {
    const { plan } = setup;
    const last = this.resumes && this.last && onlySlidersDiffer(this.last.plan, plan) && this.last;
    this.resumes = true;
    let program: Solution | undefined;
    const search = this.search(setup, (solution) => (program = solution));
    const { decision, ...found } = yield* last
      ? search.follow(last.decision)
      : reporting(search.run('final'), (first) => () => checked(setup, { ...first, unsearched: true }));
    this.last = { plan, decision };
    return checked(setup, { ...found, published: program });
  }
}

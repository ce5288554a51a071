import { oncePer } from '../../model/basics/last-made';
import type { Work } from '../../model/basics/pausable';
import { dot, sum } from '../../model/basics/vectors';
import type { MixLimits } from '../../model/markets/limits';
import { estimateOf } from '../../model/measures';
import { decided } from '../../model/plan/choices';
import type { Plan } from '../../model/plan/plan';
import { EXACT, type Setup } from '../../model/world';
import { LEAST_SAMPLE, shareFor, type Precision } from './budgets';
import { costCache, type ParallelEvaluator } from './cost-cache';
import type { Decision, Problem } from './decision';
import { repairerOf } from './region';
import { focused, inOrder, thinned, type Sample } from './sample';
import { Simulator } from './simulator';

/** An option must gain this much on the screening futures, or it is the same plan but for rounding. */
const ROUNDING = 1e-9;
/** Options are first screened on this share of the sample, and this many of them go on to all of it. */
const SCREEN = { share: 1 / 3, finalists: 2 };
/** A move that is behind by half a standard error on a quarter of the pool is refused without the rest. */
const EARLY = { share: 1 / 4, errors: 0.5 };

/** A decision with its cost on a sample. Costs are shares of the savings, and lower is better. */
export interface Candidate extends Decision {
  readonly sampleCost: number;
}

/** The best decision so far: its cost on a pool, and a sample of that pool on which to look for a better one. */
export interface Incumbent extends Candidate {
  readonly precision: Precision;
  /** Which of the pool's samples it has. Each accepted move brings the next, so that none is fitted too closely. */
  readonly turn: number;
  readonly cost: number;
  /** How far the costlier futures lie above that cost (its semideviation), as a share of its scale. */
  readonly noise: number;
  readonly sample: Sample;
}

/** Gains are measured as shares of this, which is savings + |objective|. */
export const scaleOf = ({ cost }: Pick<Incumbent, 'cost'>) => 1 + Math.abs(cost);

/** Prices decisions for one plan. A small sample proposes each move, and only the pool accepts it. */
export class Evaluator implements Problem {
  readonly plan: Plan;
  readonly mixLimits: MixLimits;
  /** One plan's costs on the final pool. With it, pools and samples dwell on the futures that are hard for such plans. */
  guide?: Float64Array;
  /** The share of each budget's futures that it uses. The first plan's noise sets it, and a race may raise it between rounds. */
  share?: number;
  private readonly simulator: Simulator;
  private readonly costs: ReturnType<typeof costCache>;
  private readonly repairers = oncePer((plan: Plan) => repairerOf(plan, this.simulator.backdrop));

  constructor(setup: Setup, workers?: ParallelEvaluator) {
    this.plan = setup.plan;
    this.simulator = new Simulator(setup);
    const { mixLimits, limits } = this.simulator.backdrop;
    this.mixLimits = { ...mixLimits, caps: mixLimits.caps.map((cap, i) => (limits[i] > 0 ? cap : 0)) };
    this.costs = costCache(this.simulator, workers);
  }

  /** Each decision, brought within the limits, with its cost on the sample. */
  *price(decisions: readonly Decision[], sample: Sample): Work<never, Candidate[]> {
    const repaired = decisions.map((decision) => this.repaired(decision));
    const costs = yield* this.costs(repaired, sample.futures);
    return repaired.map((decision, k) => ({ sampleCost: dot(sample.weights, costs[k]), ...decision }));
  }

  /** The best of the options on the sample, unless none beats the `holder` even on the screening futures. */
  *bestOf(options: Decision[], holder: Decision, sample: Sample): Work<never, Candidate | undefined> {
    if (options.length === 0) return undefined;
    const screen = thinned(sample, SCREEN.share * sample.futures.length);
    const [held, ...screened] = yield* this.price([holder, ...options], screen);
    const byCost = (a: Candidate, b: Candidate) => a.sampleCost - b.sampleCost;
    const finalists = screened.filter((one) => one.sampleCost < held.sampleCost - ROUNDING).sort(byCost);
    return (yield* this.price(finalists.slice(0, SCREEN.finalists), sample)).sort(byCost)[0];
  }

  /** Follows the decision through the whole pool, and gives it this turn's sample of that. */
  *assess(from: Decision, precision: Precision, turn = 0): Work<never, Incumbent> {
    const [decision, pool] = [this.repaired(from), this.poolOf(precision)];
    const [costs] = yield* this.costs([decision], pool.futures);
    const cost = dot(pool.weights, costs);
    const excesses = costs.map((one) => Math.max(0, one - cost) ** 2);
    const noise = Math.sqrt(dot(pool.weights, excesses)) / scaleOf({ cost });
    if (this.share === undefined && (this.share = shareFor(noise)) < 1)
      return yield* this.assess(from, precision, turn);
    const size = Math.max(LEAST_SAMPLE, this.share * precision.sample);
    const sample = this.guide ? focused(pool, costs, size, turn) : thinned(pool, size, turn);
    const [{ sampleCost }] = yield* this.price([decision], sample);
    return { precision, turn, cost, noise, sample, sampleCost, ...decision };
  }

  /** The candidate if the pool prefers it, and otherwise the incumbent. */
  *accept(incumbent: Incumbent, candidate: Candidate): Work<never, Incumbent> {
    const pool = this.poolOf(incumbent.precision);
    const { futures, weights } = thinned(pool, EARLY.share * pool.futures.length);
    const [old, tried] = yield* this.costs([incumbent, this.repaired(candidate)], futures);
    const { mean, error } = estimateOf(weights.map((weight, k) => weight * (tried[k] - old[k])));
    if (mean > EARLY.errors * error) return incumbent;
    const assessed = yield* this.assess(candidate, incumbent.precision, incumbent.turn + 1);
    return assessed.cost < incumbent.cost ? assessed : incumbent;
  }

  /** Makes the decision the guide, and gives its exact cost on the final pool. */
  *focusOn(decision: Decision): Work<never, Pick<Incumbent, 'cost' | 'precision'>> {
    const { count } = this.simulator.futures;
    const { futures, weights } = this.first(count);
    [this.guide] = yield* costCache(new Simulator(this.simulator.setup, EXACT))([decision], futures);
    return { cost: dot(weights, this.guide), precision: { pool: count, sample: count } };
  }

  private poolOf({ pool }: Precision): Sample {
    const [{ guide }, size] = [this, Math.round((this.share ?? 1) * pool)];
    if (guide?.length !== this.simulator.futures.count) return this.first(size);
    return this.simulator.futures.pools(`${size} ${sum(guide)}`, () =>
      focused(this.first(guide.length), guide, size),
    );
  }

  private first(size: number): Sample {
    const { futures } = this.simulator;
    return futures.pools(String(size), () => inOrder(futures, size));
  }

  private repaired({ choices, point }: Decision): Decision {
    return { choices, point: this.repairers(decided(this.plan, choices))(point) };
  }
}

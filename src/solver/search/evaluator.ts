import { lastMade } from '../../model/basics/last-made';
import type { Work } from '../../model/basics/pausable';
import { dot, standardDeviation } from '../../model/basics/vectors';
import type { MixLimits } from '../../model/markets/limits';
import { estimateOf } from '../../model/measures';
import { decided } from '../../model/plan/choices';
import type { Plan } from '../../model/plan/plan';
import type { Setup } from '../../model/world';
import { poolSize, ROUGH, type Precision } from './budgets';
import { CostCache } from './cost-cache';
import type { Decision, Point, Problem } from './decision';
import { repairerOf } from './region';
import { inOrder, thinned, type Sample } from './sample';
import { Simulator, type ParallelEvaluator } from './simulator';

const KEPT_REPAIRERS = 60;
/** An option must gain this much on the screening futures, or it is the same plan but for rounding. */
const ROUNDING = 1e-9;
/** Options are first screened on about this many futures, and on no more than a third of the sample. */
const SCREEN = 32;
/** This many of them go on to the whole sample. */
const FINALISTS = 2;
/** A move that is behind by half a standard error on the first quarter of the pool is refused without the rest. */
const EARLY = { share: 1 / 4, errors: 0.5 };
/** Where costs spread over the futures by more than this share of savings + |objective|, the samples of the larger pools are doubled. */
const NOISY = 0.6;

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
  readonly sample: Sample;
}

/** Gains are measured as shares of this, which is savings + |objective|. */
export const scaleOf = ({ cost }: Pick<Incumbent, 'cost'>) => 1 + Math.abs(cost);

/** Prices decisions for one plan. A small sample proposes each move, and only the pool accepts it. */
export class Evaluator implements Problem {
  readonly plan: Plan;
  readonly mixLimits: MixLimits;
  private readonly simulator: Simulator;
  private readonly costs: CostCache;
  private readonly pools = lastMade<Sample>(8);
  private readonly repairers = lastMade<(from: Point) => Point>(KEPT_REPAIRERS);

  constructor(setup: Setup, workers?: ParallelEvaluator) {
    this.plan = setup.plan;
    this.simulator = new Simulator(setup);
    const { mixLimits, limits } = this.simulator.backdrop;
    this.mixLimits = { ...mixLimits, caps: mixLimits.caps.map((cap, i) => (limits[i] > 0 ? cap : 0)) };
    this.costs = new CostCache(setup, this.simulator, workers);
  }

  /** Each decision, brought within the limits, with its cost on the sample. */
  *price(decisions: readonly Decision[], sample: Sample): Work<never, Candidate[]> {
    const repaired = decisions.map((decision) => this.repaired(decision));
    const costs = yield* this.costs.in(repaired, sample.futures);
    return repaired.map((decision, k) => ({ ...decision, sampleCost: dot(sample.weights, costs[k]) }));
  }

  /** The best of the options on the sample, unless none beats the `holder` even on the screening futures. */
  *bestOf(
    options: readonly Decision[],
    holder: Decision,
    sample: Sample,
  ): Work<never, Candidate | undefined> {
    if (options.length === 0) return undefined;
    const screen = thinned(sample, Math.max(3, Math.round(sample.futures.length / SCREEN)));
    const [held, ...screened] = yield* this.price([holder, ...options], screen);
    const byCost = (a: Candidate, b: Candidate) => a.sampleCost - b.sampleCost;
    const finalists = screened.filter((one) => one.sampleCost < held.sampleCost - ROUNDING).sort(byCost);
    return (yield* this.price(finalists.slice(0, FINALISTS), sample)).sort(byCost)[0];
  }

  /** Follows the decision through the whole pool, and gives it this turn's sample of that. */
  *assess(from: Decision, precision: Precision, turn = 0): Work<never, Incumbent> {
    const decision = this.repaired(from);
    const pool = this.first(poolSize(this.plan, precision));
    const [costs] = yield* this.costs.in([decision], pool.futures);
    const cost = dot(pool.weights, costs);
    const spread = costs.length * standardDeviation(costs.map((one, k) => pool.weights[k] * (one - cost)));
    const isNoisy = costs.length >= ROUGH.pool && spread > NOISY * scaleOf({ cost });
    const sample = thinned(pool, Math.round(costs.length / precision.sample / (isNoisy ? 2 : 1)), turn);
    const [{ sampleCost }] = yield* this.price([decision], sample);
    return { ...decision, precision, turn, cost, sample, sampleCost };
  }

  /** The candidate if the pool prefers it, and otherwise the incumbent. */
  *accept(incumbent: Incumbent, candidate: Candidate): Work<never, Incumbent> {
    const { futures, weights } = this.first(poolSize(this.plan, incumbent.precision) * EARLY.share);
    const [old, tried] = yield* this.costs.in([incumbent, this.repaired(candidate)], futures);
    const { mean, error } = estimateOf(weights.map((weight, k) => weight * (tried[k] - old[k])));
    if (mean > EARLY.errors * error) return incumbent;
    const assessed = yield* this.assess(candidate, incumbent.precision, incumbent.turn + 1);
    return assessed.cost < incumbent.cost ? assessed : incumbent;
  }

  private first(count: number): Sample {
    return this.pools(String(count), () => inOrder(this.simulator.pool(count), count));
  }

  private repaired({ choices, point }: Decision): Decision {
    const make = () => repairerOf(decided(this.plan, choices), this.simulator.backdrop);
    return { choices, point: this.repairers(JSON.stringify(choices), make)(point) };
  }
}

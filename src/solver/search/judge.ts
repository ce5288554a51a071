import { decided } from '../../model/plan/choices';
import type { Plan } from '../../model/plan/plan';
import { lastMade } from '../../model/basics/last-made';
import { dot, standardDeviation } from '../../model/basics/vectors';
import type { Work } from '../../model/basics/pausable';
import { estimateOf } from '../../model/measures';
import { stockShare, withStocks } from '../../model/markets/limits';
import { adapts } from '../../model/policy/adapting';
import type { Setup } from '../../model/world';
import type { Highs } from '../highs';
import { FIRST_ASSET, investedShare, type Decision, type Point } from './decision';
import { descend, type Patience } from './descent';
import { reacts } from './dials';
import { poolSize, sampleSize, type Effort } from './effort';
import { KnownCosts } from './known-costs';
import { Region } from './region';
import { firstOf, sampleOf, thinned, type Sample } from './sample';
import { Walker, type Helpers } from './walker';

const KEPT_REGIONS = 60;
/** A step that the pool refuses is halved, up to this often. */
const MOST_HALVINGS = 2;
/** That takes another walk of the pool, so the half must still promise this share of savings + |objective|. */
const WORTH_HALVING = 2e-4;
/** A smaller purchase, as a share of savings, is what a partial step left behind. */
const DUST = 5e-4;

/** Many options are first tried on about this many futures, or one in `stride` if that is fewer, and this many of them go on to the whole sample. */
const HEAT = { futures: 40, stride: 3, finalists: 2 };

/** A proposal that is behind by this many standard errors on this share of the pool goes no further. */
const EARLY = { share: 1 / 4, errors: 0.5 };

/** The share of the pool on which another plan's answer is first priced. */
const FIRST_LOOK = 0.5;

/** A decision with its cost on a sample. */
export interface Proposal extends Decision {
  readonly guess: number;
  readonly hessian?: Float64Array;
}

/** A decision with its cost on a pool, and a sample of that pool. Costs are shares of the savings. */
export interface Standing extends Proposal {
  readonly effort: Effort;
  readonly cost: number;
  readonly sample: Sample;
}

/** Gains are measured against this: savings + |objective|. */
export const scaleOf = ({ cost }: Pick<Standing, 'cost'>) => 1 + Math.abs(cost);

export const cheapest = <One>(all: readonly One[], cost: (one: One) => number) =>
  all.reduce((best, one) => (cost(one) < cost(best) ? one : best));

/** Prices decisions for one plan. A sample proposes, and only a pool accepts. */
export class Judge {
  readonly plan: Plan;
  readonly walker: Walker;
  private readonly costs: KnownCosts;
  private readonly regions = lastMade<Region>(KEPT_REGIONS);

  constructor(
    private readonly highs: Highs,
    setup: Setup,
    helpers?: Helpers,
  ) {
    this.plan = setup.plan;
    this.walker = new Walker(setup);
    this.costs = new KnownCosts(setup, this.walker, helpers);
  }

  region(decision: Decision): Region {
    const { limits, mixLimits } = this.walker.backdrop;
    const { choices, barred, management } = decision;
    const key = `${JSON.stringify(choices)} ${barred} ${management.policy.kind} ${management.signals.length}`;
    return this.regions(
      key,
      () => new Region({ plan: decided(this.plan, choices), limits, mixLimits }, decision),
    );
  }

  /** The first futures of the pool. */
  first(count: number): Sample {
    return firstOf(this.walker.pool(count), count);
  }

  /** The decision within every limit, and with no dust. */
  repaired(decision: Decision): Decision {
    const { choices, management, barred, wasInvested } = decision;
    const region = this.region(decision);
    const point = region.repaired(decision.point.map((value) => (value < DUST ? 0 : value)));
    const invested = investedShare(point);
    if (wasInvested === undefined || wasInvested === invested || invested === 0 || !adapts(this.plan))
      return { choices, management, barred, point };
    const { mixLimits } = this.walker.backdrop;
    const mix = decision.point.subarray(FIRST_ASSET);
    point.set(withStocks(mixLimits, mix, (stockShare(mixLimits, mix) * wasInvested) / invested), FIRST_ASSET);
    return { choices, management, barred, point: region.repaired(point) };
  }

  /** Each decision, repaired, with its cost on the sample. */
  *propose(decisions: readonly Decision[], sample: Sample): Work<never, Proposal[]> {
    const repaired = decisions.map((decision) => this.repaired(decision));
    const costs = yield* this.costs.in(repaired, sample.futures);
    return repaired.map((decision, k) => ({ ...decision, guess: dot(sample.weights, costs[k]) }));
  }

  /** The cheapest of the decisions on the sample. A few of its futures rule most of them out. */
  *leader(decisions: readonly Decision[], sample: Sample): Work<never, Proposal> {
    const field = decisions.length > HEAT.finalists + 1 ? yield* this.heat(decisions, sample) : decisions;
    return cheapest(yield* this.propose(field, sample), ({ guess }) => guess);
  }

  /** Likewise, unless those few futures already put them all more than `behind` behind the holder. */
  *challenger(
    decisions: readonly Decision[],
    sample: Sample,
    holder: Decision,
    behind: number,
  ): Work<never, Proposal | undefined> {
    const [{ guess: held }] = yield* this.heat([holder], sample);
    const field = (yield* this.heat(decisions, sample)).filter(({ guess }) => guess - held < behind);
    return field.length > 0 ? yield* this.leader(field, sample) : undefined;
  }

  private *heat(decisions: readonly Decision[], sample: Sample): Work<never, Proposal[]> {
    const stride = Math.max(HEAT.stride, Math.round(sample.futures.length / HEAT.futures));
    const tried = yield* this.propose(decisions, thinned(sample, stride));
    return tried.sort((a, b) => a.guess - b.guess).slice(0, HEAT.finalists);
  }

  /** The proposal with the amounts that suit it on the sample. */
  *descend(from: Proposal, sample: Sample, patience: Patience): Work<never, Proposal> {
    const walk = (points: readonly Point[], { futures }: Sample) =>
      this.costs.in(
        points.map((point) => ({ ...from, point })),
        futures,
      );
    const on = (some: Sample) =>
      function* (points: readonly Point[]) {
        return (yield* walk(points, some)).map((each) => dot(some.weights, each));
      };
    // Without the guardrails' dials there are few slopes, and little to save on them.
    const costs = { exact: on(sample), rough: on(thinned(sample, reacts(this.plan) ? patience.stride : 1)) };
    const start = { point: from.point, cost: from.guess, hessian: from.hessian };
    const { point, cost, hessian } = yield* descend(this.highs, this.region(from), costs, start, patience);
    const { choices, management, barred } = from;
    return { choices, management, barred, point, guess: cost, hessian };
  }

  /** Walks the effort's whole pool, or the part of it that is given. */
  *assess(
    proposal: Decision & Pick<Proposal, 'hessian'>,
    effort: Effort,
    pool = this.first(poolSize(this.plan, effort)),
  ): Work<never, Standing> {
    const decision = this.repaired(proposal);
    const [costs] = yield* this.costs.in([decision], pool.futures);
    const cost = dot(pool.weights, costs);
    const spread = costs.length * standardDeviation(costs.map((one, k) => pool.weights[k] * (one - cost)));
    const sample = sampleOf(pool, costs, sampleSize(this.plan, effort, spread / scaleOf({ cost })));
    const guess = dot(
      sample.weights,
      Array.from(sample.futures, (future) => costs[future]),
    );
    return { ...decision, hessian: proposal.hessian, effort, cost, sample, guess };
  }

  /** A sample of another size from the standing's pool. */
  *sample(standing: Standing, size: number): Work<never, Sample> {
    const pool = this.first(poolSize(this.plan, standing.effort));
    const [costs] = yield* this.costs.in([standing], pool.futures);
    return sampleOf(pool, costs, size);
  }

  /** The proposal if the pool prefers it, and otherwise the standing that there was. */
  *accept(standing: Standing, proposal: Proposal): Work<never, Standing> {
    if (yield* this.losesEarly(standing, proposal)) return standing;
    const tried = yield* this.assess(proposal, standing.effort);
    return tried.cost < standing.cost ? tried : standing;
  }

  private *losesEarly(standing: Standing, proposal: Proposal): Work<never, boolean> {
    const { futures, weights } = this.first(poolSize(this.plan, standing.effort) * EARLY.share);
    const [old, tried] = yield* this.costs.in([standing, this.repaired(proposal)], futures);
    const { mean, error } = estimateOf(weights.map((weight, k) => weight * (tried[k] - old[k])));
    return mean > EARLY.errors * error;
  }

  /** Moves the amounts alone, as far towards the sample's best as the pool agrees. */
  *resize(standing: Standing, patience: Patience): Work<never, Standing> {
    let proposal = yield* this.descend(standing, standing.sample, patience);
    let promised = standing.guess - proposal.guess;
    for (
      let halvings = 0;
      halvings <= Math.min(MOST_HALVINGS, patience.steps - 1);
      halvings++, promised /= 4
    ) {
      if (promised <= (halvings > 0 ? WORTH_HALVING : patience.tolerance) * scaleOf(standing)) break;
      const moved = yield* this.accept(standing, proposal);
      if (moved !== standing) return moved;
      proposal = { ...proposal, point: proposal.point.map((value, k) => (value + standing.point[k]) / 2) };
    }
    return standing;
  }

  /**
   * For a decision that suited another plan. Its amounts will most likely move, so it is priced only on the first `share`
   * of the pool, which also has the say on their moving. It returns the standing, and what the move gained.
   */
  *refit(
    from: Decision & Pick<Proposal, 'hessian'>,
    effort: Effort,
    patience: Patience,
    share = FIRST_LOOK,
  ): Work<never, { standing: Standing; gain: number }> {
    const part = this.first(Math.ceil(share * poolSize(this.plan, effort)));
    const start = yield* this.assess(from, effort, part);
    const moved = yield* this.descend(start, start.sample, patience);
    const gain = start.cost - (yield* this.propose([moved], part))[0].guess;
    return { standing: yield* this.assess(gain > 0 ? moved : start, effort), gain: Math.max(0, gain) };
  }
}

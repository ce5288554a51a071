import { featuresOf } from '../../model/markets/features';
import type { RulePolicy } from '../../model/policy/policy';
import { sum } from '../../model/basics/vectors';
import { quietly, reporting, type Work } from '../../model/basics/pausable';
import type { World } from '../../model/world';
import { Benders, type Evaluated, type Round } from './benders';
import { oneSided, type Cut } from './cuts';
import {
  featureMatrix,
  gradientOf,
  leadingDirection,
  signalOf,
  widenL1,
  widenL2,
  type FeatureMatrix,
} from './directions';
import { explained, type Highs } from '../highs';
import { Master, type Restricted } from './master';
import { programOf, sameDuals, sameShape, type Point, type Program } from './program';
import { SecondStage } from './second-stage';
import { extrapolated, startingPoint, type Waypoint } from './starting';

/** The solver stops when its gap is this share of savings + |objective|. */
export const GAP_TOLERANCE = 7e-5;
const MAX_GROUPS = 100;
/** Near the answer but without cuts, the master points far away, and a long step there costs many pivots. */
const FIRST_STEP = { near: 0.05, foreseen: 0.2, other: 0.4 };
/** A first solve starts from a rough answer on one scenario in this many, if that leaves enough of them. */
const REHEARSAL = { oneIn: 10, fewest: 10, tolerance: 0.003 };
const MOST_DIRECTIONS = {
  l2: { standard: 1, high: 12, full: Infinity },
  l1: { standard: 6, high: 12, full: Infinity },
};
const DIRECTIONS_AT_ONCE = 3;
/**
 * Where the best rule is none, proving it takes nearly every direction, and with many features many minutes. The L2
 * search then gives up the proof once this many widenings have together gained less than this share of the tolerance.
 */
const STALL = { features: 60, widenings: 9, share: 0.25 };
/** How far above the last premium to look for years that would save, as a share of savings. */
const SAVING_REACH = 0.01;
const MAX_SAVING_PASSES = 12;

/** What was proved about a plan. Money is in dollars, and a bound is absent when none was proved. */
export interface Proof {
  /** No plan that uses these directions has a lower objective. */
  readonly bound?: number;
  /** No plan at all has a lower objective. */
  readonly fullBound?: number;
  readonly directions: number;
  readonly features: number;
  /** Present when income is saved: the bounds then hold only for premiums in this range. */
  readonly premiums?: readonly [number, number];
}

export interface Optimum {
  readonly policy: RulePolicy;
  readonly objective: number;
  readonly proof: Proof;
  /** R in dollars, as `[cell * assetCount + asset]`, for the checker. */
  sales(): Float64Array;
}

/** Solves the paper's program. It keeps what it learns, so a like problem solves faster the next time. */
export class Optimiser {
  private known?: { program: Program; secondStage: SecondStage };
  private cuts: Cut[] = [];
  private last?: Point;
  /** The last two answers, of programs that differ only in their needs. */
  private trail: Waypoint[] = [];
  private rule?: {
    matrix: FeatureMatrix;
    rows: Int32Array;
    leading: Float64Array[];
    signals: Float64Array[];
  };

  constructor(private readonly highs: Highs) {}

  /**
   * Reports the best plan so far. One solve must end, or be abandoned with `return`, before the next begins. Without
   * `proving`, the plan is the same, but what further directions could gain is not worked out once none may be added.
   */
  *solve(world: World, proving = true): Work<Optimum, Optimum> {
    const { plan } = world;
    try {
      let program = programOf(world);
      this.adopt(program);
      const foreseen = extrapolated(this.trail, program);
      this.last = foreseen ?? this.last;
      let best = yield* this.solveConvex(world, program, proving, foreseen && FIRST_STEP.foreseen);
      for (let pass = 0; pass < MAX_SAVING_PASSES; pass++) {
        const reach = Math.min(
          best.policy.annuityPremium + SAVING_REACH * plan.savings,
          plan.annuityLimit * plan.savings,
        );
        if (reach < program.exactUpTo * program.unit) break;
        program = programOf(world, reach);
        const next = yield* this.solveConvex(world, program, proving);
        if (next.objective >= best.objective) break;
        best = next;
      }
      if (this.last) this.trail = [...this.trail.slice(-1), { need: sum(program.gross), point: this.last }];
      return best;
    } catch (error) {
      [this.known, this.last] = [undefined, undefined];
      throw explained(this.highs, error);
    }
  }

  /** Forgets what does not carry over to this program. */
  private adopt(program: Program): SecondStage {
    if (!this.known || !sameShape(program, this.known.program)) this.last = undefined;
    if (!this.known || !sameDuals(program, this.known.program)) {
      this.known = { program, secondStage: new SecondStage(this.highs, program) };
      [this.cuts, this.trail] = [[], []];
    }
    return this.known.secondStage;
  }

  private ruleOf(world: World) {
    // With one asset or no turnover the rule cannot trade.
    const idle = world.assetCount === 1 || world.plan.turnover === 0;
    const features = featuresOf(idle ? { ...world, plan: { ...world.plan, rule: 'none' } } : world);
    const { rows } = world.draws;
    const known = this.rule;
    if (
      known?.matrix.key === features.key &&
      known.rows.length === rows.length &&
      known.rows.every((row, k) => row === rows[k])
    )
      return known;
    const matrix = featureMatrix(features, world.draws);
    const leading = features.count > 0 ? [leadingDirection(matrix)] : [];
    return (this.rule = { matrix, rows, leading, signals: leading.map((one) => signalOf(matrix, one)) });
  }

  /** A rough answer on the first few scenarios, to start from. */
  private *rehearse(whole: Restricted, secondStage: SecondStage): Work<never, Point | undefined> {
    const scenarios = Math.floor(whole.program.scenarios / REHEARSAL.oneIn);
    if (scenarios < REHEARSAL.fewest) return undefined;
    const program = { ...whole.program, scenarios };
    const problem = { ...whole, program, groups: Math.min(scenarios, MAX_GROUPS) };
    const master = new Master(this.highs, problem);
    try {
      const benders = new Benders(problem, master, secondStage);
      const first = yield* benders.begin(startingPoint(program));
      const rough = (objective: number) => REHEARSAL.tolerance * (program.budget + Math.abs(objective));
      return (yield* quietly(benders.converge(first, FIRST_STEP.other, rough))).best.point;
    } finally {
      master.dispose();
    }
  }

  /** Solves in a few directions, and adds more while the precision allows and they could still matter. */
  private *solveConvex(
    world: World,
    program: Program,
    proving: boolean,
    usualStep = FIRST_STEP.other,
  ): Work<Optimum, Optimum> {
    const secondStage = this.adopt(program);
    const { regulariser: kind, lambda, precision } = world.plan;
    const { matrix, ...first } = this.ruleOf(world);
    // With lambda at 0 the two regularisers are the same problem.
    const sparse = kind === 'l1' && lambda > 0;
    const most = Math.min(matrix.columns, MOST_DIRECTIONS[sparse ? 'l1' : 'l2'][precision]);
    let directions = sparse ? [] : first.leading;
    let signals = sparse ? [] : first.signals;
    let best: Evaluated | undefined;
    let buying = program.savingMix.map(() => 0.5);
    let fullBound = -Infinity;
    const objectives: number[] = [];
    const report = (round: Round) => optimumOf(program, round, fullBound, directions, matrix.columns);
    const toleranceAt = (objective: number) => GAP_TOLERANCE * (program.budget + Math.abs(objective));

    for (;;) {
      const problem: Restricted = {
        program,
        signals,
        regulariser: { kind, lambda },
        groups: Math.min(program.scenarios, MAX_GROUPS),
        twoSided: signals.length === 1 && signals[0].every((value) => value >= 0),
      };
      this.last ??= yield* this.rehearse(problem, secondStage);
      const master = new Master(this.highs, problem);
      try {
        const benders = new Benders(problem, master, secondStage);
        master.addCuts(problem.twoSided ? this.cuts : this.cuts.map((cut) => oneSided(cut, buying)), true);
        const firstStep = this.last && this.cuts.length === 0 ? FIRST_STEP.near : usualStep;
        best = best ? benders.resume(best) : yield* benders.begin(startingPoint(program, this.last));

        // While directions are being added, half of the tolerance is left for those still outside.
        const share = directions.length < most && directions.length > 1 ? 0.5 : 1;
        const rounds = benders.converge(best, firstStep, (objective) => share * toleranceAt(objective));
        const round = yield* reporting(rounds, report);
        best = round.best;
        this.last = best.point.slice(0, 1 + program.assetCount * (sparse ? 1 : 2));

        if (!proving && directions.length >= most) return report(round);

        buying = master.buying();
        const support = master.support().map(([cut, weight]) => [oneSided(cut, buying), weight] as const);
        const gradient = gradientOf(support, matrix, program.assetCount);
        const wider = (sparse ? widenL1 : widenL2)(
          gradient,
          directions,
          lambda,
          Math.min(DIRECTIONS_AT_ONCE, most - directions.length),
        );
        fullBound = Math.max(fullBound, round.bound - wider.gain);
        objectives.push(best.objective);
        const tolerance = toleranceAt(best.objective);
        const gained = (objectives.at(-1 - STALL.widenings) ?? Infinity) - best.objective;
        const stalled =
          !sparse && lambda > 0 && matrix.columns > STALL.features && gained < STALL.share * tolerance;
        if (wider.directions.length === 0 || best.objective - fullBound <= tolerance || stalled)
          return report(round);
        yield report(round);
        directions = [...directions, ...wider.directions];
        signals = [...signals, ...wider.directions.map((direction) => signalOf(matrix, direction))];
      } finally {
        this.cuts = master.cuts();
        master.dispose();
      }
    }
  }
}

function optimumOf(
  program: Program,
  { best, bound }: Round,
  fullBound: number,
  directions: readonly Float64Array[],
  features: number,
): Optimum {
  const { unit, assetCount, lower, upper, exactUpTo } = program;
  const dollars = best.point.map((value) => value * unit);
  const proved = (value: number) =>
    Number.isFinite(value) ? Math.min(value, best.objective) * unit : undefined;
  const partial = lower[0] > 0 || exactUpTo < upper[0];
  return {
    policy: {
      kind: 'rule',
      annuityPremium: dollars[0],
      holdings: [...dollars.subarray(1, 1 + assetCount)],
      directions,
      weights: dollars.slice(1 + assetCount),
    },
    objective: best.objective * unit,
    proof: {
      bound: proved(Math.max(bound, fullBound)),
      fullBound: proved(fullBound),
      directions: directions.length,
      features,
      premiums: partial ? [lower[0] * unit, Math.min(exactUpTo, upper[0]) * unit] : undefined,
    },
    sales() {
      const block = program.horizon * assetCount;
      const all = new Float64Array(program.scenarios * block);
      best.sales.forEach((sales, s) => all.set(sales, s * block));
      for (let at = 0; at < all.length; at++) all[at] *= unit;
      return all;
    },
  };
}

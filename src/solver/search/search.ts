import type { Work } from '../../model/basics/pausable';
import { sum } from '../../model/basics/vectors';
import type { Choices } from '../../model/plan/choices';
import type { Policy } from '../../model/policy/policy';
import { ANNUITIES, LADDER } from '../../model/products/products';
import type { Setup } from '../../model/world';
import {
  ADJUSTING,
  COLD,
  HEATS,
  HIGH_SAFETY,
  shareFor,
  WARM,
  type Effort,
  type Precision,
  type Round,
} from './budgets';
import type { ParallelEvaluator } from './cost-cache';
import { policyOf, type Decision } from './decision';
import { Evaluator, scaleOf, type Incumbent } from './evaluator';
import { improve, propose } from './improve';
import { keepCourse, simplify } from './simplifying';
import { challengersOf, choicesLike, startsLike, usualDecision } from './starts';

export interface Found {
  readonly choices: Choices;
  readonly policy: Policy;
  /** The mean cost, in dollars, over a pool of this many futures. */
  readonly objective: number;
  readonly futures: number;
  /** The search for a like plan starts from the decision, with the evaluator's guide. */
  readonly decision: Decision;
  readonly guide?: Float64Array;
}

/** The stage of the search that has just begun, with the best plan so far once that is one that could be followed. */
export interface SearchProgress {
  readonly stage?: 'sizing' | Round['stage'];
  readonly best?: Found;
}

/** Annuities stand in for one another, so ties are common. They go to the plan that commits least: a tenth of savings must gain 0.1%. */
const COMMITMENT = 0.01;
/** Two purchases are alike within this share of savings, and two ladders within this many years. */
const ALIKE = { share: 0.05, years: 3 };

function buyAlike(a: Decision, b: Decision): boolean {
  const isAlike = (k: number) =>
    a.point[k] > 0 === b.point[k] > 0 && Math.abs(a.point[k] - b.point[k]) < ALIKE.share;
  const years = Math.abs((a.choices.ladderYears ?? 0) - (b.choices.ladderYears ?? 0));
  return [...ANNUITIES, LADDER].every(isAlike) && (a.point[LADDER] === 0 || years <= ALIKE.years);
}

/** Finds the plan with the least cost on the ledger, by racing several starts and improving those that lead. */
export class Search {
  private readonly evaluator: Evaluator;

  /** A plan that `isHopeless` will not be advised, so it is not finished. */
  constructor(
    setup: Setup,
    workers?: ParallelEvaluator,
    private readonly isHopeless?: (found: Found) => boolean,
  ) {
    this.evaluator = new Evaluator(setup, workers);
  }

  *fromNothing(effort: keyof typeof COLD): Work<SearchProgress, Found> {
    const { evaluator } = this;
    yield { stage: 'sizing' };
    const { opening, sizes, terms } = HEATS;
    const [central] = startsLike(evaluator, usualDecision(evaluator));
    const opened = yield* improve(evaluator, yield* evaluator.assess(central, opening), opening);
    yield { stage: 'sizing', best: this.found(opened) };
    const sized = yield* this.heat(opened, startsLike(evaluator, opened).slice(1), sizes);
    const field = yield* this.heat(opened, this.leading(sized, terms), terms);
    return yield* this.race([opened, ...field], COLD[effort], effort !== 'sketch');
  }

  /** From the answer to a like plan. */
  *near(from: Found, effort: 'sketch' | 'rough'): Work<SearchProgress, Found> {
    const rounds = WARM[this.evaluator.plan.safety < HIGH_SAFETY ? effort : 'rough'];
    return yield* this.race([yield* this.carriedOver(from, rounds[0])], rounds, effort !== 'sketch');
  }

  /** Likewise, but it keeps that answer's choices and only adjusts its amounts. */
  *adjusted(from: Found, effort: keyof typeof ADJUSTING): Work<never, Found> {
    const budget = ADJUSTING[effort];
    return this.found(yield* improve(this.evaluator, yield* this.carriedOver(from, budget), budget));
  }

  /** The best plan without one of the answer's annuities, to be shown beside it. */
  *without(answer: Found, product: number): Work<SearchProgress, Found> {
    const leader = yield* this.carriedOver(answer, WARM.without[0]);
    const starts = challengersOf(this.evaluator, leader).filter(({ point }) => point[product] === 0);
    return yield* this.race(yield* this.heat(leader, starts, HEATS.terms), WARM.without, true);
  }

  /** Another plan's decision, as nearly as this plan allows. */
  private carriedOver({ decision, guide }: Found, precision: Precision): Work<never, Incumbent> {
    this.evaluator.guide = guide;
    const choices = choicesLike(this.evaluator.plan, decision.choices);
    return this.evaluator.assess({ ...decision, choices }, precision);
  }

  /** An annuity cannot be undone, so each kind that is bought is charged the least gain that justifies it, and a little for its size. */
  private rankedCost({ cost, point }: Incumbent): number {
    const { leastGain } = this.evaluator.plan;
    const charges = ANNUITIES.map((k) => (point[k] > 0 ? leastGain + COMMITMENT * point[k] : 0));
    return cost + sum(charges) * scaleOf({ cost });
  }

  /** Those that stay in the race, the best first. Of plans that have come to the same purchases, only the best does. */
  private leading(plans: readonly Incumbent[], { field, margin }: Pick<Round, 'field' | 'margin'>) {
    const ranked = plans.toSorted((a, b) => this.rankedCost(a) - this.rankedCost(b));
    return ranked
      .filter((one, place) => !ranked.slice(0, place).some((better) => buyAlike(one, better)))
      .filter((one) => this.rankedCost(one) <= this.rankedCost(ranked[0]) + margin * scaleOf(ranked[0]))
      .slice(0, field);
  }

  /** Improves each start on the origin's sample alone, which is quick, and estimates its cost from the origin's. */
  private *heat(origin: Incumbent, starts: readonly Decision[], effort: Effort): Work<never, Incumbent[]> {
    const field: Incumbent[] = [];
    for (const start of yield* this.evaluator.price(starts, origin.sample)) {
      if (start.sampleCost > origin.sampleCost + (effort.reach ?? Infinity) * scaleOf(origin)) continue;
      const { best } = yield* propose(this.evaluator, { ...origin, ...start }, effort);
      field.push({ ...origin, ...best, cost: origin.cost + best.sampleCost - origin.sampleCost });
    }
    return field;
  }

  /** With `compared`, the winner is simplified and priced on the final pool, as the answer and all that is compared with it are. */
  private *race(field: readonly Incumbent[], rounds: readonly Round[], compared: boolean) {
    const { evaluator } = this;
    for (const [turn, round] of rounds.entries()) {
      field = this.leading(field, round);
      const [leader] = field;
      if (round.stage === 'finishing' && this.isHopeless?.(this.found(leader))) break;
      yield { stage: round.stage, best: this.found(leader) };
      const heated =
        round.challenge && (yield* this.heat(leader, challengersOf(evaluator, leader), round.challenge));
      const close = this.leading([leader, ...(heated ?? [])], round);
      evaluator.share = Math.max(evaluator.share ?? 0, shareFor(leader.noise));
      if (!evaluator.guide && leader.noise > (round.guideAbove ?? Infinity)) yield* evaluator.focusOn(leader);
      const assessed: Incumbent[] = [];
      // A sample can flatter a challenger, so only the pool may put another plan out.
      for (const one of new Set([...field, ...close]))
        assessed.push(yield* evaluator.assess(one, round, turn + 2));
      const staying = this.leading(assessed, round);
      for (const [place, one] of staying.entries())
        staying[place] = yield* improve(evaluator, one, round, staying.toSpliced(place, 1));
      field = staying;
    }
    const [winner] = this.leading(field, { field: 1, margin: 0 });
    const advised = yield* keepCourse(evaluator, compared ? yield* simplify(evaluator, winner) : winner);
    return this.found(compared ? { ...advised, ...(yield* evaluator.focusOn(advised)) } : advised);
  }

  private found({ choices, point, cost, precision }: Incumbent): Found {
    const { plan, guide } = this.evaluator;
    const decision = { choices, point };
    const [objective, futures] = [cost * plan.savings, precision.pool];
    return { choices, policy: policyOf(decision, plan), objective, futures, decision, guide };
  }
}

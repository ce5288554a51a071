import type { Work } from '../../model/basics/pausable';
import { range } from '../../model/basics/vectors';
import { LADDER, PRODUCT_COUNT } from '../../model/products/products';
import type { Setup } from '../../model/world';
import { COLD, FINAL, HEATS, OPENING, poolSize, WARM, type Effort, type Round } from './budgets';
import { policyOf, type Decision } from './decision';
import { Evaluator, scaleOf, type Incumbent } from './evaluator';
import type { Alternative, Found, SearchProgress, Searched } from './found';
import { improve, propose } from './improve';
import { keepCourse, simplify } from './simplifying';
import type { ParallelEvaluator } from './simulator';
import {
  ANNUITIES,
  carriedOver,
  challengersOf,
  startsLike,
  usualDecision,
  withAnnuityToggled,
} from './starts';

/** Two purchases are alike within this share of savings, and two ladders within this many years. */
const ALIKE = { share: 0.05, years: 3 };

function buyAlike(a: Decision, b: Decision): boolean {
  const isAlike = (product: number) =>
    a.point[product] > 0 === b.point[product] > 0 &&
    Math.abs(a.point[product] - b.point[product]) < ALIKE.share;
  const years =
    a.point[LADDER] > 0 ? Math.abs((a.choices.ladderYears ?? 0) - (b.choices.ladderYears ?? 0)) : 0;
  return range(PRODUCT_COUNT).every(isAlike) && years <= ALIKE.years;
}

/** Finds the plan with the least cost on the ledger, by racing several starts and improving those that lead. */
export class Search {
  private readonly evaluator: Evaluator;
  /** The plans that have dropped out of the race, the last to do so first. */
  private out: Incumbent[] = [];

  constructor(setup: Setup, workers?: ParallelEvaluator) {
    this.evaluator = new Evaluator(setup, workers);
  }

  *fromNothing(effort: keyof typeof COLD): Work<SearchProgress, Searched> {
    const { evaluator } = this;
    yield { stage: 'sizing' };
    const [central] = startsLike(evaluator, usualDecision(evaluator));
    const opened = yield* improve(evaluator, yield* evaluator.assess(central, OPENING), OPENING);
    yield { stage: 'sizing', best: this.found(opened) };
    const sized = yield* this.heat(opened, startsLike(evaluator, opened).slice(1), HEATS.sizes);
    const field = yield* this.heat(opened, this.leading(sized, HEATS.terms), HEATS.terms);
    return yield* this.race([opened, ...field], COLD[effort]);
  }

  /** From the answer to a like plan. */
  *near(from: Found, effort: keyof typeof WARM): Work<SearchProgress, Searched> {
    const { evaluator } = this;
    const rounds: readonly Round[] = WARM[effort];
    const start = yield* evaluator.assess(carriedOver(evaluator.plan, from.decision), rounds[0]);
    if (rounds[0].rules) return yield* this.race([start], rounds);
    return { ...this.found(yield* improve(evaluator, start, rounds[0])), alternatives: [] };
  }

  /** Finishes the search for an alternative that dropped out of the race, so that it can be shown beside the answer. */
  *complete({ decision, product }: Alternative): Work<never, Alternative> {
    const { evaluator } = this;
    const round = COLD.rough[COLD.rough.length - 1];
    const start = yield* evaluator.assess(decision, round);
    return {
      ...this.found(yield* evaluator.assess(yield* improve(evaluator, start, round), FINAL)),
      product,
    };
  }

  /** The cost by which plans are ranked. An annuity cannot be undone, so each kind that is bought is charged the least gain that justifies it. */
  private rankedCost(one: Incumbent): number {
    const bought = ANNUITIES.filter((product) => one.point[product] > 0).length;
    return one.cost + bought * this.evaluator.plan.leastGain * scaleOf(one);
  }

  /** Those that stay in the race, the best first. Of plans that have come to the same purchases, only the best does. */
  private leading(
    field: readonly Incumbent[],
    { field: most, margin }: Pick<Round, 'field' | 'margin'>,
  ): Incumbent[] {
    const ranked = field.toSorted((a, b) => this.rankedCost(a) - this.rankedCost(b));
    const staying = ranked
      .filter((one, place) => !ranked.slice(0, place).some((better) => buyAlike(one, better)))
      .filter((one) => this.rankedCost(one) <= this.rankedCost(ranked[0]) + margin * scaleOf(ranked[0]))
      .slice(0, most);
    this.out.unshift(...ranked.filter((one) => !staying.includes(one)));
    return staying;
  }

  /** Improves each start on the origin's sample alone, which is quick, and estimates its cost from the origin's. */
  private *heat(origin: Incumbent, starts: readonly Decision[], effort: Effort): Work<never, Incumbent[]> {
    const field: Incumbent[] = [];
    for (const start of yield* this.evaluator.price(starts, origin.sample)) {
      const moved = (yield* propose(this.evaluator, { ...origin, ...start }, effort)).at(-1) ?? start;
      field.push({ ...origin, ...moved, cost: origin.cost + moved.sampleCost - origin.sampleCost });
    }
    return field;
  }

  private *race(starts: readonly Incumbent[], rounds: readonly Round[]): Work<SearchProgress, Searched> {
    const { evaluator } = this;
    let field = starts;
    for (const round of rounds) {
      field = this.leading(field, round);
      const [leader] = field;
      yield { stage: round.stage, best: this.found(leader) };
      if (round.challenge) {
        field = this.leading(
          [...field, ...(yield* this.heat(leader, challengersOf(evaluator, leader), HEATS.terms))],
          round,
        );
      }
      const assessed: Incumbent[] = [];
      for (const one of field)
        assessed.push(
          yield* evaluator.assess(one, round, one.precision.pool === round.pool ? one.turn + 1 : 0),
        );
      const staying = this.leading(assessed, round);
      for (const [place, one] of staying.entries())
        staying[place] = yield* improve(evaluator, one, round, staying.toSpliced(place, 1));
      field = staying;
    }
    const [winner] = this.leading(field, { field: 1, margin: 0 });
    const advised = yield* keepCourse(evaluator, yield* simplify(evaluator, winner));
    const alternatives = ANNUITIES.filter((product) => advised.point[product] > 0).map((product) => {
      const without = this.out.find(({ point }) => point[product] === 0);
      return {
        ...this.found(without ?? { ...advised, ...withAnnuityToggled(evaluator, advised, product) }),
        product,
      };
    });
    // A plan that is compared with the answer is priced on the answer's pool.
    const isCompared = rounds === COLD.rough || rounds === WARM.rough;
    return { ...this.found(isCompared ? yield* evaluator.assess(advised, FINAL) : advised), alternatives };
  }

  private found(incumbent: Incumbent): Found {
    const { choices, point, cost, precision } = incumbent;
    const { plan } = this.evaluator;
    return {
      choices,
      policy: policyOf(incumbent, plan),
      objective: cost * plan.savings,
      futures: poolSize(plan, precision),
      decision: { choices, point },
    };
  }
}

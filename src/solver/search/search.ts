import { decided, isOpen, type Choices } from '../../model/choices';
import type { Plan } from '../../model/plan';
import { fixedMix, type Policy } from '../../model/policy';
import { ANNUITY, DEFERRED_ANNUITY, LADDER, PRODUCT_COUNT } from '../../model/products';
import { range } from '../../model/vectors';
import type { Work } from '../../model/work';
import type { Setup } from '../../model/world';
import type { Highs } from '../highs';
import { ask, choose, firstChoices, PATIENCE, questionsOf } from './choosing';
import {
  HOLDING,
  managementOf,
  pointOf,
  policyOf,
  REBALANCING,
  STRENGTH,
  varied,
  type Decision,
  type Management,
} from './decision';
import { FIRST_LOOK, SAMPLE, type Effort } from './effort';
import { keepCourse, polish, recheck, simplify, tryCorner } from './finishing';
import { cheapest, Judge, scaleOf, type Proposal, type Standing } from './judge';
import { firstConversions } from './questions/conversions';
import type { Question } from './questions/question';
import type { Helpers } from './walker';

/** The purchases that cannot be undone. A ladder can be sold. */
const IRREVOCABLE = [ANNUITY, DEFERRED_ANNUITY];
/** From this share of savings, the ladder shapes the whole plan. */
const LARGE_LADDER = 0.2;
/** A sketch of the other valley is followed up if it is this close, as a share of savings + |objective|. */
const RIVAL = 0.005;
/** The rough pool alone may drop an annuity that gains less than this share of what it must. */
const CLEARLY_SHORT = 0.5;
const HARDLY_MISSED = 0.25;

/** What the other two optimisers can tell the search about managing the money, for a plan with its choices made. */
export interface Advisers {
  /** The rule of the paper's program, if it trades. */
  rule(plan: Plan): Work<never, Management | undefined>;
  /** The wealth-aware mixes that suit these purchases, or that suit the annuity that the dynamic program prefers. */
  table(plan: Plan, purchases: Policy, annuity: 'keep' | 'search'): Work<never, Policy>;
}

export interface Found {
  readonly choices: Choices;
  readonly policy: Policy;
  /** The mean cost over the pool, in dollars. */
  readonly objective: number;
}

/** The best plan without an annuity that is advised. */
export interface Alternative extends Found {
  readonly product: number;
}

export interface Searched extends Found {
  readonly alternatives: readonly Alternative[];
  /** From which the search for a like plan can start. */
  readonly decision: Decision;
}

/** Finds the plan with the least cost on the ledger, of which it knows nothing else. */
export class Search {
  private readonly plan: Plan;
  private readonly judge: Judge;
  private asked?: readonly Question[];

  constructor(
    highs: Highs,
    setup: Setup,
    private readonly advisers: Advisers,
    helpers?: Helpers,
  ) {
    this.plan = setup.plan;
    this.judge = new Judge(highs, setup, helpers);
  }

  /** From nothing. The search for an answer reports once, early, with a plan that buys nothing. */
  *run(effort: Effort): Work<Found, Searched> {
    if (effort === 'final') {
      const glance = yield* this.investAll(FIRST_LOOK);
      yield this.found({ ...glance, cost: glance.guess });
    }
    const first = effort === 'final' ? 'rough' : effort;
    const invested = yield* this.judge.assess(yield* this.investAll(SAMPLE[first]), first);
    const bought = yield* this.judge.resize({ ...invested, barred: [] }, PATIENCE.rough);
    const bridged = yield* choose(this.judge, bought, this.questions, false);
    const chosen = yield* this.withTable(yield* this.tryFloor(bridged), 'search');
    // A rough plan is priced on the final pool too, so that it can be set against the answer.
    const { advised, alternatives } = yield* this.dropNeedless(
      chosen,
      effort === 'sketch' ? effort : 'final',
    );
    const polished =
      effort === 'final'
        ? yield* polish(this.judge, yield* this.tryRule(yield* recheck(this.judge, advised)))
        : advised;
    const simple = yield* keepCourse(this.judge, yield* simplify(this.judge, polished));
    const settled = yield* tryCorner(this.judge, simple);
    return this.searched(settled === advised ? settled : yield* this.withTable(settled), alternatives);
  }

  /** Follows a slider from the last answer. It keeps the choices, and moves only the amounts. */
  *follow(last: Decision): Work<never, Searched> {
    const moved = yield* this.judge.resize(yield* this.judge.assess(last, 'slider'), PATIENCE.slider);
    return this.searched(yield* this.withTable(moved), []);
  }

  private get questions() {
    return (this.asked ??= questionsOf(this.plan));
  }

  /** The best mix under the first choices, with nothing bought. */
  private *investAll(futures: number): Work<never, Proposal> {
    const { plan, judge } = this;
    const guess: Decision = {
      choices: { ...firstChoices(plan, 'bridge'), ...firstConversions(plan) },
      point: pointOf(fixedMix(plan.savings, 0, judge.walker.backdrop.savingMix), plan.savings),
      management: plan.rebalance || plan.strategy !== 'paper' ? REBALANCING : HOLDING,
      barred: range(PRODUCT_COUNT),
    };
    const sample = judge.first(futures);
    const [start] = yield* judge.propose([guess], sample);
    return { ...(yield* judge.descend(start, sample, { ...PATIENCE.rough, steps: 4 })), hessian: undefined };
  }

  /** Sketches the other valley, and searches it properly if it may be the deeper. */
  private *tryFloor(best: Standing): Work<never, Standing> {
    const { plan, judge } = this;
    const floor = firstChoices(plan, 'floor');
    // Without a ladder worth the name, the first search has already tried each length from nothing.
    if (!floor.ladder || !isOpen(plan, 'ladderYears') || best.point[LADDER] < LARGE_LADDER) return best;
    const claims = ['claimAge', 'partnerClaimAge'] as const;
    if (claims.every((key) => floor[key] === best.choices[key])) return best;
    const start = varied(best, floor);
    const sketch = yield* judge.resize(yield* judge.assess(start, 'sketch'), PATIENCE.rough);
    const sketched = yield* choose(
      judge,
      sketch,
      this.questions.filter(({ reach }) => reach),
      true,
    );
    const rival = yield* judge.assess(sketched, best.effort);
    const same = [...claims, 'ladderYears' as const].every((key) => rival.choices[key] === best.choices[key]);
    if (same || rival.cost > best.cost + RIVAL * scaleOf(best))
      return cheapest([best, rival], ({ cost }) => cost);
    return cheapest([best, yield* choose(judge, rival, this.questions, true)], ({ cost }) => cost);
  }

  /** Under the wealth-aware strategy, works out the mixes that suit the purchases. They are not an option to refuse. */
  private *withTable(standing: Standing, annuity: 'keep' | 'search' = 'keep'): Work<never, Standing> {
    const { plan, judge } = this;
    if (plan.strategy !== 'wealth-aware') return standing;
    const tabled: Standing[] = [];
    for (const mode of new Set(['keep', annuity] as const)) {
      const policy = yield* this.advisers.table(
        decided(plan, standing.choices),
        policyOf(standing, plan),
        mode,
      );
      const decision = {
        ...standing,
        management: managementOf(policy),
        point: pointOf(policy, plan.savings, standing.point),
      };
      tabled.push(yield* judge.assess(decision, standing.effort));
    }
    const best = cheapest(tabled, ({ cost }) => cost);
    return annuity === 'search' ? yield* judge.resize(best, PATIENCE.rough) : best;
  }

  /**
   * Drops annuities, the least useful first, until each that is left gains enough over the best plan without it. One
   * that is not held cannot stand in for one that is, since it would have to pass the same test.
   */
  private *dropNeedless(from: Standing, effort: Effort) {
    const { plan, judge } = this;
    const atEffort = function* (standing: Standing) {
      return standing.effort === effort ? standing : yield* judge.assess(standing, effort);
    };
    if (plan.leastGain === 0) return { advised: yield* atEffort(from), alternatives: [] };
    for (let rough = from; ;) {
      const held = IRREVOCABLE.filter(
        (product) => rough.point[product] > 0 && !rough.barred.includes(product),
      );
      const best = (rough = { ...rough, barred: IRREVOCABLE.filter((product) => !held.includes(product)) });
      const removed = yield* judge.propose(
        held.map((product) => ({ ...best, barred: [...best.barred, product] })),
        best.sample,
      );
      // One that is hardly missed with all else as it is needs no search without it.
      const needless = removed.find(
        ({ guess }) => guess - best.guess < HARDLY_MISSED * plan.leastGain * scaleOf(best),
      );
      if (needless) {
        rough = yield* this.withTable(
          yield* judge.resize(yield* judge.assess(needless, best.effort), PATIENCE.rough),
        );
        continue;
      }
      const others: Standing[] = [];
      for (const product of held) others.push(yield* this.without(best, product));
      const shortOf = (one: Standing, rivals: Standing[], share: number) => {
        const costs = rivals.map(({ cost }) => cost);
        return Math.min(...costs) - one.cost < share * plan.leastGain * scaleOf(one)
          ? costs.indexOf(Math.min(...costs))
          : -1;
      };
      let dropped = shortOf(best, others, CLEARLY_SHORT);
      if (dropped < 0) {
        const advised = yield* atEffort(best);
        const rivals: Standing[] = [];
        for (const other of others) rivals.push(yield* atEffort(other));
        dropped = shortOf(advised, rivals, 1);
        const alternatives = rivals.map((rival, k) => ({ ...this.found(rival), product: held[k] }));
        if (dropped < 0) return { advised, alternatives };
      }
      rough = others[dropped];
    }
  }

  private *without(from: Standing, product: number): Work<never, Standing> {
    const { judge } = this;
    const barred = yield* this.withTable(
      yield* judge.assess({ ...from, barred: [...from.barred, product] }, from.effort),
    );
    return yield* choose(judge, yield* judge.resize(barred, PATIENCE.rough), this.questions, true);
  }

  /** The rule's strength has little curvature, so a descent hardly moves it, and two strengths are tried. */
  private *tryRule(standing: Standing): Work<never, Standing> {
    if (standing.management.policy.kind !== 'rule') return standing;
    const management = yield* this.advisers.rule(decided(this.plan, standing.choices));
    if (!management) return standing;
    const ruled = [0.5, 1].map((strength) =>
      varied({ ...standing, management }, {}, { [STRENGTH]: strength }),
    );
    return yield* ask(this.judge, standing, { steps: [() => [ruled]], reach: 0.01 }, false);
  }

  private found(standing: Decision & Pick<Standing, 'cost'>): Found {
    const { savings } = this.plan;
    return {
      choices: standing.choices,
      policy: policyOf(standing, this.plan),
      objective: standing.cost * savings,
    };
  }

  private searched(decision: Standing, alternatives: readonly Alternative[]): Searched {
    return { ...this.found(decision), alternatives, decision };
  }
}

import { estimateOf, measure, samplesOf, type Measures } from '../../model/measures';
import type { Plan } from '../../model/plan/plan';
import type { Setup } from '../../model/world';
import { turnoverOf } from '../will-it-last/outlook';
import { SIMPLE_STRATEGIES, simpleStrategy, type Strategy } from './simple-strategies';
import { decidedSetup, testLedger } from '../solving/worlds';
import type { Solution } from '../solving/solution';
import { roundedSplit } from '../words/rounding';
import { decided } from '../../model/plan/choices';
import { engineOf } from '../../model/plan/engine';
import { chanceOfCuts } from '../will-it-last/cuts';

/** A difference counts once it is this many standard errors. */
const CLEAR_ERRORS = 2;
/** Smaller differences, as a share of savings, are within the optimiser's own tolerance. */
const NEGLIGIBLE = 1e-4;

export interface Contender {
  readonly strategy: Strategy;
  /** What it spends today on annuities of both kinds, and on a ladder, rounded as an answer is. */
  readonly annuities: number;
  readonly ladder: number;
  readonly measures: Measures;
  readonly chanceCut: number;
  readonly turnover: number;
  /** Its objective against that of the strategy in use, scenario by scenario. */
  readonly verdict: 'better' | 'worse' | 'level';
}

export interface Comparison {
  readonly contenders: readonly Contender[];
  readonly absent: readonly { strategy: Strategy; missing: string }[];
}

/** The plan for the optimiser that is not in use. Beside a searched answer it is the wealth-aware one, with that answer's claims and conversions. */
export function rivalOf(plan: Plan, { choices }: Pick<Solution, 'choices'>): Plan {
  const strategy = engineOf(plan) === 'wealth-aware' ? 'paper' : 'wealth-aware';
  return { ...decided(plan, choices), strategy, steady: false, ladder: false, deferredAnnuity: false };
}

/** Follows the two optimised policies and the simple ones through the same test scenarios. The simple ones claim and convert as the answer does. */
export function compare(asked: Setup, optimised: Record<Plan['strategy'], Solution>): Comparison {
  const answer = optimised[asked.plan.strategy];
  const setup = decidedSetup(asked, answer);
  const inUse = testLedger(setup, answer.policy);
  const baseline = samplesOf(inUse).objective;
  const entries = [
    ...(['paper', 'wealth-aware'] as const).map((strategy) => ({
      strategy,
      setup: strategy === asked.plan.strategy ? setup : { ...asked, plan: rivalOf(asked.plan, answer) },
      policy: optimised[strategy].policy,
    })),
    ...SIMPLE_STRATEGIES.map((strategy) => ({ strategy, ...simpleStrategy(setup, strategy) })),
  ];
  return {
    absent: entries.filter((entry) => 'missing' in entry),
    contenders: entries
      .filter((entry) => 'policy' in entry)
      .map((entry) => {
        const ledger = entry.strategy === setup.plan.strategy ? inUse : testLedger(entry.setup, entry.policy);
        // Every strategy is judged by the objective of the plan in use.
        const judged = { ...ledger, world: { ...ledger.world, plan: setup.plan } };
        const difference = estimateOf(
          samplesOf(judged).objective.map((objective, s) => objective - baseline[s]),
        );
        const clear =
          Math.abs(difference.mean) > CLEAR_ERRORS * difference.error + NEGLIGIBLE * setup.plan.savings;
        const [annuity, deferred, ladder] = roundedSplit({
          ...entry.policy,
          plan: entry.setup.plan,
        }).purchases;
        return {
          strategy: entry.strategy,
          annuities: annuity + deferred,
          ladder,
          measures: measure(judged),
          chanceCut: chanceOfCuts(ledger),
          turnover: turnoverOf(ledger),
          verdict: !clear ? 'level' : difference.mean < 0 ? 'better' : 'worse',
        };
      }),
  };
}

import { estimateOf, measure, samplesOf, type Measures } from '../../model/measures';
import type { Plan } from '../../model/plan/plan';
import type { Setup } from '../../model/world';
import { turnoverOf } from '../will-it-last/outlook';
import { SIMPLE_STRATEGIES, simpleStrategy, type Strategy } from './simple-strategies';
import { decidedSetup, testLedger } from '../solving/worlds';
import type { Solution } from '../solving/solution';

/** A difference counts once it is this many standard errors. */
const CLEAR_ERRORS = 2;
/** Smaller differences, as a share of savings, are within the optimiser's own tolerance. */
const NEGLIGIBLE = 1e-4;

export interface Contender {
  readonly strategy: Strategy;
  readonly annuityPremium: number;
  readonly measures: Measures;
  readonly turnover: number;
  /** Its objective against that of the strategy in use, scenario by scenario. */
  readonly verdict: 'better' | 'worse' | 'level';
}

export interface Comparison {
  readonly contenders: readonly Contender[];
  readonly absent: readonly { strategy: Strategy; missing: string }[];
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
      setup: decidedSetup(asked, optimised[strategy]),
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
        const difference = estimateOf(
          samplesOf(ledger).objective.map((objective, s) => objective - baseline[s]),
        );
        const clear =
          Math.abs(difference.mean) > CLEAR_ERRORS * difference.error + NEGLIGIBLE * setup.plan.savings;
        return {
          strategy: entry.strategy,
          annuityPremium: entry.policy.annuityPremium,
          measures: measure(ledger),
          turnover: turnoverOf(ledger),
          verdict: !clear ? 'level' : difference.mean < 0 ? 'better' : 'worse',
        };
      }),
  };
}

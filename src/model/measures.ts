import { mean, range, standardDeviation } from './basics/vectors';
import type { World } from './world';

/** A mean over scenarios, with its standard error. */
export interface Estimate {
  readonly mean: number;
  readonly error: number;
}

/** What happens in each scenario, from the ledger or from the checked in-sample solution. */
export interface Outcomes {
  readonly world: World;
  /** By cell. There are trims only where spending adapts, as in the ledger. */
  readonly estate: Float64Array;
  readonly shortfall: Float64Array;
  readonly trim?: Float64Array;
  /** By scenario: its part of the objective. */
  readonly costs: Float64Array;
}

export interface Measures {
  /** The penalty for shortfalls less the estate's worth, without the regulariser. Lower is better. */
  readonly objective: Estimate;
  /** The expected estate in today's money (7). */
  readonly estate: Estimate;
  /** The paper's expected shortage time. It counts every dollar below what is wanted. */
  readonly ets: Estimate;
  /** These two are of falling below the essentials. */
  readonly yearsShort: Estimate;
  readonly chanceShort: Estimate;
  /** The chance of ever spending less than is wanted, while alive. */
  readonly chanceTrim: Estimate;
}

/** A shortfall below this share of the year's spending is rounding, and does not count as running short. */
export const ROUNDING_SHARE = 1e-6;

export function isShort({ world, shortfall }: Pick<Outcomes, 'world' | 'shortfall'>, cell: number): boolean {
  return shortfall[cell] > ROUNDING_SHARE * world.spending[cell];
}

export function estimateOf(samples: ArrayLike<number>): Estimate {
  return { mean: mean(samples), error: standardDeviation(samples) / Math.sqrt(samples.length) };
}

/** Each measure in each scenario. */
export function samplesOf(outcomes: Outcomes): Record<keyof Measures, Float64Array> {
  const { world, estate: left, shortfall, trim, costs } = outcomes;
  const { count, horizon } = world.draws;
  const { prices, spending } = world;
  const [estate, ets, yearsShort, chanceShort, chanceTrim] = range(5).map(() => new Float64Array(count));
  // V8 compiles a function for each scenario once, and a loop over them all again and again.
  world.courseOf.forEach(({ death, alive }, s) => {
    for (let t = 0; t < horizon; t++) {
      const cell = s * horizon + t;
      estate[s] += death[t] * (left[cell] / prices[cell]);
      const lacking = shortfall[cell] + (trim?.[cell] ?? 0);
      if (lacking <= ROUNDING_SHARE * spending[cell]) continue;
      const whole = Math.max(spending[cell], lacking);
      ets[s] += death[t] * (horizon - 1 - t) * (lacking / whole);
      chanceTrim[s] = Math.max(chanceTrim[s], alive[t]);
      if (!isShort(outcomes, cell)) continue;
      yearsShort[s] += alive[t] * (shortfall[cell] / whole);
      // The chance of being alive only falls, so its largest value belongs to the first short year.
      chanceShort[s] = Math.max(chanceShort[s], alive[t]);
    }
  });
  return { objective: costs, estate, ets, yearsShort, chanceShort, chanceTrim };
}

export function measure(outcomes: Outcomes): Measures {
  const { objective, estate, ets, yearsShort, chanceShort, chanceTrim } = samplesOf(outcomes);
  return {
    objective: estimateOf(objective),
    estate: estimateOf(estate),
    ets: estimateOf(ets),
    yearsShort: estimateOf(yearsShort),
    chanceShort: estimateOf(chanceShort),
    chanceTrim: estimateOf(chanceTrim),
  };
}

import { mean, standardDeviation } from './basics/vectors';
import { estateTermsOf, estateWorth } from './policy/estate';
import type { World } from './world';

/** A mean over scenarios, with its standard error. */
export interface Estimate {
  readonly mean: number;
  readonly error: number;
}

/** By cell, where care is counted. */
export interface CareOutcomes {
  /** For a death in the year, over all sizes of the bill before it: the estate's mean worth, and the chance that Medicaid must pay. */
  readonly worth: Float64Array;
  readonly chanceOfMedicaid: Float64Array;
  /** What Medicaid pays for care while someone goes on living. */
  readonly fromMedicaid: Float64Array;
}

/** Estates and shortfalls by cell, from the ledger or from the checked in-sample solution. */
export interface Outcomes {
  readonly world: World;
  readonly estate: Float64Array;
  readonly shortfall: Float64Array;
  /** Where spending adapts, as in the ledger. */
  readonly trim?: Float64Array;
  readonly loss?: Float64Array;
  readonly care?: CareOutcomes;
  /** What is borrowed on the home counts against the objective, though the home is no part of the estate. */
  readonly home?: { readonly debt: Float64Array };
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

export function isShort({ world, shortfall }: Omit<Outcomes, 'estate'>, cell: number): boolean {
  return shortfall[cell] > ROUNDING_SHARE * world.spending[cell];
}

export function estimateOf(samples: ArrayLike<number>): Estimate {
  return { mean: mean(samples), error: standardDeviation(samples) / Math.sqrt(samples.length) };
}

/** Each measure in each scenario. */
export function samplesOf(outcomes: Outcomes): Record<keyof Measures, Float64Array> {
  const { world, estate: left, shortfall, trim, loss = shortfall, home, care } = outcomes;
  const { count, horizon } = world.draws;
  const { prices, penalty, spending } = world;
  const [objective, estate, ets, yearsShort, chanceShort, chanceTrim] = [0, 1, 2, 3, 4, 5].map(
    () => new Float64Array(count),
  );
  const terms = estateTermsOf(world.plan);
  const [worth, fromMedicaid, debt] = [care?.worth, care?.fromMedicaid, home?.debt];
  // V8 compiles a function for each scenario once, and a loop over them all again and again.
  world.courseOf.forEach(({ death, alive }, s) => {
    for (let t = 0; t < horizon; t++) {
      const cell = s * horizon + t;
      const real = left[cell] / prices[cell];
      estate[s] += death[t] * real;
      if (death[t] > 0) objective[s] -= death[t] * (worth ? worth[cell] : estateWorth(terms, real));
      if (fromMedicaid) objective[s] += (alive[t] * fromMedicaid[cell]) / prices[cell];
      if (debt) objective[s] += (death[t] * debt[cell]) / prices[cell];
      if (loss[cell] === 0) continue;
      objective[s] += penalty[cell] * loss[cell];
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
  return { objective, estate, ets, yearsShort, chanceShort, chanceTrim };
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

/** The chance that any of the household's care falls to Medicaid. It is a figure of its own, and is not running short. */
export function chanceOfMedicaid({ world, care }: Pick<Outcomes, 'world' | 'care'>): number {
  if (!care) return 0;
  const { horizon } = world.draws;
  const chances = world.courseOf.map(({ death, alive }, s) => {
    let chance = 0;
    for (let t = 0; t < horizon; t++) {
      if (care.fromMedicaid[s * horizon + t] >= 1) return chance + (alive[t - 1] ?? 1);
      chance += death[t] * care.chanceOfMedicaid[s * horizon + t];
    }
    return chance;
  });
  return mean(chances);
}

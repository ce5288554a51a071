/** Moving a history's level while keeping its swings, runs and correlations. */

import { exp, log1p } from '../basics/elementary';
import { mean } from '../basics/vectors';
import type { Plan } from '../plan/plan';
import type { History } from './history';

export type Inflation = Pick<Plan, 'drawInflation' | 'inflation'>;

/** What a dollar becomes in a typical year, at these yearly rates compounded. */
export const compoundGrowth = (rates: ArrayLike<number>) => exp(mean(Float64Array.from(rates, log1p)));

/** By asset: the compound return after inflation, as the plan takes that. */
export function realReturns({ assets, returns, inflation }: History, plan: Inflation): number[] {
  const prices = plan.drawInflation && inflation ? compoundGrowth(inflation) : 1 + plan.inflation;
  return assets.map(
    (_, i) => compoundGrowth(returns.filter((__, at) => at % assets.length === i)) / prices - 1,
  );
}

/**
 * Scales inflation, and each asset's yearly growth, by one factor each, so that they compound as expected. An asset for
 * which nothing is expected keeps its own return after inflation.
 */
export function centred(
  past: History,
  plan: Inflation & Pick<Plan, 'expectedInflation'>,
  expected: readonly (number | undefined)[],
): History {
  const rise = (1 + plan.expectedInflation) / compoundGrowth(past.inflation ?? [0]);
  const inflation = past.inflation?.map((rate) => (1 + rate) * rise - 1);
  const own = realReturns(past, plan);
  const factors = realReturns({ ...past, inflation }, plan).map(
    (real, i) => (1 + (expected[i] ?? own[i])) / (1 + real),
  );
  const returns = past.returns.map((value, at) => (1 + value) * factors[at % factors.length] - 1);
  return { ...past, returns, inflation, past };
}

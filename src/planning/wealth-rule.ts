import type { History } from '../model/history';
import { mixAt, type WealthPolicy } from '../model/policy';
import { standardDeviation } from '../model/vectors';

/** An asset counts as risky when its yearly returns have a larger standard deviation than this. */
export const RISKY_VOLATILITY = 0.1;

export function riskyAssets({ assets, returns }: History): boolean[] {
  return assets.map(
    (_, i) => standardDeviation(returns.filter((__, at) => at % assets.length === i)) > RISKY_VOLATILITY,
  );
}

/** The shares to hold through year t of the plan, when it starts with `balance` in today's money. */
export function lookUpMix(policy: WealthPolicy, t: number, balance: number): number[] {
  const mix = new Float64Array(policy.holdings.length);
  mixAt(policy, t, balance, mix);
  return [...mix];
}

import { mixAt, type WealthPolicy } from '../../model/policy/policy';

/** The shares to hold through year t of the plan, when it starts with `balance` in today's money. */
export function lookUpMix(policy: WealthPolicy, t: number, balance: number): number[] {
  const mix = new Float64Array(policy.holdings.length);
  mixAt(policy.balances, policy.mixes, t, balance, mix);
  return [...mix];
}

import type { Choices } from '../../model/choices';
import { purchasesOf, startingMix, type Policy } from '../../model/policy';
import { ANNUITY, DEFERRED_ANNUITY, LADDER, PRODUCT_COUNT } from '../../model/products';
import { sum } from '../../model/vectors';

/**
 * The amounts of a decision: each product's share of the savings, then the strength of the paper's rule from 0 to 1,
 * then each asset's share of the money that is invested.
 */
export type Point = Float64Array;

export const STRENGTH = PRODUCT_COUNT;
export const FIRST_ASSET = STRENGTH + 1;

/** How the money is managed after today. Its policy's own purchases and mix are not read. */
export interface Management {
  /** A rule's weights are for each dollar invested. */
  readonly policy: Policy;
  /** A rule's signals, each with one entry a year. */
  readonly signals: readonly Float64Array[];
}

/** All that the search decides. */
export interface Decision {
  readonly choices: Choices;
  readonly point: Point;
  readonly management: Management;
  /** The products that this line of the search does without. */
  readonly barred: readonly number[];
}

const NOTHING = { annuityPremium: 0, holdings: [], mix: [] };

export const HOLDING: Management = {
  policy: { ...NOTHING, kind: 'rule', directions: [], weights: new Float64Array() },
  signals: [],
};
export const REBALANCING: Management = { policy: { ...NOTHING, kind: 'mix' }, signals: [] };

export function managementOf(policy: Policy, signals: readonly Float64Array[] = []): Management {
  if (policy.kind !== 'rule') return { policy, signals };
  const invested = sum(policy.holdings);
  const weights = policy.weights.map((weight) => (invested > 0 ? weight / invested : 0));
  return { policy: { ...policy, weights }, signals };
}

export const investedShare = (point: Point) => Math.max(0, 1 - sum(point.subarray(0, PRODUCT_COUNT)));

export function pointOf(policy: Policy, savings: number): Point {
  return Float64Array.from([
    ...purchasesOf(policy).map((price) => price / savings),
    1,
    ...startingMix(policy),
  ]);
}

export function policyOf({ management: { policy }, point }: Decision, savings: number): Policy {
  const invested = savings * investedShare(point);
  const mix = [...point.subarray(FIRST_ASSET)];
  const start = {
    annuityPremium: savings * point[ANNUITY],
    deferredPremium: savings * point[DEFERRED_ANNUITY],
    ladderCost: savings * point[LADDER],
    holdings: mix.map((share) => share * invested),
    mix,
  };
  if (policy.kind !== 'rule') return { ...policy, ...start };
  return {
    ...policy,
    ...start,
    weights: policy.weights.map((weight) => weight * point[STRENGTH] * invested),
  };
}

/** The decision with other choices, and other shares of the savings for the products named. */
export function varied(
  from: Decision,
  choices: Choices,
  amounts: Readonly<Record<number, number>> = {},
): Decision {
  const { management, barred } = from;
  const point = from.point.map((value, k) => amounts[k] ?? value);
  return { choices: { ...from.choices, ...choices }, point, management, barred };
}

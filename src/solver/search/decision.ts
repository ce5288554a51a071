import type { Choices } from '../../model/plan/choices';
import type { Plan } from '../../model/plan/plan';
import { purchasesOf, startingMix, type Policy, type Start } from '../../model/policy/policy';
import { ANNUITY, DEFERRED_ANNUITY, LADDER, PRODUCT_COUNT } from '../../model/products/products';
import { sum } from '../../model/basics/vectors';
import { DIALS, guardrailsAt, reacts, settingOf } from './dials';

/**
 * The amounts of a decision: each product's share of the savings, then the strength of the paper's rule from 0 to 1,
 * then the dials, then each asset's share of the money that is invested.
 */
export type Point = Float64Array;

export const STRENGTH = PRODUCT_COUNT;
export const FIRST_DIAL = STRENGTH + 1;
export const FIRST_ASSET = FIRST_DIAL + DIALS.length;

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
  /** Where purchases have just been changed: the share of savings that was invested before. The safer assets pay for the change. */
  readonly wasInvested?: number;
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

/** The point with these purchases and this mix. Its dials are those of `like`, or else at their first settings. */
export function pointOf(start: Start, savings: number, like?: Point): Point {
  const dials = like?.subarray(FIRST_DIAL, FIRST_ASSET) ?? DIALS.map((dial) => settingOf(dial, dial.first));
  return Float64Array.from([
    ...purchasesOf(start).map((price) => price / savings),
    1,
    ...dials,
    ...startingMix(start),
  ]);
}

export function policyOf({ management: { policy }, point }: Decision, plan: Plan): Policy {
  const { savings } = plan;
  const invested = savings * investedShare(point);
  const mix = [...point.subarray(FIRST_ASSET)];
  const start = {
    annuityPremium: savings * point[ANNUITY],
    deferredPremium: savings * point[DEFERRED_ANNUITY],
    ladderCost: savings * point[LADDER],
    holdings: mix.map((share) => share * invested),
    mix,
    reaction: reacts(plan) ? guardrailsAt(point.subarray(FIRST_DIAL), plan) : undefined,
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
  return {
    choices: Object.keys(choices).length > 0 ? { ...from.choices, ...choices } : from.choices,
    point,
    management,
    barred,
    wasInvested: from.wasInvested ?? investedShare(from.point),
  };
}

import { countUpTo, sharesOf, sum } from '../basics/vectors';
import { ANNUITIES } from '../products/products';

/** The numbers of the rules by which a plan reacts. `guardrails.ts` turns them into dollars. */
export interface Guardrails {
  readonly kind: 'guardrails';
  /** Spending is trimmed below this funded level, by `trim` times the distance. */
  readonly line: number;
  readonly trim: number;
  /** It is raised from this far above that level, by `raise` times the distance. */
  readonly margin: number;
  readonly raise: number;
  /** An annuity is bought when savings are under this many times what they must pay for, at the first age and the last. */
  readonly hurdle: number;
  readonly lastHurdle: number;
  /** Under this many times that, it is too late: an annuity would only make the shortfall certain. */
  readonly cutoff: number;
  /** The most of the savings that goes to one in a year. */
  readonly share: number;
  /** A mix that adapts holds more in stocks once savings pass `start` times what they must pay for, and at most `slope` more. */
  readonly slope: number;
  readonly start: number;
}

/** How spending follows events. Without one it is fixed, and nothing is bought after today. */
export type Reaction = Guardrails | { readonly kind: 'guyton-klinger' | 'vpw' };

/** What is bought today, in dollars. It sums to the savings. */
export interface Start {
  /** z in the paper. */
  readonly annuityPremium: number;
  readonly deferredPremium?: number;
  readonly ladderCost?: number;
  /** x in the paper, by asset. */
  readonly holdings: readonly number[];
  /** The holdings as shares. It tells how to invest later savings when nothing is invested today. */
  readonly mix?: readonly number[];
}

interface Reacting extends Start {
  readonly reaction?: Reaction;
}

export function startingMix({ holdings, mix }: Start): readonly number[] {
  return mix && sum(holdings) === 0 ? mix : sharesOf(holdings);
}

/** The dollars spent on guaranteed income, by product. */
export function purchasesOf({ annuityPremium, deferredPremium = 0, ladderCost = 0 }: Start): number[] {
  return [annuityPremium, deferredPremium, ladderCost];
}

/**
 * The paper's policy. Its coefficients, in dollars, are kept in factored form:
 * y[asset][feature] = sum over k of weights[k * assetCount + asset] * directions[k][feature].
 */
export interface RulePolicy extends Reacting {
  readonly kind: 'rule';
  readonly directions: readonly Float64Array[];
  readonly weights: Float64Array;
}

/** Rebalances every year: to the same shares, or by the guardrails' rule from them if the plan's mix adapts. */
export interface MixPolicy extends Reacting {
  readonly kind: 'mix';
  readonly mix: readonly number[];
}

/**
 * Rebalances to a mix that depends on the year and on the balance. `mixes[(t * balances.length + point) * assetCount
 * + asset]` is the share to hold through year t when it starts with `balances[point]` in today's money.
 */
export interface WealthPolicy extends Reacting {
  readonly kind: 'wealth';
  readonly balances: Float64Array;
  readonly mixes: Float64Array;
  /** The mixes for a partner who has outlived a single-life annuity. */
  readonly survivorMixes?: Float64Array;
}

export type Policy = RulePolicy | MixPolicy | WealthPolicy;

/** The kinds of annuity that a start buys. */
export const annuitiesIn = (start: Start) => ANNUITIES.filter((product) => purchasesOf(start)[product] > 0);

/** Buys these holdings and never trades them, as the paper's program does with no rule. */
export const buyAndHold = (start: Reacting): RulePolicy => ({
  ...start,
  kind: 'rule',
  directions: [],
  weights: new Float64Array(),
});

export function fixedMix(savings: number, annuityPremium: number, mix: readonly number[]): MixPolicy {
  return {
    kind: 'mix',
    annuityPremium,
    mix,
    holdings: mix.map((share) => share * (savings - annuityPremium)),
  };
}

/** The rule's coefficients in full: one array over the features for each asset. */
export function coefficientsOf(policy: RulePolicy, featureCount: number): Float64Array[] {
  const assetCount = policy.holdings.length;
  return policy.holdings.map((_, i) =>
    Float64Array.from({ length: featureCount }, (__, j) =>
      policy.directions.reduce(
        (total, direction, k) => total + policy.weights[k * assetCount + i] * direction[j],
        0,
      ),
    ),
  );
}

/** Writes the mix to hold through year t to `out`, interpolating between the policy's balances. */
export function mixAt(
  balances: Float64Array,
  mixes: Float64Array,
  t: number,
  balance: number,
  out: Float64Array,
): void {
  const point = Math.min(countUpTo(balances, balance), balances.length - 1) - 1;
  const upper = Math.min(1, (balance - balances[point]) / (balances[point + 1] - balances[point]));
  const first = (t * balances.length + point) * out.length;
  for (let i = 0; i < out.length; i++)
    out[i] = (1 - upper) * mixes[first + i] + upper * mixes[first + out.length + i];
}

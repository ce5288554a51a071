import { riskyAssets, type History } from './history';
import { MAX_ASSETS, type Plan } from '../plan/plan';
import { sum } from '../basics/vectors';

/** Lets money go to a group of assets that holds none, in equal parts. */
const SEED_SHARE = 1e-12;
/** A mix this close to a limit is within it. */
const ROUNDING = 1e-12;

/** The limits that hold in every year, as shares of the invested money. */
export interface MixLimits {
  readonly risky: readonly boolean[];
  readonly stocks: number;
  /** By asset. */
  readonly caps: readonly number[];
  /** Whether any mix could break them. */
  readonly bind: boolean;
}

export function mixLimitsOf(
  { mostInStocks, mostInOneStock }: Pick<Plan, 'mostInStocks' | 'mostInOneStock'>,
  history: History,
): MixLimits {
  const risky = riskyAssets(history);
  return {
    risky,
    stocks: mostInStocks,
    caps: risky.map((stock) => (stock ? mostInOneStock : 1)),
    bind: risky.includes(true) && Math.min(mostInStocks, mostInOneStock) < 1,
  };
}

export function stockShare({ risky }: Pick<MixLimits, 'risky'>, mix: ArrayLike<number>): number {
  let share = 0;
  for (let i = 0; i < risky.length; i++) if (risky[i]) share += mix[i];
  return share;
}

/** How much of `invested` the assets have room for, when each may also start with no more than its `most`. */
export function roomFor(
  { risky, stocks, caps }: MixLimits,
  invested: number,
  most: readonly number[],
): number {
  const room = (stock: boolean) =>
    sum(most.map((amount, i) => (risky[i] === stock ? Math.min(amount, caps[i] * invested) : 0)));
  return room(false) + Math.min(stocks * invested, room(true));
}

/** The largest share of savings that can be invested, when each asset may start with no more than its share in `most`. */
export function mostInvested(limits: MixLimits, most: readonly number[]): number {
  const fits = (invested: number) => roomFor(limits, invested, most) >= invested * (1 - ROUNDING);
  if (fits(1)) return 1;
  let [low, high] = [0, 1];
  while (high - low > ROUNDING) {
    const middle = (low + high) / 2;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Scales the group (stocks, the others, or all if undefined) to `total`, stopping each asset at its cap. */
function spread(
  { risky, caps }: MixLimits,
  mix: Float64Array,
  group: boolean | undefined,
  total: number,
): void {
  // A bit for each asset that is settled or outside the group. MAX_ASSETS of them fit.
  let settled = 0;
  for (let i = 0; i < mix.length; i++) if (group !== undefined && risky[i] !== group) settled |= 1 << i;
  let factor = 1;
  for (let left = total, capped = true; capped;) {
    let free = 0;
    for (let i = 0; i < mix.length; i++) if (!(settled & (1 << i))) free += mix[i] + SEED_SHARE;
    factor = Math.max(0, left / free);
    capped = false;
    for (let i = 0; i < mix.length; i++) {
      if (settled & (1 << i) || (mix[i] + SEED_SHARE) * factor <= caps[i] + ROUNDING) continue;
      left -= mix[i] = caps[i];
      settled |= 1 << i;
      capped = true;
    }
  }
  for (let i = 0; i < mix.length; i++) if (!(settled & (1 << i))) mix[i] = (mix[i] + SEED_SHARE) * factor;
}

const uncapped = new Float64Array(MAX_ASSETS);

/** Brings a mix within the limits, in place. What is over goes to the holdings that have room, in proportion to their size. */
export function holdToLimits(limits: MixLimits, mix: Float64Array): void {
  const { stocks, caps } = limits;
  let overCap = false;
  for (let i = 0; i < mix.length; i++) overCap ||= mix[i] > caps[i] + ROUNDING;
  if (overCap) {
    uncapped.set(mix);
    spread(limits, mix, undefined, 1);
  }
  const inStocks = stockShare(limits, mix);
  if (inStocks <= stocks + ROUNDING) return;
  if (overCap) for (let i = 0; i < mix.length; i++) mix[i] = uncapped[i];
  spread(limits, mix, true, stocks);
  spread(limits, mix, false, 1 - stocks);
}

/** The mix with this share in stocks, as far as their caps allow. Each group keeps its proportions. */
export function withStocks(limits: MixLimits, from: ArrayLike<number>, share: number): Float64Array {
  const mix = Float64Array.from(from);
  const { risky, caps } = limits;
  if (!risky.includes(true) || !risky.includes(false)) return mix;
  const stocks = Math.max(0, Math.min(1, share, sum(caps.filter((_, i) => risky[i]))));
  spread(limits, mix, true, stocks);
  spread(limits, mix, false, 1 - stocks);
  return mix;
}

/** Today's holdings brought within the yearly limits, and within `most` dollars each. */
export function startWithin(
  limits: MixLimits,
  holdings: readonly number[],
  most: readonly number[],
): number[] {
  const invested = sum(holdings);
  if (invested === 0) return [...holdings];
  const caps = limits.caps.map((cap, i) => Math.min(cap, most[i] / invested));
  const mix = new Float64Array(holdings).map((held) => held / invested);
  holdToLimits({ ...limits, caps }, mix);
  return holdings.map((held, i) => (mix[i] === held / invested ? held : mix[i] * invested));
}

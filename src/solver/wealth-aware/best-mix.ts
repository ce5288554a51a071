import { stockShare, type MixLimits } from '../../model/markets/limits';

/** A search ends when a step gains less than this share of the cost's size. */
const TOLERANCE = 1e-7;
const MAX_STEPS = 40;
const LINE_STEPS = 8;
/** A line search ends once the slope has fallen to this share of its first size. */
const LINE_TOLERANCE = 0.1;
/** Less room than this under the limit on stocks is rounding. */
const NO_ROOM = 1e-12;

/** One year's cost as a function of what the portfolio has grown to, in each equally likely row of history. */
export interface YearCost {
  /** Returns the cost and leaves its derivative in `slope`. */
  at(row: number, value: number): number;
  readonly slope: number;
}

/**
 * Finds the mix with the least mean cost by pairwise Frank-Wolfe steps: money moves from the held asset with the worst
 * marginal cost to the one with the best that has room, for as long as that pays.
 */
export class MixSearch {
  private readonly rows: number;
  private readonly values: Float64Array;
  private readonly slopes: Float64Array;
  private readonly change: Float64Array;
  private readonly gradient: Float64Array;

  /** `growth[row * assetCount + asset]`. */
  constructor(
    private readonly growth: Float64Array,
    private readonly assetCount: number,
    private readonly limits: Pick<MixLimits, 'risky' | 'stocks'>,
  ) {
    this.rows = growth.length / assetCount;
    [this.values, this.slopes, this.change] = [0, 1, 2].map(() => new Float64Array(this.rows));
    this.gradient = new Float64Array(assetCount);
  }

  /** Improves `mix` in place, keeping each share within `caps` and stocks within their limit, and returns its cost. */
  improve(cost: YearCost, balance: number, mix: Float64Array, caps: ArrayLike<number>): number {
    const { growth, assetCount: n, rows, values, slopes, change, gradient } = this;
    values.fill(0);
    change.fill(0);
    for (let i = 0; i < n; i++) {
      if (mix[i] > 0) for (let r = 0; r < rows; r++) values[r] += balance * mix[i] * growth[r * n + i];
    }
    let total = this.costAlong(cost, 0);
    for (let step = 0; step < MAX_STEPS; step++) {
      for (let i = 0; i < n; i++) {
        let marginal = 0;
        for (let r = 0; r < rows; r++) marginal += slopes[r] * growth[r * n + i];
        gradient[i] = marginal * balance;
      }
      const { risky, stocks } = this.limits;
      const room = stocks < 1 ? stocks - stockShare(this.limits, mix) : Infinity;
      const [to, from] = this.bestMove(mix, caps, room > NO_ROOM);
      if (to < 0 || from < 0) break;
      const reach = Math.min(mix[from], caps[to] - mix[to], risky[to] && !risky[from] ? room : Infinity);
      const descent = gradient[to] - gradient[from];
      const negligible = TOLERANCE * (Math.abs(total) + rows * balance);
      if (-descent * reach <= negligible) break;

      for (let r = 0; r < rows; r++) change[r] = balance * (growth[r * n + to] - growth[r * n + from]);
      // The secant method on the slope, which is negative at `low` and positive at `high`.
      let [low, lowSlope, high, highSlope] = [0, descent, reach, 0];
      let [moved, reached] = [reach, total];
      for (let k = 0; k < LINE_STEPS; k++) {
        if (k > 0)
          moved = low + (high - low) * Math.max(0.05, Math.min(0.95, lowSlope / (lowSlope - highSlope)));
        reached = this.costAlong(cost, moved);
        let slope = 0;
        for (let r = 0; r < rows; r++) slope += slopes[r] * change[r];
        if (k === 0 ? slope <= 0 : reached < total && Math.abs(slope) <= -LINE_TOLERANCE * descent) break;
        if (slope < 0) [low, lowSlope] = [moved, slope];
        else [high, highSlope] = [moved, slope];
      }
      if (!(reached < total)) break;
      mix[from] -= moved;
      mix[to] += moved;
      for (let r = 0; r < rows; r++) values[r] += moved * change[r];
      const gained = total - reached;
      total = reached;
      if (gained <= negligible && moved < reach) break;
    }
    return total / rows;
  }

  /** The assets to buy and to sell. With no room for stocks, one may be bought only by selling another. */
  private bestMove(mix: Float64Array, caps: ArrayLike<number>, roomForStocks: boolean): [number, number] {
    const { gradient } = this;
    const { risky } = this.limits;
    let [to, from, toOther, fromStock] = [-1, -1, -1, -1];
    for (let i = 0; i < mix.length; i++) {
      if (mix[i] < caps[i]) {
        if (to < 0 || gradient[i] < gradient[to]) to = i;
        if (!risky[i] && (toOther < 0 || gradient[i] < gradient[toOther])) toOther = i;
      }
      if (mix[i] > 0) {
        if (from < 0 || gradient[i] > gradient[from]) from = i;
        if (risky[i] && (fromStock < 0 || gradient[i] > gradient[fromStock])) fromStock = i;
      }
    }
    if (roomForStocks || !risky[to] || risky[from]) return [to, from];
    const amongStocks = fromStock < 0 ? 0 : gradient[to] - gradient[fromStock];
    return toOther >= 0 && gradient[toOther] - gradient[from] < amongStocks
      ? [toOther, from]
      : [to, fromStock];
  }

  /** The cost summed over rows after moving `share` along `change`. It leaves each row's slope in `slopes`. */
  private costAlong(cost: YearCost, share: number): number {
    const { rows, values, slopes, change } = this;
    let total = 0;
    for (let r = 0; r < rows; r++) {
      total += cost.at(r, values[r] + share * change[r]);
      slopes[r] = cost.slope;
    }
    return total;
  }
}

import type { Multipliers } from './cuts';
import type { ImplicitLp, Sparse } from './dual-simplex';
import type { Path } from './path';
import type { Program } from './program';

export function salesLpSize({ horizon, assetCount }: Program): [rows: number, columns: number] {
  return [horizon * (assetCount + 3), horizon * (assetCount + 1)];
}

/** What all the scenarios' LPs of one size share. */
export function salesSpace({ horizon, assetCount }: Program) {
  return {
    /** By asset. */
    running: new Float64Array(assetCount),
    priced: new Int32Array(assetCount),
    /** Multipliers by row, and the years in which a holding has one. Both are left at zero. */
    y: new Float64Array(horizon * (assetCount + 3)),
    busy: new Uint8Array(horizon),
  };
}

/**
 * Which assets to sell in one scenario. The holdings are substituted out: a sale costs the estate that it forgoes, and
 * uses up what the path would hold without sales.
 *
 * The columns are the sales, `[t * assetCount + asset]`, then each year's shortfall. The rows are, in this order:
 *   holding (t, asset)  earlier sales, grown to year t, are within what the path holds      (1)
 *   need t              sales and shortfall cover the need                                  (9)
 *   turnover t          what sales take from V_{t-1} leaves room for the rule's trades      (4)
 *   rise t              sales rise by no more than is allowed                               (10)
 * Holding and turnover rows are divided by the path's scale, so that no entry is much above 1.
 */
export class SalesLp implements ImplicitLp {
  readonly cost: Float64Array;
  readonly limit: Float64Array;
  /** The estate that the path leaves with no sales. */
  estate = 0;
  private readonly horizon: number;
  private readonly n: number;
  private readonly needRow: number;
  private readonly turnoverRow: number;
  private readonly riseRow: number;
  private readonly alpha: number;
  /** By sale: growth since today, its inverse, and growth over scale. */
  private readonly grown: Float64Array;
  private readonly shares: Float64Array;
  private readonly weight: Float64Array;
  /** By year: what turns value lost in the year before into the turnover row's units. */
  private readonly capWeight: Float64Array;

  /** The path must have traced this scenario. */
  constructor(
    { program, scenario, scale }: Path,
    private readonly space = salesSpace(program),
  ) {
    const { horizon, assetCount: n, growth, estateWeight, penalty } = program;
    const [rows, columns] = salesLpSize(program);
    const first = scenario * horizon;
    this.horizon = horizon;
    this.n = n;
    this.alpha = program.turnover;
    this.needRow = horizon * n;
    this.turnoverRow = this.needRow + horizon;
    this.riseRow = this.turnoverRow + horizon;
    this.limit = new Float64Array(rows);

    const grown = (this.grown = growth.slice(first * n, (first + horizon) * n));
    const shares = (this.shares = new Float64Array(grown.length));
    const weight = (this.weight = new Float64Array(grown.length));
    for (let at = 0; at < grown.length; at++) {
      if (at >= n) grown[at] *= grown[at - n];
      shares[at] = 1 / grown[at];
      weight[at] = grown[at] / scale[at];
    }
    this.capWeight = new Float64Array(horizon);
    for (let t = 1; t < horizon; t++) this.capWeight[t] = 1 / Math.max(...scale.subarray((t - 1) * n, t * n));

    const cost = (this.cost = new Float64Array(columns));
    for (let t = horizon - 2; t >= 0; t--) {
      const next = first + t + 1;
      for (let i = 0; i < n; i++)
        cost[t * n + i] = growth[next * n + i] * (estateWeight[next] + cost[(t + 1) * n + i]);
    }
    cost.set(penalty.subarray(first, first + horizon), this.needRow);
  }

  /** Takes the right-hand sides from a path. It is feasible only to a tolerance, so limits are raised to zero. */
  load({ program, scenario, premium, holdings, scale, room, value }: Path): void {
    const { horizon, limit } = this;
    for (let at = 0; at < this.needRow; at++) limit[at] = holdings[at] > 0 ? holdings[at] / scale[at] : 0;
    this.estate = 0;
    for (let t = 0, cell = scenario * horizon; t < horizon; t++, cell++) {
      limit[this.needRow + t] = -Math.max(0, program.gross[cell] - program.payout[cell] * premium);
      limit[this.turnoverRow + t] = Math.max(0, room[t]) * this.capWeight[t];
      limit[this.riseRow + t] = program.riseFixed[cell] + program.risePerPremium[cell] * premium;
      this.estate += program.estateWeight[cell] * value[t];
    }
  }

  entry(row: number, column: number): number {
    const { n, needRow } = this;
    if (column >= needRow) return row === column ? -1 : 0;
    if (row < needRow)
      return column <= row && (row - column) % n === 0 ? this.weight[row] * this.shares[column] : 0;
    const year = (column / n) | 0;
    if (row < this.turnoverRow) return year === row - needRow ? -1 : 0;
    if (row < this.riseRow) {
      const t = row - this.turnoverRow;
      return year > t - 2
        ? 0
        : this.alpha * this.capWeight[t] * this.grown[column + (t - 1 - year) * n] * this.shares[column];
    }
    const t = row - this.riseRow;
    return t === 0 ? 0 : year === t ? 1 : year === t - 1 ? -1 : 0;
  }

  excess(x: Float64Array, out: Float64Array): void {
    const { horizon, n, needRow, turnoverRow, riseRow, limit, grown, shares, weight, capWeight, alpha } =
      this;
    const gone = this.space.running;
    gone.fill(0);
    for (let t = 0, at = 0, lastSold = 0, lastLost = 0; t < horizon; t++) {
      let sold = 0;
      let lost = 0;
      for (let i = 0; i < n; i++, at++) {
        const before = gone[i];
        lost += before * grown[at];
        sold += x[at];
        out[at] = (gone[i] = before + x[at] * shares[at]) * weight[at] - limit[at];
      }
      out[needRow + t] = -sold - x[needRow + t] - limit[needRow + t];
      out[turnoverRow + t] = alpha * capWeight[t] * lastLost - limit[turnoverRow + t];
      out[riseRow + t] = t === 0 ? 0 : sold - lastSold - limit[riseRow + t];
      lastSold = sold;
      lastLost = lost;
    }
  }

  /** A year's sales are all priced only if its need or a rise is. Otherwise just those of assets with a price are. */
  transposed(given: Sparse, out: Sparse): void {
    const { horizon, n, needRow, turnoverRow, riseRow, grown, shares, weight, capWeight, alpha } = this;
    const { y, busy, running: perShare, priced } = this.space;
    const { at: columns, values } = out;
    for (let k = 0; k < given.count; k++) {
      const row = given.at[k];
      y[row] = given.values[k];
      if (row < needRow) busy[(row / n) | 0] = 1;
    }
    for (let i = 0; i < n; i++) perShare[i] = 0;
    let count = 0;
    for (let t = horizon - 1, assets = 0, laterRise = 0, cap = 0; t >= 0; t--) {
      const first = t * n;
      if (busy[t] === 1) {
        assets = busy[t] = 0;
        for (let i = 0; i < n; i++) {
          if ((perShare[i] += y[first + i] * weight[first + i]) !== 0) priced[assets++] = i;
        }
      }
      const rise = t > 0 ? y[riseRow + t] : 0;
      const need = y[needRow + t];
      const common = rise - laterRise - need;
      if (common === 0) {
        for (let k = 0; k < assets; k++) {
          const i = priced[k];
          columns[count] = first + i;
          values[count++] = perShare[i] * shares[first + i];
        }
      } else {
        for (let i = 0; i < n; i++) {
          columns[count] = first + i;
          values[count++] = perShare[i] * shares[first + i] + common;
        }
      }
      if (need !== 0) {
        columns[count] = needRow + t;
        values[count++] = -need;
      }
      if (cap !== 0)
        for (assets = 0; assets < n; assets++)
          perShare[(priced[assets] = assets)] += cap * grown[first + assets];
      laterRise = rise;
      cap = alpha * capWeight[t] * y[turnoverRow + t];
    }
    out.count = count;
    for (let k = 0; k < given.count; k++) y[given.at[k]] = 0;
  }

  /** The scenario's cost, with shortfalls taken from the sales rather than from their columns. */
  costOf(sales: Float64Array): number {
    const { horizon, n, needRow, cost, limit } = this;
    let total = -this.estate;
    for (let t = 0, at = 0; t < horizon; t++) {
      let unmet = -limit[needRow + t];
      for (let i = 0; i < n; i++, at++) {
        unmet -= sales[at];
        total += cost[at] * sales[at];
      }
      if (unmet > 0) total += cost[needRow + t] * unmet;
    }
    return total;
  }

  /** Writes the rows' multipliers in the model's own units. */
  unscale(y: Float64Array, out: Multipliers): void {
    const { horizon, needRow, weight, shares } = this;
    for (let at = 0; at < needRow; at++) out.holding[at] = y[at] * weight[at] * shares[at];
    for (let t = 0; t < horizon; t++) {
      // Where income is above spending the need was raised to zero, and a price on it would weaken the cut.
      out.need[t] = this.limit[needRow + t] < 0 ? y[needRow + t] : 0;
      out.turnover[t] = y[this.turnoverRow + t] * this.capWeight[t];
      out.rise[t] = y[this.riseRow + t];
    }
  }
}

import type { Basis, Model } from 'highs';
import { noMultipliers, pricesOf, type Prices } from './cuts';
import { VIOLATION_TOLERANCE } from './feasibility';
import { createLp, modelData, Rows, solveLp, type Highs } from './highs';
import type { Path } from './path';
import type { Program } from './program';

/** A constraint that joins the LP only once it has been broken. Its row is divided by `scale`. */
interface LazyRow {
  readonly kind: 'holding' | 'turnover' | 'rise';
  readonly t: number;
  readonly asset: number;
  scale: number;
}

export interface ScenarioAnswer {
  /** The penalty for shortfalls less the estate. */
  readonly cost: number;
  readonly prices: Prices;
  /** R, as `[t * assetCount + asset]`. */
  readonly sales: Float64Array;
}

/**
 * Which assets to sell in one scenario. The holdings are substituted out: a sale costs the estate that it forgoes and
 * uses up what the path holds. The columns are the sales, `[t * assetCount + asset]`, then each year's shortfall. The
 * rows are each year's need, then the lazy rows in the order that they were added.
 */
export class ScenarioLp {
  private model?: Model;
  private basis?: Basis;
  private lazy: LazyRow[] = [];

  constructor(private readonly highs: Highs) {}

  /** Frees the model but keeps its basis, for a program of the same shape. */
  release(): void {
    this.basis = this.model?.getBasis() ?? this.basis;
    this.dispose();
  }

  dispose(): void {
    this.model?.dispose();
    this.model = undefined;
  }

  solve(path: Path): ScenarioAnswer {
    const { horizon, assetCount } = path.program;
    const model = (this.model ??= this.build(path));
    this.setBounds(model, path);
    for (;;) {
      solveLp(this.highs, model, 'sales of one future');
      const { colValue, rowDual } = model.getSolution();
      const sales = colValue.subarray(0, horizon * assetCount);
      const { cost, broken } = replay(path, sales);
      const fresh = broken.filter(
        (a) => !this.lazy.some((b) => a.kind === b.kind && a.t === b.t && a.asset === b.asset),
      );
      if (fresh.length === 0) return { cost, sales, prices: this.prices(path, rowDual) };
      const rows = new Rows();
      for (const row of fresh) writeRow(rows, row, path);
      rows.addTo(model, horizon * (assetCount + 1));
      this.lazy.push(...fresh);
    }
  }

  private build(path: Path): Model {
    const { horizon, assetCount: n } = path.program;
    if (!this.basis) {
      this.lazy = Array.from({ length: n }, (_, asset) => ({
        kind: 'holding',
        t: horizon - 1,
        asset,
        scale: 1,
      }));
    }
    const rows = new Rows();
    for (let t = 0; t < horizon; t++) {
      for (let i = 0; i < n; i++) rows.put(t * n + i, 1);
      rows.put(horizon * n + t, 1);
      rows.end(0, Infinity);
    }
    for (const row of this.lazy) writeRow(rows, row, path);
    const colCost = costsOf(path.program, path.scenario);
    const columns = { colCost, colLower: colCost.map(() => 0), colUpper: colCost.map(() => Infinity) };
    const model = createLp(this.highs, modelData(columns, rows));
    if (this.basis) model.setBasis(this.basis);
    return model;
  }

  private setBounds(model: Model, path: Path): void {
    const { horizon } = path.program;
    const count = horizon + this.lazy.length;
    const lower = new Float64Array(count).fill(-Infinity);
    const upper = new Float64Array(count).fill(Infinity);
    for (let t = 0; t < horizon; t++) lower[t] = needAt(path, t);
    this.lazy.forEach((row, k) => (upper[horizon + k] = limitOf(row, path)));
    model.changeRowsBounds({ kind: 'range', from: 0, to: count - 1 }, lower, upper);
  }

  private prices(path: Path, rowDual: Float64Array): Prices {
    const { horizon, assetCount } = path.program;
    const multipliers = noMultipliers(path.program);
    for (let t = 0; t < horizon; t++) multipliers.need[t] = needAt(path, t) > 0 ? Math.max(0, rowDual[t]) : 0;
    this.lazy.forEach(({ kind, t, asset, scale }, k) => {
      multipliers[kind][kind === 'holding' ? t * assetCount + asset : t] =
        Math.max(0, -rowDual[horizon + k]) / scale;
    });
    return pricesOf(path, multipliers, true);
  }
}

function needAt({ program, scenario, premium }: Path, t: number): number {
  const cell = scenario * program.horizon + t;
  return Math.max(0, program.gross[cell] - program.payout[cell] * premium);
}

function riseAt({ program, scenario, premium }: Path, t: number): number {
  const cell = scenario * program.horizon + t;
  return program.riseFixed[cell] + program.risePerPremium[cell] * premium;
}

function costsOf(
  { horizon, assetCount: n, growth, estateWeight, penalty }: Program,
  scenario: number,
): Float64Array {
  const costs = new Float64Array(horizon * (n + 1));
  for (let t = horizon - 2; t >= 0; t--) {
    const next = scenario * horizon + t + 1;
    for (let i = 0; i < n; i++)
      costs[t * n + i] = growth[next * n + i] * (estateWeight[next] + costs[(t + 1) * n + i]);
  }
  costs.set(penalty, horizon * n);
  return costs;
}

/** The first stage is feasible only to a tolerance, so a limit just below zero is raised to it. */
function limitOf({ kind, t, asset, scale }: LazyRow, path: Path): number {
  if (kind === 'rise') return riseAt(path, t);
  return (
    Math.max(0, kind === 'holding' ? path.holdings[t * path.program.assetCount + asset] : path.room[t]) /
    scale
  );
}

function writeRow(rows: Rows, row: LazyRow, path: Path): void {
  const { horizon, assetCount: n, growth, turnover } = path.program;
  const { kind, t, asset } = row;
  const first = path.scenario * horizon;
  /** Enters each sale of an asset up to year `last`, grown to the end of that year. */
  const putSales = (i: number, last: number, factor: number) => {
    for (let year = last; year >= 0; factor *= growth[(first + year--) * n + i])
      rows.put(year * n + i, factor);
  };
  if (kind === 'holding') {
    row.scale = path.scale[t * n + asset];
    putSales(asset, t, 1 / row.scale);
  } else if (kind === 'turnover') {
    row.scale = path.scaleOfYear(t - 1);
    for (let i = 0; i < n; i++) putSales(i, t - 2, (turnover * growth[(first + t - 1) * n + i]) / row.scale);
  } else {
    for (let i = 0; i < n; i++) {
      rows.put((t - 1) * n + i, -1);
      rows.put(t * n + i, 1);
    }
  }
  rows.end(-Infinity, limitOf(row, path));
}

/** Follows the cash flows of some sales, for their true cost and the constraints that they break. */
function replay(path: Path, sales: Float64Array): { cost: number; broken: LazyRow[] } {
  const { horizon, assetCount: n, growth, estateWeight, penalty, turnover } = path.program;
  const gone = new Float64Array(n);
  const broken: LazyRow[] = [];
  let [cost, lastGone, lastSold] = [0, 0, 0];
  for (let t = 0; t < horizon; t++) {
    const cell = path.scenario * horizon + t;
    let [valueGone, sold] = [0, 0];
    for (let i = 0, at = t * n; i < n; i++, at++) {
      valueGone += gone[i] *= growth[cell * n + i];
      sold += sales[at] = Math.max(0, sales[at]);
      gone[i] += sales[at];
      const breach = gone[i] - Math.max(0, path.holdings[at]);
      if (breach > VIOLATION_TOLERANCE * path.scale[at])
        broken.push({ kind: 'holding', t, asset: i, scale: 1 });
    }
    if (
      t > 1 &&
      turnover * lastGone - Math.max(0, path.room[t]) > VIOLATION_TOLERANCE * path.scaleOfYear(t - 1)
    ) {
      broken.push({ kind: 'turnover', t, asset: 0, scale: 1 });
    }
    if (t > 0 && sold - lastSold - riseAt(path, t) > VIOLATION_TOLERANCE)
      broken.push({ kind: 'rise', t, asset: 0, scale: 1 });
    cost +=
      penalty[t] * Math.max(0, needAt(path, t) - sold) - estateWeight[cell] * (path.value[t] - valueGone);
    [lastGone, lastSold] = [valueGone, sold];
  }
  return { cost, broken };
}

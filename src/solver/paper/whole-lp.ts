import type { ModelData } from 'highs';
import { featuresOf } from '../../model/markets/features';
import { allowedRise, moneyUnit, needOf } from '../../model/needs';
import type { World } from '../../model/world';
import { modelData, Rows } from '../highs';

/**
 * The program in one piece, written straight from its equations, with the L1 regulariser and no saved income. Money is
 * in units. It is too slow to plan with: it checks the decomposition at small sizes and is the benchmark's yardstick.
 */
export function wholeLp(world: World): ModelData {
  const { plan, draws, assetCount: n } = world;
  const { count, horizon } = draws;
  const unit = moneyUnit(plan);
  const features = featuresOf(world);
  const columns = { colCost: [] as number[], colLower: [] as number[], colUpper: [] as number[] };
  const column = (cost: number, upper = Infinity) => {
    columns.colLower.push(0);
    columns.colUpper.push(upper);
    return columns.colCost.push(cost) - 1;
  };
  const perAsset = <Value>(make: (asset: number) => Value) => world.limits.map((_, i) => make(i));
  const rows = new Rows();
  type Terms = readonly (readonly [column: number, factor: number])[];
  const row = (terms: Terms, lower: number, upper: number) => {
    for (const [index, factor] of terms) rows.put(index, factor);
    rows.end(lower, upper);
  };
  const times = (indices: readonly number[], factor: number): Terms =>
    indices.map((index) => [index, factor]);
  const negated = (terms: Terms): Terms => terms.map(([index, factor]) => [index, -factor]);
  /** A free variable as the difference of two columns, each costing `cost`. */
  const signed = (cost: number): Terms => [1, -1].map((sign) => [column(cost), sign]);

  const budget = plan.savings / unit;
  const premium = column(0, plan.annuityLimit * budget);
  const start = perAsset((i) => column(0, world.limits[i] * budget));
  row(times([premium, ...start], 1), budget, budget);
  const coefficients = Array.from({ length: features.count }, () => perAsset(() => signed(plan.lambda)));
  for (const feature of coefficients) row(feature.flat(), 0, 0);

  const block = new Float64Array(horizon * features.count);
  for (let s = 0; s < count; s++) {
    features.fill(draws, s, block);
    let [held, lastValue, lastSales] = [start, times(start, 1), [] as number[]];
    for (let t = 0; t < horizon; t++) {
      const cell = s * horizon + t;
      const value: Terms = perAsset((i) => [held[i], world.growth[draws.rows[cell] * n + i]]);
      for (const [index, factor] of value)
        columns.colCost[index] -= (factor * world.courseOf[s].death[t]) / world.prices[cell] / count;

      const trades = perAsset(() => (features.count > 0 ? signed(0) : []));
      if (features.count > 0) {
        trades.forEach((trade, i) => {
          const rule: Terms = coefficients.flatMap((feature, j) =>
            feature[i].map(([index, sign]) => [index, sign * block[t * features.count + j]] as const),
          );
          row([...rule, ...negated(trade)], 0, 0);
        });
        const cap: Terms = lastValue.map(([index, factor]) => [index, plan.turnover * factor]);
        row(
          [
            ...cap,
            ...times(
              trades.flat().map(([index]) => index),
              -1,
            ),
          ],
          0,
          Infinity,
        );
      }

      const sales = perAsset(() => column(0));
      held = perAsset(() => column(0));
      held.forEach((next, i) => row([value[i], ...trades[i], ...times([sales[i], next], -1)], 0, 0));
      const shortfall = column(world.cells().penalty[cell] / count);
      row(
        [...times([...sales, shortfall], 1), [premium, world.cells().payout[cell]]],
        needOf(world, cell, 0) / unit,
        Infinity,
      );
      if (t > 0) {
        const rise = allowedRise(world, cell);
        row(
          [...times(sales, 1), ...times(lastSales, -1), [premium, -rise.perPremium]],
          -Infinity,
          rise.fixed / unit,
        );
      }
      [lastValue, lastSales] = [value, sales];
    }
  }
  return modelData(columns, rows);
}

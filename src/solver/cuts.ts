import type { Path } from './path';
import type { Program } from './program';

/** Non-negative multipliers on one scenario's constraints. `holding` is `[t * assetCount + asset]`; the rest by year. */
export interface Multipliers {
  readonly holding: Float64Array;
  readonly turnover: Float64Array;
  readonly need: Float64Array;
  readonly rise: Float64Array;
}

export function noMultipliers({ horizon, assetCount }: Program): Multipliers {
  const byYear = () => new Float64Array(horizon);
  return {
    holding: new Float64Array(horizon * assetCount),
    turnover: byYear(),
    need: byYear(),
    rise: byYear(),
  };
}

/**
 * A scenario's Lagrangian, as prices on all that the first stage and the right-hand sides put into it. Since it holds
 * no right-hand side and no direction itself, it stays valid when spending moves or a direction is added.
 */
export interface Prices {
  readonly scenario: number;
  /** Of a unit held at the start, by asset. */
  readonly start: Float64Array;
  /** Of a unit bought by the rule: `[t * assetCount + asset]`. */
  readonly trade: Float64Array;
  /** Of a unit of saved income, of need, and of allowed rise in sales, by year. */
  readonly saved: Float64Array;
  readonly need: Float64Array;
  readonly rise: Float64Array;
}

/**
 * The sum of some scenarios' prices. With a group, it is a lower bound on the total cost of that group of scenarios.
 * Without one it is a feasibility cut: it may not be above zero.
 */
export interface Cut {
  readonly group?: number;
  readonly parts: readonly Prices[];
}

/** Carries the multipliers back through the years. A feasibility cut leaves the estate out. */
export function pricesOf(path: Path, multipliers: Multipliers, withEstate: boolean): Prices {
  const { horizon, assetCount: n, growth, estateWeight, turnover, savingMix } = path.program;
  const buffer = new Float64Array(n + horizon * (n + 3));
  let used = 0;
  const [start, trade, saved, need, rise] = [n, horizon * n, horizon, horizon, horizon].map((length) =>
    buffer.subarray(used, (used += length)),
  );
  need.set(multipliers.need);
  rise.set(multipliers.rise);
  for (let t = horizon - 1; t >= 0; t--) {
    const cell = path.scenario * horizon + t;
    const nextCap = t + 1 < horizon ? turnover * multipliers.turnover[t + 1] : 0;
    const worth = (withEstate ? estateWeight[cell] : 0) + nextCap;
    for (let i = 0; i < n; i++) {
      const price = start[i] - multipliers.holding[t * n + i];
      // |u| is at least sign * u for any sign, so the cut holds wherever the trades later point.
      trade[t * n + i] = price + multipliers.turnover[t] * Math.sign(path.trades[t * n + i]);
      saved[t] += price * savingMix[i];
      start[i] = growth[cell * n + i] * (price - worth);
    }
  }
  for (let i = 0; i < n; i++) start[i] -= turnover * multipliers.turnover[0];
  return { scenario: path.scenario, start, trade, saved, need, rise };
}

/** The cut as `constant + slope . point`. */
export function linearForm(cut: Cut, program: Program, signals: readonly Float64Array[]) {
  const { horizon, assetCount: n, gross, payout, saves, riseFixed, risePerPremium } = program;
  const slope = new Float64Array(1 + n * (1 + signals.length));
  let constant = 0;
  for (const { scenario, start, trade, saved, need, rise } of cut.parts) {
    for (let i = 0; i < n; i++) slope[1 + i] += start[i];
    for (let t = 0; t < horizon; t++) {
      const cell = scenario * horizon + t;
      const needPrice = saves[cell] ? -saved[t] : need[t];
      constant += needPrice * gross[cell] - rise[t] * riseFixed[cell];
      slope[0] -= needPrice * payout[cell] + rise[t] * risePerPremium[cell];
      for (let k = 0; k < signals.length; k++) {
        const signal = signals[k][cell];
        for (let i = 0; i < n; i++) slope[1 + n * (1 + k) + i] += signal * trade[t * n + i];
      }
    }
  }
  return { constant, slope };
}

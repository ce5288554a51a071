import { exp } from '../basics/elementary';
import type { Draws } from './draws';
import { dot } from '../basics/vectors';
import { RETURN_FLOOR, shiftedReturn, type World } from '../world';

/** The kernel has one centre for each training scenario, up to this many. */
const MAX_KERNEL_CENTRES = 200;

/** What a rebalancing rule sees (F in the model). The features of year t depend only on earlier years. */
export interface Features {
  readonly count: number;
  /** Equal keys mean equal features for equal draws. */
  readonly key: string;
  /** Writes one scenario's features to `out[t * count + feature]`. */
  fill(draws: Draws, scenario: number, out: Float64Array): void;
}

const NO_FEATURES: Features = { count: 0, key: 'none', fill() {} };

export function featuresOf(training: World): Features {
  if (training.plan.rule === 'kernel') return kernelFeatures(training);
  return training.plan.rule === 'linear' ? linearFeatures(training) : NO_FEATURES;
}

/** Equation (13): the exponential of a sum over years is a product of one factor a year, and those are tabulated. */
function kernelFeatures({ plan, history, draws: centres, assetCount }: World): Features {
  const { horizon } = centres;
  const count = Math.min(centres.count, MAX_KERNEL_CENTRES);
  const years = history.years.length;
  // The shift cancels in a difference of returns, so only the floor is applied. Moving the shift then keeps the key.
  const floored = history.returns.map((value) => Math.max(value, RETURN_FLOOR + plan.shift));
  const likeness = Float64Array.from({ length: years * years }, (_, pair) => {
    const [a, b] = [Math.floor(pair / years) * assetCount, (pair % years) * assetCount];
    let distance = 0;
    for (let i = 0; i < assetCount; i++) distance += (floored[a + i] - floored[b + i]) ** 2;
    return exp((-plan.sigma / plan.window) * distance);
  });
  const [{ window }, centreRows] = [plan, centres.rows];
  const [factors, seen] = [new Float64Array(horizon), new Int32Array(horizon)];
  return {
    count,
    key: `kernel ${plan.sigma} ${plan.window} ${assetCount} ${floored} ${centres.rows.subarray(0, count * horizon)}`,
    fill(draws, scenario, out) {
      for (let t = 0; t < horizon; t++) seen[t] = draws.rows[scenario * horizon + t] * years;
      for (let j = 0; j < count; j++) {
        for (let t = 0; t < horizon; t++) {
          let product = 1;
          for (let past = t > window ? t - window : 0; past < t; past++) product *= factors[past];
          out[t * count + j] = product;
          factors[t] = likeness[seen[t] + centreRows[j * horizon + t]];
        }
      }
    },
  };
}

/** A constant, then each asset's shifted return at each lag. */
function linearFeatures({ plan, history, assetCount }: World): Features {
  const count = 1 + assetCount * plan.window;
  const returns = history.returns.map((value) => shiftedReturn(value, plan.shift));
  return {
    count,
    key: `linear ${plan.window} ${assetCount} ${returns}`,
    fill({ horizon, rows }, scenario, out) {
      out.fill(0);
      for (let t = 0; t < horizon; t++) {
        out[t * count] = 1;
        for (let lag = 1; lag <= Math.min(t, plan.window); lag++) {
          const row = rows[scenario * horizon + t - lag] * assetCount;
          out.set(returns.subarray(row, row + assetCount), t * count + 1 + (lag - 1) * assetCount);
        }
      }
    },
  };
}

/** The features of every cell projected on each direction: one array by cell for each direction. */
export function signalsAlong(
  features: Features,
  draws: Draws,
  directions: readonly Float64Array[],
): Float64Array[] {
  const { count, horizon } = draws;
  const signals = directions.map(() => new Float64Array(count * horizon));
  if (directions.length === 0) return signals;
  const block = new Float64Array(horizon * features.count);
  for (let s = 0; s < count; s++) {
    features.fill(draws, s, block);
    directions.forEach((direction, k) => {
      for (let t = 0; t < horizon; t++)
        signals[k][s * horizon + t] = dot(direction, block, t * features.count);
    });
  }
  return signals;
}

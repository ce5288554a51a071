import type { Draws } from '../../model/markets/draws';
import type { Features } from '../../model/markets/features';
import { addScaled, dot, range } from '../../model/basics/vectors';
import type { Cut } from './cuts';

const POWER_ITERATIONS = 500;
const POWER_TOLERANCE = 1e-14;
/** A remainder this much shorter than the gradient it came from is rounding, not a new direction. */
const INDEPENDENCE = 1e-7;

/** The features of every training cell: `values[cell * columns + feature]`. */
export interface FeatureMatrix {
  readonly key: string;
  readonly cells: number;
  readonly columns: number;
  readonly values: Float64Array;
}

export function featureMatrix(features: Features, draws: Draws): FeatureMatrix {
  const block = draws.horizon * features.count;
  const values = new Float64Array(draws.count * block);
  for (let s = 0; s < draws.count; s++) features.fill(draws, s, values.subarray(s * block, (s + 1) * block));
  return { key: features.key, cells: draws.count * draws.horizon, columns: features.count, values };
}

export function signalOf({ cells, columns, values }: FeatureMatrix, direction: Float64Array): Float64Array {
  const signal = new Float64Array(cells);
  for (let cell = 0; cell < cells; cell++) signal[cell] = dot(direction, values, cell * columns);
  return signal;
}

function normalised(vector: Float64Array): Float64Array {
  const length = Math.sqrt(dot(vector, vector));
  return vector.map((value) => value / length);
}

/** The leading right singular vector. It stands far above the second, so the power method takes a few steps. */
export function leadingDirection(matrix: FeatureMatrix): Float64Array {
  const { cells, columns, values } = matrix;
  let direction = normalised(new Float64Array(columns).fill(1));
  for (let step = 0; step < POWER_ITERATIONS; step++) {
    const image = new Float64Array(columns);
    for (let cell = 0; cell < cells; cell++)
      addScaled(image, dot(direction, values, cell * columns), values, cell * columns);
    const previous = direction;
    direction = normalised(image);
    if (1 - dot(direction, previous) < POWER_TOLERANCE) break;
  }
  return direction;
}

/** The gradient of a weighted sum of cuts in all the rule's coefficients: one array over the features for each asset. */
export function gradientOf(
  weighted: readonly (readonly [Cut, number])[],
  { cells, columns, values }: FeatureMatrix,
  assetCount: number,
): Float64Array[] {
  const byCell = new Float64Array(cells * assetCount);
  for (const [cut, weight] of weighted) {
    for (const { scenario, trade } of cut.parts) {
      addScaled(byCell.subarray(scenario * trade.length, (scenario + 1) * trade.length), weight, trade);
    }
  }
  for (let at = 0; at < byCell.length; at += assetCount) {
    // Trades sum to zero, so only a price's distance from the mean over assets matters.
    let total = 0;
    for (let i = 0; i < assetCount; i++) total += byCell[at + i];
    for (let i = 0; i < assetCount; i++) byCell[at + i] -= total / assetCount;
  }
  const gradient = range(assetCount).map(() => new Float64Array(columns));
  // Four cells at a time, so that each sum is read and written a quarter as often.
  const whole = cells - (cells % 4);
  for (let cell = 0; cell < whole; cell += 4) {
    for (let i = 0, at = cell * assetCount; i < assetCount; i++, at++) {
      const row = gradient[i];
      const a = byCell[at];
      const b = byCell[at + assetCount];
      const c = byCell[at + 2 * assetCount];
      const d = byCell[at + 3 * assetCount];
      for (let j = 0, k = cell * columns; j < columns; j++, k++)
        row[j] +=
          a * values[k] + b * values[k + columns] + c * values[k + 2 * columns] + d * values[k + 3 * columns];
    }
  }
  for (let cell = whole; cell < cells; cell++)
    gradient.forEach((row, i) => addScaled(row, byCell[cell * assetCount + i], values, cell * columns));
  return gradient;
}

export interface Widening {
  /** The most that coefficients outside the present directions could lower the master's bound. It may be infinite. */
  readonly gain: number;
  /** The most promising new directions, orthonormal to the present ones. */
  readonly directions: Float64Array[];
}

function removeComponents(vectors: readonly Float64Array[], directions: readonly Float64Array[]): void {
  // A second sweep removes what rounding leaves of the first.
  for (const vector of vectors) {
    for (const direction of [...directions, ...directions])
      addScaled(vector, -dot(vector, direction), direction);
  }
}

/** With the L2 regulariser, min over y of g.y + lambda |y|^2 is -|g|^2 / (4 lambda). */
export function widenL2(
  gradient: readonly Float64Array[],
  present: readonly Float64Array[],
  lambda: number,
  most: number,
): Widening {
  const square = (vector: Float64Array) => dot(vector, vector);
  const negligible = INDEPENDENCE ** 2 * Math.max(1, ...gradient.map(square));
  const rest = gradient.map((row) => row.slice());
  removeComponents(rest, present);
  const outside = rest.reduce((total, row) => total + square(row), 0);
  const directions: Float64Array[] = [];
  while (directions.length < most) {
    const longest = rest.reduce((a, b) => (square(b) > square(a) ? b : a));
    if (square(longest) <= negligible) break;
    directions.push(normalised(longest));
    removeComponents(rest, directions.slice(-1));
  }
  const unbounded = outside > negligible * gradient.length ? Infinity : 0;
  return { gain: lambda > 0 ? outside / (4 * lambda) : unbounded, directions };
}

/**
 * The L1 norm changes under rotation, so its directions are single features. One is worth adding when moving a unit
 * of coefficient between two assets gains more than the 2 lambda that it costs.
 */
export function widenL1(
  gradient: readonly Float64Array[],
  present: readonly Float64Array[],
  lambda: number,
  most: number,
): Widening {
  const worthwhile = [...gradient[0].keys()]
    .filter((j) => present.every((direction) => direction[j] === 0))
    .map((j) => ({
      j,
      spread: Math.max(...gradient.map((row) => row[j])) - Math.min(...gradient.map((row) => row[j])),
    }))
    .filter(({ spread }) => spread > 2 * lambda + INDEPENDENCE)
    .sort((a, b) => b.spread - a.spread);
  return {
    gain: worthwhile.length > 0 ? Infinity : 0,
    directions: worthwhile
      .slice(0, most)
      .map(({ j }) => gradient[0].map((_, other) => (other === j ? 1 : 0))),
  };
}

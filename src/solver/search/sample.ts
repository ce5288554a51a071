import { lastMade } from '../../model/basics/last-made';
import { range, sharesOf } from '../../model/basics/vectors';
import type { Futures } from './futures';
import type { ScenarioFeatures } from './scenario-features';

/** The share of the sample's error so far that the next stratum makes up for. Strata that are far apart count for less. */
const MEMORY = 0.99;

/** A few weighted futures that stand in for a pool. They propose steps, and never accept one. */
export interface Sample {
  readonly futures: Int32Array;
  /** They sum to 1. */
  readonly weights: Float64Array;
  /** The pool's. */
  readonly features: ScenarioFeatures;
}

/**
 * One future from each stratum, which is a list of places in the sample. It is the one that brings the mean of every feature
 * nearest to what it was. A difference between two plans then has a third of the variance that the middle ones would give it.
 */
function balanced({ futures, weights, features }: Sample, strata: readonly (readonly number[])[]): Sample {
  const { count, values } = features;
  const some = { futures: new Int32Array(strata.length), weights: new Float64Array(strata.length), features };
  const owed = new Float64Array(count);
  for (let k = strata.length - 1; k >= 0; k--) {
    let weight = 0;
    for (const place of strata[k]) {
      weight += weights[place];
      for (let j = 0; j < count; j++) owed[j] += weights[place] * values[futures[place] * count + j];
    }
    let least = Infinity;
    for (const place of strata[k]) {
      let error = 0;
      for (let j = 0; j < count; j++) error += (owed[j] - weight * values[futures[place] * count + j]) ** 2;
      if (error >= least) continue;
      least = error;
      some.futures[k] = futures[place];
    }
    some.weights[k] = weight;
    for (let j = 0; j < count; j++)
      owed[j] = MEMORY * (owed[j] - weight * values[some.futures[k] * count + j]);
  }
  return some;
}

const KEPT_THINNINGS = 12;
const thinnings = new WeakMap<Sample, ReturnType<typeof lastMade<Sample>>>();

/** A sample that is in order of hardness, with each run of `stride` futures replaced by one of them. Each `turn` shifts the runs, and so picks others. */
export function thinned(sample: Sample, stride: number, turn = 0): Sample {
  const known = thinnings.get(sample) ?? lastMade<Sample>(KEPT_THINNINGS);
  thinnings.set(sample, known);
  return known(`${stride} ${turn}`, () => {
    const places = range(sample.futures.length);
    const firsts = places.filter((place) => place === 0 || (place + turn) % stride === 0);
    return balanced(
      sample,
      firsts.map((first, k) => places.slice(first, firsts[k + 1])),
    );
  });
}

/**
 * The pool's first futures in order of hardness, those with one weight together. The order knows nothing of any plan, so
 * plans that are nearly the same get the same samples, and their searches take the same turns.
 */
export function inOrder(pool: Futures, size: number): Sample {
  const { weights, hardness, features } = pool;
  const order = range(size).sort((a, b) => weights[b] - weights[a] || hardness[a] - hardness[b]);
  return {
    futures: Int32Array.from(order),
    weights: Float64Array.from(sharesOf(order.map((future) => weights[future]))),
    features,
  };
}

import { power } from '../../model/basics/elementary';
import { countUpTo, GOLDEN, range, sharesOf, sum } from '../../model/basics/vectors';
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

/** Cuts the places, in the order given, into about `size` strata of equal need. Each `turn` shifts the cuts, and so picks other futures. */
function strataOf(order: number[], size: number, turn: number, needs = order.map(() => 1)): number[][] {
  // A future can have no more than a stratum to itself.
  let each = Infinity;
  for (let k = 0; k < 4; k++) each = sum(needs.map((need) => Math.min(need, each))) / size;
  const strata: number[][] = [];
  let filled = turn * GOLDEN;
  order.forEach((place, k) => {
    const before = filled;
    filled += Math.min(1, needs[k] / each);
    (strata[Math.floor((before + filled) / 2)] ??= []).push(place);
  });
  return strata.filter(Boolean);
}

/** About `size` of the sample's futures, spread evenly along it. */
export const thinned = (sample: Sample, size: number, turn = 0) =>
  balanced(sample, strataOf(range(sample.futures.length), size, turn));

/**
 * About `size` of the sample's futures, and more of those in which a plan costs much, since like plans differ most there.
 * A difference between two of them then has under half of the variance that `thinned` gives it.
 */
export function focused(sample: Sample, costs: Float64Array, size: number, turn = 0): Sample {
  if (size >= costs.length) return sample;
  const order = range(costs.length).sort((a, b) => costs[a] - costs[b]);
  let below = 0;
  const ranks = Float64Array.from(order, (place) => (below += sample.weights[place]));
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => costs[order[countUpTo(ranks, share)]]);
  // How much a difference between plans varies where one has this cost. The power was fitted on a dozen households.
  const spreadAt = (cost: number) => power(1e-9 + (high - low) / 2 + Math.max(0, cost - median), 0.7);
  const needs = order.map((place) => sample.weights[place] * spreadAt(costs[place]));
  return balanced(sample, strataOf(order, size, turn, needs));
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

import { dot, range, sum } from '../../model/basics/vectors';

/** A few weighted futures that stand in for a pool. They propose steps, and never accept one. */
export interface Sample {
  readonly futures: Int32Array;
  /** They sum to 1. */
  readonly weights: Float64Array;
}

/** The pool's first futures, given the weights of at least as many. */
export function firstOf(weights: Float64Array, size: number): Sample {
  const first = weights.subarray(0, size);
  const total = sum(first);
  return { futures: Int32Array.from(range(size)), weights: first.map((weight) => weight / total) };
}

/** A sample in order of cost, with each run of `stride` futures replaced by its middle one. */
export function thinned({ futures, weights }: Sample, stride: number): Sample {
  const starts = range(Math.ceil(futures.length / stride)).map((k) => k * stride);
  return {
    futures: Int32Array.from(starts, (start) => futures[Math.min(futures.length - 1, start + (stride >> 1))]),
    weights: Float64Array.from(starts, (start) => sum(weights.subarray(start, start + stride))),
  };
}

/**
 * Cuts a pool, in order of cost, into strata that are narrow where the cost is high, and takes the middle future of
 * each. Half of the strata are shared out evenly, since a future that is safe here may not be after the next step.
 */
export function sampleOf({ weights }: Sample, costs: Float64Array, size: number): Sample {
  const order = range(costs.length).sort((a, b) => costs[a] - costs[b]);
  const middleOf = (futures: readonly number[], total: number) => {
    let below = 0;
    return futures.find((future) => (below += weights[future]) >= total / 2) ?? futures[0];
  };
  const median = costs[middleOf(order, 1)];
  const harm = costs.map((cost) => Math.max(0, cost - median));
  const even = dot(weights, harm) || 1;
  const width = (dot(weights, harm) + even) / size;
  const chosen: number[] = [];
  const shares: number[] = [];
  for (let first = 0, next = 0; first < order.length; first = next) {
    let [filled, share] = [0, 0];
    for (; next < order.length && filled < width; next++) {
      filled += weights[order[next]] * (harm[order[next]] + even);
      share += weights[order[next]];
    }
    chosen.push(middleOf(order.slice(first, next), share));
    shares.push(share);
  }
  return { futures: Int32Array.from(chosen), weights: Float64Array.from(shares) };
}

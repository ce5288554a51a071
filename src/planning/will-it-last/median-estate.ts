import { lastMade } from '../../model/basics/last-made';
import { sum } from '../../model/basics/vectors';
import type { Ledger } from '../../model/ledger';

/** Fresh memory costs more than the median does, so one pair of arrays serves every call. */
const scratch = lastMade<Float64Array[]>();

/** The weight of the values under the pivot, and of those equal to it. */
function weightsAround(values: Float64Array, weights: Float64Array, size: number, pivot: number) {
  const sides = new Float64Array(2);
  for (let k = 0; k < size; k++) {
    sides[0] += Number(values[k] < pivot) * weights[k];
    sides[1] += Number(values[k] === pivot) * weights[k];
  }
  return sides;
}

/** Moves the values under the pivot (for a `side` of -1) or over it (for 1) to the front, and returns their number. */
function keepSide(values: Float64Array, weights: Float64Array, size: number, pivot: number, side: number) {
  let kept = 0;
  for (let k = 0; k < size; k++) {
    weights[kept] = weights[k];
    values[kept] = values[k];
    kept += Number(side * (values[k] - pivot) > 0);
  }
  return kept;
}

/** The estate, in today's money, that half of the deaths within the horizon leave no more than. */
export function medianEstateOf({ world, estate }: Pick<Ledger, 'world' | 'estate'>): number {
  const { prices, courseOf } = world;
  const [values, weights] = scratch(String(estate.length), () => [estate.slice(), estate.slice()]);
  let size = 0;
  courseOf.forEach(({ death }, s) => {
    for (let t = 0, cell = s * death.length; t < death.length; t++, cell++) {
      if (death[t] === 0) continue;
      values[size] = estate[cell] / prices[cell];
      weights[size++] = death[t];
    }
  });
  // Weighted quickselect: each round keeps the side of the pivot that holds the middle.
  let [pivot, wanted] = [0, sum(weights.subarray(0, size)) / 2];
  while (size > 0) {
    pivot = values[size >> 1];
    const [below, equal] = weightsAround(values, weights, size, pivot);
    const lower = below >= wanted;
    if (!lower && below + equal >= wanted) break;
    if (!lower) wanted -= below + equal;
    size = keepSide(values, weights, size, pivot, lower ? -1 : 1);
  }
  return pivot;
}

import type { Ledger } from '../../model/ledger';

/** The estate, in today's money, that half of the deaths within the horizon leave no more than. */
export function medianEstateOf({ world, estate }: Pick<Ledger, 'world' | 'estate'>): number {
  const { count, horizon } = world.draws;
  const values = new Float64Array(count * horizon);
  const weights = new Float64Array(count * horizon);
  let [size, wanted] = [0, 0];
  for (let s = 0, cell = 0; s < count; s++) {
    const { death } = world.courseOf[s];
    for (let t = 0; t < horizon; t++, cell++) {
      if (death[t] === 0) continue;
      values[size] = estate[cell] / world.prices[cell];
      wanted += (weights[size++] = death[t]) / 2;
    }
  }
  // Weighted quickselect: each round keeps the side of the pivot that holds the middle.
  let pivot = 0;
  while (size > 0) {
    pivot = values[size >> 1];
    let [below, equal] = [0, 0];
    for (let k = 0; k < size; k++) {
      if (values[k] < pivot) below += weights[k];
      else if (values[k] === pivot) equal += weights[k];
    }
    const lower = below >= wanted;
    if (!lower && below + equal >= wanted) break;
    if (!lower) wanted -= below + equal;
    let kept = 0;
    for (let k = 0; k < size; k++) {
      if (!(lower ? values[k] < pivot : values[k] > pivot)) continue;
      values[kept] = values[k];
      weights[kept++] = weights[k];
    }
    size = kept;
  }
  return pivot;
}

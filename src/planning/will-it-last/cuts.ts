import { amountAt } from '../../model/lives/household';
import { firstSpendingYear } from '../../model/lives/employment';
import type { Ledger } from '../../model/ledger';
import { ROUNDING_SHARE } from '../../model/measures';
import { range, sum } from '../../model/basics/vectors';

/** Shares of spending are counted in bins this many to the whole, since sorting them would slow a preview. */
const BINS = 400;
const MOST_SHARE = 3;
const ONE_IN_TWENTY = 0.95;

/** How spending departs from what is wanted. Shares are of regular spending, and count a shortfall too. */
export interface Cuts {
  /** By year, for each of the ascending percentiles asked for: the share that is spent, if anyone lives that long. */
  readonly shares: readonly number[][];
  /** The median share in the first year of retirement. */
  readonly firstShare: number;
  /** In the worst one life in twenty for each: the deepest cut, and the number of years with one. */
  readonly depth: number;
  readonly years: number;
  /** The chance of buying an annuity after today, while alive. */
  readonly buysLater: number;
}

/** For each of the ascending shares, the first bin at which the counts reach that share of them all. */
function binsAt(counts: Float64Array, shares: readonly number[]): number[] {
  const total = sum(counts);
  const bins: number[] = [];
  for (let bin = 0, reached = 0; bin < counts.length && bins.length < shares.length; bin++) {
    if (counts[bin] === 0) continue;
    reached += counts[bin];
    while (reached >= shares[bins.length] * total) bins.push(bin);
  }
  return shares.map((_, k) => bins[k] ?? 0);
}

const binAt = (counts: Float64Array, share: number) => binsAt(counts, [share])[0];

export function cutsOf({ world, trim, shortfall, annuitised }: Ledger, percentiles: readonly number[]): Cuts {
  const { count, horizon } = world.draws;
  const byYear = range(horizon).map(() => new Float64Array(MOST_SHARE * BINS + 1));
  const [depths, lengths] = [new Float64Array(BINS + 1), new Float64Array(horizon + 1)];
  let buysLater = 0;
  for (let s = 0, cell = 0; s < count; s++) {
    const { years, death, alive } = world.courseOf[s];
    let deepest = 0;
    let length = 0;
    let buying = 0;
    for (let t = 0; t < horizon; t++, cell++) {
      depths[deepest] += death[t];
      lengths[length] += death[t];
      if (annuitised[cell] > 0) buying = Math.max(buying, alive[t]);
      const lacking = trim[cell] + shortfall[cell];
      const regular = lacking === 0 ? 0 : amountAt(years[t].regular, world.prices[cell]);
      const cut = regular > 0 ? Math.max(1 - MOST_SHARE, Math.min(1, lacking / regular)) : 0;
      byYear[t][Math.round(BINS * (1 - cut))]++;
      if (cut <= ROUNDING_SHARE) continue;
      deepest = Math.max(deepest, Math.round(BINS * cut));
      length++;
    }
    depths[deepest] += alive[horizon - 1];
    lengths[length] += alive[horizon - 1];
    buysLater += buying / count;
  }
  const shares = percentiles.map((percentile) => percentile / 100);
  const bins = byYear.map((counts) => binsAt(counts, shares));
  return {
    shares: shares.map((_, k) => bins.map((year) => year[k] / BINS)),
    firstShare: binAt(byYear[Math.min(horizon - 1, firstSpendingYear(world.plan))], 0.5) / BINS,
    depth: binAt(depths, ONE_IN_TWENTY) / BINS,
    years: binAt(lengths, ONE_IN_TWENTY),
    buysLater,
  };
}

/** A smaller cut is lost in the rounding of what is advised. */
const NOTICED = 0.005;

export const trimsAtOnce = ({ firstShare }: Pick<Cuts, 'firstShare'>) => firstShare < 1 - NOTICED;

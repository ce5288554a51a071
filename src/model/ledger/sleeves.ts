import { sum } from '../basics/vectors';
import { holdToLimits } from '../markets/limits';
import type { Stage } from '../world';
import type { Terms } from './terms';
import { Yields, yieldsOf } from './yields';

/** Where today's mix has less than this in stocks, or in the others, that group is made up to it with its best earner. */
const LEAST_GROUP = 0.02;

/** The stocks or the other assets, as shares that sum to 1. */
export class Sleeve {
  /** By row: what a dollar becomes, and the share of that which is sold to keep the group's proportions. */
  readonly growth: Float64Array;
  readonly sold: Float64Array;
  readonly yields = new Yields();
  private readonly first: Float64Array;
  private readonly risky: readonly boolean[];
  /** By row and asset. */
  private readonly growths: Float64Array;

  constructor(
    { rises, growth, mixLimits }: Stage,
    private readonly terms: Terms,
    readonly mix: Float64Array,
  ) {
    this.first = mix.slice();
    this.risky = mixLimits.risky;
    this.growths = growth;
    this.growth = new Float64Array(rises.length);
    this.sold = new Float64Array(rises.length);
    for (let row = 0; row < rises.length; row++) this.price(row);
    yieldsOf(terms, mix, this.yields);
  }

  /** For a policy whose proportions change: takes the group's part of this mix, for one year. */
  refit(whole: Float64Array, stocks: boolean, row: number): void {
    const { mix, first, risky } = this;
    for (let i = 0; i < mix.length; i++) mix[i] = risky[i] === stocks ? whole[i] : 0;
    const total = sum(mix);
    for (let i = 0; i < mix.length; i++) mix[i] = total > 0 ? mix[i] / total : first[i];
    this.price(row);
    yieldsOf(this.terms, mix, this.yields);
  }

  private price(row: number): void {
    const { mix, growths } = this;
    const first = row * mix.length;
    let grown = 0;
    let over = 0;
    for (let i = 0; i < mix.length; i++) grown += mix[i] * growths[first + i];
    for (let i = 0; i < mix.length; i++)
      if (mix[i] > 0 && growths[first + i] > grown) over += mix[i] * (growths[first + i] - grown);
    this.growth[row] = grown;
    this.sold[row] = over > 0 ? over / grown : 0;
  }
}

/** One group's part of today's mix, as shares of the group. They are all 0 if it has no assets. */
function groupOf(stage: Stage, mix: readonly number[], stocks: boolean): Float64Array {
  const shares = new Float64Array(mix).map((share, i) => (stage.mixLimits.risky[i] === stocks ? share : 0));
  const best = sum(shares) < LEAST_GROUP ? stage.bestEarners[stocks ? 'stocks' : 'others'] : undefined;
  if (best !== undefined) shares[best] += LEAST_GROUP - sum(shares);
  const total = sum(shares) || 1;
  return shares.map((share) => share / total);
}

/** The most that the stocks' own caps allow in them all. */
export const mostInStocks = ({ mixLimits: { risky, caps } }: Stage) =>
  Math.min(1, sum(caps.filter((_, i) => risky[i])));

/** A mix as two groups, so that its share in stocks can differ from year to year and from account to account. */
export class Sleeves {
  readonly stocks: Sleeve;
  readonly others: Sleeve;

  /** With `anyShare`, the stocks' proportions keep each one's cap however much is in stocks. */
  constructor(stage: Stage, terms: Terms, mix: readonly number[], anyShare: boolean) {
    const { risky, caps } = stage.mixLimits;
    const most = mostInStocks(stage);
    const stocks = groupOf(stage, mix, true);
    if (anyShare && most > 0)
      holdToLimits(
        { risky, stocks: 1, caps: caps.map((cap, i) => (risky[i] ? cap / most : 0)), bind: true },
        stocks,
      );
    this.stocks = new Sleeve(stage, terms, stocks);
    this.others = new Sleeve(stage, terms, groupOf(stage, mix, false));
  }

  /** Writes each asset's share, when this much is in stocks. */
  write(share: number, out: Float64Array): Float64Array {
    const { stocks, others } = this;
    for (let i = 0; i < out.length; i++) out[i] = share * stocks.mix[i] + (1 - share) * others.mix[i];
    return out;
  }
}

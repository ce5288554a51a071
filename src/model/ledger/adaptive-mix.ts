import { dot, mean, range, sum } from '../basics/vectors';
import { holdToLimits, stockShare } from '../markets/limits';
import { MixRule, stocksAt } from '../policy/adapting';
import type { MixPolicy } from '../policy/policy';
import type { Stage } from '../world';
import type { Rails } from './rails';
import type { Terms } from './terms';
import type { Year } from './year';
import { Yields, yieldsOf } from './yields';

/** Where today's mix has less than this in stocks, or in the others, that group is made up to it with its best earner. */
const LEAST_GROUP = 0.02;

/** The stocks or the other assets, as shares that sum to 1. */
class Sleeve {
  readonly growth: Float64Array;
  readonly yields = new Yields();

  constructor(
    { growth, rises, assetCount }: Stage,
    terms: Terms,
    readonly mix: Float64Array,
  ) {
    this.growth = new Float64Array(rises.length);
    for (let row = 0; row < rises.length; row++) this.growth[row] = dot(mix, growth, row * assetCount);
    yieldsOf(terms, mix, this.yields);
  }
}

/** One group's part of today's mix, as shares of the group. They are all 0 if it has no assets. */
function groupOf(
  { mixLimits: { risky }, limits, history }: Stage,
  mix: readonly number[],
  stocks: boolean,
): Float64Array {
  const shares = Float64Array.from(mix, (share, i) => (risky[i] === stocks ? share : 0));
  if (sum(shares) < LEAST_GROUP && risky.includes(stocks)) {
    const earned = (i: number) =>
      mean(history.returns.filter((_, at) => at % mix.length === i)) - Number(limits[i] === 0);
    const [best] = range(mix.length)
      .filter((i) => risky[i] === stocks)
      .sort((a, b) => earned(b) - earned(a));
    shares[best] += LEAST_GROUP - sum(shares);
  }
  const total = sum(shares) || 1;
  return shares.map((share) => share / total);
}

export function mixRuleOf({ mixLimits }: Stage, { mix, holdings }: MixPolicy, rails: Rails): MixRule {
  const { risky, caps, stocks: limit } = mixLimits;
  const today = {
    stocks: stockShare(mixLimits, mix),
    savings: sum(holdings),
    lacking: rails.at({ t: 0, fate: 0, bereaved: 0 }).lacking,
  };
  const most = Math.min(1, sum(caps.filter((_, i) => risky[i])));
  return new MixRule(rails.rules, today, limit, Number(!risky.includes(false)), most);
}

/** A mix whose share in stocks is set anew each year. Within the stocks, and within the rest, it keeps today's proportions. */
export class AdaptiveMix {
  readonly rule: MixRule;
  readonly stocks: Sleeve;
  readonly others: Sleeve;
  /** The share in stocks through this year, and through the next. */
  held = 0;
  next = 0;

  constructor(stage: Stage, terms: Terms, policy: MixPolicy, rails: Rails) {
    const { risky, caps } = stage.mixLimits;
    const { mix } = policy;
    this.rule = mixRuleOf(stage, policy, rails);
    const { most } = this.rule;
    const stocks = groupOf(stage, mix, true);
    // Proportions that keep each stock's cap at the largest share keep it at any.
    if (most > 0)
      holdToLimits(
        { risky, stocks: 1, caps: caps.map((cap, i) => (risky[i] ? cap / most : 0)), bind: true },
        stocks,
      );
    this.stocks = new Sleeve(stage, terms, stocks);
    this.others = new Sleeve(stage, terms, groupOf(stage, mix, false));
  }

  grow(year: Year, yields: Yields): void {
    const { stocks, others } = this;
    const held = (this.held = this.next);
    year.growth = held * stocks.growth[year.row] + (1 - held) * others.growth[year.row];
    if (year.taxable > 0) yields.blend(held, stocks.yields, others.yields);
  }

  /** Sets the next year's share from what is left at this one's end. */
  rebalance(year: Year): void {
    const { lines, prices } = year;
    if (lines === undefined) return;
    const lacking = lines.lackingNext * prices - lines.perIncomeNext * year.laterDue;
    this.next = stocksAt(this.rule, year.end, lacking, year.bought.rungsLeft * prices);
  }

  /** Writes each asset's share, when this much is in stocks. */
  write(share: number, out: Float64Array): Float64Array {
    const { stocks, others } = this;
    for (let i = 0; i < out.length; i++) out[i] = share * stocks.mix[i] + (1 - share) * others.mix[i];
    return out;
  }
}

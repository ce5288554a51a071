import { flag, type Flag } from '../basics/records';
import { LOW_BASIS, mayLocate } from '../policy/placing';
import { adapts } from '../policy/adapting';
import type { Stage } from '../world';
import { openingOf } from './balances';
import type { Sleeve, Sleeves } from './sleeves';
import { sellTaxable } from './taxable';
import type { Year } from './year';
import type { Yields } from './yields';

/** Stocks that pass the limit by less than this share of savings are at it. */
const ROUNDING = 1e-9;

/**
 * Which account holds what. The household has one share in stocks, measured after tax. Trades are made on the first day
 * of a year, and those in the taxable account go on that year's return.
 */
export class Placement {
  /** The share in stocks of the tax-deferred accounts and of the Roth, and the dollars in the taxable account's, as last traded. */
  deferred = 0;
  roth = 0;
  taxable = 0;
  /** The taxable stocks that those trades bought. A sale is negative. */
  bought = 0;
  /** Whether stocks were kept for their tax beyond what the mix wanted. */
  kept: Flag = 0;
  private readonly locates: Flag;
  private readonly keeps: Flag;
  private readonly limit: number;
  private readonly countsLadders: Flag;
  private readonly stocks: Sleeve;
  private readonly others: Sleeve;

  constructor({ plan, mixLimits }: Stage, { stocks, others }: Sleeves) {
    this.stocks = stocks;
    this.others = others;
    this.locates = flag(mayLocate(plan));
    this.keeps = flag(plan.keepStocks && mixLimits.risky.includes(true));
    this.limit = mixLimits.stocks;
    this.countsLadders = flag(adapts(plan));
  }

  /** From what is held today, with `spent` of it sold for guaranteed income. The account's gain lies in its stocks, as far as they can hold it. */
  reset(year: Year, spent: number): void {
    const { taxableStocks: share, costBasis } = year.terms;
    const inStocks = share > 0 ? Math.min(share, 1 - costBasis) : 0;
    year.basis = share > 0 ? 1 - inStocks / share : 1;
    year.safeBasis = share < 1 ? 1 - (1 - costBasis - inStocks) / (1 - share) : 1;
    const left = year.taxable;
    year.taxable += spent;
    year.safeFirst = year.safe = (1 - share) * year.taxable;
    year.tradeGains = 0;
    sellTaxable(year, spent);
    year.safe = Math.min(year.safe, (year.taxable = left));
  }

  /** Trades to the year's share in stocks. The sheltered accounts make up for whatever the taxable one does not do. */
  place(year: Year): void {
    const { taxable, roth, wantedStocks: share } = year;
    const deferred = (1 - year.terms.deferredTax) * (year.older + year.younger);
    const all = taxable + deferred + roth;
    const wanted = share * all;
    // Rounding can leave the safer lot a hair above the whole account.
    if (year.safe > taxable) year.safe = taxable;
    const held = taxable - year.safe;
    let stocks = share * taxable;
    if (this.locates) {
      // The Roth takes stocks first, then the taxable account, which sells none that are still wanted.
      const unsheltered = wanted - roth < taxable ? wanted - roth : taxable;
      stocks = wanted < held ? wanted : held < unsheltered ? unsheltered : held;
    }
    this.kept = year.overLimit = this.bought = 0;
    if (stocks < held && this.keeps && year.basis < LOW_BASIS) {
      const ladders = this.countsLadders ? year.bought.countedBefore * year.openingPrices : 0;
      if (held > (this.limit + ROUNDING) * (all + ladders)) year.overLimit = 1;
      this.kept = 1;
      stocks = held;
    }
    this.taxable = stocks;
    if (stocks !== held) this.trade(year);

    const rest = wanted > stocks ? wanted - stocks : 0;
    if (this.locates) {
      this.roth = rest >= roth ? 1 : rest / roth;
      this.deferred = rest <= roth ? 0 : rest - roth < deferred ? (rest - roth) / deferred : 1;
    } else this.roth = this.deferred = rest > 0 ? Math.min(1, rest / (roth + deferred)) : 0;
    // Heirs who would keep nothing of it leave the tax-deferred money out of the count.
    if (deferred === 0) this.deferred = share;
  }

  /** The share of the year's opening worth that is in stocks, before tax. With no savings it is the share that was `wanted`. */
  inStocks(year: Year, wanted: number): number {
    const deferred = this.deferred * (year.olderOpening + year.youngerOpening);
    const all = openingOf(year);
    return all > 0 ? Math.min(1, (this.taxable + deferred + this.roth * year.rothOpening) / all) : wanted;
  }

  private trade(year: Year): void {
    const { safe } = year;
    const held = year.taxable - safe;
    const bought = (this.bought = this.taxable - held);
    if (bought > 0) {
      year.tradeGains += bought * (1 - year.safeBasis);
      year.basis = (year.basis * held + bought) / (held + bought);
    } else {
      year.tradeGains -= bought * (1 - year.basis);
      year.safeBasis = (year.safeBasis * safe - bought) / (safe - bought);
    }
    year.safe = Math.max(0, safe - bought);
  }

  /** Sets each account's growth, and the taxable one's yields. Dividends are paid in cash, so they are spent before anything is sold. Over the limit, stocks are sold next. */
  grow(year: Year, yields: Yields): void {
    const { row, taxable, safe } = year;
    const stocks = this.stocks.growth[row];
    const others = this.others.growth[row];
    year.deferredGrowth = others + this.deferred * (stocks - others);
    year.rothGrowth = others + this.roth * (stocks - others);
    year.taxableGrowth = 1;
    if (!(taxable > 0)) return;

    const held = taxable - safe;
    const paid = this.stocks.yields.all;
    const interest = this.others.yields.all;
    yields.blend(held / taxable, this.stocks.yields, this.others.yields);
    const price = stocks > paid ? stocks - paid : 0;
    const dividends = held * (stocks - price);
    const safeAfter = safe * others + dividends;
    if (price > 0) year.basis /= price;
    if (safeAfter > 0) year.safeBasis = (safe * (year.safeBasis + interest) + dividends) / safeAfter;
    year.safe = safeAfter;
    year.safeFirst = year.overLimit ? Math.min(safeAfter, dividends + safe * interest) : safeAfter;
    year.taxableGrowth = (held * price + safeAfter) / taxable;
  }

  /** At a year's end, sells what has outgrown its proportion within each lot. Stocks that are kept for their tax are left alone. */
  keepProportions(year: Year): void {
    const { stocks, others } = this;
    const ofStocks = this.keeps && year.basis < LOW_BASIS ? 0 : stocks.sold[year.row] * (1 - year.basis);
    const ofSafe = others.sold[year.row] * (1 - year.safeBasis);
    year.tradeGains += ofStocks * (year.taxable - year.safe) + ofSafe * year.safe;
    year.basis += ofStocks;
    year.safeBasis += ofSafe;
  }
}

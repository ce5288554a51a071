import { expm1, log1p } from '../../model/basics/elementary';
import { startWithin } from '../../model/markets/limits';
import { ANNUITY } from '../../model/products/products';
import { mean, sharesOf } from '../../model/basics/vectors';
import type { Work } from '../../model/basics/pausable';
import type { World } from '../../model/world';
import { MixSearch, type YearCost } from './best-mix';

const POINTS = 260;
/** The grid is even below `scale / FINE_END`, geometric above it, and ends at `scale * TOP`. */
const FINE_END = 50;
const TOP = 100;

/** The household's years in today's money. Arrays are by year. */
export interface RealYears {
  readonly world: World;
  /** Growth after inflation: `[row * assetCount + asset]`. */
  readonly growth: Float64Array;
  /** Spending less other income. */
  readonly gross: Float64Array;
  /** What a dollar of premium pays while the annuity runs. */
  readonly payout: Float64Array;
  readonly penalty: Float64Array;
}

export interface Tables {
  /** The objective in dollars, from today's savings. */
  readonly cost: number;
  readonly holdings: number[];
  readonly mix: number[];
  readonly balances: Float64Array;
  readonly mixes: Float64Array;
  readonly survivorMixes?: Float64Array;
}

/**
 * Averages a world over its scenarios. With fixed inflation nothing is lost. With drawn inflation, returns and indexed
 * amounts stay exact, while flat amounts and the penalty are taken at their mean worth.
 */
export function realYears(world: World): RealYears {
  const { plan, history, draws, assetCount, prices } = world;
  const byYear = (at: (cell: number, t: number, s: number) => number) =>
    Float64Array.from({ length: draws.horizon }, (_, t) =>
      mean(Float64Array.from({ length: draws.count }, (__, s) => at(s * draws.horizon + t, t, s))),
    );
  const inflationIn = (row: number) =>
    plan.drawInflation && history.inflation ? history.inflation[row] : plan.inflation;
  // After a first death the need differs, and each fate counts by its chance of someone being alive to have it.
  const alive = byYear((_, t, s) => world.courseOf[s].alive[t]);
  const weight = (t: number, s: number) =>
    world.courses.length > 1 && alive[t] > 0 ? world.courseOf[s].alive[t] / alive[t] : 1;
  return {
    world,
    growth: world.growth.map((factor, at) => factor / (1 + inflationIn(Math.floor(at / assetCount)))),
    gross: byYear(
      (cell, t, s) => (weight(t, s) * (world.spending[cell] - world.cells().income[cell])) / prices[cell],
    ),
    payout: byYear((cell, t) => world.products[ANNUITY].pays[t] / prices[cell]),
    penalty: byYear((cell) => world.cells().penalty[cell] * prices[cell]),
  };
}

function balanceGrid({ world, gross }: RealYears): Float64Array {
  const fine = Math.max(world.plan.savings, ...gross.map(Math.abs)) / FINE_END;
  const step = log1p(TOP * FINE_END) / (POINTS - 1);
  return Float64Array.from({ length: POINTS }, (_, k) => fine * expm1(k * step));
}

/** A year's cost and all that follows it, given the cost of entering the next year with each balance. */
class Year implements YearCost {
  slope = 0;
  private readonly slopes: Float64Array;
  /** Where each row last fell on the grid. Neighbouring calls fall close by, so this saves a search. */
  private readonly segments: Int32Array;

  constructor(
    private readonly balances: Float64Array,
    private readonly next: Float64Array,
    private readonly need: number,
    private readonly penalty: number,
    private readonly death: number,
    rows: number,
  ) {
    this.slopes = next.subarray(1).map((cost, k) => (cost - next[k]) / (balances[k + 1] - balances[k]));
    this.segments = new Int32Array(rows);
  }

  at(row: number, value: number): number {
    const { balances, death } = this;
    const left = value - this.need;
    if (left < 0) {
      this.slope = -this.penalty - death;
      return this.next[0] - this.penalty * left - death * value;
    }
    let k = this.segments[row];
    while (k < balances.length - 2 && balances[k + 1] <= left) k++;
    while (balances[k] > left) k--;
    this.segments[row] = k;
    this.slope = this.slopes[k] - death;
    return this.next[k] + this.slopes[k] * (left - balances[k]) - death * value;
  }
}

/** A year in which a single-life annuity stops with the given chance. */
class UncertainYear implements YearCost {
  slope = 0;

  constructor(
    private readonly paying: Year,
    private readonly stopped: Year,
    private readonly chance: number,
  ) {}

  at(row: number, value: number): number {
    const { paying, stopped, chance } = this;
    const cost = (1 - chance) * paying.at(row, value) + chance * stopped.at(row, value);
    this.slope = (1 - chance) * paying.slope + chance * stopped.slope;
    return cost;
  }
}

/** Works back from the last year to the best mix for every year and balance, for one annuity premium. */
export function* solveBackwards(years: RealYears, premium: number): Work<never, Tables> {
  const { plan, draws, assetCount: n, mortality, limits, mixLimits, history } = years.world;
  const balances = balanceGrid(years);
  const search = new MixSearch(years.growth, n, mixLimits);
  const yearlyCaps = mixLimits.caps.map((cap) => (cap < 1 ? cap : Infinity));
  const even = startWithin(mixLimits, sharesOf(limits.map(() => 1)), yearlyCaps);
  const mayStop = premium > 0 && mortality.annuityPays[draws.horizon - 1] < 1;
  const mixes = new Float64Array(draws.horizon * POINTS * n);
  const survivorMixes = mayStop ? mixes.slice() : undefined;

  const yearOf = (t: number, next: Float64Array, paid: number) => {
    const need = years.gross[t] - years.payout[t] * paid;
    const taken = plan.saveSurplus ? need : Math.max(0, need);
    return new Year(balances, next, taken, years.penalty[t], mortality.death[t], history.years.length);
  };
  const sweep = (t: number, year: YearCost, table: Float64Array) => {
    const mix = Float64Array.from(even);
    const costs = new Float64Array(POINTS);
    // Each balance starts from the mix of the one above, and an empty portfolio keeps it.
    for (let k = POINTS - 1; k >= 0; k--) {
      costs[k] = search.improve(year, balances[k], mix, yearlyCaps);
      table.set(mix, (t * POINTS + k) * n);
    }
    return costs;
  };

  let [paying, stopped] = [new Float64Array(POINTS), new Float64Array(POINTS)];
  for (let t = draws.horizon - 1; ; t--) {
    let year: YearCost = yearOf(t, paying, premium);
    if (survivorMixes) {
      const survivor = yearOf(t, stopped, 0);
      const before = t > 0 ? mortality.annuityPays[t - 1] : 1;
      year = new UncertainYear(
        yearOf(t, paying, premium),
        survivor,
        before > 0 ? 1 - mortality.annuityPays[t] / before : 1,
      );
      stopped = sweep(t, survivor, survivorMixes);
    }
    paying = sweep(t, year, mixes);
    if (t === 0) {
      const invested = plan.savings - premium;
      const caps = limits.map((limit, i) =>
        Math.min(yearlyCaps[i], invested > 0 ? (limit * plan.savings) / invested : 1),
      );
      const mix = Float64Array.from(startWithin(mixLimits, sharesOf(limits), caps));
      const cost = search.improve(year, invested, mix, caps);
      const holdings = [...mix].map((share) => share * invested);
      return { cost, holdings, mix: [...mix], balances, mixes, survivorMixes };
    }
    if (t % 8 === 0) yield;
  }
}

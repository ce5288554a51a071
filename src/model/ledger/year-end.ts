/** What the first year would end with, had savings fared better or worse. The table of rules is read off the ledger itself. */
import { stockShare } from '../markets/limits';
import type { Ledger } from './follow';
import { Walk } from './walk';

/** In the dollars of that year's end. */
export interface YearEnd {
  /** Funds and ladders, once the year is paid for and before any annuity is bought. */
  readonly savings: number;
  /** The year's own spending, without listed expenses. */
  readonly spending: number;
  /** What is then paid for an annuity, and the share of the savings that are left which is put in stocks. */
  readonly annuity: number;
  readonly stocks: number;
}

const STEPS = 12;
const CLOSE = 0.5;

export class YearEnds {
  private readonly walk: Walk;

  constructor(
    private readonly ledger: Pick<Ledger, 'world' | 'policy' | 'signals'>,
    private readonly scenario: number,
  ) {
    const { world, policy, signals } = ledger;
    this.walk = new Walk(world, world.draws, policy, signals);
  }

  /** With every account this many times what it is. */
  scaled(times: number): YearEnd {
    const { walk } = this;
    const { year, portfolio } = walk;
    const { mixLimits, draws } = this.ledger.world;
    walk.begin(this.scenario);
    for (const key of ['taxable', 'safe', 'older', 'younger', 'roth', 'value'] as const) year[key] *= times;
    walk.live();
    const { end, annuitised: annuity } = year;
    const ladders = year.bought.rungsLeft * year.prices;
    const spending = year.regular - year.trim;
    if (draws.horizon > 1) walk.live();
    const stocks = (stockShare(mixLimits, portfolio.mixIn(year)) * end) / (end + ladders) || 0;
    return { savings: end + annuity + ladders, spending, annuity, stocks };
  }

  /** The year that ends with these savings, by the secant method. There is none under what the ladders alone leave. */
  at(savings: number): YearEnd | undefined {
    let [before, times] = [1.25, 1];
    let last = this.scaled(before);
    for (let step = 0; step < STEPS && times >= 0; step++) {
      const end = this.scaled(times);
      if (Math.abs(end.savings - savings) <= CLOSE) return { ...end, savings };
      const slope = (end.savings - last.savings) / (times - before);
      if (!(slope > 0)) break;
      [before, last, times] = [times, end, Math.max(times / 4, times + (savings - end.savings) / slope)];
    }
    return undefined;
  }
}

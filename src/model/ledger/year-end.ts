/** What the plan would do at the end of its first year, had markets been better or worse. The table of rules is read off this. */

import { someDraws } from '../markets/draws';
import { stockShare } from '../markets/limits';
import type { Ledger } from './follow';
import { Walk } from './walk';

export interface YearEnd {
  /** Funds and ladders, once the year is paid for and before any annuity is bought. */
  readonly savings: number;
  /** The next year's own spending, without listed expenses, if that year is an ordinary one. */
  readonly spending: number;
  /** What is paid for an annuity, and the share of the savings that are left which is put in stocks. */
  readonly annuity: number;
  readonly stocks: number;
  /** Whether that share is more than is wanted, and comes only of stocks that are kept for their tax. */
  readonly kept: boolean;
}

/** When stocks gain or lose, the other assets are taken to move by this share as much. */
const OTHERS_MOVE = 0.25;

/** Each amount is in the dollars of its own year. */
export class YearEnds {
  private readonly walk: Walk;

  /** The first year of `scenario` is an ordinary one, and stands for the second year too. */
  constructor(
    private readonly ledger: Pick<Ledger, 'world' | 'policy'>,
    scenario: number,
  ) {
    const draws = someDraws(ledger.world.draws, [scenario]);
    draws.rows.fill(draws.rows[0]);
    this.walk = new Walk(ledger.world, draws, ledger.policy);
  }

  /** With stocks worth `change` more, as a share of their worth. The savings are linear in it. */
  after(change: number): YearEnd {
    const { walk } = this;
    const { year, portfolio } = walk;
    const { mixLimits, draws } = this.ledger.world;
    walk.begin(0);
    walk.payForYear();
    this.revalue(change);
    walk.planAhead();
    const { end, annuitised: annuity } = year;
    const ladders = year.bought.rungsLeft * year.prices;
    if (draws.horizon > 1) walk.live();
    const stocks = (stockShare(mixLimits, portfolio.mixIn(year)) * end) / (end + ladders) || 0;
    const kept = portfolio.placement?.kept === 1;
    return { savings: end + annuity + ladders, spending: year.regular - year.trim, annuity, stocks, kept };
  }

  private revalue(change: number): void {
    const { year, portfolio } = this.walk;
    const { placement } = portfolio;
    const factor = (inStocks: number) => 1 + change * (inStocks + OTHERS_MOVE * (1 - inStocks));
    const everywhere = stockShare(this.ledger.world.mixLimits, portfolio.mixIn(year));
    const firstLot = factor(placement ? 1 : everywhere);
    year.taxable = (year.taxable - year.safe) * firstLot + year.safe * factor(0);
    year.safe *= factor(0);
    year.basis /= firstLot;
    year.safeBasis /= factor(0);
    year.older *= factor(placement?.deferred ?? everywhere);
    year.younger *= factor(placement?.deferred ?? everywhere);
    year.roth *= factor(placement?.roth ?? everywhere);
    const end = year.taxable + year.older + year.younger + year.roth;
    year.value += end - year.end;
    year.end = end;
  }
}

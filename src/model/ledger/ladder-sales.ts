import { ROTH, TAXABLE } from '../lives/accounts';
import type { Stage } from '../world';
import { Bought, type Sheltered } from './bought';
import { essentialsIn } from './spending';
import { MOST_TOP_UPS, topUpFor, withdrawAgain } from './shortfalls';
import type { Terms } from './terms';
import type { Year } from './year';

/** A smaller shortfall, in dollars, is rounding. */
const CLOSE = 0.01;

function copySheltered(to: Sheltered, from: Sheltered, ofRung: number, ofWorth: number): void {
  to.rung = from.rung * ofRung;
  to.ladder = from.ladder * ofWorth;
  to.ordinary = from.ordinary;
  to.annuities = from.annuities;
  to.committed = from.committed;
}

/** Once the funds are gone, the farthest rungs of the ladders are sold, at the prices that today's yields imply. */
export class LadderSales {
  /** What the rungs that have been sold in this future were worth today. */
  sold = 0;
  /** What is left of a year's purchases after those sales. */
  private readonly rest: Bought;
  private readonly discounts: Float64Array;
  /** Selling comes before borrowing on the home, and otherwise only pays for the essentials. */
  private readonly paysAll: boolean;

  constructor({ plan, tipsPrices }: Stage, terms: Terms) {
    this.rest = new Bought(terms);
    this.discounts = tipsPrices;
    this.paysAll = plan.homeValue > 0 && plan.homePlan === 'borrow';
  }

  /** Puts what is left in the place of the year's purchases. Every account has lost the same share of its rungs. */
  open(year: Year): void {
    const { rest } = this;
    const from = year.bought;
    const worth = from.allRungs + from.rungsLeft;
    const left = Math.max(0, worth - this.sold / this.discounts[year.t]);
    const ofWorth = worth > 0 ? left / worth : 0;
    const ofRung = left < from.allRungs ? left / from.allRungs : 1;
    const ofLater = left > from.allRungs ? (left - from.allRungs) / from.rungsLeft : 0;
    rest.annuities = from.annuities;
    rest.deferredAnnuity = from.deferredAnnuity;
    rest.ordinary = from.ordinary;
    rest.nonqualified = from.nonqualified;
    rest.any = from.any;
    rest.allRungs = from.allRungs * ofRung;
    // The flows still count the rungs of owned ladders as income, so those that are gone come off here.
    rest.rung = from.rung - (from.allRungs - rest.allRungs);
    rest.rungsLeft = from.rungsLeft * ofLater;
    rest.rungShare = left > 0 ? rest.allRungs / left : 1;
    rest.countedBefore = from.countedBefore * ofWorth;
    rest.countedLeft = from.countedLeft * ofLater;
    rest.estate = from.estate * ofWorth;
    rest.heirsTax = from.heirsTax * ofWorth;
    rest.taxableBefore = from.taxableBefore * ofWorth;
    rest.taxableAfter = from.taxableAfter * ofWorth;
    copySheltered(rest.older, from.older, ofRung, ofWorth);
    copySheltered(rest.younger, from.younger, ofRung, ofWorth);
    for (let account = TAXABLE; account <= ROTH; account++) {
      rest.rungs[account] = from.rungs[account] * ofRung;
      rest.left[account] = from.left[account] * ofLater;
    }
    year.bought = rest;
  }

  /** Sells until the year is paid for, or no rung is left. */
  cover(year: Year): void {
    const trimmable = this.paysAll ? 0 : year.spending - essentialsIn(year);
    if (year.shortfall <= trimmable + CLOSE) return;
    if (year.bought !== this.rest) this.open(year);
    year.spending -= trimmable;
    year.shortfall -= trimmable;
    for (let k = 0; k < MOST_TOP_UPS && year.shortfall > CLOSE && this.rest.rungsLeft > 0; k++) {
      this.sell(year, Math.min(1, topUpFor(year) / (this.rest.rungsLeft * year.prices)));
      withdrawAgain(year);
    }
  }

  /** What this share of the later rungs fetches is received, and taxed, as if they had matured. */
  private sell(year: Year, share: number): void {
    const { rest } = this;
    const fetched = share * rest.rungsLeft;
    const older = share * rest.left[rest.older.account];
    const younger = share * rest.left[rest.younger.account];
    this.sold += fetched * this.discounts[year.t];
    year.ladder += fetched * year.prices;
    if (year.terms.taxed) year.ordinary += (older + younger) * year.prices;
    rest.older.rung += older;
    rest.younger.rung += younger;
    rest.rungsLeft -= fetched;
    rest.countedLeft *= 1 - share;
    for (let account = TAXABLE; account <= ROTH; account++) {
      rest.rungs[account] += share * rest.left[account];
      rest.left[account] *= 1 - share;
    }
  }
}

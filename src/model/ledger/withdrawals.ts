import { TAXABLE } from '../accounts';
import { Conversions } from './conversions';
import { Crossing } from './crossing';
import { annuitiesIn } from './receipts';
import { assessTax } from './tax';
import type { Terms } from './terms';
import type { Year } from './year';

/** Pays for a year: raises what its receipts do not cover, grossed up for its own tax. */
export class Withdrawals {
  private readonly raising = new Crossing();
  private readonly conversions = new Conversions();
  private lastTax = 0;
  /** Whether the amount being tried is all that the accounts have. */
  private emptying = false;

  constructor(private readonly terms: Terms) {}

  /** Each year's search starts from the year before. No future may start from another's. */
  reset(): void {
    this.lastTax = 0;
    this.raising.slope = 1;
    this.conversions.reset();
  }

  pay(year: Year): void {
    const { terms, raising } = this;
    const { savings, receipts, taxes, payment } = year;
    const { taxable, older, younger, roth } = savings;
    // Money that the household did not choose to receive is saved even where other surplus income is not.
    const unasked =
      older.required + younger.required + (terms.savingAccount === TAXABLE ? receipts.contribution : 0);
    const gap = payment.spending - receipts.income - annuitiesIn(receipts) - receipts.ladder - unasked;
    const all = taxable.available + older.available + younger.available + roth.available;
    if (terms.taxed) this.conversions.open(terms.ceilings[year.when.t], year);
    let over: number;
    raising.start(gap + this.lastTax, all);
    do {
      this.emptying = raising.amount === all;
      this.take(year);
      over = raising.amount - gap - taxes.total;
    } while (raising.moves(over));

    payment.shortfall = this.emptying && over < 0 ? -over : 0;
    const surplus = raising.amount === 0 && over > 0 ? over : 0;
    payment.saved = terms.saveSurplus ? surplus : Math.min(surplus, unasked);
    payment.unspent = surplus - payment.saved;
    this.lastTax = taxes.total;
  }

  /** Takes from the taxable account, then the tax-deferred ones, then the Roth, and works out the tax. */
  private take(year: Year): void {
    const { savings, taxes } = year;
    const { taxable, older, younger, roth } = savings;
    let left = this.emptying ? Infinity : this.raising.amount;
    left -= taxable.taken = Math.min(left, taxable.available);
    if (!this.terms.taxed) return;
    left -= older.taken = Math.min(left, older.available);
    left -= younger.taken = Math.min(left, younger.available);
    roth.taken = Math.min(left, roth.available);
    taxes.form.longTermGains = taxes.gains + taxable.taken * (1 - savings.basis);
    this.conversions.convert(year);
    assessTax(this.terms, year);
  }
}

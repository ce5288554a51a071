import { coverAt, CREDIT_RANGE } from '../../law/health-insurance';
import { TAXABLE } from '../accounts';
import { Conversions } from './conversions';
import { Crossing } from './crossing';
import { creditIncome } from './marketplace';
import { annuitiesIn } from './receipts';
import { assessTax } from './tax';
import type { Terms } from './terms';
import type { Savings, Year } from './year';

/** Pays for a year: raises what its receipts do not cover, grossed up for its own tax. */
export class Withdrawals {
  private readonly raising = new Crossing();
  private readonly conversions = new Conversions();
  private lastTax = 0;
  /** The year's need before tax, all that the accounts have, and the amount that is being tried. */
  private gap = 0;
  private all = 0;
  private amount = 0;

  constructor(private readonly terms: Terms) {}

  /** Each year's search starts from the year before. No future may start from another's. */
  reset(): void {
    this.lastTax = 0;
    this.raising.slope = 1;
    this.conversions.reset();
  }

  pay(year: Year): void {
    const { terms } = this;
    const { savings, receipts, taxes, payment } = year;
    const { taxable, older, younger, roth } = savings;
    const extra =
      older.required + younger.required + (terms.savingAccount === TAXABLE ? receipts.contribution : 0);
    this.gap = payment.spending - receipts.income - annuitiesIn(receipts) - receipts.ladder - extra;
    this.all = taxable.available + older.available + younger.available + roth.available;
    if (terms.taxed) this.conversions.open(terms.ceilings[year.when.t], year);
    const overdrawn = taxes.benchmark > 0 ? this.raiseInsured(year) : this.raise(year);

    const over = this.amount - this.gap - taxes.total;
    payment.shortfall = this.amount === this.all && over < 0 ? -over : 0;
    const surplus = (this.amount === 0 || overdrawn) && over > 0 ? over : 0;
    // Money that the household did not choose to receive as income is saved even where other surplus income is not.
    payment.saved = terms.saveSurplus || overdrawn ? surplus : Math.min(surplus, extra + receipts.home);
    payment.unspent = surplus - payment.saved;
    this.lastTax = taxes.total;
  }

  private raise(year: Year): false {
    const { raising } = this;
    raising.start(this.gap + this.lastTax, this.all);
    do {
      this.amount = raising.amount;
      this.take(year);
    } while (raising.moves(this.amount - this.gap - year.taxes.total));
    return false;
  }

  /**
   * The premium jumps at each end of the credit's range, so two amounts can cover the year, or none exactly. It is solved
   * under one cover at a time, the credit first, which finds the smaller. It returns whether more was taken than is spent.
   */
  private raiseInsured(year: Year): boolean {
    const { taxes } = year;
    const income = () => creditIncome(taxes.form, taxes.lines);
    const cover = () => coverAt(income(), taxes.povertyLine, this.terms.medicaidTop);
    taxes.cover = 'credit';
    this.raise(year);
    if (cover() === 'credit') return false;
    taxes.cover = cover();
    this.raise(year);
    if (cover() === taxes.cover) return false;
    // Paying in full would lift income to the floor, where the credit starts. So just enough is taken to get there.
    const { raising } = this;
    taxes.cover = 'credit';
    raising.start(this.amount, this.amount);
    do {
      this.amount = raising.amount;
      this.take(year);
    } while (raising.moves(income() - CREDIT_RANGE.floor * taxes.povertyLine - 1));
    return true;
  }

  /** Takes from the taxable account, then the tax-deferred ones, then the Roth, and works out the tax. */
  private take(year: Year): void {
    const { savings, taxes } = year;
    const { taxable, older, younger, roth } = savings;
    let left = this.amount === this.all ? Infinity : this.amount;
    left -= taxable.taken = Math.min(left, taxable.available);
    if (!this.terms.taxed) return;
    if (older.penalty + younger.penalty > 0) this.takeEarly(savings, left);
    else {
      left -= older.taken = Math.min(left, older.available);
      left -= younger.taken = Math.min(left, younger.available);
      roth.taken = Math.min(left, roth.available);
    }
    taxes.form.longTermGains = taxes.gains + taxable.taken * (1 - savings.basis);
    this.conversions.convert(year);
    assessTax(this.terms, year);
  }

  /** Money that owes no penalty goes before any that does. */
  private takeEarly({ older, younger, roth, rothFree }: Savings, amount: number): void {
    const first = older.penalty > younger.penalty ? younger : older;
    const second = first === older ? younger : older;
    let left = amount;
    first.taken = 0;
    if (first.penalty === 0) left -= first.taken = Math.min(left, first.available);
    left -= roth.taken = this.terms.earlyRules ? Math.min(left, roth.available, rothFree) : 0;
    if (first.penalty > 0) left -= first.taken = Math.min(left, first.available);
    left -= second.taken = Math.min(left, second.available);
    roth.taken = Math.min(roth.taken + left, roth.available);
  }
}

import { IRA_ANNUITY_RISE } from '../../law/distributions';
import { DEFERRED } from '../accounts';
import { purchaseCalledFor, type Lines } from '../guardrails';
import { amountAt } from '../household';
import { annuityShare } from '../owned';
import type { Policy } from '../policy';
import type { LaterQuote } from '../quotes';
import type { Stage } from '../world';
import { annuitisedIn } from './balances';
import type { Bought } from './receipts';
import type { Terms } from './terms';
import type { Account, Year } from './year';

/** Annuities bought after today. They are kept as one, since all have the same terms. */
export class LaterAnnuities {
  /** Next year's payments: in all, from each tax-deferred account, and from taxable money. */
  private pays = 0;
  private older = 0;
  private younger = 0;
  private taxable = 0;
  /** Of the last: what a year may return untaxed, and the price that has still to come back. */
  private excluded = 0;
  private unrecovered = 0;
  /** Realised by the last sale of taxable savings for one. It falls on the first day of the next year. */
  private gains = 0;
  /** What the limit on annuities still allows, in today's money, and what it allowed after today's purchases. */
  private room = 0;
  private readonly firstRoom: number;
  /** What is still to be paid of the purchase in hand. */
  private owed = 0;
  private readonly quotes;
  private readonly plan;

  constructor(
    { plan, laterQuotes }: Stage,
    private readonly terms: Terms,
    { annuityPremium, deferredPremium = 0 }: Policy,
    private readonly share: number,
  ) {
    this.plan = {
      rise: 1 + plan.annuityRise,
      reserveYears: plan.reserveYears,
      fromIras: plan.tax !== 'us' || plan.annuityRise < IRA_ANNUITY_RISE,
      oneLife: plan.couple && !plan.annuityJoint,
    };
    this.quotes = laterQuotes;
    this.firstRoom = annuityShare(plan) * plan.savings - annuityPremium - deferredPremium;
  }

  reset(): void {
    this.stop();
    this.gains = 0;
    this.room = this.firstRoom;
  }

  /** Those on your life alone stop at your death. A partner who then buys one does so on their own life. */
  receive({ when, savings, receipts, taxes }: Year): void {
    if (when.t === when.annuityYears) this.stop();
    receipts.laterAnnuity = this.pays;
    if (this.pays === 0 && this.gains === 0) return;
    const excluded = Math.min(this.taxable, this.excluded, this.unrecovered);
    if (this.terms.taxed) {
      taxes.ordinary += this.older + this.younger;
      savings.older.annuities += this.older;
      savings.younger.annuities += this.younger;
      taxes.gains += this.gains;
      taxes.form.nonqualifiedAnnuity += this.taxable - excluded;
    }
    this.unrecovered -= excluded;
    this.gains = 0;
    this.pays *= this.plan.rise;
    this.older *= this.plan.rise;
    this.younger *= this.plan.rise;
    this.taxable *= this.plan.rise;
  }

  /** At the year's end, buys what the lines call for, within the limit and the reserve. */
  buy(year: Year, lines: Lines, bought: Bought): void {
    const { when, savings, receipts } = year;
    const { taxable, older, younger, roth } = savings;
    taxable.annuitised = older.annuitised = younger.annuitised = roth.annuitised = 0;
    if (savings.value >= lines.buyBelow * when.prices) return;
    const price =
      when.prices *
      purchaseCalledFor(lines, savings.value / when.prices, receipts.laterAnnuity / when.prices);
    const quote = price > 0 && this.quotes[when.bereaved][when.t];
    if (!quote) return;
    const spare =
      savings.end +
      bought.rungsLeft * when.prices -
      this.plan.reserveYears * amountAt(when.flows.regular, when.prices);
    this.owed = Math.min(price, this.share * savings.value, this.room * when.prices, spare);
    if (this.owed <= 0) return;
    // One on your life alone cannot come from your living partner's IRA.
    const barred = this.plan.oneLife && !when.bereaved && (this.terms.older === DEFERRED ? younger : older);
    if (this.plan.fromIras && older !== barred) this.payFrom(older);
    if (this.plan.fromIras && younger !== barred) this.payFrom(younger);
    this.payFrom(taxable);
    this.payFrom(roth);
    this.record(year, quote);
  }

  private payFrom(account: Account): void {
    account.annuitised = Math.min(this.owed, account.closing);
    account.closing -= account.annuitised;
    this.owed -= account.annuitised;
  }

  private record({ when, savings }: Year, { rate, excluded }: LaterQuote): void {
    const { taxable, older, younger, roth } = savings;
    const price = annuitisedIn(savings);
    savings.end = taxable.closing + older.closing + younger.closing + roth.closing;
    this.room -= price / when.prices;
    this.pays += rate * price;
    this.older += rate * older.annuitised;
    this.younger += rate * younger.annuitised;
    this.taxable += rate * taxable.annuitised;
    this.excluded += excluded * taxable.annuitised;
    this.unrecovered += taxable.annuitised;
    this.gains = taxable.annuitised * (1 - savings.basis);
  }

  private stop(): void {
    this.pays = this.older = this.younger = this.taxable = this.excluded = this.unrecovered = 0;
  }
}

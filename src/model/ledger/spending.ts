import { shareAllowed, spendingRange, type Lines } from '../guardrails';
import { amountAt } from '../household';
import type { Plan } from '../plan';
import type { KnownRule } from './known-rules';
import type { Year } from './year';

/**
 * What is spent, and what that is worth. A dollar is worth `safety` dollars of estate up to the least, its square root
 * at what is wanted, and 1 from the most, geometrically in between.
 */
export class Spending {
  private readonly range;
  /** The log of the factor by which a dollar's worth falls from the least to what is wanted, and again to the most. */
  private readonly fall: number;
  private regular = 0;
  private wanted = 0;

  constructor(
    plan: Plan,
    private readonly known?: KnownRule,
  ) {
    this.range = spendingRange(plan);
    this.fall = Math.log(plan.safety) / 2;
  }

  choose(year: Year, lines: Lines | undefined): void {
    const { when, savings, receipts, payment } = year;
    this.regular = amountAt(when.flows.regular, when.prices);
    payment.spending = this.wanted = amountAt(when.flows.spending, when.prices);
    if (this.regular === 0) return;
    if (this.known) payment.spending += this.known.spending(year) - this.regular;
    if (!lines) return;
    const counted = (savings.value + lines.perIncome * receipts.laterAnnuity) / when.prices;
    if (counted < lines.trimBelow || (counted > lines.raiseAbove && this.range.most > 1))
      payment.spending += (shareAllowed(this.range, lines, counted) - 1) * this.regular;
  }

  /** What could not be paid is a further trim, and only below the essentials is it a shortfall. */
  settle({ payment }: Year): void {
    payment.trim = payment.loss = 0;
    if (payment.shortfall === 0 && payment.spending === this.wanted) return;
    const essentials = this.wanted - (1 - this.range.least) * this.regular;
    const lived = payment.spending - payment.shortfall;
    if (payment.spending !== essentials) {
      payment.spending = Math.max(lived, essentials);
      payment.shortfall = payment.spending - lived;
    }
    payment.trim = this.wanted - payment.spending;
    payment.loss = payment.shortfall;
    if (payment.trim !== 0) payment.loss += this.regular * this.lossOf(payment.trim / this.regular);
  }

  /** The integral of a dollar's worth over a trim or a raise, both as shares: of `safety`, and of regular spending. */
  private lossOf(trim: number): number {
    const { fall, range } = this;
    if (fall === 0) return trim;
    const width = trim > 0 ? 1 - range.least : range.most - 1;
    const within = Math.max(trim, -width);
    const graded = width > 0 ? (width / fall) * Math.expm1((fall * within) / width) : 0;
    const atWanted = Math.exp(-fall);
    return atWanted * (graded + atWanted * (trim - within));
  }
}

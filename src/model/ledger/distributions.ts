import type { Bought } from './receipts';
import type { Terms } from './terms';
import type { Account, Year } from './year';

/** Required distributions. Whatever an account's ladder pays counts towards them, and so does what its annuities pay beyond their own share. */
export class Distributions {
  /** Rungs that had to be handed out before they fell due, for want of other money. They are not taxed again. */
  private prepaid = 0;
  private unmet = 0;

  constructor(private readonly terms: Terms) {}

  reset(): void {
    this.prepaid = 0;
  }

  take(bought: Bought, year: Year): void {
    const { when, savings, taxes } = year;
    const { older, younger } = savings;
    const { required, early } = when.filing;
    older.penalty = early[this.terms.older];
    younger.penalty = early[this.terms.younger];
    older.required = younger.required = 0;
    if (required[this.terms.older] + required[this.terms.younger] === 0 && this.prepaid === 0) return;

    const retaxed = this.prepaid * bought.rungShare;
    // A survivor's two accounts are one, so what either pays out counts for both.
    const pooled = !when.filing.joint;
    this.unmet = -this.prepaid * required[this.terms.older] + retaxed;
    this.require(older, this.terms.older, year);
    const first = pooled ? 0 : Math.max(0, this.unmet);
    if (!pooled) this.unmet = 0;
    this.require(younger, this.terms.younger, year);
    const inKind = bought.rungShare < 1 && bought.estate > 0 ? first + Math.max(0, this.unmet) : 0;
    taxes.ordinary += older.required + younger.required + inKind - retaxed;
    this.prepaid += inKind - retaxed;
  }

  /** Adds what the account owes to `unmet`, and takes what it can. */
  private require(account: Account, index: number, { when }: Year): void {
    const share = when.filing.required[index];
    const fromAnnuities = account.annuities * Math.max(0, 1 - share * this.terms.annuityWorths[when.t]);
    this.unmet += share * (account.opening + account.committed) - account.distributed - fromAnnuities;
    account.required = Math.max(0, Math.min(account.available, this.unmet));
    account.available -= account.required;
    this.unmet -= account.required;
  }
}

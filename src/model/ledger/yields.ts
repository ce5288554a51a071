import { allowFractions } from '../basics/records';
import type { Terms } from './terms';

/** What a mix pays out in a year, as shares of its opening worth. The Treasury's interest is part of the taxed interest. */
export class Yields {
  dividends = 0;
  interest = 0;
  treasury = 0;
  exempt = 0;
  /** The three that are paid, together. It is not blended. */
  all = 0;

  /** Becomes those of a mix with this share of the one, and the rest in the other. */
  blend(share: number, one: Yields, other: Yields): void {
    this.dividends = other.dividends + share * (one.dividends - other.dividends);
    this.interest = other.interest + share * (one.interest - other.interest);
    this.treasury = other.treasury + share * (one.treasury - other.treasury);
    this.exempt = other.exempt + share * (one.exempt - other.exempt);
  }
}

allowFractions(new Yields());

export function yieldsOf(terms: Terms, mix: Float64Array, out: Yields): void {
  out.dividends = out.interest = out.treasury = out.exempt = 0;
  for (let i = 0; i < mix.length; i++) {
    const { dividend, taxedInterest, treasuryInterest, exemptInterest } = terms.yields[i];
    out.dividends += mix[i] * dividend;
    out.interest += mix[i] * taxedInterest;
    out.treasury += mix[i] * treasuryInterest;
    out.exempt += mix[i] * exemptInterest;
  }
  out.all = out.dividends + out.interest + out.exempt;
}

import { DEFERRED, TAXABLE } from '../accounts';
import { amountAt } from '../household';
import { purchasesOf, type Policy } from '../policy';
import { ANNUITY, DEFERRED_ANNUITY, LADDER } from '../products';
import { range, sum } from '../vectors';
import type { Stage } from '../world';
import type { Terms } from './terms';
import type { Receipts, Year } from './year';

/** What today's purchases bring in one year. The annuities' amounts are flat, and the ladder's are in today's money. */
export class Bought {
  annuity = 0;
  deferredAnnuity = 0;
  /** The annuities' payments from tax-deferred money, and the taxed part of those from taxable money. */
  ordinary = 0;
  nonqualified = 0;
  rung = 0;
  /** The part of the rung that comes out of each person's tax-deferred account. */
  ownRung = 0;
  partnerRung = 0;
  /** The unspent rungs, this year's included, after the heirs' tax. */
  estate = 0;
  /** The rungs that are left after this year's. */
  rungsLeft = 0;
  /** What the taxable account's rungs are worth at the year's start and at its end. */
  taxableBefore = 0;
  taxableAfter = 0;
  /** Realised by selling taxable savings to pay for it all. */
  gains = 0;
}

export function boughtByYear({ products }: Stage, terms: Terms, policy: Policy): Bought[] {
  const prices = purchasesOf(policy);
  const paidBy = (account: number) => products.map(({ funding }, k) => funding[account] * prices[k]);
  const [taxable, own, partner] = [TAXABLE, DEFERRED, DEFERRED + 1].map(paidBy);
  const { pays, worth } = products[LADDER];
  return range(terms.horizon).map((t) => {
    const bought = new Bought();
    bought.annuity = prices[ANNUITY] * products[ANNUITY].pays[t];
    bought.deferredAnnuity = prices[DEFERRED_ANNUITY] * products[DEFERRED_ANNUITY].pays[t];
    for (let k = ANNUITY; k <= DEFERRED_ANNUITY; k++) {
      bought.ordinary += (own[k] + partner[k]) * products[k].pays[t];
      bought.nonqualified += taxable[k] * (products[k].pays[t] - products[k].excluded[t]);
    }
    bought.rung = prices[LADDER] * pays[t];
    bought.ownRung = own[LADDER] * pays[t];
    bought.partnerRung = partner[LADDER] * pays[t];
    bought.estate = worth[t] * (prices[LADDER] - terms.heirsRate * (own[LADDER] + partner[LADDER]));
    bought.rungsLeft = prices[LADDER] * (worth[t] - pays[t]);
    bought.taxableBefore = taxable[LADDER] * (t === 0 ? 1 : worth[t - 1] - pays[t - 1]);
    bought.taxableAfter = taxable[LADDER] * worth[t];
    bought.gains = t === 0 ? sum(taxable) * (1 - terms.costBasis) : 0;
    return bought;
  });
}

export function receiveIncome(terms: Terms, bought: Bought, { when, receipts }: Year): void {
  const { t, prices, annuitant } = when;
  receipts.income = amountAt(when.flows.income, prices);
  receipts.annuity = annuitant ? bought.annuity : 0;
  receipts.deferredAnnuity = annuitant ? bought.deferredAnnuity : 0;
  receipts.ladder = bought.rung * prices;
  receipts.contribution = t < terms.workingYears ? terms.yearlySaving * prices : 0;
}

/** Enters the receipts on the year's return. Payments for life owe no penalty at any age. */
export function declareIncome(bought: Bought, { when, taxes }: Year): void {
  const { prices, flows, annuitant } = when;
  const { form } = taxes;
  const { early } = when.filing;
  const rungs = (bought.ownRung + bought.partnerRung) * prices;
  taxes.ordinary = amountAt(flows.ordinary, prices) + rungs + (annuitant ? bought.ordinary : 0);
  taxes.gains = amountAt(flows.gains, prices) + bought.gains;
  taxes.rungPenalty =
    rungs > 0 ? (bought.ownRung * early[DEFERRED] + bought.partnerRung * early[DEFERRED + 1]) * prices : 0;
  form.socialSecurity = amountAt(flows.socialSecurity, prices);
  form.nonqualifiedAnnuity = annuitant ? bought.nonqualified : 0;
  // TIPS are taxed on all that they gain in the year, the rise with inflation included.
  form.interest = Math.max(0, bought.taxableAfter * prices - bought.taxableBefore * when.openingPrices);
}

/** What all the annuities pay. */
export const annuitiesIn = (receipts: Receipts) =>
  receipts.annuity + receipts.deferredAnnuity + receipts.laterAnnuity;

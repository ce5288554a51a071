/** Health insurance before 65. */

import { expectedPayment, povertyLine } from '../../law/health-insurance';
import type { TaxLines, TaxReturn } from '../../law/income-tax';
import type { Terms } from './terms';
import type { Taxes, Year } from './year';

/** The income that sets the credit: AGI with exempt interest and untaxed Social Security. */
export const creditIncome = (form: TaxReturn, lines: TaxLines) =>
  lines.agi + form.taxExemptInterest + form.socialSecurity - lines.taxableSocialSecurity;

export function openMarketplace({ stateCode }: Terms, { when, taxes }: Year): void {
  const { year, joint, index } = taxes.form;
  taxes.benchmark = when.flows.premium * when.prices;
  taxes.premium = 0;
  if (taxes.benchmark > 0) taxes.povertyLine = povertyLine(year, stateCode, joint ? 2 : 1) * index;
}

/** The premium under the cover that is being tried, whether or not this income would get it. */
export function chargePremium(taxes: Taxes): void {
  const { cover, benchmark, form, lines } = taxes;
  if (cover !== 'credit') taxes.premium = cover === 'full' ? benchmark : 0;
  else
    taxes.premium = Math.min(
      benchmark,
      expectedPayment(form.year, creditIncome(form, lines), taxes.povertyLine),
    );
}

import { blankLines, federalTax, type TaxLines, type TaxReturn } from '../../law/income-tax';
import { medicareSurcharge } from '../../law/medicare';
import type { Portfolio } from './portfolio';
import type { Terms } from './terms';
import type { Year } from './year';

/** What a year's tax needs to know of the years before it. */
export class TaxRecord {
  /** The price level at the start of the last year whose figures are published. */
  publishedPrices = 1;
  /** The income that sets Medicare's surcharges, and whether its return was joint: for last year, and the one before. */
  lastIncome = 0;
  lastJoint = false;
  olderIncome = 0;
  olderJoint = false;

  /** The ledger holds no pay, so the stated recent income stands in for it before the plan and while working. */
  reset({ recentIncome, couple }: Terms): void {
    this.lastIncome = this.olderIncome = recentIncome;
    this.lastJoint = this.olderJoint = couple;
  }

  file(terms: Terms, { when, taxes: { form, lines } }: Year): void {
    const pay = when.t < terms.workingYears ? terms.recentIncome * when.prices : 0;
    this.olderIncome = this.lastIncome;
    this.olderJoint = this.lastJoint;
    this.lastIncome = Math.max(pay, lines.agi + form.taxExemptInterest);
    this.lastJoint = form.joint;
  }
}

/** Heads the year's return. Indexed figures follow this future's prices from the last published year. */
export function openReturn(terms: Terms, record: TaxRecord, { when, taxes: { form } }: Year): void {
  form.year = terms.startYear + when.t;
  form.joint = when.filing.joint;
  form.seniors = when.filing.seniors;
  if (when.t <= terms.lastPublished) record.publishedPrices = when.openingPrices;
  form.index = when.openingPrices / record.publishedPrices;
}

/** The taxable account's dividends and interest are part of its return. They are reinvested, and so add to its basis. */
export function declareYields(
  terms: Terms,
  { mix, growth }: Portfolio,
  { savings, taxes: { form } }: Year,
): void {
  const held = savings.taxable.opening;
  form.qualifiedDividends = form.taxExemptInterest = 0;
  if (held === 0) return;
  let dividends = 0;
  let interest = 0;
  let exempt = 0;
  for (let i = 0; i < mix.length; i++) {
    const { dividend, taxedInterest, exemptInterest } = terms.yields[i];
    dividends += mix[i] * dividend;
    interest += mix[i] * taxedInterest;
    exempt += mix[i] * exemptInterest;
  }
  form.qualifiedDividends = held * dividends;
  form.interest += held * interest;
  form.taxExemptInterest = held * exempt;
  savings.basis = (savings.basis + dividends + interest + exempt) / growth;
}

/** The surcharges follow the income of two years before. */
export function chargeMedicare({ federal }: Terms, record: TaxRecord, { taxes }: Year): void {
  const { year, seniors, index } = taxes.form;
  taxes.medicare =
    federal && seniors > 0
      ? seniors * medicareSurcharge(year, record.olderJoint, index, record.olderIncome)
      : 0;
}

export function stateTax({ federal, stateRate }: Terms, lines: TaxLines): number {
  return federal ? stateRate * Math.max(0, lines.taxableIncome - lines.taxableSocialSecurity) : 0;
}

function flatTax({ flatRate }: Terms, form: TaxReturn, lines: TaxLines): void {
  const investments = form.nonqualifiedAnnuity + form.interest + form.qualifiedDividends + form.longTermGains;
  lines.taxableSocialSecurity = form.socialSecurity;
  lines.agi = lines.taxableIncome = Math.max(0, form.ordinary + form.socialSecurity + investments);
  lines.totalTax = lines.ordinaryTax = flatRate * lines.taxableIncome;
}

/** Writes the lines of the federal return, or of the flat tax. */
function incomeTax(terms: Terms, form: TaxReturn, lines: TaxLines): void {
  if (terms.federal) federalTax(form, lines);
  else flatTax(terms, form, lines);
}

/** Finishes the return for what has been taken and converted. */
export function assessTax(terms: Terms, { savings: { older, younger }, taxes }: Year): void {
  const moved = older.taken + younger.taken + older.converted + younger.converted;
  taxes.form.ordinary = Math.max(0, taxes.ordinary + moved);
  taxes.earlyPenalty = taxes.rungPenalty + older.penalty * older.taken + younger.penalty * younger.taken;
  incomeTax(terms, taxes.form, taxes.lines);
  taxes.total = taxes.lines.totalTax + stateTax(terms, taxes.lines) + taxes.medicare + taxes.earlyPenalty;
}

const scratch = blankLines();

/** The income tax on one more dollar of ordinary income, in a year that has been paid for. */
export function marginalRate(terms: Terms, { taxes: { form, lines } }: Year): number {
  const { ordinary } = form;
  form.ordinary += 1;
  incomeTax(terms, form, scratch);
  form.ordinary = ordinary;
  return scratch.totalTax + stateTax(terms, scratch) - lines.totalTax - stateTax(terms, lines);
}

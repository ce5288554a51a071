import { EARLY_WITHDRAWAL_RATE } from '../../law/distributions';
import { LOSS_LIMIT } from '../../law/figures';
import { blankLines, federalTax, type TaxLines, type TaxReturn } from '../../law/income-tax';
import { medicareSurcharge } from '../../law/medicare';
import { payrollTax } from '../../law/payroll';
import { stateIncomeTax, type StateFacts } from '../../law/states/state-tax';
import { ROTH, TAXABLE } from '../accounts';
import { chargePremium } from './marketplace';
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
  /** Losses beyond the yearly limit, which are carried over. */
  carriedLoss = 0;

  /** The stated incomes are those of the years before the plan. The later also stands in for pay that is not in the ledger. */
  reset({ recentIncome, lastYearIncome, jointYears, carriedLoss }: Terms): void {
    this.olderIncome = recentIncome;
    this.lastIncome = lastYearIncome;
    this.olderJoint = jointYears > 0;
    this.lastJoint = jointYears > 1;
    this.carriedLoss = carriedLoss;
  }

  file(terms: Terms, { when, taxes: { form, lines } }: Year): void {
    const pay = when.t < terms.unseenPayYears ? terms.lastYearIncome * when.prices : 0;
    this.olderIncome = this.lastIncome;
    this.olderJoint = this.lastJoint;
    this.lastIncome = Math.max(pay, lines.agi + form.taxExemptInterest);
    this.lastJoint = form.joint;
    this.carriedLoss =
      terms.federal && form.longTermGains < -LOSS_LIMIT ? -LOSS_LIMIT - form.longTermGains : 0;
  }
}

/** Heads the year's return. Indexed figures follow this future's prices from the last published year. */
export function openReturn(terms: Terms, record: TaxRecord, { when, taxes: { form, state } }: Year): void {
  state.age = when.filing.age;
  state.otherAge = when.filing.otherAge;
  form.year = terms.startYear + when.t;
  form.joint = when.filing.joint;
  form.seniors = when.filing.seniors;
  if (when.t <= terms.lastPublished) record.publishedPrices = when.openingPrices / terms.lawIndex;
  form.index = when.openingPrices / record.publishedPrices;
}

/** The taxable account's dividends and interest are part of its return. They are reinvested, and so add to its basis. */
export function declareYields(
  terms: Terms,
  { mix, growth }: Portfolio,
  { savings, taxes: { form, state } }: Year,
): void {
  const held = savings.taxable.opening;
  form.qualifiedDividends = form.taxExemptInterest = 0;
  if (held === 0) return;
  let dividends = 0;
  let interest = 0;
  let treasury = 0;
  let exempt = 0;
  for (let i = 0; i < mix.length; i++) {
    const { dividend, taxedInterest, treasuryInterest, exemptInterest } = terms.yields[i];
    treasury += mix[i] * treasuryInterest;
    dividends += mix[i] * dividend;
    interest += mix[i] * taxedInterest;
    exempt += mix[i] * exemptInterest;
  }
  form.qualifiedDividends = held * dividends;
  form.interest += held * interest;
  state.treasuryInterest += held * treasury;
  form.taxExemptInterest = held * exempt;
  savings.basis = (savings.basis + dividends + interest + exempt) / growth;
}

/** Pay is on the return, less what is saved of it in a tax-deferred account. Payroll tax is due on all of it. */
export function declarePay(
  { federal, savingAccount }: Terms,
  { when: { flows, prices }, receipts, taxes }: Year,
): void {
  taxes.state.wages = taxes.payroll = 0;
  if (flows.pay + flows.partnerPay === 0) return;
  const deferred = savingAccount === TAXABLE || savingAccount === ROTH ? 0 : receipts.contribution;
  taxes.ordinary += taxes.state.wages = (flows.pay + flows.partnerPay) * prices - deferred;
  if (federal) taxes.payroll = payrollTax(taxes.form, flows.pay * prices, flows.partnerPay * prices);
}

/** The surcharges follow the income of two years before. */
export function chargeMedicare({ federal }: Terms, record: TaxRecord, { taxes }: Year): void {
  const { year, seniors, index } = taxes.form;
  taxes.medicare =
    federal && seniors > 0
      ? seniors * medicareSurcharge(year, record.olderJoint, index, record.olderIncome)
      : 0;
}

function flatTax({ flatRate }: Terms, form: TaxReturn, lines: TaxLines): void {
  const investments = form.nonqualifiedAnnuity + form.interest + form.qualifiedDividends + form.longTermGains;
  lines.taxableSocialSecurity = form.socialSecurity;
  lines.agi = lines.taxableIncome = Math.max(0, form.ordinary + form.socialSecurity + investments);
  lines.totalTax = lines.ordinaryTax = flatRate * lines.taxableIncome;
}

/** Writes the federal return's lines and the state's tax, or the flat tax. */
function incomeTax(terms: Terms, form: TaxReturn, lines: TaxLines, state: StateFacts): void {
  if (!terms.federal) return flatTax(terms, form, lines);
  federalTax(form, lines);
  if (terms.state) stateIncomeTax(terms.state, form, lines, state);
  else
    state.tax =
      terms.stateRate *
      Math.max(0, lines.taxableIncome - lines.taxableSocialSecurity - state.treasuryInterest);
}

/** Finishes the return for what has been taken and converted. Payments for life owe no penalty at any age. */
export function assessTax(terms: Terms, { savings, taxes }: Year): void {
  const { older, younger, roth } = savings;
  let ordinary = taxes.ordinary + older.taken + younger.taken + older.converted + younger.converted;
  taxes.earlyPenalty =
    older.penalty * (older.taken + older.distributed) +
    younger.penalty * (younger.taken + younger.distributed);
  if (roth.taken > savings.rothFree) {
    taxes.earlyPenalty += EARLY_WITHDRAWAL_RATE * (roth.taken - savings.rothFree);
    ordinary += Math.max(0, roth.taken - savings.rothFree - savings.rothRecent);
  }
  taxes.form.ordinary = Math.max(0, ordinary);
  incomeTax(terms, taxes.form, taxes.lines, taxes.state);
  if (taxes.benchmark > 0) chargePremium(taxes);
  taxes.total =
    taxes.lines.totalTax +
    taxes.state.tax +
    taxes.medicare +
    taxes.payroll +
    taxes.earlyPenalty +
    taxes.premium;
}

const scratch = blankLines();

/** The income tax on one more dollar of ordinary income, in a year that has been paid for. */
export function marginalRate(terms: Terms, { taxes: { form, lines, state } }: Year): number {
  const [{ ordinary }, { tax }] = [form, state];
  form.ordinary += 1;
  incomeTax(terms, form, scratch, state);
  const more = scratch.totalTax + state.tax - lines.totalTax - tax;
  form.ordinary = ordinary;
  state.tax = tax;
  return more;
}

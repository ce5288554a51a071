import { EARLY_WITHDRAWAL_RATE } from '../../law/distributions';
import { blankLines, federalTax, lossCarriedOver, type TaxLines } from '../../law/income-tax';
import { medicareSurcharge } from '../../law/medicare';
import { payrollTax } from '../../law/payroll';
import { stateIncomeTax } from '../../law/states/state-tax';
import type { Year } from './year';
import type { Yields } from './yields';

/** The stated incomes are those of the years before the plan. */
export function recallReturns(year: Year): void {
  const { recentIncome, lastYearIncome, jointYears, carriedLoss } = year.terms;
  year.priorIncome = recentIncome;
  year.lastIncome = lastYearIncome;
  year.priorJoint = jointYears > 0;
  year.lastJoint = jointYears > 1;
  year.carriedLoss = carriedLoss;
}

/** Keeps what later years need of this one. Last year's stated income stands in for pay that is not in the ledger. */
export function fileReturn(year: Year): void {
  const { terms, form } = year;
  const income = year.federal.agi + form.taxExemptInterest;
  const pay = year.t < terms.unseenPayYears ? terms.lastYearIncome * year.prices : 0;
  year.priorIncome = year.lastIncome;
  year.priorJoint = year.lastJoint;
  year.lastIncome = income > pay ? income : pay;
  year.lastJoint = form.joint;
  year.firstDayGains = year.tradeGains;
  year.tradeGains = 0;
  year.carriedLoss =
    form.longTermGains < 0 && terms.federal ? lossCarriedOver(form, year.federal, year.filing.schedule) : 0;
}

/** Heads the year's return. Indexed figures follow this future's prices from the last published year. */
export function openReturn(year: Year): void {
  const { terms, filing, form } = year;
  form.year = filing.year;
  form.joint = filing.joint;
  form.seniors = filing.seniors;
  if (year.t <= terms.lastPublished) year.publishedPrices = year.openingPrices / terms.lawIndex;
  form.index = year.openingPrices / year.publishedPrices;
}

/** The taxable account's dividends and interest are part of its return. What is reinvested adds to its basis. */
export function declareYields({ dividends, interest, treasury, exempt }: Yields, year: Year): void {
  const { form, taxableOpening: held } = year;
  form.qualifiedDividends = held * dividends;
  form.taxExemptInterest = held * exempt;
  if (held === 0) return;
  form.interest += held * interest;
  year.state.treasuryInterest += held * treasury;
  if (!year.terms.places) year.basis = (year.basis + dividends + interest + exempt) / year.taxableGrowth;
}

/** Pay, less what is saved of it in a tax-deferred account. */
export const wagesOf = ({ flows, prices, sheltered, olderSaving, youngerSaving }: Year) =>
  flows.pay * prices - (sheltered > 0 ? olderSaving + youngerSaving : 0);

/** Wages go on the return. Payroll tax is due on all pay, saved or not. */
export function declarePay(year: Year): void {
  const { terms, flows, prices } = year;
  year.ordinary += year.wages = wagesOf(year);
  if (terms.federal)
    year.payroll = payrollTax(year.form, (flows.pay - flows.youngerPay) * prices, flows.youngerPay * prices);
}

/** The surcharges follow the income of two years before. */
export function chargeMedicare(year: Year): void {
  const { filing, priorIncome } = year;
  const { index } = year.form;
  year.medicare =
    priorIncome > filing.schedule.medicareFrom * index && filing.seniors > 0 && year.terms.federal
      ? filing.onMedicare * medicareSurcharge(filing.year, year.priorJoint, index, priorIncome)
      : 0;
}

function flatTax({ terms, form }: Year, lines: TaxLines): void {
  const investments = form.nonqualifiedAnnuity + form.interest + form.qualifiedDividends + form.longTermGains;
  lines.taxableSocialSecurity = form.socialSecurity;
  lines.agi = lines.taxableIncome = Math.max(0, form.ordinary + form.socialSecurity + investments);
  lines.totalTax = lines.ordinaryTax = terms.flatRate * lines.taxableIncome;
}

/** Writes the federal return's lines and the state's tax, or the flat tax. */
export function incomeTax(year: Year, lines: TaxLines): void {
  const { terms, filing, form, state } = year;
  if (!terms.federal) return flatTax(year, lines);
  federalTax(form, lines, filing.schedule);
  if (filing.state !== undefined) stateIncomeTax(filing.state, form, lines, state);
  else if (terms.stateRate > 0)
    state.tax =
      terms.stateRate *
      Math.max(0, lines.taxableIncome - lines.taxableSocialSecurity - state.treasuryInterest);
}

/**
 * Before 59½ there is a penalty, though not on payments for life. In the year of that age the other accounts pay for the
 * months before it, so only what they leave of those months is penalized.
 */
export function chargeEarly(year: Year): void {
  const { filing, bought, prices } = year;
  const older = year.olderTaken + bought.older.rung * prices;
  const younger = year.youngerTaken + bought.younger.rung * prices;
  const all =
    year.taxableTaken + year.olderTaken + year.youngerTaken + year.rothTaken + bought.allRungs * prices;
  const free = all - older - younger;
  const sooner = Math.min(filing.olderPenalty, filing.youngerPenalty);
  const later = Math.max(filing.olderPenalty, filing.youngerPenalty);
  const freedSooner = filing.olderPenalty === sooner ? older : younger;
  year.earlyPenalty =
    Math.max(
      0,
      sooner * all - EARLY_WITHDRAWAL_RATE * free,
      later * all - EARLY_WITHDRAWAL_RATE * (free + freedSooner),
    ) +
    EARLY_WITHDRAWAL_RATE * Math.max(0, year.rothTaken - year.rothFree);
}

/** Before 59½ they are income too. */
export const rothEarnings = (year: Year) => Math.max(0, year.rothTaken - year.rothFree - year.rothRecent);

const scratch = blankLines();

/** The income tax on one more dollar from the tax-deferred account that is next in line, in a year that has been paid for. */
export function marginalRate(year: Year): number {
  const { form, federal, state, filing } = year;
  const [{ ordinary }, facts] = [form, { ...state }];
  const youngers = year.younger > 0 && (year.older === 0 || filing.olderPenalty > filing.youngerPenalty);
  const early = Number((youngers ? filing.youngerPenalty : filing.olderPenalty) > 0);
  form.ordinary += 1;
  state.early += early;
  if (youngers) {
    state.youngerIra += 1;
    state.youngerEarly += early;
  }
  incomeTax(year, scratch);
  const more = scratch.totalTax + state.tax - federal.totalTax - facts.tax;
  form.ordinary = ordinary;
  Object.assign(state, facts);
  return more;
}

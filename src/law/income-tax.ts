import {
  BENEFIT_TAXATION,
  BRACKET_RATES,
  GAINS_RATES,
  INVESTMENT_INCOME_TAX,
  LOSS_LIMIT,
  SENIOR_DEDUCTION,
  statusFigures,
  type StatusFigures,
} from './figures';

/** One year's federal return. Amounts are in that year's dollars. */
export interface TaxReturn {
  year: number;
  joint: boolean;
  /** The number of people on the return who are 65 or more at the end of the year. */
  seniors: number;
  /** The price level as a multiple of that in `figuresFor(year).year`, and so 1 in a published year. */
  index: number;
  /** Wages, and fully taxable pension, IRA and annuity income. */
  ordinary: number;
  /** The taxable part of an annuity bought with taxable money, which is also investment income. */
  nonqualifiedAnnuity: number;
  interest: number;
  taxExemptInterest: number;
  qualifiedDividends: number;
  /** A loss is negative. The caller carries over what exceeds the yearly limit. */
  longTermGains: number;
  socialSecurity: number;
}

export interface TaxLines {
  agi: number;
  taxableSocialSecurity: number;
  /** The standard, age and senior deductions together, even where they exceed the income. */
  deduction: number;
  taxableIncome: number;
  /** The tax on taxable income other than gains and qualified dividends. */
  ordinaryTax: number;
  /** What gains and qualified dividends add to it. */
  gainsTax: number;
  /** The net investment income tax. */
  niit: number;
  totalTax: number;
}

export const blankReturn = (): TaxReturn => ({
  year: 0,
  joint: false,
  seniors: 0,
  index: 1,
  ordinary: 0,
  nonqualifiedAnnuity: 0,
  interest: 0,
  taxExemptInterest: 0,
  qualifiedDividends: 0,
  longTermGains: 0,
  socialSecurity: 0,
});

export const blankLines = (): TaxLines => ({
  agi: 0,
  taxableSocialSecurity: 0,
  deduction: 0,
  taxableIncome: 0,
  ordinaryTax: 0,
  gainsTax: 0,
  niit: 0,
  totalTax: 0,
});

/**
 * The return as far as taxable income. Each part writes its lines into the caller's record and passes on no amount,
 * because a simulation calls it millions of times, and V8 allocates for each number that crosses a call.
 */
export function incomeLines(form: TaxReturn, out: TaxLines): void {
  out.agi = form.ordinary + investmentIncome(form);
  out.taxableSocialSecurity = 0;
  if (form.socialSecurity > 0) addTaxableBenefits(form, out);
  const figures = statusFigures(form.year, form.joint);
  out.deduction = (figures.standardDeduction + form.seniors * figures.ageAddition) * form.index;
  if (form.year <= SENIOR_DEDUCTION.lastYear) addSeniorDeduction(form, out);
  out.taxableIncome = Math.max(0, out.agi - out.deduction);
}

/** The rest of the return, from the lines above. */
function taxLines(form: TaxReturn, out: TaxLines): void {
  out.ordinaryTax = out.gainsTax = out.niit = 0;
  if (out.taxableIncome > 0) gainsWorksheet(form, out);
  if (out.agi > INVESTMENT_INCOME_TAX.from.single) investmentIncomeTax(form, out);
  out.totalTax = out.ordinaryTax + out.gainsTax + out.niit;
}

/** Form 1040. */
export function federalTax(form: TaxReturn, out: TaxLines): number {
  incomeLines(form, out);
  taxLines(form, out);
  return out.totalTax;
}

/** The taxable income at the top of the bracket with this rate: 0 for a rate of 0, and Infinity for the highest. */
export function bracketTop(year: number, joint: boolean, index: number, rate: number): number {
  if (rate === 0) return 0;
  const bracket = BRACKET_RATES.indexOf(rate);
  if (bracket < 0) throw new RangeError(`No tax bracket has the rate ${rate}.`);
  return statusFigures(year, joint).bracketTops[bracket] * index;
}

const investmentIncome = (form: TaxReturn) =>
  form.interest +
  form.qualifiedDividends +
  Math.max(form.longTermGains, -LOSS_LIMIT) +
  form.nonqualifiedAnnuity;

/** The part of income that has the rates for gains. */
export const preferredIncome = (form: TaxReturn) => form.qualifiedDividends + Math.max(0, form.longTermGains);

/** The Social Security Benefits Worksheet. `agi` comes without the benefits, and leaves with them. */
function addTaxableBenefits(form: TaxReturn, out: TaxLines): void {
  const { lowerShare, lowerFrom, upperShare, upperFrom } = BENEFIT_TAXATION;
  const lower = form.joint ? lowerFrom.joint : lowerFrom.single;
  const upper = form.joint ? upperFrom.joint : upperFrom.single;
  const benefits = form.socialSecurity;
  const provisional = out.agi + form.taxExemptInterest + benefits / 2;
  if (provisional <= lower) return;
  const lowerPart = lowerShare * Math.min(benefits, upper - lower, provisional - lower);
  const upperPart = upperShare * Math.max(0, provisional - upper);
  out.agi += out.taxableSocialSecurity = Math.min(upperShare * benefits, lowerPart + upperPart);
}

/** Schedule 1-A, Part V. Each person's amount is phased out, so a couple loses it twice as fast. */
function addSeniorDeduction(form: TaxReturn, out: TaxLines): void {
  const { amount, phaseOutRate, phaseOutFrom } = SENIOR_DEDUCTION;
  const excess = Math.max(0, out.agi - (form.joint ? phaseOutFrom.joint : phaseOutFrom.single));
  out.deduction += form.seniors * Math.max(0, amount - phaseOutRate * excess);
}

/** The tax rate schedule, by formula and not by the IRS's table in steps of $50. */
function scheduleTax(income: number, figures: StatusFigures, index: number): number {
  let tax = 0;
  for (let bracket = 0, foot = 0; foot < income; bracket++) {
    const top = figures.bracketTops[bracket] * index;
    tax += BRACKET_RATES[bracket] * (Math.min(income, top) - foot);
    foot = top;
  }
  return tax;
}

/** The Qualified Dividends and Capital Gain Tax Worksheet. It reads `taxableIncome` and writes the two taxes on it. */
function gainsWorksheet(form: TaxReturn, out: TaxLines): void {
  const figures = statusFigures(form.year, form.joint);
  const { index } = form;
  const income = out.taxableIncome;
  // The deduction comes off other income first, and the gains are stacked on what is left.
  const taxedGains = Math.min(preferredIncome(form), income);
  const other = income - taxedGains;
  out.ordinaryTax = scheduleTax(other, figures, index);
  if (taxedGains === 0 || income <= figures.freeGainsTop * index) return;
  const aboveFree = Math.min(taxedGains, income - figures.freeGainsTop * index);
  const aboveMiddle = Math.min(taxedGains, Math.max(0, income - figures.middleGainsTop * index));
  const atGainsRates = GAINS_RATES.middle * (aboveFree - aboveMiddle) + GAINS_RATES.top * aboveMiddle;
  // The 15% rate starts just below the top of the 12% bracket, so the schedule alone can be cheaper.
  out.gainsTax = Math.min(atGainsRates, scheduleTax(income, figures, index) - out.ordinaryTax);
}

/** Form 8960. */
function investmentIncomeTax(form: TaxReturn, out: TaxLines): void {
  const { rate, from } = INVESTMENT_INCOME_TAX;
  const over = out.agi - (form.joint ? from.joint : from.single);
  out.niit = rate * Math.max(0, Math.min(investmentIncome(form), over));
}

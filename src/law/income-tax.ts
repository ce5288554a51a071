import {
  BENEFIT_TAXATION,
  GAINS_RATES,
  INVESTMENT_INCOME_TAX,
  LOSS_LIMIT,
  MEDICAL_FLOOR,
  SENIOR_DEDUCTION,
} from './figures';
import { scheduleOf, type Schedule } from './schedule';

/** One year's federal return. Amounts are in that year's dollars. */
export const blankReturn = () => ({
  year: 0,
  joint: false,
  seniors: 0,
  /** The price level as a multiple of that in `figuresFor(year).year`, and so 1 in a published year. */
  index: 1,
  /** Wages, and fully taxable pension, IRA and annuity income. */
  ordinary: 0,
  /** The taxable part of an annuity bought with taxable money, which is also investment income. */
  nonqualifiedAnnuity: 0,
  interest: 0,
  taxExemptInterest: 0,
  qualifiedDividends: 0,
  /** A loss is negative. The caller carries over what exceeds the yearly limit. */
  longTermGains: 0,
  socialSecurity: 0,
  /** What is paid for care. It is the only itemised deduction. */
  medical: 0,
});

export type TaxReturn = ReturnType<typeof blankReturn>;

export const blankLines = () => ({
  agi: 0,
  taxableSocialSecurity: 0,
  /** The standard deduction or the medical one, with the senior deduction, even where they exceed the income. */
  deduction: 0,
  taxableIncome: 0,
  /** The tax on taxable income other than gains and qualified dividends. */
  ordinaryTax: 0,
  /** What gains and qualified dividends add to it. */
  gainsTax: 0,
  /** The net investment income tax. */
  niit: 0,
  totalTax: 0,
});

export type TaxLines = ReturnType<typeof blankLines>;

const { lowerShare: LOWER_SHARE, upperShare: UPPER_SHARE } = BENEFIT_TAXATION;

/**
 * Form 1040. It writes its lines into the caller's record and returns nothing, because a simulation calls it millions of
 * times, and V8 allocates for each fraction that crosses a call. For the same reason the caller may keep the schedule.
 */
export function federalTax(form: TaxReturn, out: TaxLines, schedule = scheduleOf(form)): void {
  const { index } = form;
  const investments = investmentIncome(form);
  const other = form.ordinary + investments;
  const benefits = form.socialSecurity > 0 ? taxableBenefits(schedule, form, other) : 0;
  const agi = other + benefits;
  let deduction = schedule.deduction * index;
  if (form.medical > deduction)
    deduction = Math.max(deduction, form.medical - MEDICAL_FLOOR * Math.max(0, agi));
  if (schedule.seniors > 0) deduction += seniorDeduction(schedule, agi);
  const income = agi > deduction ? agi - deduction : 0;

  // The Qualified Dividends and Capital Gain Tax Worksheet. The deduction comes off other income first.
  const preferred = preferredIncome(form);
  const taxedGains = preferred < income ? preferred : income;
  const ordinaryTax = income > taxedGains ? scheduleTax(schedule, income - taxedGains, index) : 0;
  let gainsTax = 0;
  if (taxedGains > 0 && income > schedule.freeGainsTop * index) {
    const aboveFree = Math.min(taxedGains, income - schedule.freeGainsTop * index);
    const aboveMiddle = Math.min(taxedGains, Math.max(0, income - schedule.middleGainsTop * index));
    const atGainsRates = GAINS_RATES.middle * (aboveFree - aboveMiddle) + GAINS_RATES.top * aboveMiddle;
    // The 15% rate starts just below the top of the 12% bracket, so the schedule alone can be cheaper.
    gainsTax = Math.min(atGainsRates, scheduleTax(schedule, income, index) - ordinaryTax);
  }

  // Form 8960.
  let niit = 0;
  if (agi > schedule.investmentTaxFrom && investments > 0)
    niit = INVESTMENT_INCOME_TAX.rate * Math.min(investments, agi - schedule.investmentTaxFrom);

  out.taxableSocialSecurity = benefits;
  out.agi = agi;
  out.deduction = deduction;
  out.taxableIncome = income;
  out.ordinaryTax = ordinaryTax;
  out.gainsTax = gainsTax;
  out.niit = niit;
  out.totalTax = ordinaryTax + gainsTax + niit;
}

export const investmentIncome = (form: TaxReturn) =>
  form.interest +
  form.qualifiedDividends +
  (form.longTermGains < 0 ? Math.max(form.longTermGains, -LOSS_LIMIT) : form.longTermGains) +
  form.nonqualifiedAnnuity;

/**
 * The capital loss to carry into next year (IRC 1212(b)(2)). Of the $3,000 that may be deducted, only as much is used up
 * as there was taxable income to absorb. The senior deduction is an exemption under section 151, so it is left out of that.
 */
export function lossCarriedOver(form: TaxReturn, { agi }: TaxLines, { deduction }: Schedule): number {
  const loss = Math.max(0, -form.longTermGains);
  const deducted = Math.min(loss, LOSS_LIMIT);
  return loss - Math.max(0, Math.min(deducted, agi + deducted - deduction * form.index));
}

/** The part of income that has the rates for gains. */
export const preferredIncome = (form: TaxReturn) => form.qualifiedDividends + Math.max(0, form.longTermGains);

/** The Social Security Benefits Worksheet. `other` is the rest of AGI. */
function taxableBenefits({ lowerFrom, upperFrom }: Schedule, form: TaxReturn, other: number): number {
  const benefits = form.socialSecurity;
  const provisional = other + form.taxExemptInterest + benefits / 2;
  if (provisional <= lowerFrom) return 0;
  if (provisional <= upperFrom) return LOWER_SHARE * Math.min(benefits, provisional - lowerFrom);
  const lowerPart = LOWER_SHARE * Math.min(benefits, upperFrom - lowerFrom);
  return Math.min(UPPER_SHARE * benefits, lowerPart + UPPER_SHARE * (provisional - upperFrom));
}

/** That worksheet backwards: the rest of an AGI, beside the benefits that are taxed in it. */
export function otherIncomeIn({ lowerFrom, upperFrom }: Schedule, form: TaxReturn, agi: number): number {
  const benefits = form.socialSecurity;
  // Provisional income with the taxed benefits on top.
  const total = agi + form.taxExemptInterest + benefits / 2;
  if (total <= lowerFrom) return agi;
  const lowerPart = LOWER_SHARE * Math.min(benefits, upperFrom - lowerFrom);
  const over = total - upperFrom - lowerPart;
  if (over <= 0) return agi - Math.min(lowerPart, (LOWER_SHARE / (1 + LOWER_SHARE)) * (total - lowerFrom));
  return agi - Math.min(UPPER_SHARE * benefits, lowerPart + (UPPER_SHARE / (1 + UPPER_SHARE)) * over);
}

/** Schedule 1-A, Part V. Each person's amount is phased out, so a couple loses it twice as fast. */
function seniorDeduction({ seniors, seniorFrom }: Schedule, agi: number): number {
  const { amount, phaseOutRate } = SENIOR_DEDUCTION;
  return seniors * Math.max(0, amount - phaseOutRate * Math.max(0, agi - seniorFrom));
}

/** The deductions backwards: the AGI of which they leave this much. */
export function agiLeaving(
  { deduction, seniors, seniorFrom }: Schedule,
  index: number,
  left: number,
): number {
  const least = left + deduction * index;
  if (seniors === 0) return least;
  const most = least + seniors * SENIOR_DEDUCTION.amount;
  const phasing = seniorFrom + (most - seniorFrom) / (1 + seniors * SENIOR_DEDUCTION.phaseOutRate);
  return Math.max(least, Math.min(most, phasing));
}

/** The tax rate schedule, by formula and not by the IRS's table in steps of $50. */
function scheduleTax({ brackets }: Schedule, income: number, index: number): number {
  let at = 0;
  while (income > brackets[at] * index) at += 3;
  return brackets[at + 1] * income - brackets[at + 2] * index;
}

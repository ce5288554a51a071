import { LOSS_LIMIT } from '../figures';
import type { TaxLines, TaxReturn } from '../income-tax';
import { LINE } from './rules';
import type { Part, StateForm, Terms } from './state-form';

/** What a state's return needs beyond the federal one. A couple is taken to split every income equally. */
export interface StateFacts {
  /** Parts of `form.ordinary`. The rest of it is from IRAs and 401(k)s (withdrawals, conversions, annuities bought with them). */
  wages: number;
  pensions: number;
  /** The part of `form.interest` that no state may tax. */
  treasuryInterest: number;
  /** Written by `stateIncomeTax`. */
  tax: number;
}

export const blankFacts = (): StateFacts => ({ wages: 0, pensions: 0, treasuryInterest: 0, tax: 0 });

// Amounts pass between the steps on one worksheet, because V8 allocates for each number that crosses a call.
// prettier-ignore
const {
  income: INCOME, taxable: TAXABLE, taxedGains: TAXED_GAINS, gains: GAINS, tax: TAX, wages: WAGES, pensions: PENSIONS, ira: IRA, interest: INTEREST, dividends: DIVIDENDS, benefits: BENEFITS, benefitsOverQuarter: BENEFITS_OVER_QUARTER, federalAgi: FEDERAL_AGI, federalTax: FEDERAL_TAX, standardDeduction: STANDARD_DEDUCTION, seniorDeduction: SENIOR_DEDUCTION
} = LINE;
const PRICES = Object.keys(LINE).length;
const ALL_BENEFITS = PRICES + 1;
const TOTAL = PRICES + 2;
const sheet = new Float64Array(TOTAL + 1);

/** Writes `facts.tax`. `lines` is the finished federal return. */
export function stateIncomeTax(law: StateForm, form: TaxReturn, lines: TaxLines, facts: StateFacts): void {
  facts.tax = 0;
  if (law.brackets.length === 0) return;
  copyFederal(law, form, lines, facts);
  sheet[INCOME] = lines.agi - facts.treasuryInterest - (law.taxesBenefits ? 0 : lines.taxableSocialSecurity);
  sheet[INCOME] -= totalOf(law.exclusions);
  const taxable = (sheet[TAXABLE] = sheet[INCOME] - totalOf(law.deductions));
  if (taxable <= 0) return;
  sheet[TAXED_GAINS] = Math.min(sheet[GAINS], taxable);
  applyBrackets(law);
  sheet[TAX] += totalOf(law.surcharges);
  facts.tax = Math.max(0, sheet[TAX] - totalOf(law.credits));
}

function copyFederal(law: StateForm, form: TaxReturn, lines: TaxLines, facts: StateFacts): void {
  const standardDeduction = law.federalDeduction * form.index;
  sheet[WAGES] = facts.wages;
  sheet[PENSIONS] = facts.pensions;
  sheet[IRA] = form.ordinary - facts.wages - facts.pensions;
  sheet[INTEREST] = form.interest - facts.treasuryInterest + form.nonqualifiedAnnuity;
  sheet[DIVIDENDS] = form.qualifiedDividends;
  sheet[GAINS] = Math.max(form.longTermGains, -LOSS_LIMIT);
  sheet[BENEFITS] = lines.taxableSocialSecurity;
  sheet[BENEFITS_OVER_QUARTER] = lines.taxableSocialSecurity - form.socialSecurity / 4;
  sheet[FEDERAL_AGI] = lines.agi;
  sheet[FEDERAL_TAX] = lines.totalTax;
  sheet[STANDARD_DEDUCTION] = standardDeduction;
  sheet[SENIOR_DEDUCTION] = lines.deduction - standardDeduction;
  sheet[ALL_BENEFITS] = form.socialSecurity;
  sheet[PRICES] = form.index * law.rise;
}

function totalOf({ flat, indexed, others }: Part): number {
  const fixed = flat + indexed * sheet[PRICES];
  if (others.length === 0) return fixed;
  addUp(others);
  return fixed + sheet[TOTAL];
}

/** Writes what the provisions come to at `TOTAL`. */
function addUp(provisions: readonly Terms[]): void {
  const prices = sheet[PRICES];
  let total = 0;
  let previous = 0;
  for (let at = 0; at < provisions.length; at++) {
    const terms = provisions[at];
    const { lines, share, points } = terms;
    if (sheet[WAGES] > terms.mostWages) {
      previous = 0;
      continue;
    }
    let limit = terms.indexedLimit ? terms.limit * prices : terms.limit;
    if (terms.lessBenefits) limit -= share * sheet[ALL_BENEFITS];
    if (terms.sharesLimit) limit -= previous;
    let covered = lines.length === 0 ? limit : 0;
    for (let line = 0; line < lines.length; line++) covered += share * sheet[lines[line]];

    const scale = terms.indexedThresholds ? prices : 1;
    const factor = points ? valueAt(points, sheet[terms.by] / scale) : terms.factor;
    let worth = terms.limitLast ? Math.min(covered * factor, limit) : Math.min(covered, limit) * factor;
    if (terms.taperRate !== 0)
      worth -= terms.taperRate * Math.max(0, sheet[terms.by] - terms.taperFrom * scale);
    previous = Math.max(0, terms.greater ? worth - previous : worth);
    total += previous;
  }
  sheet[TOTAL] = total;
}

function valueAt(points: Float64Array, income: number): number {
  let next = 0;
  while (next < points.length && points[next] < income) next += 2;
  if (next === 0) return points[1];
  if (next === points.length) return points[next - 1];
  const along = (income - points[next - 2]) / (points[next] - points[next - 2]);
  return points[next - 1] + along * (points[next + 1] - points[next - 1]);
}

function applyBrackets({ brackets, indexedBrackets }: StateForm): void {
  const prices = indexedBrackets ? sheet[PRICES] : 1;
  const taxable = sheet[TAXABLE];
  let at = 0;
  while (at + 3 < brackets.length && taxable > brackets[at + 3] * prices) at += 3;
  sheet[TAX] = brackets[at + 2] * prices + brackets[at + 1] * Math.max(0, taxable - brackets[at] * prices);
}

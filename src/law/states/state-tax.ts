import { LOSS_LIMIT, statusFigures } from '../figures';
import type { TaxLines, TaxReturn } from '../income-tax';
import type { StateCode } from './names';
import { LINE, rulesOf, type StateLaw, type StateRules, type StatusRules, type Terms } from './rules';
import { TABLE_YEAR } from './shorthand';
import { A_TO_L } from './table-a-l';
import { M_TO_N } from './table-m-n';
import { O_TO_W } from './table-o-w';

export type { StateRules };

/** What a state's return needs beyond the federal one. A couple is taken to split every income equally. */
export interface StateFacts {
  /** Ages at the year's end of those on the return. `otherAge` is 0 on a single return. */
  age: number;
  otherAge: number;
  /** Parts of `form.ordinary`. The rest of it is from IRAs and 401(k)s (withdrawals, conversions, annuities bought with them). */
  wages: number;
  pensions: number;
  /** The part of `form.interest` that no state may tax. */
  treasuryInterest: number;
  /** Written by `stateIncomeTax`. */
  tax: number;
}

export const blankFacts = (): StateFacts => ({
  age: 0,
  otherAge: 0,
  wages: 0,
  pensions: 0,
  treasuryInterest: 0,
  tax: 0,
});

const TABLE: Record<StateCode, StateLaw> = { ...A_TO_L, ...M_TO_N, ...O_TO_W };

/** This builds its records anew, so a plan looks them up once. */
export const stateRules = (code: StateCode): StateRules => rulesOf(TABLE[code]);

export const stateSource = (code: StateCode): string => TABLE[code].source;

// Amounts pass between the steps on one worksheet, because V8 allocates for each number that crosses a call.
const PRICES = Object.keys(LINE).length;
const FACTOR = PRICES + 1;
const TOTAL = PRICES + 2;
const sheet = new Float64Array(TOTAL + 1);

const TABLE_DEDUCTION = statusFigures(TABLE_YEAR, false).standardDeduction;

/** Writes `facts.tax`. `lines` is the finished federal return. */
export function stateIncomeTax(rules: StateRules, form: TaxReturn, lines: TaxLines, facts: StateFacts): void {
  const law = form.joint ? rules.joint : rules.single;
  facts.tax = 0;
  if (law.brackets.length === 0) return;
  copyFederal(form, lines, facts);
  sheet[LINE.income] =
    lines.agi - facts.treasuryInterest - (law.taxesBenefits ? 0 : lines.taxableSocialSecurity);
  addUp(law.exclusions, form, facts);
  sheet[LINE.income] -= sheet[TOTAL];
  addUp(law.deductions, form, facts);
  sheet[LINE.taxable] = sheet[LINE.income] - sheet[TOTAL];
  if (sheet[LINE.taxable] <= 0) return;
  sheet[LINE.taxedGains] = Math.min(sheet[LINE.gains], sheet[LINE.taxable]);
  applyBrackets(law);
  addUp(law.surcharges, form, facts);
  sheet[LINE.tax] += sheet[TOTAL];
  addUp(law.credits, form, facts);
  facts.tax = Math.max(0, sheet[LINE.tax] - sheet[TOTAL]);
}

function copyFederal(form: TaxReturn, lines: TaxLines, facts: StateFacts): void {
  const figures = statusFigures(form.year, form.joint);
  sheet[LINE.wages] = facts.wages;
  sheet[LINE.pensions] = facts.pensions;
  sheet[LINE.ira] = form.ordinary - facts.wages - facts.pensions;
  sheet[LINE.interest] = form.interest - facts.treasuryInterest + form.nonqualifiedAnnuity;
  sheet[LINE.dividends] = form.qualifiedDividends;
  sheet[LINE.gains] = Math.max(form.longTermGains, -LOSS_LIMIT);
  sheet[LINE.benefits] = lines.taxableSocialSecurity;
  sheet[LINE.benefitsOverQuarter] = lines.taxableSocialSecurity - form.socialSecurity / 4;
  sheet[LINE.federalAgi] = lines.agi;
  sheet[LINE.federalTax] = lines.totalTax;
  sheet[LINE.standardDeduction] =
    (figures.standardDeduction + form.seniors * figures.ageAddition) * form.index;
  sheet[LINE.seniorDeduction] = lines.deduction - sheet[LINE.standardDeduction];
  // `index` counts from the newest federal figures, whose own rise covers the years since the table's.
  sheet[PRICES] = (form.index * statusFigures(form.year, false).standardDeduction) / TABLE_DEDUCTION;
}

/** Writes what the provisions come to at `TOTAL`. */
function addUp(provisions: readonly Terms[], form: TaxReturn, facts: StateFacts): void {
  let total = 0;
  let previous = 0;
  for (let at = 0; at < provisions.length; at++) {
    const terms = provisions[at];
    let people = facts.age >= terms.fromAge && facts.age < terms.underAge ? 1 : 0;
    if (form.joint && facts.otherAge >= terms.fromAge && facts.otherAge < terms.underAge) people++;
    if (people === 0 || facts.wages > terms.mostWages) {
      previous = 0;
      continue;
    }
    const share = form.joint ? people / 2 : 1;

    let limit = terms.limit * (terms.perPerson ? people : 1) * (terms.indexedLimit ? sheet[PRICES] : 1);
    if (terms.lessBenefits) limit -= share * form.socialSecurity;
    if (terms.sharesLimit) limit -= previous;
    let covered = terms.lines.length === 0 ? limit : 0;
    for (let line = 0; line < terms.lines.length; line++) covered += share * sheet[terms.lines[line]];

    readFactor(terms);
    const taperFrom = terms.taperFrom * (terms.indexedThresholds ? sheet[PRICES] : 1);
    const lost = terms.taperRate * Math.max(0, sheet[terms.by] - taperFrom);
    const factor = sheet[FACTOR];
    const worth =
      (terms.limitLast ? Math.min(covered * factor, limit) : Math.min(covered, limit) * factor) - lost;
    previous = Math.max(0, terms.greater ? worth - previous : worth);
    total += previous;
  }
  sheet[TOTAL] = total;
}

/** Writes the provision's multiplier at `FACTOR`. */
function readFactor(terms: Terms): void {
  const { points } = terms;
  const income = terms.indexedThresholds ? sheet[terms.by] / sheet[PRICES] : sheet[terms.by];
  let next = 0;
  while (next < points.length && points[next] < income) next += 2;
  if (next === 0) sheet[FACTOR] = points[1];
  else if (next === points.length) sheet[FACTOR] = points[next - 1];
  else {
    const along = (income - points[next - 2]) / (points[next] - points[next - 2]);
    sheet[FACTOR] = points[next - 1] + along * (points[next + 1] - points[next - 1]);
  }
}

function applyBrackets({ brackets, indexedBrackets }: StatusRules): void {
  const prices = indexedBrackets ? sheet[PRICES] : 1;
  let rest = sheet[LINE.taxable];
  let tax = 0;
  for (let at = brackets.length - 2; at >= 0; at -= 2) {
    const foot = brackets[at] * prices;
    if (rest <= foot) continue;
    tax += brackets[at + 1] * (rest - foot);
    rest = foot;
  }
  sheet[LINE.tax] = tax;
}

/** Tax-deferred money moves to the Roth until income reaches the year's level. What is spent counts towards it. */

import { agiLeaving, investmentIncome, otherIncomeIn, preferredIncome } from '../../law/income-tax';
import type { Ceiling } from './ceilings';
import type { Year } from './year';

/** A dollar over Medicare's edge, or over the health credit's cliff, costs thousands. Conversions stop this far below. */
const CLEARANCE = 1;

/** Sets the year's level, if there is one and money to fill it. A death can end the health cover, and the poverty line then sets none. */
export function openConversions(year: Year): void {
  const ceiling = year.older + year.younger > 0 ? year.terms.ceilings[year.t] : undefined;
  year.ceiling =
    ceiling !== undefined && ceiling.of === 'credit' && year.benchmark === 0 ? undefined : ceiling;
  year.fill = year.olderConverted = year.youngerConverted = 0;
}

/** Works the return backwards, from the level to the income that reaches it. */
export function findFill({ of, single, joint }: Ceiling, year: Year): void {
  const { form } = year;
  const { schedule } = year.filing;
  const top = form.joint ? joint : single;
  let other: number;
  if (of === 'credit')
    other = top * year.povertyLine - CLEARANCE - form.taxExemptInterest - form.socialSecurity;
  else {
    const level = top * form.index;
    const agi =
      of === 'medicare'
        ? level - CLEARANCE - form.taxExemptInterest
        : agiLeaving(schedule, form.index, of === 'ordinary' ? level + preferredIncome(form) : level);
    other = otherIncomeIn(schedule, form, agi);
  }
  const ordinary = other - investmentIncome(form);
  year.fill = ordinary > 0 ? Math.min(ordinary - year.ordinary, year.older + year.younger) : 0;
}

/** Converts beside what has been taken. */
export function convert(year: Year): void {
  const room =
    year.fill === year.older + year.younger ? Infinity : year.fill - year.olderTaken - year.youngerTaken;
  year.olderConverted = year.youngerConverted = 0;
  if (room <= 0) return;
  year.olderConverted = Math.min(room, year.older - year.olderTaken);
  year.youngerConverted = Math.min(room - year.olderConverted, year.younger - year.youngerTaken);
}

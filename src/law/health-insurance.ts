/** The premium tax credit (IRC 36B) and Medicaid, for people under 65 who buy their own insurance. */

import { figuresFor, PREMIUM_RATIOS } from './figures';

/** As multiples of the poverty line: the credit is for incomes from the first to the second. */
export const CREDIT_RANGE = { floor: 1, cliff: 4 } as const;
const EXPANDED_MEDICAID = 1.38;
const NOT_EXPANDED: readonly string[] = ['AL', 'FL', 'GA', 'KS', 'MS', 'SC', 'TN', 'TX', 'WY'];

/** A year's average benchmark premium at 40 in 2026, by KFF. */
const BENCHMARK = { age: 40, premium: 12 * 625 };
const CURVE_FROM = 21;
/** CMS's default age curve, from 21 to 64. */
const AGE_CURVE = [
  1, 1, 1, 1, 1.004, 1.024, 1.048, 1.087, 1.119, 1.135, 1.159, 1.183, 1.198, 1.214, 1.222, 1.23, 1.238, 1.246,
  1.262, 1.278, 1.302, 1.325, 1.357, 1.397, 1.444, 1.5, 1.563, 1.635, 1.706, 1.786, 1.865, 1.952, 2.04, 2.135,
  2.23, 2.333, 2.437, 2.548, 2.603, 2.714, 2.81, 2.873, 2.952, 3,
];

/** The average benchmark premium for a year at an age. It is 0 from 65, when Medicare takes over. */
export function usualPremium(age: number): number {
  return (
    (BENCHMARK.premium * (AGE_CURVE[Math.max(0, age - CURVE_FROM)] ?? 0)) /
    AGE_CURVE[BENCHMARK.age - CURVE_FROM]
  );
}

export function povertyLine(year: number, state: string, people: number): number {
  const [first, other] = figuresFor(year).povertyLines[state === 'AK' || state === 'HI' ? state : 'usual'];
  return first + (people - 1) * other;
}

/** The multiple of the poverty line up to which an adult gets Medicaid. An unknown state is taken to be like most. */
export function medicaidTop(state: string): number {
  return NOT_EXPANDED.includes(state) ? -Infinity : state === 'WI' ? CREDIT_RANGE.floor : EXPANDED_MEDICAID;
}

/** What a household that has the credit pays towards the benchmark premium. Form 8962 cuts the ratio to a whole percent. */
export function expectedPayment(year: number, income: number, line: number): number {
  const shares = figuresFor(year).premiumShares;
  const ratio = Math.floor((100 * income) / line);
  if (ratio < PREMIUM_RATIOS[0]) return shares[0] * Math.max(0, income);
  for (let k = 1; k < PREMIUM_RATIOS.length; k++) {
    const along = (ratio - PREMIUM_RATIOS[k - 1]) / (PREMIUM_RATIOS[k] - PREMIUM_RATIOS[k - 1]);
    if (along < 1) return (shares[k] + along * (shares[k + 1] - shares[k])) * income;
  }
  return shares[shares.length - 1] * income;
}

export type Cover = 'medicaid' | 'credit' | 'full';

/** `income` is AGI plus exempt interest and untaxed Social Security. */
export function coverAt(income: number, line: number, medicaid: number): Cover {
  if (income <= medicaid * line) return 'medicaid';
  return income >= CREDIT_RANGE.floor * line && income <= CREDIT_RANGE.cliff * line ? 'credit' : 'full';
}

export function premiumCredit(
  year: number,
  state: string,
  people: number,
  income: number,
  benchmark: number,
): number {
  const line = povertyLine(year, state, people);
  return coverAt(income, line, medicaidTop(state)) === 'credit'
    ? Math.max(0, benchmark - expectedPayment(year, income, line))
    : 0;
}

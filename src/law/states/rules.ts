/** The form in which a state's law is written down. */

/** The amounts that a provision may refer to, each with its place on the worksheet. */
export const LINE = {
  wages: 0,
  pensions: 1,
  ira: 2,
  /** Interest other than the Treasury's, and the taxed part of an annuity bought with taxable money. */
  interest: 3,
  dividends: 4,
  gains: 5,
  /** The Social Security in federal AGI. */
  benefits: 6,
  /** The part of that which exceeds a quarter of all benefits. */
  benefitsOverQuarter: 7,
  federalAgi: 8,
  federalTax: 9,
  /** The federal standard deduction with its age additions. */
  standardDeduction: 10,
  seniorDeduction: 11,
  /** The state's AGI. Exclusions see it before any of them is taken. */
  income: 12,
  taxable: 13,
  /** The gains that the deductions leave in taxable income. */
  taxedGains: 14,
  /** The tax from the brackets. Credits see it with the surcharges. */
  tax: 15,
} as const;

export type Line = keyof typeof LINE;

/** One figure for both kinds of return, or single and then joint. */
export type Pair = number | readonly [number, number];

/** Incomes and values in turn, joined by straight lines and level beyond the ends. An income given twice is a cliff. */
export type Points = readonly number[];

export interface Scale {
  single: Points;
  joint: Points;
}

/** An exclusion, deduction, surcharge or credit: the lesser of `of` and its limit, times `times`, less `taper`. */
export interface Provision {
  /** The lines that it covers, as far as they belong to people of the right age. Without any, it is the limit itself. */
  of?: readonly Line[];
  /** The limit for the return. */
  amount?: Pair;
  /** The limit for each person of the right age. */
  each?: Pair;
  /** The limit falls by the Social Security that those people receive. */
  lessBenefits?: boolean;
  fromAge?: number;
  underAge?: number;
  /** The most wages that the return may have. */
  mostWages?: number;
  times?: Pair | Scale;
  /** The limit applies after `times`, and not before. */
  limitLast?: boolean;
  /** What is lost for each dollar of income over `from`. */
  taper?: { rate: number; from: Pair };
  /** The income that `times` and `taper` go by. It is federal AGI unless given. */
  by?: Line;
  /** It shares its limit with the provision before it, or only the greater of the two counts. */
  previous?: 'shares' | 'greater';
  /** What follows prices: the limit alone, or the income thresholds too. */
  indexed?: 'limit' | 'all';
}

export interface StateLaw {
  source: string;
  /** The foot of each bracket and its rate, in turn. A state without any has no tax. */
  brackets?: Points;
  /** A couple's brackets, where they differ. */
  joint?: Points | 'doubled';
  indexedBrackets?: boolean;
  /** Social Security starts out in the state's income. */
  taxesBenefits?: boolean;
  exclusions?: readonly Provision[];
  deductions?: readonly Provision[];
  surcharges?: readonly Provision[];
  credits?: readonly Provision[];
}

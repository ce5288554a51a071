/** The form in which a state's law is written down, and the uniform records that the return is worked from. */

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
type Pair = number | readonly [number, number];

/** Incomes and values in turn, joined by straight lines and level beyond the ends. An income given twice is a cliff. */
type Points = readonly number[];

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

const pick = (pair: Pair, joint: boolean) => (typeof pair === 'number' ? pair : pair[joint ? 1 : 0]);

function pointsOf(times: Pair | Scale, joint: boolean): Points {
  if (typeof times === 'object' && 'single' in times) return joint ? times.joint : times.single;
  return [0, pick(times, joint)];
}

function termsOf(provision: Provision, joint: boolean) {
  const { amount, each, taper } = provision;
  return {
    lines: Uint8Array.from(provision.of ?? [], (line) => LINE[line]),
    limit: pick(each ?? amount ?? Infinity, joint),
    perPerson: each !== undefined,
    lessBenefits: provision.lessBenefits ?? false,
    fromAge: provision.fromAge ?? 0,
    underAge: provision.underAge ?? Infinity,
    mostWages: provision.mostWages ?? Infinity,
    points: Float64Array.from(pointsOf(provision.times ?? 1, joint)),
    limitLast: provision.limitLast ?? false,
    taperRate: taper?.rate ?? 0,
    taperFrom: pick(taper?.from ?? 0, joint),
    by: LINE[provision.by ?? 'federalAgi'],
    sharesLimit: provision.previous === 'shares',
    greater: provision.previous === 'greater',
    indexedLimit: provision.indexed !== undefined,
    indexedThresholds: provision.indexed === 'all',
  };
}

/** A provision for one kind of return, with every field present so that all have one shape. */
export type Terms = Readonly<ReturnType<typeof termsOf>>;

function bracketsOf({ brackets = [], joint: couple = brackets }: StateLaw, joint: boolean): Points {
  if (!joint) return brackets;
  return couple === 'doubled' ? brackets.map((value, at) => (at % 2 === 0 ? 2 * value : value)) : couple;
}

function statusRules(law: StateLaw, joint: boolean) {
  const terms = (provisions: readonly Provision[] = []) => provisions.map((one) => termsOf(one, joint));
  return {
    brackets: Float64Array.from(bracketsOf(law, joint)),
    indexedBrackets: law.indexedBrackets ?? false,
    taxesBenefits: law.taxesBenefits ?? false,
    exclusions: terms(law.exclusions),
    deductions: terms(law.deductions),
    surcharges: terms(law.surcharges),
    credits: terms(law.credits),
  };
}

export type StatusRules = Readonly<ReturnType<typeof statusRules>>;

export interface StateRules {
  readonly single: StatusRules;
  readonly joint: StatusRules;
}

export const rulesOf = (law: StateLaw): StateRules => ({
  single: statusRules(law, false),
  joint: statusRules(law, true),
});

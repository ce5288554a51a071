import { CHOICE_INPUTS, NUMBER_INPUTS, SWITCH_INPUTS } from './inputs';
import type { ChoiceKey, NumberKey, SwitchKey } from './inputs';
import type { Series } from './history';

export const MAX_ASSETS = 30;
export const MAX_UPLOADS = 100;
export const MAX_CASH_FLOWS = 200;
export const MAX_NAME_LENGTH = 80;

/** An income or an expense, paid at the end of each year in which the first person's age is in its range. */
export interface CashFlow {
  readonly name: string;
  readonly amount: number;
  readonly fromAge: number;
  readonly toAge: number;
  /** Whether it rises with inflation from today. */
  readonly indexed: boolean;
}

export type Settings = { readonly [Key in NumberKey]: number } & {
  readonly [Key in ChoiceKey]: (typeof CHOICE_INPUTS)[Key]['default'];
} & { readonly [Key in SwitchKey]: boolean };

/** All that a user tells Longview. It is plain JSON, and it alone fixes every result. */
export interface Plan extends Settings {
  readonly incomes: readonly CashFlow[];
  readonly expenses: readonly CashFlow[];
  /** The ids of the built-in and uploaded series to invest in. */
  readonly assets: readonly string[];
  readonly uploads: readonly Series[];
  /** The id of the upload that holds inflation, or null for the data set's CPI. */
  readonly inflationSeries: string | null;
  /** The largest starting holding of an asset, as a share of savings, by id. A missing id has no limit. */
  readonly assetLimits: Readonly<Record<string, number>>;
  /** The user's own mix, for comparison: shares of savings by asset id, and under OWN_ANNUITY. */
  readonly ownMix: Readonly<Record<string, number>>;
}

export const OWN_ANNUITY = 'annuity';

const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries({ ...NUMBER_INPUTS, ...CHOICE_INPUTS, ...SWITCH_INPUTS }).map(([key, input]) => [
    key,
    input.default,
  ]),
) as Settings;

/** The realistic example of a first visit. */
export const DEFAULT_PLAN: Plan = {
  ...DEFAULT_SETTINGS,
  incomes: [{ name: 'Social Security', amount: 24_000, fromAge: 65, toAge: 120, indexed: true }],
  expenses: [],
  // prettier-ignore
  assets: ['FI-MUNI', 'FI-INVGRD', 'USEQ-SM', 'USEQ-SMVAL', 'USEQ-SMGRTH', 'USEQ-LG', 'USEQ-MID', 'USEQ-LGVAL', 'USEQ-LGGRTH', 'NUSEQ'],
  uploads: [],
  inflationSeries: null,
  assetLimits: {},
  ownMix: {},
};

/** The paper's case study, but for the larger number of test scenarios. */
export const PAPER_OPTIMISTIC: Plan = {
  ...DEFAULT_PLAN,
  spending: 30_000,
  shift: 0,
  savings: 500_000,
  annuityRate: 0.05,
  lifeTable: 'ssa-2014',
  lastYear: 2015,
  trainingScenarios: 100,
  spendingRises: false,
  saveSurplus: false,
  incomes: [],
};

export const PAPER_PESSIMISTIC: Plan = { ...PAPER_OPTIMISTIC, shift: 0.12 };

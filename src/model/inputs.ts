/** Every input of a plan, declared once. Validation, the form and the table in the docs derive from here. */

export interface NumberInput {
  readonly label: string;
  readonly help: string;
  /** The paper's symbol. */
  readonly symbol?: string;
  /** A percent is stored as a decimal and shown times 100. */
  readonly unit: 'money' | 'percent' | 'whole' | 'number';
  readonly min: number;
  readonly max: number;
  readonly default: number;
}

export interface ChoiceInput<Value extends string = string> {
  readonly label: string;
  readonly help: string;
  readonly options: Readonly<Record<Value, string>>;
  readonly default: NoInfer<Value>;
}

export interface SwitchInput {
  readonly label: string;
  readonly help: string;
  readonly default: boolean;
}

type Limits = readonly [min: number, max: number];

function number(
  unit: NumberInput['unit'],
  [min, max]: Limits,
  initial: number,
  label: string,
  help: string,
  symbol?: string,
): NumberInput {
  return { unit, min, max, default: initial, label, help, symbol };
}

const choice = <Value extends string>(input: ChoiceInput<Value>) => input;

const AGES: Limits = [18, 100];
const HEALTH: Limits = [0.25, 5];
const YEARS: Limits = [1600, 2200];
const SEXES = { male: 'Man', female: 'Woman' };
const HEALTH_HELP =
  'Scales each year’s chance of dying: 100% is average, 70% very healthy, 200% poor health.';

// prettier-ignore
export const NUMBER_INPUTS = {
  spending: number('money', [0, 1e10], 56_000, 'Yearly spending', 'All that you spend in a year, whatever pays for it.', 'L'),
  shift: number('percent', [0, 0.3], 0.03, 'Pessimism', 'Taken off every yearly return in history. The paper tries 0% and 12%.'),
  savings: number('money', [1000, 1e10], 750_000, 'Savings', 'What you have today to invest or to buy an annuity with.', 'V₀'),
  age: number('whole', AGES, 65, 'Age', 'Your age today.'),
  health: number('percent', HEALTH, 1, 'Risk of dying, against average', HEALTH_HELP),
  partnerAge: number('whole', AGES, 63, 'Partner’s age', 'Your partner’s age today.'),
  partnerHealth: number('percent', HEALTH, 1, 'Partner’s risk, against average', HEALTH_HELP),
  horizon: number('whole', [1, 60], 35, 'Years to plan for', 'Later years carry no weight. Until you change it, it runs to age 100 of the youngest.', 'T'),
  inflation: number('percent', [-0.05, 0.2], 0.03, 'Inflation', 'The yearly rise in prices.', 'ρ'),
  fee: number('percent', [0, 0.05], 0, 'Yearly fee', 'Taken from the portfolio at the end of each year.'),
  annuityRate: number('percent', [0, 0.25], 0.0781, 'Annuity payout rate', 'Your quote: the first year’s income as a share of the premium.', 'A'),
  annuityRise: number('percent', [0, 0.1], 0, 'Annuity’s yearly rise', '0% is a level annuity. A rising one has a lower quote.'),
  annuityLimit: number('percent', [0, 1], 1, 'Most to put in the annuity', 'As a share of your savings.'),
  fairInterest: number('percent', [0, 0.15], 0.05, 'Interest for the fair rate', 'Only sets the fair rate shown beside your quote.'),
  firstYear: number('whole', YEARS, 1985, 'First year of history', 'Futures are drawn from these years.'),
  lastYear: number('whole', YEARS, 2023, 'Last year of history', 'Futures are drawn from these years.'),
  blockLength: number('whole', [1, 20], 1, 'Years drawn together', '1 draws each year on its own. More keeps runs of good and bad years.'),
  sigma: number('number', [0, 100], 1, 'Kernel sharpness', 'How alike two pasts must be for the rule to treat them alike. Higher is pickier.', 'σ'),
  window: number('whole', [1, 10], 5, 'Years the rule looks back', 'How many past years of returns the rule sees.', 'm'),
  lambda: number('number', [0, 1e6], 100, 'Restraint on the rule', 'Higher keeps rebalancing small. Lower lets it fit the training futures, luck included.', 'λ'),
  kappa: number('number', [0, 1000], 2, 'Cost of running short', 'Dollars of estate you would give up to avoid being a dollar short in the last year.', 'κ'),
  kappaGrowth: number('percent', [0, 0.3], 0.2, 'Extra cost for each year earlier', 'Running short a year sooner counts this much more.', 'r̄'),
  turnover: number('percent', [0, 2], 0.2, 'Most to rebalance in a year', 'Purchases plus sales, as a share of last year’s portfolio.', 'α'),
  trainingScenarios: number('whole', [1, 2000], 200, 'Training futures', 'The plan is fitted to this many futures. More is steadier and slower.', 'S'),
  testScenarios: number('whole', [10, 20_000], 2000, 'Test futures', 'The plan is judged on this many futures that it has never seen.'),
  seed: number('whole', [0, 999_999_999], 1, 'Seed', 'The same seed draws the same futures.'),
  shortChance: number('percent', [0.005, 0.5], 0.05, 'Chance of running short you accept', 'Used to find the most that you can spend.'),
} satisfies Record<string, NumberInput>;

export const CHOICE_INPUTS = {
  sex: choice({ label: 'Sex', help: 'Picks the life table’s column.', options: SEXES, default: 'male' }),
  partnerSex: choice({
    label: 'Partner’s sex',
    help: 'Picks the life table’s column.',
    options: SEXES,
    default: 'female',
  }),
  lifeTable: choice({
    label: 'Life table',
    help: 'US Social Security period tables.',
    options: { 'ssa-2023': '2023, the newest', 'ssa-2014': '2014, the paper’s (as revised)' },
    default: 'ssa-2023',
  }),
  dataSet: choice({
    label: 'Data set',
    help: 'The built-in history of returns.',
    options: {
      'ten-classes': 'Ten asset classes, 1985–2023',
      'us-since-1928': 'US stocks and bonds, 1928–2024',
    },
    default: 'ten-classes',
  }),
  strategy: choice({
    label: 'Strategy',
    help: 'The paper’s rule looks at past returns. The wealth-aware rule looks at your age and balance.',
    options: { paper: 'The paper’s plan', 'wealth-aware': 'Wealth-aware' },
    default: 'paper',
  }),
  rule: choice({
    label: 'Rebalancing rule',
    help: 'How past returns turn into trades: by likeness to training futures, in a straight line, or not at all.',
    options: { kernel: 'Kernel', linear: 'Linear', none: 'No rule' },
    default: 'kernel',
  }),
  regulariser: choice({
    label: 'Kind of restraint',
    help: 'L2 keeps all the rule’s coefficients small. L1 sets most of them to zero.',
    options: { l2: 'L2 (squares)', l1: 'L1 (absolute values)' },
    default: 'l2',
  }),
  precision: choice({
    label: 'Precision',
    help: 'How many directions the rule may use. Full precision can take minutes.',
    options: { standard: 'Standard', high: 'High (up to 12 directions)', full: 'Full (all directions)' },
    default: 'standard',
  }),
};

// prettier-ignore
export const SWITCH_INPUTS = {
  couple: { label: 'Plan for a couple', help: 'The estate passes at the second death.', default: false },
  spendingRises: { label: 'Spending rises with inflation', help: 'Otherwise it stays flat and buys less each year, as in the paper.', default: true },
  saveSurplus: { label: 'Save income above spending', help: 'It is invested in equal parts. In the paper it is lost.', default: true },
  annuityJoint: { label: 'Joint annuity', help: 'Pays until the second death. Otherwise it stops at yours.', default: true },
  drawInflation: { label: 'Draw inflation from history', help: 'Each year takes the inflation that came with its returns.', default: false },
} satisfies Record<string, SwitchInput>;

// prettier-ignore
export const CASH_FLOW_INPUTS = {
  amount: number('money', [0, 1e10], 10_000, 'Amount a year', 'In today’s money if it rises with inflation.'),
  fromAge: number('whole', [18, 160], 65, 'From age', 'Your age in its first year.'),
  toAge: number('whole', [18, 160], 120, 'To age', 'Your age in its last year.'),
};

export const SHARE_INPUT = number('percent', [0, 1], 1, 'Share', 'A share of your savings.');

export type NumberKey = keyof typeof NUMBER_INPUTS;
export type ChoiceKey = keyof typeof CHOICE_INPUTS;
export type SwitchKey = keyof typeof SWITCH_INPUTS;

/** Why the value does not suit the input, or nothing when it does. */
export function rangeProblem(input: NumberInput, value: number): string | undefined {
  const whole = input.unit === 'whole';
  if (value >= input.min && value <= input.max && (!whole || Number.isInteger(value))) return undefined;
  return `must be ${whole ? 'a whole number ' : ''}from ${inputText(input, input.min)} to ${inputText(input, input.max)}`;
}

/** A value as its field shows it. */
export function inputText({ unit }: Pick<NumberInput, 'unit'>, value: number): string {
  if (unit === 'percent') return `${Number((value * 100).toPrecision(10))}%`;
  if (unit === 'money') return `$${value.toLocaleString('en-US', { maximumFractionDigits: 2 })}`;
  return String(value);
}

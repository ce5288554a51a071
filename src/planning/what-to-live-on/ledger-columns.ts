import type { CsvCell } from '../../data/csv';
import { ACCOUNTS } from '../../model/lives/accounts';
import type { AccountYear, TaxYear } from '../../model/ledger';
import type { PathYear } from './replay';

export interface LedgerColumn {
  /** Its heading at the command line. Those of the tax return are the keys of a tax case. */
  readonly key: string;
  readonly label: string;
  readonly part: 'when' | 'cash' | 'accounts' | 'tax' | 'note';
  readonly kind: 'money' | 'plain' | 'level' | 'rate';
  of(year: PathYear): CsvCell;
}

const CASH = {
  start: 'Start value',
  growth: 'Growth',
  fees: 'Fees',
  spending: 'Spending',
  tax: 'Tax',
  annuity: 'Annuity',
  ladder: 'TIPS ladder',
  income: 'Other income',
  contribution: 'Saving from pay',
  sales: 'Sales',
  shortfall: 'Shortfall',
  saved: 'Saved',
  unspent: 'Unspent',
  end: 'End value',
  estate: 'Estate',
} as const satisfies Partial<Record<keyof PathYear, string>>;

export const ACCOUNT_NAMES = ['Taxable', 'Your IRA', 'Partner’s IRA', 'Roth'];
const ACCOUNT_KEYS = ['taxable', 'deferred', 'partnerDeferred', 'roth'];
const FLOWS: readonly (keyof AccountYear)[] = [
  'start',
  'growth',
  'required',
  'withdrawn',
  'converted',
  'saved',
  'end',
];

type TaxColumn = readonly [
  key: string,
  label: string,
  of: (taxes: TaxYear) => CsvCell,
  kind?: LedgerColumn['kind'],
];

// prettier-ignore
const TAX: readonly TaxColumn[] = [
  ['filing', 'Filing', ({ form }) => (form.joint ? 'joint' : 'single'), 'plain'],
  ['seniors', 'People of 65 or more', ({ form }) => form.seniors, 'plain'],
  ['index', 'Index of the brackets', ({ form }) => form.index, 'level'],
  ['ordinary', 'Ordinary income', ({ form }) => form.ordinary],
  ['nonqualifiedAnnuity', 'Taxed part of an annuity', ({ form }) => form.nonqualifiedAnnuity],
  ['interest', 'Interest', ({ form }) => form.interest],
  ['taxExemptInterest', 'Exempt interest', ({ form }) => form.taxExemptInterest],
  ['qualifiedDividends', 'Dividends', ({ form }) => form.qualifiedDividends],
  ['longTermGains', 'Gains', ({ form }) => form.longTermGains],
  ['socialSecurity', 'Social Security', ({ form }) => form.socialSecurity],
  ['taxableSocialSecurity', 'Taxed part of it', ({ lines }) => lines.taxableSocialSecurity],
  ['agi', 'Adjusted gross income', ({ lines }) => lines.agi],
  ['deduction', 'Deductions', ({ lines }) => lines.deduction],
  ['taxableIncome', 'Taxable income', ({ lines }) => lines.taxableIncome],
  ['ordinaryTax', 'Ordinary tax', ({ lines }) => lines.ordinaryTax],
  ['gainsTax', 'Tax on gains', ({ lines }) => lines.gainsTax],
  ['niit', 'Investment income tax', ({ lines }) => lines.niit],
  ['totalTax', 'Federal or flat tax', ({ lines }) => lines.totalTax],
  ['stateTax', 'State tax', ({ state }) => state],
  ['medicareSurcharge', 'Medicare surcharges', ({ medicare }) => medicare],
  ['earlyPenalty', 'Early-withdrawal penalty', ({ earlyPenalty }) => earlyPenalty],
  ['marginalRate', 'Marginal rate', ({ marginalRate }) => marginalRate, 'rate'],
  ['basis', 'Cost basis at the end', ({ basis }) => basis],
];

// prettier-ignore
const MORE_TAX: readonly TaxColumn[] = [
  ['wages', 'Pay within ordinary income', ({ wages }) => wages],
  ['treasuryInterest', 'Treasuries within interest', ({ treasuryInterest }) => treasuryInterest],
  ['payrollTax', 'Payroll tax', ({ payroll }) => payroll],
  ['healthPremium', 'Health premium, after its credit', ({ premium }) => premium],
  ['healthCredit', 'Health credit', ({ credit }) => credit],
];

const column = (
  part: LedgerColumn['part'],
  key: string,
  label: string,
  of: LedgerColumn['of'],
  kind: LedgerColumn['kind'] = 'money',
): LedgerColumn => ({ part, key, label, of, kind });

type Amount = { [Key in keyof PathYear]-?: PathYear[Key] extends number ? Key : never }[keyof PathYear];

/** One of a year's amounts of money, under its own name unless another key is given. */
const amount = (part: LedgerColumn['part'], field: Amount, label: string, key: string = field) =>
  column(part, key, label, (year) => year[field]);

const taxColumns = (columns: readonly TaxColumn[]) =>
  columns.map(([key, label, of, kind]) => column('tax', key, label, ({ taxes }) => taxes && of(taxes), kind));

const accountColumns = (flows: readonly (keyof AccountYear)[]) =>
  ACCOUNTS.flatMap((_, k) =>
    flows.map((flow) =>
      column(
        'accounts',
        `${ACCOUNT_KEYS[k]}.${flow}`,
        `${ACCOUNT_NAMES[k]}: ${flow}`,
        ({ accounts }) => accounts[k][flow],
      ),
    ),
  );

/** Every column of the ledger. An untaxed one has no accounts and no return. */
export function ledgerColumns(taxed: boolean): LedgerColumn[] {
  const cash = [
    column('when', 'age', 'Age', ({ age }) => age, 'plain'),
    column('when', 'returnsOf', 'Returns of', ({ drawn }) => drawn, 'plain'),
    ...(Object.keys(CASH) as (keyof typeof CASH)[]).map((key) => amount('cash', key, CASH[key])),
    column('cash', 'prices', 'Price level', ({ prices }) => prices, 'level'),
    column('cash', 'alive', 'Alive', ({ alive }) => alive, 'plain'),
    column('tax', 'year', 'Year', ({ year }) => year, 'plain'),
  ];
  // Columns are only ever added at the end, so that a script that counts them keeps working.
  const reacting = [
    amount('cash', 'trim', 'Trim'),
    amount('cash', 'annuitised', 'Annuity bought'),
    amount('cash', 'home', 'Income from the home', 'fromHome'),
    amount('cash', 'homeEquity', 'Home, less its debts'),
  ];
  const later = [
    amount('cash', 'care', 'Care, within spending'),
    amount('cash', 'careFromMedicaid', 'Care left to Medicaid'),
    amount('cash', 'match', 'Employers’ match, within other income'),
  ];
  const money = column('note', 'money', 'Money', () => 'future', 'plain');
  if (!taxed) return [...cash, ...reacting, ...later, money];
  return [
    ...cash,
    column('tax', 'ages', 'Ages on the return', ({ filers }) => filers.join(' '), 'plain'),
    ...taxColumns(TAX),
    ...accountColumns(FLOWS),
    ...reacting,
    ...accountColumns(['annuitised']),
    ...taxColumns(MORE_TAX),
    ...accountColumns(['stocks']),
    column(
      'accounts',
      'taxable.stocksBought',
      'Taxable: stocks bought to rebalance',
      ({ trades }) => trades?.bought ?? 0,
    ),
    amount('tax', 'tradeGains', 'Gains of the first day’s trades'),
    ...accountColumns(['matured', 'distribution', 'given']),
    ...later,
    amount('accounts', 'fromInherited', 'IRA from a parent: withdrawn', 'inheritedIra.withdrawn'),
    amount('accounts', 'inheritedIra', 'IRA from a parent: end', 'inheritedIra.end'),
    amount('accounts', 'fromHsa', 'HSA: withdrawn', 'hsa.withdrawn'),
    amount('accounts', 'hsa', 'HSA: end', 'hsa.end'),
    money,
  ];
}

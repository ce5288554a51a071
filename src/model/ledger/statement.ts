import type { TaxLines, TaxReturn } from '../../law/income-tax';
import { ROTH, TAXABLE } from '../accounts';
import { range, sum } from '../vectors';
import { annuitisedIn, salesOf, savedIn } from './balances';
import type { Ledger } from './follow';
import { annuitiesIn } from './receipts';
import { marginalRate } from './tax';
import { Walk } from './walk';

/** start + growth - withdrawn + converted + saved - annuitised = end. */
export interface AccountYear {
  readonly start: number;
  /** After fees. */
  readonly growth: number;
  /** The part of what is withdrawn that the law requires. */
  readonly required: number;
  readonly withdrawn: number;
  /** Negative out of a tax-deferred account, and positive into the Roth. */
  readonly converted: number;
  readonly saved: number;
  readonly annuitised: number;
  readonly end: number;
}

export interface TaxYear {
  readonly form: TaxReturn;
  readonly lines: TaxLines;
  readonly state: number;
  /** Parts of the return's ordinary income and interest. */
  readonly wages: number;
  readonly treasuryInterest: number;
  readonly payroll: number;
  /** What is paid for health insurance, after the credit. */
  readonly premium: number;
  readonly credit: number;
  readonly medicaid: boolean;
  readonly medicare: number;
  readonly earlyPenalty: number;
  /** Federal and state tax on one more dollar of ordinary income. */
  readonly marginalRate: number;
  /** The taxable account's cost basis at the year's end. */
  readonly basis: number;
}

/**
 * A year as a person reads it. It balances twice over, the second time to half a cent:
 *   start + growth - fees - sales + saved - annuitised = end
 *   annuity + ladder + income + contribution + sales + shortfall = spending + tax + saved + unspent
 */
export interface LedgerYear {
  readonly start: number;
  readonly growth: number;
  readonly fees: number;
  /** All the annuities, owned ones included, and the part from the deferred one that is bought today. */
  readonly annuity: number;
  readonly deferredAnnuity: number;
  readonly ladder: number;
  readonly income: number;
  /** The part of the income that a move frees or that is borrowed, and what the home would leave. */
  readonly home: number;
  readonly homeEquity: number;
  readonly contribution: number;
  readonly sales: number;
  readonly shortfall: number;
  /** What is wanted, less the trim. A raise is a negative trim. */
  readonly spending: number;
  readonly trim: number;
  /** Paid for an annuity at the year's end. */
  readonly annuitised: number;
  readonly tax: number;
  readonly saved: number;
  readonly unspent: number;
  readonly end: number;
  readonly estate: number;
  /** The shares held through the year. */
  readonly mix: readonly number[];
  readonly accounts: readonly AccountYear[];
  readonly taxes?: TaxYear;
}

function accountsIn({ terms, year, accounts, portfolio }: Walk): AccountYear[] {
  return accounts.map((account, k) => ({
    start: account.opening,
    growth: account.opening * (portfolio.growth - 1),
    required: account.required,
    withdrawn: account.required + account.taken,
    converted: k === ROTH ? sum(accounts.map(({ converted }) => converted)) : 0 - account.converted,
    saved: k === TAXABLE ? year.payment.saved : k === terms.savingAccount ? year.receipts.contribution : 0,
    annuitised: account.annuitised,
    end: account.closing,
  }));
}

function taxesIn({ terms, year }: Walk): TaxYear {
  const { form, lines, state, medicare, payroll, earlyPenalty, benchmark, premium, cover } = year.taxes;
  return {
    form: { ...form },
    lines: { ...lines },
    state: state.tax,
    wages: state.wages,
    treasuryInterest: state.treasuryInterest,
    payroll,
    premium,
    credit: cover === 'credit' ? benchmark - premium : 0,
    medicaid: benchmark > 0 && cover === 'medicaid',
    medicare,
    earlyPenalty,
    marginalRate: marginalRate(terms, year),
    basis: year.savings.basis * year.savings.taxable.closing,
  };
}

/** Where a year's money comes from and goes. It is much quicker to make, and to send from a worker, than all of the year. */
export type CashYear = Pick<
  LedgerYear,
  'income' | 'home' | 'annuity' | 'ladder' | 'sales' | 'shortfall' | 'spending' | 'tax' | 'saved'
>;

function cashIn({ terms, year }: Walk): CashYear {
  const { when, savings, receipts, payment } = year;
  const [annuities, rungs] = [when.flows.owned.all, when.flows.ownedRungs * when.prices];
  return {
    income: receipts.income - annuities - rungs,
    home: receipts.home,
    annuity: annuitiesIn(receipts) + annuities,
    ladder: receipts.ladder + rungs,
    sales: salesOf(savings),
    shortfall: payment.shortfall,
    spending: payment.spending,
    tax: year.taxes.total,
    saved: savedIn(terms, year),
  };
}

function allIn(walk: Walk, fee: number): LedgerYear {
  const { savings, receipts, payment } = walk.year;
  const start = sum(walk.accounts.map(({ opening }) => opening));
  const beforeFees = savings.value / (1 - fee);
  return {
    ...receipts,
    ...payment,
    ...cashIn(walk),
    start,
    growth: beforeFees - start,
    fees: beforeFees - savings.value,
    annuitised: annuitisedIn(savings),
    end: savings.end,
    estate: walk.estate,
    homeEquity: walk.house?.equity ?? 0,
    mix: [...walk.portfolio.mix],
    accounts: accountsIn(walk),
    taxes: walk.terms.taxed ? taxesIn(walk) : undefined,
  };
}

type Followed = Pick<Ledger, 'world' | 'policy' | 'signals'>;

function lived<Row>(
  { world, policy, signals }: Followed,
  scenario: number,
  years: number,
  row: (walk: Walk) => Row,
): Row[] {
  const walk = new Walk(world, world.draws, policy, signals);
  walk.begin(scenario);
  return range(years).map(() => {
    walk.live();
    return row(walk);
  });
}

/** One scenario of the ledger, year by year. */
export function ledgerPath(
  ledger: Followed,
  scenario: number,
  years = ledger.world.draws.horizon,
): LedgerYear[] {
  return lived(ledger, scenario, years, (walk) => allIn(walk, ledger.world.plan.fee));
}

export function cashPath(ledger: Followed, scenario: number): CashYear[] {
  return lived(ledger, scenario, ledger.world.draws.horizon, cashIn);
}

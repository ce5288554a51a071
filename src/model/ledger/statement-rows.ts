/** A year of the ledger, as a person reads it. */

import type { TaxLines, TaxReturn } from '../../law/income-tax';
import type { StateFacts } from '../../law/states/facts';

/** start + growth - withdrawn + converted + saved - annuitised = end. */
export interface AccountYear {
  readonly start: number;
  /** The part of that which is in stocks, once the first day's trades are made. */
  readonly stocks: number;
  /** After fees. */
  readonly growth: number;
  /** The part of what is withdrawn that the law requires. */
  readonly required: number;
  /** Out of the funds. The account's TIPS are not part of its funds, and what they pay comes out beside this. */
  readonly withdrawn: number;
  readonly matured: number;
  /** The whole required distribution, on funds and TIPS together, and what the account's annuities pay towards it. */
  readonly distribution: number;
  readonly fromAnnuities: number;
  /** The part of all that comes out which goes straight to charity. */
  readonly given: number;
  /** Negative out of a tax-deferred account, and positive into the Roth. */
  readonly converted: number;
  /** All that is put in, and the part of that which an employer adds. */
  readonly saved: number;
  readonly matched: number;
  readonly annuitised: number;
  readonly end: number;
}

/** The taxable account's trades on a year's first day, and its stocks at the year's end. */
export interface TradesYear {
  /** The stocks that were bought to rebalance, where a sale is negative. */
  readonly bought: number;
  /** Whether stocks were kept for their tax, and whether that left the household over its limit. */
  readonly kept: boolean;
  readonly over: boolean;
  readonly endStocks: number;
}

export interface TaxYear {
  readonly form: TaxReturn;
  readonly lines: TaxLines;
  readonly state: number;
  /** What the state's return was told, as far as its form asks. */
  readonly facts: StateFacts;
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
  /** The parts of the income that are Social Security and employers' matches. */
  readonly benefits: number;
  readonly match: number;
  /** The parts of the sales that an IRA from a parent and an HSA pay, and what is left in each. */
  readonly fromInherited: number;
  readonly fromHsa: number;
  readonly inheritedIra: number;
  readonly hsa: number;
  /** The part of the spending that is the mortgage's payment. */
  readonly mortgage: number;
  /** Likewise the care that the household pays for, Medicare's premiums where the plan pays them, and the adviser's fee on the ladders. */
  readonly care: number;
  readonly medicarePremium: number;
  readonly ladderFee: number;
  readonly careFromMedicaid: number;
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
  /** It is absent where trades cost no tax. */
  readonly trades?: TradesYear;
  /** Of the first day's sales in the taxable account, those that pay for guaranteed income included. */
  readonly tradeGains: number;
}

/** Where a year's money comes from and goes. It is much quicker to make, and to send from a worker, than all of the year. */
export type CashYear = Pick<
  LedgerYear,
  | 'income'
  | 'benefits'
  | 'match'
  | 'home'
  | 'mortgage'
  | 'care'
  | 'trim'
  | 'annuity'
  | 'ladder'
  | 'sales'
  | 'shortfall'
  | 'spending'
  | 'tax'
  | 'saved'
>;

/**
 * One year of one future, in the dollars of that year. Each part is written by one step of the year, and read by later
 * ones. A walk fills the same record again and again, so millions of years allocate nothing.
 */

import type { Cover } from '../../law/health-insurance';
import { blankLines, blankReturn } from '../../law/income-tax';
import { blankFacts } from '../../law/states/state-tax';
import type { Filing } from '../filing';
import type { Course, Flows } from '../household';

/** Written by `openYear`. */
export class When {
  t = -1;
  /** The row of history whose returns it has. */
  row = 0;
  /** The price level at its start and at its end. Today's is 1. */
  openingPrices = 1;
  prices = 1;
  /** The years before annuities on your life alone stop, and whether today's still pay. */
  annuityYears = 0;
  annuitant = true;
  /** The course's place among the stage's. */
  fate = 0;
  /** 0 while nobody has died, 1 from the year of your death, and 2 from that of your partner's. */
  bereaved = 0;
  flows: Flows;

  constructor(
    public course: Course,
    public filing: Filing,
  ) {
    this.flows = course.years[0];
  }
}

/** One kind of account through the year, in the order of its fields. */
export class Account {
  opening = 0;
  /** What its ladder, and annuities just bought, add to the balance on which a distribution is due. */
  committed = 0;
  /** What its ladder pays, and what its annuities do, other than a QLAC. */
  distributed = 0;
  annuities = 0;
  required = 0;
  /** The early-withdrawal penalty on a dollar taken. */
  penalty = 0;
  /** After growth and the required distribution. */
  available = 0;
  taken = 0;
  /** What goes from it to the Roth. */
  converted = 0;
  /** What it pays for an annuity at the year's end. */
  annuitised = 0;
  closing = 0;
}

/** Written by `growAccounts`, and at the year's end by `closeAccounts`. */
export class Savings {
  /** The portfolio after growth and before any payment (V_t), the same a year before, and what is left at the end. */
  value = 0;
  lastValue = 0;
  end = 0;
  /** The taxable account's cost basis as a share of its worth. */
  basis = 1;
  /** The Roth money that is free to take, and the recent conversions that come out next and owe only the penalty. */
  rothFree = Infinity;
  rothRecent = 0;
  readonly taxable = new Account();
  /** The two tax-deferred accounts, in the order of drawing. The older person's goes first. */
  readonly older = new Account();
  readonly younger = new Account();
  readonly roth = new Account();
}

/** What arrives whatever is withdrawn. Written by `receiveIncome`. */
export class Receipts {
  /** Social Security, the listed incomes, pay less what is saved of it, and money from the home. */
  income = 0;
  /** The last of those: what a move frees, or what is borrowed. */
  home = 0;
  annuity = 0;
  deferredAnnuity = 0;
  /** From annuities bought after today. */
  laterAnnuity = 0;
  ladder = 0;
  /** A worker's saving out of pay. */
  contribution = 0;
}

/** Begun by `openReturn`, and finished by `assessTax` for each withdrawal that is tried. */
export class Taxes {
  readonly form = blankReturn();
  readonly lines = blankLines();
  readonly state = blankFacts();
  /** Ordinary income and gains, before anything is taken or converted. */
  ordinary = 0;
  gains = 0;
  medicare = 0;
  payroll = 0;
  earlyPenalty = 0;
  /** The benchmark health premium, the poverty line, the kind of cover, and what is paid for it. */
  benchmark = 0;
  povertyLine = 0;
  cover: Cover = 'full';
  premium = 0;
  /** All that is paid: federal, state and payroll tax, Medicare's surcharges, the penalty and the health premium. */
  total = 0;
}

/** Begun by `Spending.choose`, met by `Withdrawals.pay` as far as it can be, and closed by `Spending.settle`. */
export class Payment {
  /** With listed expenses. Once settled it is never under the essentials, and what is not met of those is the shortfall. */
  spending = 0;
  shortfall = 0;
  /** What is wanted less `spending`. A raise is negative. */
  trim = 0;
  /** The shortfall and the trim together, as the dollars of shortfall that would be as bad. */
  loss = 0;
  /** Money left over that goes to the taxable account, and that does not. */
  saved = 0;
  unspent = 0;
}

export interface Year {
  readonly when: When;
  readonly savings: Savings;
  readonly receipts: Receipts;
  readonly taxes: Taxes;
  readonly payment: Payment;
}

export const blankYear = (course: Course, filing: Filing): Year => ({
  when: new When(course, filing),
  savings: new Savings(),
  receipts: new Receipts(),
  taxes: new Taxes(),
  payment: new Payment(),
});

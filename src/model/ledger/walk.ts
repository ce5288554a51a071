import type { Draws } from '../draws';
import { filingIn } from '../filing';
import { amountAt } from '../household';
import type { Policy } from '../policy';
import { sum } from '../vectors';
import { annuityYearsFor, courseFor, penaltyIn, type Stage } from '../world';
import { balancesAfter, byAccount, closeAccounts, growAccounts, takeRequired } from './balances';
import { Portfolio } from './portfolio';
import { boughtByYear, declareIncome, receiveIncome, type Bought } from './receipts';
import { chargeMedicare, declareYields, openReturn, TaxRecord } from './tax';
import { termsOf, type Terms } from './terms';
import { Withdrawals } from './withdrawals';
import { blankYear, type Account, type Year } from './year';

/** The one statement of what happens to a household that follows a policy. It has no foresight. */
export class Walk {
  readonly terms: Terms;
  /** The year last lived. */
  readonly year: Year;
  readonly portfolio: Portfolio;
  /** The year's accounts, in the order of `ACCOUNTS`. */
  readonly accounts: readonly Account[];
  /** What a death in that year would leave, after the heirs' tax. */
  estate = 0;
  /** `scenario * horizon + t`. */
  cell = 0;

  private readonly today: ReturnType<typeof balancesAfter>;
  private readonly invested: number;
  private readonly bought: readonly Bought[];
  private readonly withdrawals: Withdrawals;
  private readonly record = new TaxRecord();
  private annuityYears = 0;

  constructor(
    private readonly stage: Stage,
    private readonly draws: Draws,
    policy: Policy,
    signals: readonly Float64Array[] = [],
  ) {
    this.terms = termsOf(stage, draws.horizon);
    this.year = blankYear(stage.courses[0], stage.filings[0][0]);
    this.portfolio = new Portfolio(stage, this.terms, policy, signals);
    this.accounts = byAccount(this.terms, this.year.savings);
    this.today = balancesAfter(stage, policy);
    this.invested = sum(policy.holdings);
    this.bought = boughtByYear(stage, this.terms, policy);
    this.withdrawals = new Withdrawals(this.terms);
  }

  /** Goes back to today, with this scenario ahead. */
  begin(scenario: number): void {
    const { stage, terms, accounts, today } = this;
    const { when, savings } = this.year;
    const luck = this.draws.luck[scenario];
    when.course = courseFor(stage, luck);
    when.t = -1;
    when.prices = 1;
    this.cell = scenario * terms.horizon - 1;
    this.annuityYears = annuityYearsFor(stage, when.course, luck);
    for (let k = 0; k < accounts.length; k++) {
      accounts[k].closing = today[k].held;
      accounts[k].committed = today[k].committed;
    }
    savings.value = this.invested;
    savings.basis = terms.costBasis;
    this.portfolio.reset();
    this.withdrawals.reset();
    this.record.reset(terms);
  }

  /** Lives the next year. */
  live(): void {
    const { terms, year, portfolio, record } = this;
    this.openYear();
    const bought = this.bought[year.when.t];
    portfolio.grow(year.when.row);
    growAccounts(portfolio, year.savings);
    this.valueEstate(bought);
    receiveIncome(terms, bought, year);
    if (terms.taxed) {
      openReturn(terms, record, year);
      declareIncome(bought, year);
      declareYields(terms, portfolio, year);
      takeRequired(terms, year);
      chargeMedicare(terms, record, year);
    }
    year.payment.spending = amountAt(year.when.flows.spending, year.when.prices);
    this.withdrawals.pay(year);
    if (terms.taxed) record.file(terms, year);
    closeAccounts(terms, year);
    portfolio.rebalance(year, this.cell);
  }

  /** A scenario's part of the objective: the penalty for its shortfalls, less its estate. */
  costOf(scenario: number): number {
    const { when, payment } = this.year;
    this.begin(scenario);
    const { alive, death } = when.course;
    let cost = 0;
    for (let t = 0; t < death.length; t++) {
      this.live();
      cost -= (death[t] * this.estate) / when.prices;
      if (payment.shortfall > 0) cost += penaltyIn(this.stage, t, alive[t], when.prices) * payment.shortfall;
    }
    return cost;
  }

  private openYear(): void {
    const { when } = this.year;
    when.t++;
    when.row = this.draws.rows[++this.cell];
    when.openingPrices = when.prices;
    when.prices *= this.terms.rises[when.row];
    when.flows = when.course.years[when.t];
    when.annuitant = when.t < this.annuityYears;
    when.filing = filingIn(this.terms.filings, when.t, when.course.first);
  }

  /** Gains are stepped up at death, so only tax-deferred money owes the heirs' tax. */
  private valueEstate(bought: Bought): void {
    const { when, savings } = this.year;
    const deferred = savings.older.available + savings.younger.available;
    this.estate = savings.value - this.terms.heirsRate * deferred + bought.estate * when.prices;
  }
}

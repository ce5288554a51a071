import type { Draws } from '../draws';
import { filingIn } from '../filing';
import type { Policy } from '../policy';
import { sum } from '../vectors';
import { annuityYearsFor, fateFor, penaltyIn, type Stage } from '../world';
import { balancesAfter, byAccount, closeAccounts, growAccounts, takeRequired } from './balances';
import { KnownRule } from './known-rules';
import { LaterAnnuities } from './later-annuities';
import { Portfolio } from './portfolio';
import { Rails } from './rails';
import { boughtByYear, declareIncome, receiveIncome, type Bought } from './receipts';
import { Spending } from './spending';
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
  private readonly spending: Spending;
  private readonly rails?: Rails;
  private readonly later?: LaterAnnuities;
  private readonly known?: KnownRule;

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
    const { reaction } = policy;
    if (reaction?.kind === 'guardrails') {
      this.rails = new Rails(stage, policy, reaction);
      if (stage.laterQuotes.length > 0)
        this.later = new LaterAnnuities(stage, this.terms, policy, reaction.share);
    } else if (reaction) this.known = new KnownRule(reaction.kind, stage, this.portfolio);
    this.spending = new Spending(stage.plan, this.known);
  }

  /** Goes back to today, with this scenario ahead. */
  begin(scenario: number): void {
    const { stage, terms, accounts, today } = this;
    const { when, savings } = this.year;
    const luck = this.draws.luck[scenario];
    when.fate = fateFor(stage, luck);
    when.course = stage.courses[when.fate];
    when.t = -1;
    when.prices = 1;
    this.cell = scenario * terms.horizon - 1;
    when.annuityYears = annuityYearsFor(stage, when.course, luck);
    for (let k = 0; k < accounts.length; k++) {
      accounts[k].closing = today[k].held;
      accounts[k].committed = today[k].committed;
    }
    savings.value = this.invested;
    savings.basis = terms.costBasis;
    this.portfolio.reset();
    this.withdrawals.reset();
    this.record.reset(terms);
    this.later?.reset();
    this.known?.reset();
  }

  /** Lives the next year. */
  live(): void {
    const { terms, year, portfolio, record, spending, later } = this;
    this.openYear();
    const bought = this.bought[year.when.t];
    const lines = this.rails?.at(year.when);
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
    later?.receive(year);
    spending.choose(year, lines);
    this.withdrawals.pay(year);
    spending.settle(year);
    if (terms.taxed) record.file(terms, year);
    closeAccounts(terms, year);
    if (lines) later?.buy(year, lines, bought);
    portfolio.rebalance(year, this.cell);
  }

  /** A scenario's part of the objective: the penalty for its shortfalls and trims, less its estate. */
  costOf(scenario: number): number {
    const { when, payment } = this.year;
    this.begin(scenario);
    const { alive, death } = when.course;
    let cost = 0;
    for (let t = 0; t < death.length; t++) {
      this.live();
      cost -= (death[t] * this.estate) / when.prices;
      if (payment.loss !== 0) cost += penaltyIn(this.stage, t, alive[t], when.prices) * payment.loss;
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
    when.annuitant = when.t < when.annuityYears;
    const { first } = when.course;
    when.bereaved = first && when.t >= first.t ? 1 + first.who : 0;
    when.filing = filingIn(this.terms.filings, when.t, first);
  }

  /** Gains are stepped up at death, so only tax-deferred money owes the heirs' tax. */
  private valueEstate(bought: Bought): void {
    const { when, savings } = this.year;
    const deferred = savings.older.available + savings.younger.available;
    this.estate = savings.value - this.terms.heirsRate * deferred + bought.estate * when.prices;
  }
}

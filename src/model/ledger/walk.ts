import { ROTH } from '../accounts';
import type { Draws } from '../draws';
import { filingIn } from '../filing';
import { ownsHome } from '../home';
import type { Policy } from '../policy';
import { sum } from '../vectors';
import { annuityYearsFor, fateFor, penaltyIn, type Stage } from '../world';
import { balancesAfter, byAccount, closeAccounts, growAccounts, stepUpBasis } from './balances';
import { Distributions } from './distributions';
import { House } from './house';
import { KnownRule } from './known-rules';
import { LaterAnnuities } from './later-annuities';
import { openMarketplace } from './marketplace';
import { Portfolio } from './portfolio';
import { Rails } from './rails';
import { boughtByYear, declareIncome, receiveIncome, type Bought } from './receipts';
import { RothClock } from './roth-clock';
import { Spending } from './spending';
import { chargeMedicare, declarePay, declareYields, openReturn, TaxRecord } from './tax';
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
  readonly house?: House;
  /** What a death in that year would leave beside the home, after the heirs' tax. */
  estate = 0;
  /** `scenario * horizon + t`. */
  cell = 0;

  private readonly today: readonly number[];
  private readonly invested: number;
  private readonly bought: readonly Bought[];
  private readonly withdrawals: Withdrawals;
  private readonly record = new TaxRecord();
  private readonly distributions: Distributions;
  private readonly spending: Spending;
  private readonly rothClock?: RothClock;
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
    this.distributions = new Distributions(this.terms);
    const { plan } = stage;
    if (ownsHome(plan)) this.house = new House(plan, draws.horizon);
    if (this.terms.earlyRules && stage.filings.some(([first]) => first.earlyRoth))
      this.rothClock = new RothClock(this.terms, plan.rothBasis * this.today[ROTH]);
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
    for (let k = 0; k < accounts.length; k++) accounts[k].closing = today[k];
    savings.value = this.invested;
    savings.basis = terms.costBasis;
    this.portfolio.reset();
    this.withdrawals.reset();
    this.record.reset(terms);
    this.distributions.reset();
    this.house?.reset();
    this.rothClock?.reset();
    this.later?.reset();
    this.known?.reset();
  }

  /** Lives the next year. */
  live(): void {
    const { terms, year, portfolio, spending, later, house, rothClock } = this;
    this.openYear();
    const bought = this.bought[year.when.t];
    const lines = this.rails?.at(year.when);
    portfolio.grow(year.when.row);
    growAccounts(portfolio, year.savings);
    this.valueEstate(bought);
    house?.open(year);
    receiveIncome(bought, year);
    if (terms.taxed) this.beginReturn(bought);
    later?.receive(year);
    if (terms.taxed) this.distributions.take(bought, year);
    rothClock?.open(year);
    spending.choose(year, lines);
    this.withdrawals.pay(year);
    house?.borrow(year);
    spending.settle(year);
    if (terms.taxed) this.record.file(terms, year);
    closeAccounts(terms, year);
    if (lines) later?.buy(year, lines, bought);
    rothClock?.close(year);
    portfolio.rebalance(year, this.cell);
  }

  /** Enters all that is known before anything is withdrawn. */
  private beginReturn(bought: Bought): void {
    const { terms, year, record } = this;
    openReturn(terms, record, year);
    declareIncome(terms, bought, year);
    declarePay(terms, year);
    declareYields(terms, this.portfolio, year);
    stepUpBasis(year);
    this.house?.declareSale(year);
    year.taxes.gains -= record.carriedLoss;
    chargeMedicare(terms, record, year);
    openMarketplace(terms, year);
  }

  /** A scenario's part of the objective: the penalty for its shortfalls and trims, less its estate. What is borrowed on the home comes off that. */
  costOf(scenario: number): number {
    const { when, payment } = this.year;
    this.begin(scenario);
    const { alive, death } = when.course;
    let cost = 0;
    for (let t = 0; t < death.length; t++) {
      this.live();
      cost -= (death[t] * (this.estate - (this.house?.debt ?? 0))) / when.prices;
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

import { ROTH, TAXABLE } from '../lives/accounts';
import { cutDraw, type Draws } from '../markets/draws';
import type { Filing } from '../lives/filing';
import { ownsHome } from '../lives/home';
import { adapts } from '../policy/adapting';
import { estateWorth } from '../policy/estate';
import { purchasesOf, type Policy } from '../policy/policy';
import { sum } from '../basics/vectors';
import { annuityYearsFor, fateFor, penaltyIn, type Stage } from '../world';
import { mixRuleOf } from './adaptive-mix';
import { balancesAfter, closeAccounts, growAccounts, shareSaving } from './balances';
import { boughtByYear, type Bought } from './bought';
import { openConversions } from './conversions';
import { takeDistributions } from './distributions';
import { House } from './house';
import { KnownRule } from './known-rules';
import { LaterAnnuities } from './later-annuities';
import { openMarketplace } from './marketplace';
import { Portfolio } from './portfolio';
import { GuardrailSchedule } from './guardrail-schedule';
import { declareIncome, declarePurchases, receiveIncome } from './receipts';
import { RothClock } from './roth-clock';
import { chooseSpending, settleSpending } from './spending';
import { declareKinds } from './state-return';
import { chargeMedicare, declarePay, declareYields, fileReturn, openReturn, recallReturns } from './tax';
import { stepUpBasis } from './taxable';
import { termsOf, type Terms } from './terms';
import { withdraw } from './withdrawals';
import { Year } from './year';
import { Gifts } from './gifts';
import { CareWhileLiving } from './care';
import { LadderSales } from './ladder-sales';
import { LastCare } from './last-care';
import { SideAccounts } from './side-accounts';

/** The one statement of what happens to a household that follows a policy. It has no foresight. */
export class Walk {
  /** The year last lived. */
  readonly year: Year;
  readonly portfolio: Portfolio;
  readonly house: House | undefined;
  readonly later: LaterAnnuities | undefined;

  readonly gifts: Gifts | undefined;
  readonly lastCare: LastCare | undefined;
  readonly sides: SideAccounts | undefined;
  private readonly care: CareWhileLiving | undefined;
  private readonly ladderSales: LadderSales;
  private readonly terms: Terms;
  private readonly rows: Int32Array;
  private readonly luck: Float64Array;
  private readonly today: Float64Array;
  // They start as fractions, so that every walk has one shape.
  private readonly invested: number = NaN;
  private readonly spentTaxable: number = NaN;
  private readonly bought: readonly Bought[];
  private readonly rothClock: RothClock | undefined;
  private readonly schedule: GuardrailSchedule | undefined;
  private readonly known: KnownRule | undefined;
  /** By year, as the deaths so far have left them. */
  private filings: readonly Filing[];

  constructor(stage: Stage, draws: Draws, policy: Policy, signals: readonly Float64Array[] = []) {
    const { plan } = stage;
    const { reaction } = policy;
    const terms = (this.terms = termsOf(stage, draws.horizon));
    this.rows = draws.rows;
    this.luck = draws.luck;
    this.filings = terms.filings[0];
    this.today = new Float64Array(balancesAfter(stage, policy));
    this.invested = sum(policy.holdings);
    this.spentTaxable = sum(
      purchasesOf(policy).map((price, k) => price * stage.products[k].funding[TAXABLE]),
    );
    this.bought = boughtByYear(stage, terms, policy);
    this.year = Year.of(terms, stage.courses[0], this.bought[0]);
    // Each of these is there only for a plan that can meet its rule.
    this.house = ownsHome(plan) ? new House(plan, draws.horizon) : undefined;
    this.gifts =
      terms.federal && plan.expenses.some(({ taxed }) => taxed === 'deductible') ? new Gifts() : undefined;
    this.sides =
      terms.federal && plan.inheritedIra + plan.hsa > 0 ? new SideAccounts(plan, draws.horizon) : undefined;
    this.lastCare = stage.careBills.length > 0 ? new LastCare(stage) : undefined;
    this.care =
      stage.careSpell || stage.careBills.length > 1 ? new CareWhileLiving(stage, this.sides) : undefined;
    this.ladderSales = new LadderSales(stage, terms);
    const young = stage.filings.some(([first]) => first.early);
    this.rothClock = young ? new RothClock(plan.rothBasis * (this.today[ROTH] - plan.hsa)) : undefined;
    const rules = reaction?.kind === 'guardrails' ? reaction : undefined;
    this.schedule = rules && new GuardrailSchedule(stage, policy, rules, draws.horizon);
    this.later =
      rules && stage.laterQuotes.length > 0
        ? new LaterAnnuities(stage, terms, policy, rules.share)
        : undefined;
    const adapting =
      this.schedule && adapts(plan) && policy.kind === 'mix'
        ? mixRuleOf(stage, policy, this.schedule)
        : undefined;
    this.portfolio = new Portfolio(stage, terms, policy, signals, adapting);
    this.known = reaction && reaction.kind !== 'guardrails' ? new KnownRule(reaction.kind, stage) : undefined;
  }

  /** Goes back to today, with this scenario ahead. Nothing of another future is left to start from. */
  begin(scenario: number): void {
    const { terms, today, year } = this;
    const luck = this.luck[scenario];
    year.fate = fateFor(terms.cumulative, luck);
    year.course = terms.courses[year.fate];
    year.firstDeath = (year.course.first?.t ?? terms.horizon) | 0;
    year.annuityYears = annuityYearsFor(terms.annuityPays, year.course, luck);
    year.cell = (scenario * terms.horizon - 1) | 0;
    this.filings = terms.filings[0];
    year.cutYear = (cutDraw(luck) < terms.cut.chance ? terms.cut.from : terms.horizon) | 0;
    year.t = -1;
    year.bereaved = year.tax = year.prepaid = year.cost = 0;
    year.prices = year.slope = 1;
    year.taxable = today[TAXABLE];
    year.older = today[terms.older];
    year.younger = today[terms.younger];
    year.roth = today[ROTH];
    year.value = this.invested;
    year.basis = terms.costBasis;
    year.safe = year.safeFirst = 0;
    recallReturns(year);
    this.portfolio.reset(year, this.spentTaxable);
    this.ladderSales.sold = 0;
    this.sides?.reset();
    this.care?.reset(year, luck);
    this.lastCare?.reset(year);
    this.house?.reset();
    this.rothClock?.reset();
    this.later?.reset(year);
    this.known?.reset();
  }

  /** Lives the next year. A step is passed over where the year has nothing for it. */
  live(): void {
    this.payForYear();
    this.planAhead();
  }

  /** The year's growth, receipts, tax and spending. */
  payForYear(): void {
    const { year, portfolio, later, house, rothClock, care, sides } = this;
    const { taxed } = this.terms;
    this.openYear();
    portfolio.grow(year);
    growAccounts(year);
    sides?.open(year);
    house?.open(year);
    receiveIncome(year);
    if (taxed) this.beginReturn();
    if (later?.owns) later.receive(year);
    if (year.filing.requires || year.prepaid !== 0) takeDistributions(year);
    this.gifts?.give(year);
    sides?.pay(year);
    rothClock?.open(year);
    chooseSpending(year);
    house?.dropMortgage(year);
    this.known?.choose(year);
    if (care !== undefined && year.t + 1 > care.from) care.pay(year);
    if (year.filing.state?.byKind) declareKinds(year);
    openConversions(year);
    withdraw(year);
    if (year.shortfall > 0) sides?.cover(year);
    if (year.shortfall > 0 && year.bought.rungsLeft > 0) this.ladderSales.cover(year);
    if (year.shortfall > 0) house?.borrow(year);
    if (year.shortfall > 0 || year.spending !== year.wanted) settleSpending(year);
    if (taxed) fileReturn(year);
    closeAccounts(year);
    sides?.close(year);
  }

  /** What is decided on its last day: any annuity, and next year's mix. */
  planAhead(): void {
    const { year, portfolio, later, rothClock } = this;
    const { lines } = year;
    if (lines !== undefined && year.value < lines.buyBelow * year.prices) later?.buy(year, lines);
    rothClock?.close(year, later && year.annuitised > 0 ? later.paid.roth : 0);
    portfolio.rebalance(year);
  }

  /** Enters all that is known before anything is withdrawn. */
  private beginReturn(): void {
    const { year } = this;
    const { flows } = year;
    openReturn(year);
    declareIncome(year);
    if (year.bought.any) declarePurchases(year);
    if (year.contribution > 0) shareSaving(year);
    if (flows.pay > 0) declarePay(year);
    else year.wages = year.payroll = 0;
    declareYields(this.portfolio.yields, year);
    if (year.t === year.firstDeath) stepUpBasis(year);
    this.house?.declareSale(year);
    chargeMedicare(year);
    if (flows.premium > 0 || year.benchmark > 0) openMarketplace(year);
  }

  /** A scenario's part of the objective. */
  costOf(scenario: number): number {
    this.begin(scenario);
    const { death } = this.year.course;
    const { estateYears } = this.terms;
    for (let t = 0; t < death.length; t++) {
      this.live();
      this.count(death[t] > 0 && (scenario + t) % estateYears === 0 ? estateYears : 0);
    }
    return this.year.cost;
  }

  /**
   * Adds the year just lived to the scenario's cost: the penalty for its shortfall and trim, less the worth of what a death
   * in it would leave, which stands for this many years. What is borrowed on the home or left to Medicaid counts in full.
   */
  count(estateYears: number): void {
    const { year, house, lastCare, terms } = this;
    const { t, prices } = year;
    const { alive, death } = year.course;
    if (estateYears > 0) {
      const worth =
        lastCare !== undefined ? lastCare.meanWorth(year) : estateWorth(terms.estate, year.estate / prices);
      year.cost -= estateYears * death[t] * worth;
    }
    if (house !== undefined) year.cost += (death[t] * house.debt) / prices;
    if (year.careFromMedicaid > 0) year.cost += (alive[t] * year.careFromMedicaid) / prices;
    if (year.loss !== 0) year.cost += penaltyIn(terms.penalties, t, alive[t], prices) * year.loss;
  }

  private openYear(): void {
    const { year, terms } = this;
    const t = ++year.t;
    year.row = this.rows[++year.cell];
    year.openingPrices = year.prices;
    year.prices *= terms.rises[year.row];
    year.annuitant = t < year.annuityYears ? 1 : 0;
    if (t === year.firstDeath || t === year.firstDeath + 1) this.bereave();
    year.flows = year.course.years[t];
    year.filing = this.filings[t];
    year.bought = this.bought[t];
    if (this.ladderSales.sold > 0) this.ladderSales.open(year);
    year.isCut = t >= year.cutYear ? 1 : 0;
    year.lines = this.schedule?.at(t, year.fate, year.bereaved, year.isCut);
    year.olderEarmarked = year.youngerEarmarked = year.rothEarmarked = 0;
    year.care = year.careFromMedicaid = year.form.medical = 0;
    year.olderRequired =
      year.youngerRequired =
      year.earlyPenalty =
      year.trim =
      year.loss =
      year.annuitised =
        0;
  }

  /** The return for the year of a death is still joint, and the next is the survivor's. */
  private bereave(): void {
    const { year, terms } = this;
    year.bereaved = 1 + (year.course.first?.who ?? 0);
    this.filings = terms.filings[year.t > year.firstDeath ? 2 + year.bereaved : year.bereaved];
  }
}

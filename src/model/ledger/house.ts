import { HOME_EXCLUSION } from '../../law/figures';
import {
  countedWorth,
  homeValueIn,
  lentShare,
  mortgageDue,
  mortgageOwed,
  mortgagePayment,
  moveYear,
  REVERSE_MORTGAGE,
  SELLING_COST,
} from '../lives/home';
import { amountAt } from '../lives/household';
import type { Plan } from '../plan/plan';
import { deadIn, type Year } from './year';
import { youngestAge } from '../plan/people';
import { oncePer } from '../basics/last-made';
import { undecided } from '../plan/choices';

/** The home's worth and what a lender counts of it, in today's money, and the mortgage before and after the year's payment. */
function homeIn(plan: Plan, t: number) {
  const after = mortgageOwed(plan, t);
  const value = homeValueIn(plan, t);
  const [payment, before] = [mortgageDue(plan, t), after + mortgagePayment(plan, t)];
  return { value, counted: countedWorth(plan, value), payment, before, after };
}

/** No choice changes them, so all of a search's plans share one list. */
const knownYears = oncePer((_asked: Plan): ReturnType<typeof homeIn>[] => []);

/** The home: the tax on a move, and a reverse mortgage once savings are gone. */
export class House {
  /** At a death in this year: what the home would leave, and how much less that is for the reverse mortgage. */
  equity = 0;
  debt = 0;
  /** The year's payment on the ordinary mortgage. A reverse mortgage pays that one off when it opens. */
  payment = 0;
  /** What is owed on the reverse mortgage, and the most that may be. Both grow with its interest. */
  private owed = 0;
  private limit = 0;
  /** What the home cost, as a share of today's worth. */
  private basis = 0;
  /** A loan that is already open has paid off any mortgage, and is taken to allow what a new one would. */
  private readonly firstOwed: number;
  private readonly firstLimit: number;
  private readonly movesIn: number;
  private readonly years;

  constructor(
    private readonly plan: Plan,
    horizon: number,
  ) {
    const { reverseDebt, mortgage, homeValue } = plan;
    this.firstOwed = reverseDebt && reverseDebt + mortgage;
    this.firstLimit =
      reverseDebt && Math.max(this.firstOwed, lentShare(youngestAge(plan)) * countedWorth(plan, homeValue));
    this.movesIn = moveYear(plan);
    this.years = knownYears(undecided(plan));
    for (let t = this.years.length; t < horizon; t++) this.years.push(homeIn(plan, t));
  }

  reset(): void {
    this.owed = this.firstOwed;
    this.limit = this.firstLimit;
    this.basis = this.plan.homeBasis;
  }

  open(year: Year): void {
    const { value, before, payment } = this.years[year.t];
    const growth = ((1 + REVERSE_MORTGAGE.realRate) * year.prices) / year.openingPrices;
    this.owed *= growth;
    this.limit *= growth;
    const worth = value * year.prices;
    const isOpen = this.limit > 0;
    // The lender can take no more than the home.
    this.equity = Math.max(0, worth - (isOpen ? this.owed : before));
    this.debt = isOpen ? Math.max(0, worth - before - this.equity) : 0;
    this.payment = isOpen ? 0 : payment;
    year.home = year.t === this.movesIn ? amountAt(year.flows.moving, year.prices) : 0;
  }

  /** Takes the mortgage's payment out of the year's spending, once a reverse mortgage has replaced it. */
  dropMortgage(year: Year): void {
    if (this.limit === 0) return;
    const { payment } = this.years[year.t];
    year.spending -= payment;
    year.wanted -= payment;
  }

  /** A first death gives the home a new basis, in part or in whole, at that year's prices. */
  declareSale(year: Year): void {
    const { t, firstDeath, prices, terms } = year;
    if (t === firstDeath) this.basis += terms.steppedUp * (prices - this.basis);
    year.homeGain = 0;
    if (t !== this.movesIn) return;
    const gain = ((1 - SELLING_COST) * prices - this.basis) * this.plan.homeValue;
    // Each of a widowed person's last two returns that was joint leaves a year of the larger exclusion.
    const joint = this.plan.couple ? t <= firstDeath + HOME_EXCLUSION.survivorYears : t < terms.jointYears;
    year.gains += year.homeGain = Math.max(0, gain - (joint ? HOME_EXCLUSION.joint : HOME_EXCLUSION.single));
  }

  /** Covers what the accounts could not. The loan opens only if it can pay its own costs and what is left of the mortgage. */
  borrow(year: Year): void {
    if (this.plan.homePlan !== 'borrow') return;
    const { counted, after } = this.years[year.t];
    if (this.limit === 0) {
      const youngest = youngestAge(this.plan, deadIn(year));
      const limit = lentShare(youngest + year.t) * counted * year.prices;
      const costs = (REVERSE_MORTGAGE.openingShare * counted + REVERSE_MORTGAGE.openingFee) * year.prices;
      if (limit <= costs + after) return;
      this.limit = limit;
      this.owed = costs + after;
    }
    year.home = Math.max(0, Math.min(year.shortfall, this.limit - this.owed));
    year.income += year.home;
    year.shortfall -= year.home;
    this.owed += year.home;
  }
}

import { benefitsByYear, hasBenefits, receivedIn } from './benefits';
import { mortgageDue, mortgageOwed, moveYear, SELLING_COST } from './home';
import { roomsIn, type Room } from './saving';
import { insuredByPlan, insuredShareIn, medicarePremiumIn, premiumIn } from './insurance';
import { firstSpendingYear, hasPay, householdPayIn, workingYears } from './employment';
import { fatesOf, type Fate, type LifeTable, type Mortality } from './mortality';
import { ownedLadders, ownedPaymentsIn, OwnedPayments, rungIn } from '../products/owned';
import type { CashFlow, Income, Plan } from '../plan/plan';
import { flag, type Flag } from '../basics/records';
import { range, sum } from '../basics/vectors';
import { searchInputs } from '../plan/engine';
import { type Who, olderPerson, ownersAge, peopleOf } from '../plan/people';
import { power } from '../basics/elementary';

const TAXED_AS = {
  ordinary: 'ordinary',
  wages: 'ordinary',
  rent: 'ordinary',
  gains: 'gains',
  'social-security': 'socialSecurity',
} as const;

/** An amount of which one part is flat and the other is in today's money. */
export class Amount {
  flat = 0;
  indexed = 0;
}

export const amountAt = (amount: Amount, prices: number) => amount.flat + amount.indexed * prices;

/** The listed ordinary incomes, by the kinds that states tell apart. */
class Kinds {
  readonly wages = new Amount();
  readonly pensions = new Amount();
  readonly rent = new Amount();
}

const KINDS = { ordinary: 'pensions', wages: 'wages', rent: 'rent' } as const;

const NO_KINDS = new Kinds();
const NO_PAYMENTS = new OwnedPayments();

/** What a household spends and receives in one year, whatever the markets do. */
export class Flows {
  /** What the household wants to spend (L): by itself, the extras within that, and with the listed needs. */
  readonly regular = new Amount();
  readonly extras = new Amount();
  readonly spending = new Amount();
  /** All but what is bought today and what is saved out of pay. With pay, the next three are its taxed parts. */
  readonly income = new Amount();
  /** Under a flat tax, deductible expenses come off this. */
  readonly ordinary = new Amount();
  readonly gains = new Amount();
  readonly socialSecurity = new Amount();
  /** For a state's return: the ordinary incomes by kind, the younger spouse's part of them, and their share of Social Security. */
  kinds = NO_KINDS;
  youngerKinds = NO_KINDS;
  youngerBenefitShare = 0.5;
  /** Under US tax, the listed expenses that are gifts to charity. */
  readonly gifts = new Amount();
  /** What a move frees, which is part of `income`, and what the home sells for in today's money. */
  readonly moving = new Amount();
  homePrice = 0;
  /** These are in today's money: all pay, the younger person's part of it, what is saved out of it, and the benchmark health premium. */
  pay = 0;
  youngerPay = 0;
  saving = 0;
  premium = 0;
  /** Likewise what employers add, and the younger person's part of it. */
  match = 0;
  youngerMatch = 0;
  /** The share of the year that the premium is for. */
  insuredShare = 0;
  /** Likewise the Social Security that a cut would lower, and the Medicare premiums that are part of `spending`. */
  benefits = 0;
  medicarePremium = 0;
  rooms: readonly Room[] = [];
  /** What annuities that are already owned pay, and such ladders in today's money. Both are part of `income`. */
  owned = NO_PAYMENTS;
  ownedRungs = 0;
  /** Whether anything is taxed beside Social Security and pay, or is owned. */
  lists: Flag = 0;
}

/** A household's years under one fate. */
export interface Course extends Fate {
  readonly years: readonly Flows[];
}

/** When nothing hangs on who dies first, that is not drawn, and the couple's joint survival is used as it stands. */
export function firstDeathMatters(plan: Plan): boolean {
  return (
    plan.couple &&
    (plan.survivorSpending !== 1 ||
      plan.tax !== 'none' ||
      searchInputs(plan).buyLater ||
      plan.care ||
      hasBenefits(plan) ||
      hasPay(plan) ||
      plan.owned.some(({ kind, lives }) => kind === 'annuity' && lives !== 'both') ||
      plan.incomes.some(({ survivorShare }) => survivorShare < 1))
  );
}

/** A partner's incomes count only while the plan is for a couple. */
export const incomesOf = ({ incomes, couple }: Pick<Plan, 'incomes' | 'couple'>) =>
  incomes.filter(({ owner }) => couple || owner !== 'partner');

/** The younger spouse's share of an income. All that is paid after a death is the survivor's. */
function youngersShare(plan: Plan, owner: Plan['incomes'][number]['owner'], dead?: Who): number {
  if (dead === undefined && owner === 'both') return 0.5;
  const person = dead === undefined ? Number(owner === 'partner') : 1 - dead;
  return Number(person !== olderPerson(plan));
}

/** Both spouses' benefits are divided as their records would pay them, before any is withheld for work. */
function youngersBenefits(plan: Plan, t: number, dead?: Who): number {
  if (dead !== undefined) return youngersShare(plan, 'both', dead);
  const received = receivedIn(plan, t);
  return sum(received) > 0 ? received[1 - olderPerson(plan)] / sum(received) : 0.5;
}

const falls = ({ fromAge, toAge }: CashFlow, age: number) => fromAge <= age && age <= toAge;

export const expensesIn = (plan: Plan, t: number) =>
  plan.expenses.filter((expense) => falls(expense, plan.age + t));

/** The share of a listed income that is paid in a year. */
export function incomeShareIn(plan: Plan, income: Income, t: number, dead?: Who): number {
  if (!falls(income, ownersAge(plan, income.owner) + t)) return 0;
  return dead === undefined || income.owner === (dead === 0 ? 'partner' : 'you') ? 1 : income.survivorShare;
}

/** Spending starts to drift after this age. */
const DRIFT_AGE = 75;

/** Spending in year t as a share of today's. */
export const driftBy = ({ spendingDrift, age }: Plan, t: number) =>
  power(1 + spendingDrift, Math.max(0, age + t - Math.max(DRIFT_AGE, age)));

/** What the household wants to spend in a year with its extras, in today's money and while nobody has died. */
export const wantedIn = (plan: Plan, t: number) => amountAt(flowsIn(plan, t, 0).regular, 1);

/** A year's flows, when `dead` has died by its end. */
export function flowsIn(plan: Plan, t: number, benefits: number, dead?: Who): Flows {
  const flows = new Flows();
  const inState = plan.tax === 'us' && plan.state !== 'flat';
  if (inState && plan.incomes.length > 0) [flows.kinds, flows.youngerKinds] = [new Kinds(), new Kinds()];
  const add = (to: Amount, { amount, indexed }: Pick<CashFlow, 'amount' | 'indexed'>, share: number) =>
    indexed ? (to.indexed += amount * share) : (to.flat += amount * share);

  const kept = dead === undefined ? 1 : plan.survivorSpending;
  if (t >= firstSpendingYear(plan))
    for (const to of [flows.regular, flows.spending])
      add(to, { amount: plan.spending, indexed: plan.spendingRises }, kept * driftBy(plan, t));
  if (t >= workingYears(plan) && plan.age + t <= plan.extraUntil)
    for (const to of [flows.extras, flows.regular, flows.spending])
      add(to, { amount: plan.extraSpending, indexed: plan.spendingRises }, kept);
  for (const expense of expensesIn(plan, t)) {
    add(flows.spending, expense, 1);
    if (expense.want) for (const to of [flows.extras, flows.regular]) add(to, expense, 1);
    if (expense.taxed !== 'deductible') continue;
    if (plan.tax === 'us') add(flows.gifts, expense, 1);
    else add(flows.ordinary, expense, -1);
  }
  let youngersListed = 0;
  for (const income of incomesOf(plan)) {
    const share = incomeShareIn(plan, income, t, dead);
    if (share === 0) continue;
    add(flows.income, income, share);
    if (income.taxed === 'none') continue;
    add(flows[TAXED_AS[income.taxed]], income, share);
    const youngers = share * youngersShare(plan, income.owner, dead);
    if (income.taxed === 'social-security') youngersListed += income.amount * youngers;
    if (!inState || income.taxed === 'gains' || income.taxed === 'social-security') continue;
    const kind = KINDS[income.taxed];
    add(flows.kinds[kind], income, share);
    add(flows.youngerKinds[kind], income, youngers);
  }
  if (plan.owned.length > 0) flows.owned = ownedPaymentsIn(plan, t, dead);
  flows.income.flat += flows.owned.all;
  for (const ladder of ownedLadders(plan)) flows.ownedRungs += rungIn(plan, ladder, t);
  flows.income.indexed += flows.ownedRungs;
  const pay = (flows.pay = householdPayIn(plan, t, dead));
  flows.youngerPay = plan.couple
    ? householdPayIn(plan, t, olderPerson(plan)) * Number(dead !== 1 - olderPerson(plan))
    : 0;
  flows.saving = t < firstSpendingYear(plan) ? plan.yearlySaving : Math.min(plan.yearlySaving, pay);
  for (const { who, match, yearsOfWork } of peopleOf(plan, dead)) {
    if (t < yearsOfWork) flows.match += match;
    if (t < yearsOfWork && who !== olderPerson(plan)) flows.youngerMatch += match;
  }
  if (flows.saving > 0) flows.rooms = roomsIn(plan, t, dead);
  flows.premium = premiumIn(plan, t, dead);
  flows.insuredShare = insuredShareIn(plan, t, dead);
  flows.spending.indexed += flows.medicarePremium = medicarePremiumIn(plan, t, insuredByPlan(plan, dead));
  flows.benefits = benefits;
  flows.spending.flat += mortgageDue(plan, t);
  if (t === moveYear(plan)) {
    flows.homePrice = plan.homeValue;
    flows.moving.indexed = (1 - SELLING_COST) * plan.homeValue - plan.newHomeValue;
    flows.income.flat += flows.moving.flat = -mortgageOwed(plan, t);
  }
  flows.income.indexed += benefits + flows.moving.indexed + Math.max(0, pay - flows.saving);
  flows.socialSecurity.indexed += benefits;
  const allBenefits = amountAt(flows.socialSecurity, 1);
  if (inState && plan.couple && allBenefits > 0)
    flows.youngerBenefitShare = (youngersListed + benefits * youngersBenefits(plan, t, dead)) / allBenefits;
  flows.lists = flag(
    flows.owned.all > 0 ||
      [flows.ordinary, flows.gains].some(({ flat, indexed }) => flat !== 0 || indexed !== 0),
  );
  return flows;
}

export function fatesFor(plan: Plan, table: LifeTable, { alive, death }: Mortality): Fate[] {
  return firstDeathMatters(plan)
    ? fatesOf(peopleOf(plan), table, alive.length)
    : [{ chance: 1, alive, death }];
}

/** Most years are the same under many fates, which then share one record. */
export function coursesOf(plan: Plan, fates: readonly Fate[]): Course[] {
  const horizon = fates[0].alive.length;
  const known = range(3 * horizon).map(() => new Map<number, Flows>());
  const unbereaved = benefitsByYear(plan, horizon);
  return fates.map((fate) => {
    const { first } = fate;
    const years = Array.from(benefitsByYear(plan, horizon, first, unbereaved), (benefits, t) => {
      const dead = first && t >= first.t ? first.who : undefined;
      const alike = known[3 * t + (dead ?? 2)];
      const flows = alike.get(benefits) ?? flowsIn(plan, t, benefits, dead);
      alike.set(benefits, flows);
      return flows;
    });
    return { chance: fate.chance, alive: fate.alive, death: fate.death, first, years };
  });
}

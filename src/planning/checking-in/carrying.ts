/** Carries a plan into a later year, as far as that can be done without the user's statements. */

import { power } from '../../model/basics/elementary';
import { balancesOf, DEFERRED, ROTH } from '../../model/lives/accounts';
import { benefitsByYear, hasLateRecord, receivedIn } from '../../model/lives/benefits';
import { mortgageOwed, REVERSE_MORTGAGE } from '../../model/lives/home';
import { CASH_FLOW_INPUTS, defaultsOf, EXPENSE_INPUTS, INPUTS } from '../../model/plan/inputs';
import { insuredByPlan, medicarePremiumIn, usualPremiumIn } from '../../model/lives/insurance';
import { FOLLOWERS, type CashFlow, type Expense, type Follower, type Plan } from '../../model/plan/plan';
import { purchasesOf } from '../../model/policy/policy';
import { fundingsOf } from '../../model/products/products';
import { sum } from '../../model/basics/vectors';
import { FEWEST_YEARS, LEAST_DEFERRAL, usualHorizon } from '../editing/edits';
import { withoutHiddenAnswers } from '../editing/follow-ups';
import { bereaved } from './death';
import { aged, asOwned, withBought } from './purchases';
import { PURCHASE_STEPS, type Advised, type Events, type Step } from './steps';
import { SENIOR_AGE } from '../../law/figures';
import { ownersAge, shareOfYearUnder } from '../../model/plan/people';
import { driftBy } from '../../model/lives/household';

/** The plan with the claims that were in fact made, and with those that were not put off. */
function withClaimsAsMade(plan: Plan, { years, taken }: Events): Plan {
  const { min, max } = INPUTS.claimAge;
  const actual = (step: Step, age: number, planned: number, claimed: boolean) => {
    if (claimed) return planned;
    if (taken.includes(step) || age + years > max) return Math.min(planned, age + years - 1);
    return Math.max(planned, age + years);
  };
  return {
    ...plan,
    claimAge: Math.max(min, actual('claim', plan.age, plan.claimAge, plan.claimed)),
    partnerClaimAge: Math.max(
      min,
      actual('partnerClaim', plan.partnerAge, plan.partnerClaimAge, plan.partnerClaimed),
    ),
    ...(hasLateRecord(plan) && {
      survivorClaimAge: actual('survivorClaim', plan.age, plan.survivorClaimAge, plan.survivorClaimed),
    }),
  };
}

function benefitsAfter(made: Plan, { years, rise, taken }: Events): Partial<Plan> {
  const [own, partners = 0] = receivedIn(made, years);
  const claimed = made.claimed || made.claimAge < made.age + years;
  const partnerClaimed = made.partnerClaimed || made.partnerClaimAge < made.partnerAge + years;
  const survivorClaimed = made.survivorClaimed || (hasLateRecord(made) && taken.includes('survivorClaim'));
  const survivors =
    benefitsByYear({ ...made, benefit: 0, benefitCut: 0, working: false, birthMonth: 1 }, years + 1)[years] /
    12;
  return {
    claimed,
    partnerClaimed,
    survivorClaimed,
    claimAge: made.claimAge,
    partnerClaimAge: made.partnerClaimAge,
    survivorClaimAge: made.survivorClaimAge,
    benefit: rise * (claimed ? own : made.benefit),
    partnerBenefit: rise * (partnerClaimed ? partners : made.partnerBenefit),
    // Once it is claimed, the benefit that is received includes that top-up.
    formerBenefit: claimed ? 0 : rise * made.formerBenefit,
    lateBenefit: rise * (survivorClaimed && hasLateRecord(made) ? survivors : made.lateBenefit),
  };
}

/** Someone who did not retire as planned is taken to work for one more year. */
function workAfter(plan: Plan, { years, rise, taken }: Events): Partial<Plan> {
  const later = (age: number, retirement: number) => Math.max(retirement, age + years + 1);
  const working = plan.working && !taken.includes('retire');
  const partnerWorking = plan.partnerWorking && !taken.includes('partnerRetire');
  const [pay, partnerPay, saving] = [plan.pay, plan.partnerPay, plan.yearlySaving].map(
    (amount) => amount * rise,
  );
  const earned = (working ? pay : 0) + (partnerWorking ? partnerPay : 0);
  return {
    working,
    partnerWorking,
    pay,
    partnerPay,
    match: plan.match * rise,
    partnerMatch: plan.partnerMatch * rise,
    yearlySaving: earned > 0 ? Math.min(saving, earned) : saving,
    retirementAge: working ? later(plan.age, plan.retirementAge) : plan.retirementAge,
    partnerRetirementAge: partnerWorking
      ? later(plan.partnerAge, plan.partnerRetirementAge)
      : plan.partnerRetirementAge,
    premium:
      plan.premium && (plan.premium * rise * usualPremiumIn(plan, years)) / (usualPremiumIn(plan, 0) || 1),
  };
}

function homeAfter(plan: Plan, { years, rise, taken }: Events): Partial<Plan> {
  const newHomeValue = plan.newHomeValue * rise;
  if (taken.includes('move')) return { homeValue: newHomeValue, mortgage: 0, homePlan: 'keep', homeBasis: 1 };
  return {
    homeValue: plan.homeValue * rise,
    newHomeValue,
    homeBasis: Math.min(INPUTS.homeBasis.max, plan.homeBasis / rise),
    reverseDebt: plan.reverseDebt * rise * power(1 + REVERSE_MORTGAGE.realRate, years),
    moveAge: Math.max(plan.moveAge, plan.age + years),
    mortgage: mortgageOwed({ ...plan, homePlan: 'keep' }, years - 1),
    mortgageYears: Math.max(1, plan.mortgageYears - years),
  };
}

/** The balances are the old ones less what was bought, until the user gives the real ones. */
function holdingsAfter(advised: Advised, { years, rise, taken }: Events) {
  const { plan } = advised;
  const prices = purchasesOf(advised).map((price, k) => (taken.includes(PURCHASE_STEPS[k]) ? price : 0));
  const fundings = fundingsOf(plan);
  const balances = balancesOf(plan).map((balance, account) =>
    Math.max(0, balance - sum(prices.map((price, k) => price * fundings[k][account]))),
  );
  const bought = prices.flatMap((price, product) => (price > 0 ? asOwned(plan, product, price) : []));
  return { ...withBalances(balances, plan), owned: aged(plan, withBought(plan, bought), years, rise) };
}

/** Your tax-deferred balance has any IRA from a parent in it, and the Roth's has the HSA. */
export const withBalances = (
  balances: readonly number[],
  { inheritedIra, hsa }: Pick<Plan, 'inheritedIra' | 'hsa'>,
) => ({
  savings: sum(balances),
  taxDeferred: Math.max(0, balances[DEFERRED] - inheritedIra),
  partnerTaxDeferred: balances[DEFERRED + 1],
  roth: Math.max(0, balances[ROTH] - hsa),
});

/** `asked` is the plan as the user gave it, so that what was left to the search still is. */
export function carried(asked: Plan, advised: Advised, events: Events): Plan {
  const { years, rise, dead } = events;
  const made = withClaimsAsMade(advised.plan, events);
  const raised = <Flow extends CashFlow>(flow: Flow) =>
    flow.indexed ? { ...flow, amount: flow.amount * rise } : flow;
  const age = asked.age + years;
  const older = {
    ...asked,
    age,
    partnerAge: Math.min(asked.partnerAge + years, asked.couple ? Infinity : INPUTS.age.max),
  };
  const work = workAfter(asked, events);
  const holdings = holdingsAfter(advised, events);
  // Balances are now the user's own figures, a workplace plan outlasts the job, and an old quote is for another age.
  const known: Follower[] = ['taxDeferred', 'taxableStocks', 'costBasis'];
  if (!work.working) known.push('workplace');
  if (!work.partnerWorking) known.push('partnerWorkplace');
  const following = FOLLOWERS.filter(
    (key) => key.endsWith('Rate') || (!known.includes(key) && asked.following.includes(key)),
  );
  const next: Plan = {
    ...older,
    ...benefitsAfter(made, events),
    ...work,
    ...homeAfter(asked, events),
    ...holdings,
    // Purchases use up an IRA before anything is rolled over for them.
    workplace: Math.min(asked.workplace, holdings.taxDeferred),
    partnerWorkplace: Math.min(asked.partnerWorkplace, holdings.partnerTaxDeferred),
    cash: 0,
    inheritedYears: Math.max(1, asked.inheritedYears - years),
    extraSpending: asked.extraUntil < age ? 0 : asked.extraSpending * (asked.spendingRises ? rise : 1),
    following,
    startYear: asked.startYear + years,
    spending: asked.spending * driftBy(asked, years) * (asked.spendingRises ? rise : 1),
    legacy: asked.legacy * rise,
    // An offer lapses once the pension has started.
    incomes: asked.incomes.map((income) =>
      raised(
        income.lumpSum > 0 && income.fromAge < ownersAge(asked, income.owner) + years
          ? { ...income, lumpSum: 0 }
          : income,
      ),
    ),
    careBenefit: asked.careBenefit * rise,
    partnerCareBenefit: asked.partnerCareBenefit * rise,
    careCost: Math.min(INPUTS.careCost.max, asked.careCost * rise),
    expenses: [...asked.expenses.map(raised), ...medicareAfter(asked, events)],
    deferredAge: asked.deferredAge > age ? asked.deferredAge : age + LEAST_DEFERRAL,
    recentIncome: asked.lastYearIncome,
    jointYears: Math.max(0, asked.jointYears - years),
    carriedLoss: 0,
  };
  const plan = withoutHiddenAnswers(asked, dead === undefined ? next : bereaved(next, made, dead, events));
  const usual = asked.horizon === usualHorizon(asked);
  const shortest = Math.min(asked.horizon, FEWEST_YEARS);
  return { ...plan, horizon: usual ? usualHorizon(plan) : Math.max(asked.horizon - years, shortest) };
}

/** The plan pays Medicare's premium only for those who start it on the marketplace. For someone who has since reached 65, it becomes an expense. */
function medicareAfter(plan: Plan, { years, rise, dead }: Events): Expense[] {
  const left = insuredByPlan(plan, dead).filter(
    (person) => shareOfYearUnder(person, SENIOR_AGE, years) === 0,
  );
  const amount = medicarePremiumIn(plan, years, left) * rise;
  const ages = { fromAge: plan.age + years, toAge: CASH_FLOW_INPUTS.toAge.default };
  const terms = { indexed: true, ...defaultsOf(EXPENSE_INPUTS) };
  return amount > 0 ? [{ name: 'Medicare Part B', amount, ...ages, ...terms }] : [];
}

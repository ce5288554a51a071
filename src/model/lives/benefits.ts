import {
  fullRetirementAge,
  ownBenefit,
  spousalTopUp,
  survivorFullAge,
  TRUSTEES,
} from '../../law/social-security';
import { range, sum } from '../basics/vectors';
import { INPUTS } from '../plan/inputs';
import { type Who, peopleOf } from '../plan/people';
import type { Plan } from '../plan/plan';
import {
  claimantsOf,
  MONTHS,
  monthsPaid,
  ownAge,
  ownIn,
  survivorIn,
  topUpIn,
  widowedIn,
  type Claimant,
} from './claimants';
import { firstSpendingYear } from './employment';
import type { FirstDeath } from './mortality';

/** By person: the monthly amount to enter as received in year t. It has a spouse's top-up once both have claimed. */
export function receivedIn(plan: Plan, t: number): number[] {
  const people = claimantsOf(plan);
  const both = plan.couple && people.every(({ start }) => start < t);
  return people.map(
    (person, k) =>
      ownIn(t, person, people[1 - k]) +
      formerIn(t, plan, person) +
      (both ? topUpIn(t, person, people[1 - k]) : 0),
  );
}

/**
 * The survivor's monthly benefit after a death in year t: as it is paid by the year's end, or else as it will be at their
 * full age. `record` says the same as a widowed person's inputs do.
 */
export function survivorsBenefit(plan: Plan, dead: Who, t: number) {
  const people = claimantsOf(plan);
  const [survivor, late] = [people[1 - dead], people[dead]];
  const claimed = survivorIn(t, survivor, late, t) > 0;
  const amount = survivorIn(Infinity, claimed ? survivor : { ...survivor, start: Infinity }, late, t);
  const claimAge =
    late.start <= t && !claimed ? Math.floor(ownAge(Infinity, late, survivor) / MONTHS) : Infinity;
  const record =
    MONTHS * claimAge < fullRetirementAge(late.birthYear)
      ? {
          lateBenefit: late.pia * Math.min(1, shareAt(survivor.birthYear, claimAge)),
          lateClaimAge: claimAge,
        }
      : { lateBenefit: amount, lateClaimAge: INPUTS.lateClaimAge.default };
  return { amount, claimed, record };
}

const shareAt = (birthYear: number, claimAge: number) =>
  ownBenefit({ birthYear, pia: 1, claimAgeMonths: MONTHS * claimAge });

export const isWidowed = ({ widowed, couple }: Pick<Plan, 'widowed' | 'couple'>) => widowed && !couple;

export const hasLateRecord = (plan: Plan) => isWidowed(plan) && plan.lateBenefit > 0;

/**
 * The benefit on a late spouse's record. An early claim of theirs caps it, and is not its base (20 CFR 404.338). They are
 * taken to have had the survivor's full retirement age.
 */
function lateIn(t: number, plan: Plan, person: Claimant): number {
  if (!hasLateRecord(plan)) return 0;
  if (plan.survivorClaimed) return plan.lateBenefit;
  const { birthYear, age } = person;
  const share = Math.min(1, shareAt(birthYear, plan.lateClaimAge));
  const claimAgeMonths = share < 1 ? MONTHS * plan.lateClaimAge : null;
  const spouse = {
    birthYear,
    pia: plan.lateBenefit / share,
    claimAgeMonths,
    deathAgeMonths: claimAgeMonths ?? 0,
  };
  return widowedIn(t, person, spouse, Math.max(0, plan.survivorClaimAge - age));
}

const hasFormerRecord = (plan: Plan) => !plan.couple && plan.formerBenefit > 0;

/** The top-up on a former spouse's record (20 CFR 404.331). It starts with one's own benefit, and gains nothing by waiting past full age. */
function formerIn(t: number, plan: Plan, person: Claimant): number {
  if (!hasFormerRecord(plan) || t < person.start) return 0;
  return spousalTopUp(person, plan.formerBenefit, MONTHS * (person.age + Math.max(0, person.start)));
}

/** The ages at which the survivor's benefit could start. Waiting past the last gains nothing. */
export function survivorAges(plan: Plan): number[] {
  if (!hasLateRecord(plan) || plan.survivorClaimed) return [];
  const full = Math.ceil(survivorFullAge(plan.startYear - plan.age) / MONTHS);
  const first = Math.min(INPUTS.survivorClaimAge.max, Math.max(INPUTS.survivorClaimAge.min, plan.age));
  return range(Math.max(first, full) + 1).slice(first);
}

export const hasBenefits = (plan: Plan) =>
  peopleOf(plan).some(({ benefit }) => benefit > 0) || hasLateRecord(plan) || hasFormerRecord(plan);

/** The first age at which someone of this age could claim with no earnings test that the ledger cannot see. */
export function freeClaimAge(plan: Plan, age: number): number {
  return Math.min(age + firstSpendingYear(plan), Math.ceil(fullRetirementAge(plan.startYear - age) / MONTHS));
}

/** The ages at which a person could still claim, where the ledger can tell what is withheld for work. There are none once they have. */
export function claimingAges(plan: Plan, person: Who): number[] {
  const { age, claimed } = peopleOf(plan).at(person) ?? { age: 0, claimed: true };
  if (claimed || !hasBenefits(plan) || (!plan.couple && plan.benefit + plan.formerBenefit === 0)) return [];
  const first = Math.max(INPUTS.claimAge.min, age, freeClaimAge(plan, age));
  return range(INPUTS.claimAge.max + 1).slice(first);
}

/** The person with the larger benefit of their own. It lasts as long as either of a couple lives. */
export const mainEarner = (plan: Plan) =>
  peopleOf(plan).reduce((main, one) => (one.benefit > main.benefit ? one : main));

/** The year of the plan in which the larger of the household's own benefits starts. It is 0 if there is none to wait for. */
export function mainClaimYear(claims: Plan): number {
  if (!hasBenefits(claims)) return 0;
  const [you, partner] = claimantsOf(claims);
  if (hasLateRecord(claims) && lateIn(Infinity, claims, you) > ownIn(Infinity, you))
    return claims.survivorClaimed ? 0 : Math.max(0, claims.survivorClaimAge - you.age);
  return Math.max(0, (partner && partner.pia > you.pia ? partner : you).start);
}

/** The chance of the projected cut, and its first year in the plan. A cut that is typed is certain, and takes its place. */
export function possibleCut(plan: Plan): { chance: number; from: number } {
  const from = TRUSTEES.from - plan.startYear;
  return { chance: hasBenefits(plan) && plan.benefitCut === 0 && from > 0 ? plan.cutChance : 0, from };
}

/** The household's Social Security for one month of year t, in today's money and before any cut. */
function paidFor(
  month: number,
  t: number,
  claims: Plan,
  claimants: readonly Claimant[],
  first?: FirstDeath,
): number {
  const dead = first && t >= first.t ? first.who : undefined;
  const people = claimants.map((person, who) =>
    who !== dead && person.start === t && month < person.startMonth ? { ...person, start: t + 1 } : person,
  );
  const [you, partner] = people;
  const withheld = (person: Claimant) => person.withheld(t) / monthsPaid(person, t);
  const tested = (person: Claimant, due: number) => Math.max(0, due - withheld(person));
  if (!claims.couple) {
    const waiting = t === lateStart(claims) && month < claims.birthMonth;
    return tested(
      you,
      Math.max(ownIn(t, you) + formerIn(t, claims, you), waiting ? 0 : lateIn(t, claims, you)),
    );
  }
  if (first && dead !== undefined) {
    const survivor = people[1 - dead];
    return tested(survivor, Math.max(ownIn(t, survivor), survivorIn(t, survivor, people[dead], first.t)));
  }
  // A worker's pay counts against all that is paid on their record, and a spouse's only against the spouse's part.
  const paidTo = (person: Claimant, spouse: Claimant) => {
    const beyond = Math.max(0, withheld(spouse) - ownIn(t, spouse, person));
    return tested(person, ownIn(t, person, spouse) + Math.max(0, topUpIn(t, person, spouse) - beyond));
  };
  return paidTo(you, partner) + paidTo(partner, you);
}

/** The year of the plan in which the benefit on a late spouse's record starts, or -1 if there is none to wait for. */
const lateStart = (plan: Plan) =>
  hasLateRecord(plan) && !plan.survivorClaimed ? plan.survivorClaimAge - plan.age : -1;

const leftByCut = (plan: Plan, t: number) =>
  plan.startYear + t >= plan.benefitCutYear ? 1 - plan.benefitCut : 1;

/** The household's Social Security in each month of the first year, in today's money. */
export function benefitsByMonth(plan: Plan): number[] {
  const people = claimantsOf(plan);
  return range(MONTHS).map((k) => leftByCut(plan, 0) * paidFor(k + 1, 0, plan, people));
}

/** The same in each year. A first death changes nothing before it, so those years are copied from `unbereaved` if that is given. */
export function benefitsByYear(
  claims: Plan,
  years: number,
  first?: FirstDeath,
  unbereaved?: Float64Array,
): Float64Array {
  const benefits = unbereaved?.slice() ?? new Float64Array(years);
  if (!hasBenefits(claims)) return benefits;
  const people = claimantsOf(claims);
  const starts = [...people.map(({ start }) => start), lateStart(claims)];
  // Once all have claimed, left work and passed their full age, only a death changes a year's benefits.
  const settled =
    Math.max(...starts, ...people.flatMap(({ working, age }) => [working, INPUTS.claimAge.max - age])) + 1;
  for (let t = unbereaved ? (first?.t ?? years) : 0, whole = 0; t < years; t++) {
    const paid = (month: number) => paidFor(month, t, claims, people, first);
    if (t <= Math.max(0, settled) || t === first?.t)
      whole = starts.includes(t) ? sum(range(MONTHS).map((k) => paid(k + 1))) : MONTHS * paid(1);
    benefits[t] = leftByCut(claims, t) * whole;
  }
  return benefits;
}

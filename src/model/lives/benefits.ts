import { figuresFor } from '../../law/figures';
import {
  fullRetirementAge,
  ownBenefit,
  spousalTopUp,
  survivorBenefit,
  survivorFullAge,
  withheldFor,
} from '../../law/social-security';
import { INPUTS } from '../plan/inputs';
import { firstSpendingYear, hasPay, payIn, yearsOfWork } from './employment';
import { lawIndexOf } from '../plan/journal';
import type { FirstDeath, Person } from './mortality';
import type { Plan } from '../plan/plan';
import { range, sum } from '../basics/vectors';

const MONTHS = 12;

interface Claimant {
  readonly age: number;
  readonly birthYear: number;
  /** The monthly benefit at full retirement age. */
  readonly pia: number;
  readonly claimAgeMonths: number;
  readonly claimed: boolean;
  /** The year of the plan in which the benefit starts. It is negative if that has passed. */
  readonly start: number;
  /** What the earnings test would withhold in a year. */
  withheld(t: number): number;
  /** The claim as it counts from full retirement age, when the months that were withheld are given back. */
  readonly restoredMonths: number;
}

function claimantsOf(plan: Plan): Claimant[] {
  const one = (
    person: Person,
    age: number,
    benefit: number,
    claimed: boolean,
    claimAge: number,
  ): Claimant => {
    const record = { birthYear: plan.startYear - age, claimAgeMonths: MONTHS * claimAge };
    const pia = claimed ? benefit / ownBenefit({ ...record, pia: 1 }) : benefit;
    const start = claimed ? Math.min(0, claimAge - age) : claimAge - age;
    const { earningsLimits } = figuresFor(plan.startYear);
    const index = lawIndexOf(plan);
    const years = hasPay(plan) ? yearsOfWork(plan)[person] : 0;
    const withheld = (t: number) =>
      t < years
        ? index * withheldFor(record.birthYear, age + t, payIn(plan, person, t) / index, earningsLimits)
        : 0;
    const monthly = ownBenefit({ ...record, pia });
    const months = range(monthly > 0 ? years : 0).map((t) =>
      t < start ? 0 : Math.min(MONTHS, Math.ceil(withheld(t) / monthly)),
    );
    const restoredMonths = Math.max(
      record.claimAgeMonths,
      Math.min(fullRetirementAge(record.birthYear), record.claimAgeMonths + sum(months)),
    );
    return { ...record, age, pia, claimed, start, withheld, restoredMonths };
  };
  return [
    one(0, plan.age, plan.benefit, plan.claimed, plan.claimAge),
    one(1, plan.partnerAge, plan.partnerBenefit, plan.partnerClaimed, plan.partnerClaimAge),
  ];
}

function ownIn(t: number, person: Claimant): number {
  if (t < person.start) return 0;
  const restored = MONTHS * (person.age + t) >= fullRetirementAge(person.birthYear);
  return ownBenefit(
    restored && person.restoredMonths > person.claimAgeMonths
      ? { ...person, claimAgeMonths: person.restoredMonths }
      : person,
  );
}

/** Where both already receive their benefits, the amounts that they gave include any top-up. */
function topUpIn(t: number, person: Claimant, spouse: Claimant): number {
  const start = Math.max(person.start, spouse.start);
  if (t < start || (person.claimed && spouse.claimed)) return 0;
  return spousalTopUp(person, spouse.pia, MONTHS * (person.age + start));
}

/** A survivor starts this with their own benefit, or at their full age if that is sooner, as waiting then gains nothing. */
function survivorIn(t: number, person: Claimant, dead: Claimant, died: number): number {
  const fullAge = Math.ceil(survivorFullAge(person.birthYear) / MONTHS);
  const start = Math.max(died, Math.min(person.start, fullAge - person.age));
  if (t < start) return 0;
  return survivorBenefit(
    { birthYear: person.birthYear, claimAgeMonths: MONTHS * (person.age + start) },
    {
      ...dead,
      claimAgeMonths: dead.start <= died ? dead.restoredMonths : null,
      deathAgeMonths: MONTHS * (dead.age + died),
    },
  );
}

/** By person: the monthly amount to enter as received in year t. It has a spouse's top-up once both have claimed. */
export function receivedIn(plan: Plan, t: number): number[] {
  const people = claimantsOf(plan);
  const both = plan.couple && people.every(({ start }) => start < t);
  return people.map((person, k) => ownIn(t, person) + (both ? topUpIn(t, person, people[1 - k]) : 0));
}

/** The survivor's monthly benefit after a death in year t: as it is paid by the year's end, or else as it will be due. */
export function survivorsBenefit(plan: Plan, dead: Person, t: number): { amount: number; claimed: boolean } {
  const people = claimantsOf(plan);
  const [survivor, late] = [people[1 - dead], people[dead]];
  const claimed = survivorIn(t, survivor, late, t) > 0;
  return {
    amount: survivorIn(Infinity, claimed ? survivor : { ...survivor, start: Infinity }, late, t),
    claimed,
  };
}

export const isWidowed = ({ widowed, couple }: Pick<Plan, 'widowed' | 'couple'>) => widowed && !couple;

export const hasLateRecord = (plan: Plan) => isWidowed(plan) && plan.lateBenefit > 0;

/** The benefit on a late spouse's record. The amount given is taken as the one due at full retirement age. */
function lateIn(t: number, plan: Plan, { birthYear, age }: Claimant): number {
  if (!hasLateRecord(plan)) return 0;
  if (plan.survivorClaimed) return plan.lateBenefit;
  const claimAge = Math.max(age, plan.survivorClaimAge);
  const spouse = { birthYear, pia: plan.lateBenefit, claimAgeMonths: null, deathAgeMonths: 0 };
  return age + t < claimAge ? 0 : survivorBenefit({ birthYear, claimAgeMonths: MONTHS * claimAge }, spouse);
}

/** The ages at which that benefit could start. Waiting past the last gains nothing. */
export function survivorAges(plan: Plan): number[] {
  if (!hasLateRecord(plan) || plan.survivorClaimed) return [];
  const full = Math.ceil(survivorFullAge(plan.startYear - plan.age) / MONTHS);
  const first = Math.min(INPUTS.survivorClaimAge.max, Math.max(INPUTS.survivorClaimAge.min, plan.age));
  return range(Math.max(first, full) + 1).slice(first);
}

export const hasBenefits = (plan: Plan) =>
  plan.benefit > 0 || (plan.couple && plan.partnerBenefit > 0) || hasLateRecord(plan);

/** The first age at which someone of this age could claim with no earnings test that the ledger cannot see. */
export function freeClaimAge(plan: Plan, age: number): number {
  return Math.min(age + firstSpendingYear(plan), Math.ceil(fullRetirementAge(plan.startYear - age) / MONTHS));
}

/** The ages at which a person could still claim, where the ledger can tell what is withheld for work. There are none once they have. */
export function claimingAges(plan: Plan, person: Person): number[] {
  const [age, claimed] = person === 0 ? [plan.age, plan.claimed] : [plan.partnerAge, plan.partnerClaimed];
  if (claimed || !hasBenefits(plan) || (!plan.couple && (person === 1 || plan.benefit === 0))) return [];
  const first = Math.max(INPUTS.claimAge.min, age, freeClaimAge(plan, age));
  return range(INPUTS.claimAge.max + 1).slice(first);
}

/** The year of the plan in which the larger of the household's own benefits starts. It is 0 if there is none to wait for. */
export function mainClaimYear(claims: Plan): number {
  if (!hasBenefits(claims)) return 0;
  const [you, partner] = claimantsOf(claims);
  if (hasLateRecord(claims) && lateIn(Infinity, claims, you) > ownIn(Infinity, you))
    return claims.survivorClaimed ? 0 : Math.max(0, claims.survivorClaimAge - you.age);
  return Math.max(0, (claims.couple && partner.pia > you.pia ? partner : you).start);
}

/** The household's Social Security in each year, in today's money. */
export function benefitsByYear(claims: Plan, years: number, first?: FirstDeath): Float64Array {
  if (!hasBenefits(claims)) return new Float64Array(years);
  const people = claimantsOf(claims);
  const [you, partner] = people;
  const tested = (t: number, person: Claimant, due: number) => Math.max(0, due - person.withheld(t) / MONTHS);
  const monthly = (t: number) => {
    if (!claims.couple) return tested(t, you, Math.max(ownIn(t, you), lateIn(t, claims, you)));
    if (first && t >= first.t) {
      const survivor = people[1 - first.who];
      return tested(
        t,
        survivor,
        Math.max(ownIn(t, survivor), survivorIn(t, survivor, people[first.who], first.t)),
      );
    }
    // A worker's pay counts against all that is paid on their record, and a spouse's only against the spouse's part.
    const paidTo = (person: Claimant, spouse: Claimant) => {
      const beyond = Math.max(0, spouse.withheld(t) / MONTHS - ownIn(t, spouse));
      return tested(t, person, ownIn(t, person) + Math.max(0, topUpIn(t, person, spouse) - beyond));
    };
    return paidTo(you, partner) + paidTo(partner, you);
  };
  return Float64Array.from(
    { length: years },
    (_, t) =>
      MONTHS * monthly(t) * (claims.startYear + t >= claims.benefitCutYear ? 1 - claims.benefitCut : 1),
  );
}

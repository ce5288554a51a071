import {
  fullRetirementAge,
  ownBenefit,
  spousalTopUp,
  survivorBenefit,
  survivorFullAge,
} from '../law/social-security';
import { INPUTS } from './inputs';
import type { FirstDeath, Person } from './mortality';
import type { Plan } from './plan';
import { range } from './vectors';

export type Claims = Pick<
  Plan,
  | 'startYear'
  | 'couple'
  | 'age'
  | 'benefit'
  | 'claimed'
  | 'claimAge'
  | 'partnerAge'
  | 'partnerBenefit'
  | 'partnerClaimed'
  | 'partnerClaimAge'
  | 'benefitCut'
  | 'benefitCutYear'
>;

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
}

function claimantsOf(claims: Claims): Claimant[] {
  const one = (age: number, benefit: number, claimed: boolean, claimAge: number): Claimant => {
    const record = { birthYear: claims.startYear - age, claimAgeMonths: MONTHS * claimAge };
    const pia = claimed ? benefit / ownBenefit({ ...record, pia: 1 }) : benefit;
    return { ...record, age, pia, claimed, start: claimed ? Math.min(0, claimAge - age) : claimAge - age };
  };
  return [
    one(claims.age, claims.benefit, claims.claimed, claims.claimAge),
    one(claims.partnerAge, claims.partnerBenefit, claims.partnerClaimed, claims.partnerClaimAge),
  ];
}

const ownIn = (t: number, person: Claimant) => (t >= person.start ? ownBenefit(person) : 0);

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
      claimAgeMonths: dead.start <= died ? dead.claimAgeMonths : null,
      deathAgeMonths: MONTHS * (dead.age + died),
    },
  );
}

export const hasBenefits = ({ benefit, couple, partnerBenefit }: Claims) =>
  benefit > 0 || (couple && partnerBenefit > 0);

/** The first age at which someone of this age could claim without the earnings test, which is not modelled. */
export function freeClaimAge(
  plan: Pick<Plan, 'working' | 'retirementAge' | 'age' | 'startYear'>,
  age: number,
): number {
  const retired = plan.working ? age + plan.retirementAge - plan.age : age;
  return Math.min(retired, Math.ceil(fullRetirementAge(plan.startYear - age) / MONTHS));
}

/** The ages at which a person could still claim, with nothing withheld for work. There are none once they have. */
export function claimingAges(plan: Plan, person: Person): number[] {
  const [age, claimed] = person === 0 ? [plan.age, plan.claimed] : [plan.partnerAge, plan.partnerClaimed];
  if (claimed || !hasBenefits(plan) || (person === 1 && !plan.couple)) return [];
  const first = Math.max(INPUTS.claimAge.min, age, freeClaimAge(plan, age));
  return range(INPUTS.claimAge.max + 1).slice(first);
}

/** The year of the plan in which the larger of the household's own benefits starts. It is 0 if there is none to wait for. */
export function mainClaimYear(claims: Claims): number {
  if (!hasBenefits(claims)) return 0;
  const [you, partner] = claimantsOf(claims);
  return Math.max(0, (claims.couple && partner.pia > you.pia ? partner : you).start);
}

/** The household's Social Security in each year, in today's money. */
export function benefitsByYear(claims: Claims, years: number, first?: FirstDeath): Float64Array {
  if (!hasBenefits(claims)) return new Float64Array(years);
  const people = claimantsOf(claims);
  const [you, partner] = people;
  const monthly = (t: number) => {
    if (!claims.couple) return ownIn(t, you);
    if (!first || t < first.t)
      return ownIn(t, you) + topUpIn(t, you, partner) + ownIn(t, partner) + topUpIn(t, partner, you);
    const survivor = people[1 - first.who];
    return Math.max(ownIn(t, survivor), survivorIn(t, survivor, people[first.who], first.t));
  };
  return Float64Array.from(
    { length: years },
    (_, t) =>
      MONTHS * monthly(t) * (claims.startYear + t >= claims.benefitCutYear ? 1 - claims.benefitCut : 1),
  );
}

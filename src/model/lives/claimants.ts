/** What each kind of Social Security benefit is due to one person in a year of the plan, before the earnings test withholds any. */
import { figuresFor } from '../../law/figures';
import {
  fullRetirementAge,
  ownBenefit,
  spousalTopUp,
  survivorBenefit,
  survivorFullAge,
  withheldFor,
  type DeceasedWorker,
} from '../../law/social-security';
import { oncePer } from '../basics/last-made';
import { range, sum } from '../basics/vectors';
import { INPUTS } from '../plan/inputs';
import { lawIndexOf } from '../plan/journal';
import { peopleOf, type Person } from '../plan/people';
import type { Plan } from '../plan/plan';
import { hasPay, payIn } from './employment';

export const MONTHS = 12;

export interface Claimant {
  readonly age: number;
  readonly birthYear: number;
  /** The monthly benefit at full retirement age. */
  readonly pia: number;
  readonly claimAgeMonths: number;
  readonly claimed: boolean;
  /** The year of the plan in which the benefit starts. It is negative if that has passed. */
  readonly start: number;
  /** The month of that year from which it is paid. */
  readonly startMonth: number;
  /** What the earnings test would withhold in a year, and the years of work in which it might. */
  withheld(t: number): number;
  readonly working: number;
}

/** A benefit starts in the month of the birthday, but at 62 it starts in the first whole month of that age (20 CFR 404.311). */
export const claimMonth = ({ birthMonth, claimAge }: Pick<Person, 'birthMonth' | 'claimAge'>) =>
  Math.min(MONTHS, birthMonth + Number(claimAge === INPUTS.claimAge.min));

export const claimantsOf = oncePer((plan: Plan): readonly Claimant[] => {
  const { earningsLimits } = figuresFor(plan.startYear);
  const index = lawIndexOf(plan);
  return peopleOf(plan).map((person) => {
    const { age, benefit, claimed, claimAge } = person;
    const record = { birthYear: plan.startYear - age, claimAgeMonths: MONTHS * claimAge };
    const pia = claimed ? benefit / ownBenefit({ ...record, pia: 1 }) : benefit;
    const start = claimed ? Math.min(0, claimAge - age) : claimAge - age;
    const working = hasPay(plan) ? person.yearsOfWork : 0;
    const withheld = (t: number) =>
      t < working
        ? index * withheldFor(record.birthYear, age + t, payIn(person, t) / index, earningsLimits)
        : 0;
    return {
      age,
      ...record,
      pia,
      claimed,
      start,
      startMonth: claimed ? 1 : claimMonth(person),
      withheld,
      working,
    };
  });
});

/** A benefit that starts in a year of the plan, at an age in months, and has its full amount from `fullAge`. */
interface Entitlement {
  readonly start: number;
  readonly months: number;
  readonly fullAge: number;
}

/** The months of year t for which someone's own benefit could be paid. A whole year's pay is tested against them. */
export const monthsPaid = ({ start, startMonth }: Claimant, t: number) =>
  t === start ? MONTHS + 1 - startMonth : MONTHS;

/** The months of year t, a part counting as one, for which a worker's pay stops all that is `due` each month. */
const monthsWithheld = (worker: Claimant, t: number, due: number) =>
  due > 0 ? Math.min(monthsPaid(worker, t), Math.ceil(worker.withheld(t) / due)) : 0;

/**
 * The age, in months, at which a benefit counts as claimed in year t. From full age, each month that was withheld is
 * given back, whichever kind of benefit it was (SSA Handbook 728). `withheldIn` gives those of one year.
 */
function countedAge(
  t: number,
  person: Claimant,
  { start, months, fullAge }: Entitlement,
  working: number,
  withheldIn: (year: number) => number,
): number {
  if (working === 0 || months >= fullAge || MONTHS * (person.age + t) < fullAge) return months;
  return Math.min(fullAge, months + sum(range(working).map((year) => (year < start ? 0 : withheldIn(year)))));
}

/** Before any month is given back. Where both already receive their benefits, the amounts that they gave include any top-up. */
function firstTopUp(t: number, person: Claimant, spouse: Claimant): number {
  const start = Math.max(person.start, spouse.start);
  if (t < start || (person.claimed && spouse.claimed)) return 0;
  return spousalTopUp(person, spouse.pia, MONTHS * (person.age + start));
}

/** A worker's pay counts against their own benefit and a top-up together, whichever of the two has it. */
function workersMonths(t: number, worker: Claimant, spouse?: Claimant): number {
  const topUps = spouse ? firstTopUp(t, worker, spouse) + firstTopUp(t, spouse, worker) : 0;
  return monthsWithheld(worker, t, ownBenefit(worker) + topUps);
}

export function ownAge(t: number, person: Claimant, spouse?: Claimant): number {
  const own = {
    start: person.start,
    months: person.claimAgeMonths,
    fullAge: fullRetirementAge(person.birthYear),
  };
  return countedAge(t, person, own, person.working, (year) => workersMonths(year, person, spouse));
}

export const ownIn = (t: number, person: Claimant, spouse?: Claimant) =>
  t < person.start
    ? 0
    : ownBenefit(person.working > 0 ? { ...person, claimAgeMonths: ownAge(t, person, spouse) } : person);

/** Its months are withheld for the pay of either. */
export function topUpIn(t: number, person: Claimant, spouse: Claimant): number {
  const working = Math.max(person.working, spouse.working);
  const first = firstTopUp(t, person, spouse);
  if (first === 0 || working === 0) return first;
  const start = Math.max(person.start, spouse.start);
  const topUp = {
    start,
    months: MONTHS * (person.age + start),
    fullAge: fullRetirementAge(person.birthYear),
  };
  const withheldIn = (year: number) =>
    Math.max(workersMonths(year, person, spouse), workersMonths(year, spouse, person));
  return spousalTopUp(person, spouse.pia, countedAge(t, person, topUp, working, withheldIn));
}

/** The benefit on a dead worker's record, if it starts in this year of the plan. */
export function widowedIn(t: number, person: Claimant, worker: DeceasedWorker, start: number): number {
  if (t < start) return 0;
  const { birthYear } = person;
  const benefit = { start, months: MONTHS * (person.age + start), fullAge: survivorFullAge(birthYear) };
  if (person.working === 0) return survivorBenefit({ birthYear, claimAgeMonths: benefit.months }, worker);
  const at = (claimAgeMonths: number) => survivorBenefit({ birthYear, claimAgeMonths }, worker);
  const withheldIn = (year: number) => monthsWithheld(person, year, at(benefit.months));
  return at(countedAge(t, person, benefit, person.working, withheldIn));
}

/** A survivor starts this with their own benefit, or at their full age if that is sooner, as waiting then gains nothing. */
export function survivorIn(t: number, person: Claimant, dead: Claimant, died: number): number {
  const fullAge = Math.ceil(survivorFullAge(person.birthYear) / MONTHS);
  const claimAgeMonths = dead.start <= died ? ownAge(Infinity, dead, person) : null;
  const worker = {
    birthYear: dead.birthYear,
    pia: dead.pia,
    claimAgeMonths,
    deathAgeMonths: MONTHS * (dead.age + died),
  };
  return widowedIn(t, person, worker, Math.max(died, Math.min(person.start, fullAge - person.age)));
}

/**
 * Social Security's retirement, spousal and survivor benefits, after 20 CFR 404.313, 404.338, 404.409 and 404.410.
 * Ages are in months and amounts are monthly, unrounded. Everyone is taken as born on 2 January.
 */

export const EARLIEST_CLAIM = 62 * 12;
/** Waiting beyond this age earns nothing more. */
export const LATEST_CLAIM = 70 * 12;
export const EARLIEST_SURVIVOR_CLAIM = 60 * 12;

export interface Claimant {
  readonly birthYear: number;
  /** The primary insurance amount, which is the benefit at full retirement age. */
  readonly pia: number;
  readonly claimAgeMonths: number;
}

export interface Survivor {
  readonly birthYear: number;
  /** The age at which the survivor benefit starts, which the caller must not put before the death. */
  readonly claimAgeMonths: number;
}

export interface DeceasedWorker extends Omit<Claimant, 'claimAgeMonths'> {
  /** Null, or an age after the death, means that the worker never filed. */
  readonly claimAgeMonths: number | null;
  readonly deathAgeMonths: number;
}

/** The first months of an early claim each cost more than the rest. */
const STEEP_MONTHS = 36;
const OWN_STEEP_CUT = 5 / 900;
const SPOUSAL_STEEP_CUT = 25 / 3600;
const FURTHER_CUT = 5 / 1200;

const SPOUSAL_SHARE = 0.5;
const SURVIVOR_CUT_AT_60 = 0.285;
/** A worker's early claim cannot cap the survivor's benefit below this share of the full one. */
const SURVIVOR_LOWEST_CAP = 0.825;

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);

/** It rises from 65 by two months for each birth year from 1938 to 1943, and again from 1955 to 1960. */
export function fullRetirementAge(birthYear: number): number {
  return 65 * 12 + 2 * (clamp(birthYear - 1937, 0, 6) + clamp(birthYear - 1954, 0, 6));
}

export function survivorFullAge(birthYear: number): number {
  return fullRetirementAge(birthYear - 2);
}

/** The steady benefit on a person's own record, once all of their credits for delay have been applied. */
export function ownBenefit({ birthYear, pia, claimAgeMonths }: Claimant): number {
  return pia * ownShare(birthYear, claimAgeMonths);
}

/**
 * What a spouse is paid on top of their own benefit, from `startAgeMonths`, their age once both have filed.
 * That age sets the top-up's reduction, whenever they claimed their own benefit.
 */
export function spousalTopUp(claimant: Claimant, workerPia: number, startAgeMonths: number): number {
  const excess = SPOUSAL_SHARE * workerPia - claimant.pia;
  const monthsEarly = fullRetirementAge(claimant.birthYear) - startAgeMonths;
  // The claimant's own credits for delay come out of the top-up, not on top of it (POMS RS 00615.694).
  const credits = Math.max(0, ownBenefit(claimant) - claimant.pia);
  return Math.max(0, excess * (1 - earlyCut(monthsEarly, SPOUSAL_STEEP_CUT)) - credits);
}

/** The survivor benefit alone. A survivor who has also claimed their own is paid the larger of the two. */
export function survivorBenefit(survivor: Survivor, worker: DeceasedWorker): number {
  const workerShare = shareAtDeath(worker);
  const fullAge = survivorFullAge(survivor.birthYear);
  const earliness = clamp((fullAge - survivor.claimAgeMonths) / (fullAge - EARLIEST_SURVIVOR_CLAIM), 0, 1);
  const reduced = Math.max(1, workerShare) * (1 - SURVIVOR_CUT_AT_60 * earliness);
  // The cap applies after the reduction for age, and can bind only if the worker claimed early.
  return worker.pia * Math.min(reduced, Math.max(workerShare, SURVIVOR_LOWEST_CAP));
}

/** What the earnings test would withhold of a year's benefits, for pay and limits in the same money (20 CFR 404.430). */
export function withheldFor(
  birthYear: number,
  age: number,
  pay: number,
  [before, during]: readonly number[],
): number {
  const monthsEarly = Math.min(12, fullRetirementAge(birthYear) - 12 * age);
  if (monthsEarly <= 0) return 0;
  // In the year of full retirement age, only the pay before that month counts.
  return monthsEarly < 12
    ? Math.max(0, (pay * monthsEarly) / 12 - during) / 3
    : Math.max(0, pay - before) / 2;
}

/** A worker who never filed has no reduction, and keeps the credits earned up to the death. */
function shareAtDeath({ birthYear, claimAgeMonths, deathAgeMonths }: DeceasedWorker): number {
  if (claimAgeMonths !== null && claimAgeMonths <= deathAgeMonths) return ownShare(birthYear, claimAgeMonths);
  return Math.max(1, ownShare(birthYear, deathAgeMonths));
}

function ownShare(birthYear: number, claimAgeMonths: number): number {
  const monthsLate = Math.min(claimAgeMonths, LATEST_CLAIM) - fullRetirementAge(birthYear);
  return monthsLate > 0 ? 1 + monthsLate * delayCredit(birthYear) : 1 - earlyCut(-monthsLate, OWN_STEEP_CUT);
}

function earlyCut(monthsEarly: number, steepCut: number): number {
  return (
    steepCut * clamp(monthsEarly, 0, STEEP_MONTHS) + FURTHER_CUT * Math.max(0, monthsEarly - STEEP_MONTHS)
  );
}

/** A month's credit is 6/24 of 1% for births before 1925, and 1/24 more every second year, to 16/24 from 1943. */
function delayCredit(birthYear: number): number {
  return clamp(7 + Math.floor((birthYear - 1925) / 2), 6, 16) / 2400;
}

/** The 2026 report of Social Security's trustees: from late 2032, the retirement fund can pay 78% of benefits. */
export const TRUSTEES = { cut: 0.22, from: 2033 };

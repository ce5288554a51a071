/** What an estate is worth to the household, in today's money. */

import { log } from '../basics/elementary';
import type { Plan } from '../plan/plan';

/** The optimisers' own answers count every dollar the same. */
export function estateTermsOf({ steady, legacy, estateWeight, estateHalves, spending, safety }: Plan) {
  return {
    weight: steady ? estateWeight : 1,
    legacy: steady ? legacy : 0,
    /** A dollar up to the legacy is worth less than one of wanted spending, which is worth the square root of safety. */
    legacyWorth: Math.sqrt(Math.sqrt(safety)),
    /** The excess over the legacy at which a dollar counts half. With 0 it never does. */
    halves: steady ? estateHalves * spending : 0,
  };
}

export type EstateTerms = Readonly<ReturnType<typeof estateTermsOf>>;

export function estateWorth({ weight, legacy, legacyWorth, halves }: EstateTerms, estate: number): number {
  if (estate < legacy) return weight * legacyWorth * estate;
  const excess = estate - legacy;
  return weight * (legacyWorth * legacy + (halves > 0 ? halves * log(1 + excess / halves) : excess));
}

/** What one more dollar would add, before the weight. */
export function marginalWorth({ legacy, legacyWorth, halves }: EstateTerms, estate: number): number {
  if (estate < legacy) return legacyWorth;
  return halves > 0 ? halves / (halves + estate - legacy) : 1;
}

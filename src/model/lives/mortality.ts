import { power } from '../basics/elementary';
import type { Plan } from '../plan/plan';

/** q(x), the chance of dying within a year, indexed by age. Nobody outlives the table. */
export interface LifeTable {
  readonly male: readonly number[];
  readonly female: readonly number[];
}

export type Lives = Pick<
  Plan,
  'age' | 'sex' | 'health' | 'couple' | 'partnerAge' | 'partnerSex' | 'partnerHealth' | 'annuityJoint'
>;

/** 0 is the first person, and 1 the partner. */
export type Person = 0 | 1;

/** Each array is indexed by the year of the plan, from 0 for the first. */
export interface Survival {
  /** The chance that the last of the household dies in the year (p_t). */
  readonly death: Float64Array;
  /** The chance that one of the household is alive at the end of the year. */
  readonly alive: Float64Array;
}

export interface Mortality extends Survival {
  /** The chance that the annuity still pays at the end of the year, given that one of the household is alive. */
  readonly annuityPays: Float64Array;
}

export interface FirstDeath {
  readonly who: Person;
  readonly t: number;
}

/** One way in which a couple's first death can fall, with the household's survival given that. */
export interface Fate extends Survival {
  /** It is absent when both outlive the plan. */
  readonly first?: FirstDeath;
  readonly chance: number;
}

function survival(q: readonly number[], age: number, health: number, years: number): Float64Array {
  const chances = new Float64Array(years);
  for (let t = 0, alive = 1; t < years && age + t < q.length; t++)
    chances[t] = alive *= Math.max(0, 1 - health * q[age + t]);
  return chances;
}

function eachSurvival(lives: Lives, table: LifeTable, years: number): Float64Array[] {
  return [
    survival(table[lives.sex], lives.age, lives.health, years),
    survival(table[lives.partnerSex], lives.partnerAge, lives.partnerHealth, years),
  ];
}

const atStartOf = (t: number, alive: Float64Array) => (t === 0 ? 1 : alive[t - 1]);
const withDeaths = (alive: Float64Array) => ({
  alive,
  death: alive.map((now, t) => atStartOf(t, alive) - now),
});

/** The two lives of a couple are independent. */
export function mortalityOf(lives: Lives, table: LifeTable, years: number): Mortality {
  const [own, partner] = eachSurvival(lives, table, years);
  const alive = lives.couple ? own.map((first, t) => first + partner[t] - first * partner[t]) : own;
  let pays = 1;
  return {
    ...withDeaths(alive),
    // An annuity that has stopped never restarts, so this chance may only fall.
    annuityPays: alive.map((now, t) => {
      if (lives.couple && !lives.annuityJoint && now > 0) pays = Math.min(pays, own[t] / now);
      return pays;
    }),
  };
}

/**
 * Every possible fate of a couple. Their chances sum to 1. The first person's deaths come by date, then the fate in
 * which both live on, then the partner's deaths backwards, so that neighbours are alike. When both die in one year,
 * each is first half of the time.
 */
export function fatesOf(lives: Lives, table: LifeTable, years: number): Fate[] {
  const each = eachSurvival(lives, table, years);
  const deathsOf = (who: Person) =>
    Array.from({ length: years }, (_, t): Fate => {
      const [dying, other] = [each[who], each[1 - who]];
      const otherThen = (atStartOf(t, other) + other[t]) / 2;
      return {
        first: { who, t },
        chance: (atStartOf(t, dying) - dying[t]) * otherThen,
        ...withDeaths(other.map((alive, later) => (later < t ? 1 : alive / otherThen))),
      };
    });
  const neither = {
    chance: each[0][years - 1] * each[1][years - 1],
    ...withDeaths(new Float64Array(years).fill(1)),
  };
  return [...deathsOf(0), neither, ...deathsOf(1).reverse()].filter(({ chance }) => chance > 0);
}

export interface AnnuityTerms {
  /** The year of the plan in which it first pays. */
  readonly start: number;
  readonly rise: number;
}

/**
 * The payout rate at which an annuity for life is worth its premium at the given interest. `paidAt` is how far through
 * each year it pays: 1 for its end. There is no rate for someone who is sure to die before the first payment.
 */
export function fairRate(
  lives: Lives,
  table: LifeTable,
  { start, rise }: AnnuityTerms,
  interest: number,
  paidAt = 1,
): number | undefined {
  const covered = { ...lives, couple: lives.couple && lives.annuityJoint };
  const { alive, death } = mortalityOf(covered, table, table.male.length);
  let worth = 0;
  let paid = power(1 + interest, -start - paidAt);
  for (let t = start; t < alive.length; t++, paid *= (1 + rise) / (1 + interest))
    worth += (alive[t] + (1 - paidAt) * death[t]) * paid;
  return worth > 0 ? 1 / worth : undefined;
}

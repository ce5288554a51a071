import { power } from '../basics/elementary';
import { sum } from '../basics/vectors';
import { type Person, type Who, peopleOf } from '../plan/people';
import type { Plan } from '../plan/plan';

/** q(x), the chance of dying within a year, indexed by age. Nobody outlives the table. */
export interface LifeTable {
  readonly male: readonly number[];
  readonly female: readonly number[];
  /** For a cohort table: by sex and age, the share by which q(x) falls each year, and the years from the table's to the plan's first. */
  readonly improvement?: Readonly<Record<Person['sex'], readonly number[]>> & { readonly years: number };
  /** For a stress: by place in the household, the age through which each person is sure to live. */
  readonly sureUntil?: readonly number[];
}

/** What the life table needs to know of someone. */
export type Life = Pick<Person, 'age' | 'sex' | 'health'> & Partial<Pick<Person, 'who'>>;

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
  readonly who: Who;
  readonly t: number;
}

/** One way in which a couple's first death can fall, with the household's survival given that. */
export interface Fate extends Survival {
  /** It is absent when both outlive the plan. */
  readonly first?: FirstDeath;
  readonly chance: number;
}

/** By year: the chance of being alive at its end. */
function survival({ age, sex, health, who }: Life, table: LifeTable, years: number): Float64Array {
  const { improvement, sureUntil } = table;
  const q = table[sex];
  const safe = (who !== undefined && sureUntil?.[who]) || 0;
  const chances = new Float64Array(years);
  for (let t = 0, alive = 1; t < years && age + t < q.length; t++) {
    const improved = improvement ? power(1 - improvement[sex][age + t], improvement.years + t) : 1;
    chances[t] = alive *= age + t <= safe ? 1 : Math.max(0, 1 - health * improved * q[age + t]);
  }
  return chances;
}

/** The years that someone can expect to live from the start of the plan. Half of the year of their death counts. */
export const lifeExpectancy = (life: Life, table: LifeTable) =>
  sum(survival(life, table, table.male.length)) + 1 / 2;

const atStartOf = (t: number, alive: Float64Array) => (t === 0 ? 1 : alive[t - 1]);
const withDeaths = (alive: Float64Array) => ({
  alive,
  death: alive.map((now, t) => atStartOf(t, alive) - now),
});

/** Of the last to die among one or two lives, which are independent. */
export function survivalOf(lives: readonly Life[], table: LifeTable, years: number): Survival {
  const each = lives.map((life) => survival(life, table, years));
  return withDeaths(
    each.reduce((one, other) => one.map((chance, t) => chance + other[t] - chance * other[t])),
  );
}

/** The people for as long as either of whom an annuity pays. */
export const annuitantsOf = (plan: Plan) => peopleOf(plan).slice(0, plan.annuityJoint ? 2 : 1);

export function mortalityOf(plan: Plan, table: LifeTable, years: number): Mortality {
  const household = survivalOf(peopleOf(plan), table, years);
  const covered = survivalOf(annuitantsOf(plan), table, years).alive;
  let pays = 1;
  return {
    // An annuity that has stopped never restarts, so this chance may only fall.
    annuityPays: household.alive.map((now, t) => {
      if (now > 0) pays = Math.min(pays, covered[t] / now);
      return pays;
    }),
    ...household,
  };
}

/**
 * Every possible fate of a couple. Their chances sum to 1. The first person's deaths come by date, then the fate in
 * which both live on, then the partner's deaths backwards, so that neighbours are alike. When both die in one year,
 * each is first half of the time.
 */
export function fatesOf(lives: readonly Life[], table: LifeTable, years: number): Fate[] {
  const each = lives.map((life) => survival(life, table, years));
  const deathsOf = (who: Who) =>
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
  annuitants: readonly Life[],
  table: LifeTable,
  { start, rise }: AnnuityTerms,
  interest: number,
  paidAt = 1,
): number | undefined {
  const { alive, death } = survivalOf(annuitants, table, table.male.length);
  let worth = 0;
  let paid = power(1 + interest, -start - paidAt);
  for (let t = start; t < alive.length; t++, paid *= (1 + rise) / (1 + interest))
    worth += (alive[t] + (1 - paidAt) * death[t]) * paid;
  return worth > 0 ? 1 / worth : undefined;
}

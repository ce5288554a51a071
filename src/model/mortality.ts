import type { Plan } from './plan';

/** q(x), the chance of dying within a year, indexed by age. Nobody outlives the table. */
export interface LifeTable {
  readonly male: readonly number[];
  readonly female: readonly number[];
}

/** Each array is indexed by the year of the plan, from 0 for the first. */
export interface Mortality {
  /** The chance that the last of the household dies in the year (p_t). */
  readonly death: Float64Array;
  /** The chance that one of the household is alive at the end of the year. */
  readonly alive: Float64Array;
  /** The chance that the annuity still pays at the end of the year, given that one of the household is alive. */
  readonly annuityPays: Float64Array;
}

function survival(q: readonly number[], age: number, health: number, years: number): Float64Array {
  let alive = 1;
  return Float64Array.from({ length: years }, (_, t) => {
    alive *= age + t < q.length ? Math.max(0, 1 - health * q[age + t]) : 0;
    return alive;
  });
}

/** The two lives of a couple are independent. */
export function mortalityOf(plan: Plan, table: LifeTable, years = plan.horizon): Mortality {
  const own = survival(table[plan.sex], plan.age, plan.health, years);
  const partner = survival(table[plan.partnerSex], plan.partnerAge, plan.partnerHealth, years);
  const alive = plan.couple ? own.map((first, t) => first + partner[t] - first * partner[t]) : own;
  let pays = 1;
  return {
    alive,
    death: alive.map((now, t) => (t === 0 ? 1 : alive[t - 1]) - now),
    // An annuity that has stopped never restarts, so this chance may only fall.
    annuityPays: alive.map((now, t) => {
      if (plan.couple && !plan.annuityJoint && now > 0) pays = Math.min(pays, own[t] / now);
      return pays;
    }),
  };
}

/**
 * The payout rate at which the plan's annuity, paid at year ends for life, is worth its premium at
 * `fairInterest`. There is none for someone who is sure to die before the first payment.
 */
export function fairAnnuityRate(plan: Plan, table: LifeTable): number | undefined {
  const { alive } = mortalityOf(
    { ...plan, couple: plan.couple && plan.annuityJoint },
    table,
    table.male.length,
  );
  const worth = alive.reduce(
    (total, chance, t) => total + (chance * (1 + plan.annuityRise) ** t) / (1 + plan.fairInterest) ** (t + 1),
    0,
  );
  return worth > 0 ? 1 / worth : undefined;
}

import { allowedRise, moneyUnit, needOf } from '../../model/needs';
import type { World } from '../../model/world';

/**
 * The training world as the solver reads it, with money in `unit`s so that the savings are always 500.
 * Arrays are by cell unless they say otherwise.
 */
export interface Program {
  readonly scenarios: number;
  readonly horizon: number;
  readonly assetCount: number;
  readonly unit: number;
  readonly budget: number;
  readonly turnover: number;
  /** `growth[cell * assetCount + asset]`. */
  readonly growth: Float64Array;
  /** p_t d_t. */
  readonly estateWeight: Float64Array;
  /** kappa_t. */
  readonly penalty: Float64Array;
  /** Spending less other income. The portfolio must pay `gross - payout * premium`. */
  readonly gross: Float64Array;
  readonly payout: Float64Array;
  readonly riseFixed: Float64Array;
  readonly risePerPremium: Float64Array;
  /** 1 where income is above spending at every allowed premium, and is saved. */
  readonly saves: Uint8Array;
  readonly savingMix: readonly number[];
  /** Bounds on the premium and then on each holding. */
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  /** Above this premium there is more income to save than the program counts. */
  readonly exactUpTo: number;
}

/**
 * A first-stage decision, in units: the premium, then the holdings, then the rule's weight for each direction and
 * asset at `1 + assetCount * (1 + direction) + asset`.
 */
export type Point = Float64Array;

/** Pays for a higher premium by shrinking the holdings and the rule alike. */
export function withHigherPremium(point: Point, premium: number, budget: number): Point {
  const kept = point[0] < budget ? Math.max(0, budget - premium) / (budget - point[0]) : 0;
  return point.map((value, k) => (k === 0 ? premium : value * kept));
}

/**
 * Saved income, max(0, income - spending), is not concave in the premium. The program is made convex by fixing which
 * cells save: those that do at `savingPremium` (in dollars). The premium is then bounded below so that they all do.
 */
export function programOf(world: World, savingPremium = 0): Program {
  const { plan, draws, assetCount } = world;
  const { penalty, payout } = world.cells();
  const { count, horizon } = draws;
  const unit = moneyUnit(plan);
  const budget = plan.savings / unit;
  const cells = count * horizon;
  const growth = new Float64Array(cells * assetCount);
  const [estateWeight, gross, riseFixed, risePerPremium] = [0, 1, 2, 3].map(() => new Float64Array(cells));
  const saves = new Uint8Array(cells);
  let [leastPremium, exactUpTo] = [0, Infinity];

  for (let cell = 0; cell < cells; cell++) {
    for (let i = 0; i < assetCount; i++)
      growth[cell * assetCount + i] = world.growth[draws.rows[cell] * assetCount + i];
    estateWeight[cell] =
      world.courseOf[Math.floor(cell / horizon)].death[cell % horizon] / world.prices[cell];
    gross[cell] = needOf(world, cell, 0) / unit;
    if (cell % horizon > 0) {
      const rise = allowedRise(world, cell);
      riseFixed[cell] = rise.fixed / unit;
      risePerPremium[cell] = rise.perPremium;
    }
    if (!plan.saveSurplus) continue;
    const breakEven = gross[cell] <= 0 ? 0 : gross[cell] / payout[cell];
    saves[cell] = breakEven <= savingPremium / unit ? 1 : 0;
    if (saves[cell]) leastPremium = Math.max(leastPremium, breakEven);
    else exactUpTo = Math.min(exactUpTo, breakEven);
  }

  return {
    scenarios: count,
    horizon,
    assetCount,
    unit,
    budget,
    turnover: plan.turnover,
    growth,
    estateWeight,
    penalty,
    gross,
    payout,
    riseFixed,
    risePerPremium,
    saves,
    savingMix: world.savingMix,
    lower: [leastPremium, ...world.limits.map(() => 0)],
    upper: [plan.annuityLimit, ...world.limits].map((share) => share * budget),
    exactUpTo,
  };
}

function same(a: Float64Array, b: Float64Array): boolean {
  let k = 0;
  while (k < a.length && a[k] === b[k]) k++;
  return k === a.length && k === b.length;
}

export function sameShape(a: Program, b: Program): boolean {
  return a.scenarios === b.scenarios && a.horizon === b.horizon && a.assetCount === b.assetCount;
}

/** Whether the two differ only in right-hand sides, so that a dual solution of one is feasible for the other. */
export function sameDuals(a: Program, b: Program): boolean {
  return (
    sameShape(a, b) &&
    a.turnover === b.turnover &&
    same(a.penalty, b.penalty) &&
    same(a.growth, b.growth) &&
    same(a.estateWeight, b.estateWeight) &&
    a.savingMix.every((share, i) => share === b.savingMix[i])
  );
}

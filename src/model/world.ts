import type { Draws } from './draws';
import type { History } from './history';
import { mortalityOf, type LifeTable, type Mortality } from './mortality';
import type { CashFlow, Plan } from './plan';
import { sharesOf } from './vectors';

export const RETURN_FLOOR = -0.99;

/** A plan with its data looked up. */
export interface Setup {
  readonly plan: Plan;
  readonly history: History;
  readonly lifeTable: LifeTable;
  /** Training scenarios to use in place of the seeded ones. */
  readonly trainingDraws?: Draws;
}

/**
 * Everything that happens to a household in a set of scenarios, whatever it decides. The optimisers and the ledger
 * all read this one record, which is how every input enters them alike.
 *
 * Years count from 0 in the code, so index t is the paper's year t + 1. Arrays "by cell" are indexed by
 * `scenario * horizon + t`. Money is in the dollars of its own year and changes hands at the year's end.
 */
export interface World {
  readonly plan: Plan;
  readonly history: History;
  readonly draws: Draws;
  readonly mortality: Mortality;
  readonly assetCount: number;
  /** What a dollar becomes in a year, after the shift and the fee: `growth[row * assetCount + asset]`. */
  readonly growth: Float64Array;
  /** The cost of a dollar of shortfall, by year (kappa_t). */
  readonly penalty: Float64Array;
  /** The price level, by cell (1 / d_t). */
  readonly prices: Float64Array;
  /** Spending with one-off expenses, by cell (L). */
  readonly spending: Float64Array;
  /** Income other than the annuity, by cell. */
  readonly income: Float64Array;
  /** What a dollar of premium pays, by cell (A). */
  readonly payout: Float64Array;
  /** The largest starting share of each asset. */
  readonly limits: readonly number[];
  /** How saved income is split among the assets. */
  readonly savingMix: readonly number[];
}

export function shiftedReturn(historical: number, shift: number): number {
  return Math.max(RETURN_FLOOR, historical - shift);
}

/** The yearly totals of the flows that rise with inflation, or of those that do not. */
function totalsByYear(
  flows: readonly CashFlow[],
  indexed: boolean,
  age: number,
  horizon: number,
): Float64Array {
  return Float64Array.from({ length: horizon }, (_, t) =>
    flows
      .filter((flow) => flow.indexed === indexed && flow.fromAge <= age + t && age + t <= flow.toAge)
      .reduce((total, flow) => total + flow.amount, 0),
  );
}

export function buildWorld({ plan, history, lifeTable }: Setup, draws: Draws): World {
  const { count, horizon, rows } = draws;
  const mortality = mortalityOf(plan, lifeTable, horizon);
  const regular = {
    name: '',
    amount: plan.spending,
    fromAge: 0,
    toAge: Infinity,
    indexed: plan.spendingRises,
  };
  const [flatSpending, risingSpending, flatIncome, risingIncome] = [
    [regular, ...plan.expenses],
    plan.incomes,
  ].flatMap((flows) => [false, true].map((indexed) => totalsByYear(flows, indexed, plan.age, horizon)));
  const quoted = Float64Array.from(
    { length: horizon },
    (_, t) => plan.annuityRate * (1 + plan.annuityRise) ** t,
  );
  const drawnInflation = plan.drawInflation ? history.inflation : undefined;

  const [prices, spending, income, payout] = [0, 1, 2, 3].map(() => new Float64Array(count * horizon));
  for (let s = 0; s < count; s++) {
    for (let t = 0, level = 1; t < horizon; t++) {
      const cell = s * horizon + t;
      level *= 1 + (drawnInflation ? drawnInflation[rows[cell]] : plan.inflation);
      prices[cell] = level;
      spending[cell] = flatSpending[t] + risingSpending[t] * level;
      income[cell] = flatIncome[t] + risingIncome[t] * level;
      payout[cell] = draws.annuitantLuck[s] < mortality.annuityPays[t] ? quoted[t] : 0;
    }
  }

  const limits = history.assets.map(({ id }) => plan.assetLimits[id] ?? 1);
  return {
    plan,
    history,
    draws,
    mortality,
    assetCount: history.assets.length,
    growth: history.returns.map((value) => (1 + shiftedReturn(value, plan.shift)) * (1 - plan.fee)),
    penalty: Float64Array.from(
      { length: horizon },
      (_, t) => plan.kappa * (1 + plan.kappaGrowth) ** (horizon - 1 - t),
    ),
    prices,
    spending,
    income,
    payout,
    limits,
    savingMix: sharesOf(limits),
  };
}

/** What the portfolio must pay in a cell. It is negative when income is above spending. */
export function needOf(world: World, cell: number, annuityPremium: number): number {
  return world.spending[cell] - world.income[cell] - world.payout[cell] * annuityPremium;
}

/**
 * The paper's (10), restated: sales may rise from last year's by at most `fixed + perPremium * premium`, which is the
 * rise in spending net of other income plus any fall in the annuity. Both parts are zero in the paper's flat case.
 */
export function allowedRise(world: World, cell: number): { fixed: number; perPremium: number } {
  return {
    fixed: Math.max(0, needOf(world, cell, 0) - needOf(world, cell - 1, 0)),
    perPremium: Math.max(0, world.payout[cell - 1] - world.payout[cell]),
  };
}

/** The money in which lambda is stated: thousands of dollars at the paper's $500,000. */
export function moneyUnit(plan: Plan): number {
  return plan.savings / 500;
}

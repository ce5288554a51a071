import { mixAt, type Policy } from './policy';
import { sum } from './vectors';
import { needOf, type World } from './world';

/**
 * A policy followed through every scenario of a world. Arrays are by cell, in the dollars of each year. Each year
 * balances twice over:
 *   start + growth - fees - sales + saved = end
 *   annuity + income + sales + shortfall = spending + saved + unspent
 */
export interface Ledger {
  readonly world: World;
  readonly policy: Policy;
  /** The portfolio after growth and fees, before any payment (V_t). */
  readonly value: Float64Array;
  readonly sales: Float64Array;
  readonly saved: Float64Array;
  readonly shortfall: Float64Array;
  /** Purchases plus sales made to rebalance. */
  readonly traded: Float64Array;
  /** Holdings when V_t is recorded, averaged over scenarios: `[t * assetCount + asset]`. */
  readonly meanHoldings: { readonly future: Float64Array; readonly today: Float64Array };
}

export interface LedgerYear {
  readonly start: number;
  readonly growth: number;
  readonly fees: number;
  readonly annuity: number;
  readonly income: number;
  readonly sales: number;
  readonly shortfall: number;
  readonly spending: number;
  readonly saved: number;
  readonly unspent: number;
  readonly end: number;
}

/** Changes the holdings in place, keeping their total, and returns purchases plus sales. */
type Rebalance = (
  holdings: Float64Array,
  total: number,
  cell: number,
  t: number,
  lastValue: number,
) => number;

function moveTo(holdings: Float64Array, total: number, shares: ArrayLike<number>): number {
  let traded = 0;
  for (let i = 0; i < holdings.length; i++) {
    traded += Math.abs(shares[i] * total - holdings[i]);
    holdings[i] = shares[i] * total;
  }
  return traded;
}

function rebalancer(
  { plan, assetCount, draws, prices, payout }: World,
  policy: Policy,
  signals: readonly Float64Array[],
): Rebalance {
  const scratch = new Float64Array(assetCount);
  if (policy.kind === 'mix') return (holdings, total) => moveTo(holdings, total, policy.mix);
  if (policy.kind === 'wealth') {
    const survivor = { balances: policy.balances, mixes: policy.survivorMixes ?? policy.mixes };
    return (holdings, total, cell, t) => {
      if (t + 1 === draws.horizon) return 0;
      mixAt(payout[cell] > 0 ? policy : survivor, t + 1, total / prices[cell], scratch);
      return moveTo(holdings, total, scratch);
    };
  }
  return (holdings, total, cell, _, lastValue) => {
    let wanted = 0;
    for (let i = 0; i < assetCount; i++) {
      let trade = 0;
      for (let k = 0; k < signals.length; k++) trade += policy.weights[k * assetCount + i] * signals[k][cell];
      scratch[i] = trade;
      wanted += Math.abs(trade);
    }
    if (wanted === 0) return 0;
    const allowed = Math.min(1, (plan.turnover * lastValue) / wanted);
    let long = 0;
    for (let i = 0; i < assetCount; i++) long += scratch[i] = Math.max(0, holdings[i] + allowed * scratch[i]);
    if (long === 0) return 0;
    for (let i = 0; i < assetCount; i++) scratch[i] /= long;
    return moveTo(holdings, total, scratch);
  };
}

/** `signals` are the world's features along the directions of a rule policy. */
export function followPolicy(world: World, policy: Policy, signals: readonly Float64Array[] = []): Ledger {
  const { draws, assetCount, growth, prices, savingMix } = world;
  const { count, horizon, rows } = draws;
  const [value, sales, saved, shortfall, traded] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(count * horizon),
  );
  const [future, today] = [0, 1].map(() => new Float64Array(horizon * assetCount));
  const rebalance = rebalancer(world, policy, signals);
  const holdings = new Float64Array(assetCount);

  for (let s = 0; s < count; s++) {
    holdings.set(policy.holdings);
    let lastValue = sum(holdings);
    for (let t = 0; t < horizon; t++) {
      const cell = s * horizon + t;
      const deflator = 1 / prices[cell];
      let total = 0;
      for (let i = 0; i < assetCount; i++) {
        total += holdings[i] *= growth[rows[cell] * assetCount + i];
        future[t * assetCount + i] += holdings[i];
        today[t * assetCount + i] += holdings[i] * deflator;
      }
      const need = needOf(world, cell, policy.annuityPremium);
      value[cell] = total;
      sales[cell] = Math.min(Math.max(0, need), total);
      shortfall[cell] = Math.max(0, need - total);
      saved[cell] = world.plan.saveSurplus ? Math.max(0, -need) : 0;

      const kept = total > 0 ? 1 - sales[cell] / total : 0;
      for (let i = 0; i < assetCount; i++) holdings[i] = holdings[i] * kept + saved[cell] * savingMix[i];
      const end = total - sales[cell] + saved[cell];
      if (end > 0) traded[cell] = rebalance(holdings, end, cell, t, lastValue);
      lastValue = total;
    }
  }
  const meanHoldings = {
    future: future.map((held) => held / count),
    today: today.map((held) => held / count),
  };
  return { world, policy, value, sales, saved, shortfall, traded, meanHoldings };
}

/** One scenario of the ledger, year by year. */
export function ledgerPath(
  { world, policy, value, sales, saved, shortfall }: Ledger,
  scenario: number,
): LedgerYear[] {
  const { horizon } = world.draws;
  let end = sum(policy.holdings);
  return Array.from({ length: horizon }, (_, t) => {
    const cell = scenario * horizon + t;
    const start = end;
    const beforeFees = value[cell] / (1 - world.plan.fee);
    end = value[cell] - sales[cell] + saved[cell];
    return {
      start,
      growth: beforeFees - start,
      fees: beforeFees - value[cell],
      annuity: world.payout[cell] * policy.annuityPremium,
      income: world.income[cell],
      sales: sales[cell],
      shortfall: shortfall[cell],
      spending: world.spending[cell],
      saved: saved[cell],
      unspent: Math.max(0, -needOf(world, cell, policy.annuityPremium)) - saved[cell],
      end,
    };
  });
}

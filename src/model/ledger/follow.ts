import type { Policy } from '../policy';
import type { World } from '../world';
import { salesOf, savedIn } from './balances';
import { Walk } from './walk';

/** A policy followed through every scenario of a world. Arrays are by cell, in the dollars of each year. */
export interface Ledger {
  readonly world: World;
  readonly policy: Policy;
  readonly signals: readonly Float64Array[];
  /** The portfolio after growth and fees, before any payment (V_t). */
  readonly value: Float64Array;
  /** What a death in the year would leave: the portfolio and the ladder's unspent rungs, after the heirs' tax. */
  readonly estate: Float64Array;
  /** Withdrawals from every account, required ones included. */
  readonly sales: Float64Array;
  /** Money left over, and a worker's saving. */
  readonly saved: Float64Array;
  readonly shortfall: Float64Array;
  readonly tax: Float64Array;
  /** Moved to the Roth. */
  readonly converted: Float64Array;
  /** What both annuities pay, and what the ladder does. */
  readonly annuity: Float64Array;
  readonly ladder: Float64Array;
  /** Purchases plus sales made to rebalance. */
  readonly traded: Float64Array;
  /** Holdings when V_t is recorded, averaged over scenarios: `[t * assetCount + asset]`. */
  readonly meanHoldings: { readonly future: Float64Array; readonly today: Float64Array };
}

export function followPolicy(world: World, policy: Policy, signals: readonly Float64Array[] = []): Ledger {
  const { assetCount, draws } = world;
  const { count, horizon } = draws;
  const [value, estate, sales, saved, shortfall, tax, converted, annuity, ladder, traded] = Array.from(
    { length: 10 },
    () => new Float64Array(count * horizon),
  );
  const [future, today] = [0, 1].map(() => new Float64Array(horizon * assetCount));
  const walk = new Walk(world, draws, policy, signals);
  const { terms, year, portfolio } = walk;
  const { when, savings, receipts, payment } = year;
  const shares = new Float64Array(assetCount);

  for (let s = 0, cell = 0; s < count; s++) {
    walk.begin(s);
    for (let t = 0; t < horizon; t++, cell++) {
      walk.live();
      value[cell] = savings.value;
      estate[cell] = walk.estate;
      sales[cell] = salesOf(savings);
      saved[cell] = savedIn(terms, year);
      shortfall[cell] = payment.shortfall;
      tax[cell] = year.taxes.total;
      converted[cell] = savings.older.converted + savings.younger.converted;
      annuity[cell] = receipts.annuity + receipts.deferredAnnuity;
      ladder[cell] = receipts.ladder;
      traded[cell] = portfolio.traded(year);
      portfolio.drifted(shares);
      const held = savings.value / count;
      const real = held / when.prices;
      for (let i = 0; i < assetCount; i++) {
        future[t * assetCount + i] += shares[i] * held;
        today[t * assetCount + i] += shares[i] * real;
      }
    }
  }
  const amounts = { value, estate, sales, saved, shortfall, tax, converted, annuity, ladder, traded };
  return { world, policy, signals, ...amounts, meanHoldings: { future, today } };
}

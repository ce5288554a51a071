import type { Policy } from '../policy';
import type { World } from '../world';
import { annuitisedIn, salesOf, savedIn } from './balances';
import { annuitiesIn } from './receipts';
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
  /** With a home: what it would leave, what a reverse mortgage would take of it, and what it brings in. */
  readonly home?: Readonly<Record<'equity' | 'debt' | 'raised', Float64Array>>;
  /** Withdrawals from every account, required ones included. */
  readonly sales: Float64Array;
  /** Money left over, and a worker's saving. */
  readonly saved: Float64Array;
  /** Below the essentials; from there up to what is wanted, where a raise is negative; and the two as the objective counts them. */
  readonly shortfall: Float64Array;
  readonly trim: Float64Array;
  readonly loss: Float64Array;
  /** Paid for an annuity at the year's end. */
  readonly annuitised: Float64Array;
  readonly tax: Float64Array;
  /** Moved to the Roth. */
  readonly converted: Float64Array;
  /** What the annuities pay, and what the ladder does. */
  readonly annuity: Float64Array;
  readonly ladder: Float64Array;
  /** Purchases plus sales made to rebalance. */
  readonly traded: Float64Array;
  /** Holdings when V_t is recorded, averaged over scenarios: `[t * assetCount + asset]`. */
  readonly meanHoldings: { readonly future: Float64Array; readonly today: Float64Array };
}

// prettier-ignore
const BY_CELL = ['value', 'estate', 'sales', 'saved', 'shortfall', 'trim', 'loss', 'tax', 'converted', 'annuity', 'annuitised', 'ladder', 'traded'] as const;
type ByCell = Pick<Ledger, (typeof BY_CELL)[number]>;

export function followPolicy(world: World, policy: Policy, signals: readonly Float64Array[] = []): Ledger {
  const { assetCount, draws } = world;
  const { count, horizon } = draws;
  const cells = Object.fromEntries(
    BY_CELL.map((name) => [name, new Float64Array(count * horizon)]),
  ) as ByCell;
  const {
    value,
    estate,
    sales,
    saved,
    shortfall,
    trim,
    loss,
    tax,
    converted,
    annuity,
    annuitised,
    ladder,
    traded,
  } = cells;
  const [future, today] = [0, 1].map(() => new Float64Array(horizon * assetCount));
  const walk = new Walk(world, draws, policy, signals);
  const { terms, year, portfolio } = walk;
  const { when, savings, receipts, payment } = year;
  const { house } = walk;
  const home = house && { equity: value.slice(), debt: value.slice(), raised: value.slice() };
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
      annuity[cell] = annuitiesIn(receipts);
      annuitised[cell] = annuitisedIn(savings);
      trim[cell] = payment.trim;
      loss[cell] = payment.loss;
      ladder[cell] = receipts.ladder;
      if (home)
        [home.equity[cell], home.debt[cell], home.raised[cell]] = [house.equity, house.debt, receipts.home];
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
  return { world, policy, signals, ...cells, home, meanHoldings: { future, today } };
}

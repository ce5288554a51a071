import type { Policy } from '../policy/policy';
import { fraction, GOLDEN, mean, range } from '../basics/vectors';
import { finish, type Work } from '../basics/pausable';
import type { World } from '../world';
import { salesOf, savedIn } from './balances';
import { Walk } from './walk';
import { careDraw } from '../markets/draws';

/** A policy followed through every scenario of a world. Arrays are by cell, in the dollars of each year. */
export interface Ledger {
  readonly world: World;
  readonly policy: Policy;
  readonly signals: readonly Float64Array[];
  /** The portfolio after growth and fees, before any payment (V_t). */
  readonly value: Float64Array;
  /** What a death in the year would leave: the portfolio and the ladder's unspent rungs, after the heirs' tax and one draw of the care before it. */
  readonly estate: Float64Array;
  /** By scenario: its part of the objective. */
  readonly costs: Float64Array;
  /** The chance that any of the household's care falls to Medicaid. It is a figure of its own, and is not running short. */
  readonly chanceOfMedicaid: number;
  /** By scenario: the first year in which someone needs care and goes on living, or Infinity. */
  readonly careFrom: Float64Array;
  /** What the ladders are worth once the year is paid for. */
  readonly laddersLeft: Float64Array;
  /** With a home: what it would leave, and what it brings in. */
  readonly home?: Readonly<Record<'equity' | 'raised', Float64Array>>;
  /** Withdrawals from every account, required ones included. */
  readonly sales: Float64Array;
  /** Money left over, and a worker's saving. */
  readonly saved: Float64Array;
  /** Below the essentials, and from there up to what is wanted. A raise is a negative trim. */
  readonly shortfall: Float64Array;
  readonly trim: Float64Array;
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

const byCell = ({ draws }: World) => new Float64Array(draws.count * draws.horizon);

/** Futures followed between two pauses. */
const SLICE = 25;

/** What the measures need of a ledger, which is quicker than all of it. */
export type Tested = Pick<Ledger, 'world' | 'estate' | 'shortfall' | 'trim' | 'costs' | 'chanceOfMedicaid'>;

/** `eachYear` may record more. */
export function* outcomesOf(
  world: World,
  policy: Policy,
  signals: readonly Float64Array[] = [],
  eachYear?: (walk: Walk) => void,
): Work<never, Tested & Pick<Ledger, 'home'>> {
  const { count, horizon, luck } = world.draws;
  const [estate, shortfall, trim] = range(3).map(() => byCell(world));
  const [costs, medicaid] = range(2).map(() => new Float64Array(count));
  const walk = new Walk(world, world.draws, policy, signals);
  const { year, house, lastCare } = walk;
  const home = house && { equity: byCell(world), raised: byCell(world) };
  function follow(s: number): void {
    walk.begin(s);
    const { alive, death } = year.course;
    const draw = careDraw(luck[s]);
    let onMedicaid = false;
    for (let t = 0, cell = s * horizon; t < horizon; t++, cell++) {
      walk.live();
      walk.count(1);
      if (!onMedicaid && year.careFromMedicaid >= 1) {
        medicaid[s] += t > 0 ? alive[t - 1] : 1;
        onMedicaid = true;
      }
      let left = year.estate;
      if (lastCare !== undefined) {
        if (!onMedicaid) medicaid[s] += death[t] * lastCare.chanceOfMedicaid(year, house?.equity ?? 0);
        // Each year's draw goes round from the last, so that the years of one future share out the bills evenly.
        left = lastCare.drawn(year, fraction(draw + GOLDEN * (t + 1)));
      }
      estate[cell] = Math.max(0, left);
      shortfall[cell] = year.shortfall;
      trim[cell] = year.trim;
      if (home && house) {
        home.equity[cell] = Math.max(0, house.equity + Math.min(0, left));
        home.raised[cell] = year.home;
      }
      eachYear?.(walk);
    }
    costs[s] = year.cost;
  }
  for (let s = 0; s < count; s++) {
    follow(s);
    if (s % SLICE === SLICE - 1) yield;
  }
  return { world, estate, shortfall, trim, costs, chanceOfMedicaid: mean(medicaid), home };
}

export function followPolicy(world: World, policy: Policy, signals: readonly Float64Array[] = []): Ledger {
  const { assetCount, draws } = world;
  const [value, sales, saved, tax, converted, annuity, annuitised, ladder, traded, laddersLeft] = range(
    10,
  ).map(() => byCell(world));
  const [future, today] = range(2).map(() => new Float64Array(draws.horizon * assetCount));
  const careFrom = new Float64Array(draws.count).fill(Infinity);
  const following = outcomesOf(world, policy, signals, ({ year, portfolio }) => {
    const { cell } = year;
    const s = Math.floor(cell / draws.horizon);
    if (year.care + year.careFromMedicaid > 0) careFrom[s] = Math.min(careFrom[s], year.t);
    value[cell] = year.value;
    sales[cell] = salesOf(year);
    saved[cell] = savedIn(year);
    tax[cell] = year.tax;
    converted[cell] = year.olderConverted + year.youngerConverted;
    annuity[cell] = year.annuities;
    annuitised[cell] = year.annuitised;
    ladder[cell] = year.ladder;
    laddersLeft[cell] = year.bought.rungsLeft * year.prices;
    traded[cell] = portfolio.traded(year);
    portfolio.addHeld(year, future, today);
  });
  const cells = { value, sales, saved, tax, converted, annuity, annuitised, ladder, traded, laddersLeft };
  const outcomes = finish(following);
  const means = (totals: Float64Array) => totals.map((total) => total / draws.count);
  return {
    ...outcomes,
    ...cells,
    careFrom,
    policy,
    signals,
    meanHoldings: { future: means(future), today: means(today) },
  };
}

import { lastMade } from '../../model/basics/last-made';
import { log } from '../../model/basics/elementary';
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { fatesOf } from '../../model/lives/mortality';
import { careDraw, type Draws } from '../../model/markets/draws';
import { countUpTo, dot, fraction, primes, range, sharesOf, sum } from '../../model/basics/vectors';
import type { Setup } from '../../model/world';
import type { Sample } from './sample';
import { seriesOf, scenarioFeaturesOf, type ScenarioFeatures, LONG_CARE } from './scenario-features';
import { peopleOf, type Person } from '../../model/plan/people';
import { possibleCut } from '../../model/lives/benefits';
import { usualGroups } from '../../model/markets/history';

/** The generator's first numbers follow a small seed closely. */
const WARM_UP = 32;
/** The hardest few futures are all kept, and the others less and less often, down to the least chance. That is higher where a spouse needs long care. */
const KEPT = { hardest: 0.025, least: 0.1, withCare: 0.4 };
/** A future's hardness is ranked among this many. */
const RANKED_AMONG = 2000;
/** A death can cost a couple years of pay. Its futures are all kept up to the first age and as usual from the second, and often for a worker. */
const EARLY_DEATH = { worst: 50, harmless: 62, atWork: 0.5 };
/** A later year counts for less, as fewer live to see it. */
const YEARLY_WEIGHT = 0.97;

type Market = Pick<Setup, 'plan' | 'history' | 'lifeTable'>;

/** The search's own futures, each with the number of the bootstrap's that it stands for. */
export interface Futures extends Draws {
  readonly weights: Float64Array;
  /** The savings that $1 a year would take. */
  readonly hardness: Float64Array;
  readonly features: ScenarioFeatures;
  /** Keeps the pools that are cut from them, for the next search. */
  readonly pools: (key: string, make: () => Sample) => Sample;
}

/** By row: what a dollar becomes after inflation, in a usual mix of which two thirds is stocks. */
function usualGrowth({ plan, history }: Market): number[] {
  const [stocks, others] = usualGroups({ plan, history });
  const mix = sharesOf(
    history.assets.map(
      (_, i) =>
        (2 * Number(stocks.includes(i))) / (stocks.length || 1) +
        Number(others.includes(i)) / (others.length || 1),
    ),
  );
  return history.years.map((_, row) => {
    const inflation = plan.drawInflation ? (history.inflation?.[row] ?? 0) : 0;
    return (1 + dot(mix, history.returns, row * mix.length)) / (1 + inflation);
  });
}

/** The rows of history, from the one that starts the worst block to the one that starts the best. */
function startsInOrder(growth: readonly number[], blockLength: number): number[] {
  const rows = range(growth.length);
  const blocks = rows.map((row) => sum(range(blockLength).map((k) => log(growth[(row + k) % rows.length]))));
  return rows.toSorted((a, b) => blocks[a] - blocks[b]);
}

/** By fate of a couple: the chance of it or of one before it, and the least chance that its futures are kept. */
function keptByFate({ plan, lifeTable }: Market): { cumulative: Float64Array; least: number[] } {
  const { worst, harmless, atWork } = EARLY_DEATH;
  const people = peopleOf(plan);
  const fates = plan.couple ? fatesOf(people, lifeTable, plan.horizon) : [];
  const leastFor = ({ age, yearsOfWork }: Person, t: number) =>
    Math.max((harmless - age - t) / (harmless - worst), t < yearsOfWork ? atWork : 0);
  let total = 0;
  return {
    cumulative: Float64Array.from(fates, ({ chance }) => (total += chance)),
    least: fates.map(({ first }) => (first ? leastFor(people[first.who], first.t) : 0)),
  };
}

/** Markets with equal keys have the same futures. No slider changes them. */
const keyOf = (market: Market) =>
  `${market.plan.seed} ${market.plan.horizon} ${market.plan.blockLength} ${market.plan.couple} ${market.plan.care} ${possibleCut(market.plan).chance} ${usualGrowth(market)} ${seriesOf(market)} ${Object.values(keptByFate(market))}`;

/**
 * Futures that are spread evenly over the bootstrap's: a Kronecker sequence, shifted at random, picks each block's start
 * and the household's luck. Most of the cost's noise comes from hard futures, so easy ones are thinned out and weigh
 * more. The shifts come from the stretch of the generator before the first training future. A larger count leaves the
 * earlier futures alone.
 */
export const spreadFutures = (market: Market, count: number) =>
  keptFutures(`${count} ${keyOf(market)}`, () => drawn(market, count));

const keptFutures = lastMade<Futures>(2);

function drawn(market: Market, count: number): Futures {
  const { seed, horizon, blockLength } = market.plan;
  const growth = usualGrowth(market);
  const discounts = growth.map((factor) => YEARLY_WEIGHT / factor);
  const starts = startsInOrder(growth, blockLength);
  const strides = primes(2 + Math.ceil(horizon / blockLength)).map((prime) => Math.sqrt(prime) % 1);
  const random = xoroshiro128plus(seed);
  for (let k = 0; k < WARM_UP; k++) random.next();
  const shifts = strides.map(() => uniformFloat64(random));
  const coordinate = (s: number, axis: number) => fraction(shifts[axis] + s * strides[axis]);

  const rows = new Int32Array(count * horizon);
  /** Writes future s in the given place, and returns its hardness. */
  const draw = (s: number, place: number) => {
    let [hardness, discount] = [0, 1];
    for (let t = 0, axis = 2; t < horizon; axis++) {
      let row = starts[Math.floor(coordinate(s, axis) * starts.length)];
      for (const end = Math.min(horizon, t + blockLength); t < end; t++) {
        rows[place * horizon + t] = row;
        hardness += discount *= discounts[row];
        row = row + 1 < starts.length ? row + 1 : 0;
      }
    }
    return hardness;
  };

  const fates = keptByFate(market);
  const ranks = Float64Array.from(range(RANKED_AMONG), (s) => draw(s, 0)).sort();
  const [luck, weights, hardness] = range(3).map(() => new Float64Array(count));
  for (let s = 0, kept = 0; kept < count; s++) {
    const harder = 1 - countUpTo(ranks, (hardness[kept] = draw(s, kept))) / RANKED_AMONG;
    const early = fates.least[countUpTo(fates.cumulative, coordinate(s, 0))] ?? 0;
    const needsCare = market.plan.couple && market.plan.care && careDraw(coordinate(s, 0)) < LONG_CARE;
    const chance = Math.min(
      1,
      Math.max(KEPT.least, KEPT.hardest / harder, early, needsCare ? KEPT.withCare : 0),
    );
    if (coordinate(s, 1) >= chance) continue;
    luck[kept] = coordinate(s, 0);
    weights[kept++] = 1 / chance;
  }
  const draws = { count, horizon, rows, luck };
  return { ...draws, weights, hardness, features: scenarioFeaturesOf(market, draws), pools: lastMade(12) };
}

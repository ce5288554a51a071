import { log } from '../../model/basics/elementary';
import { mean, standardDeviation } from '../../model/basics/vectors';
import { possibleCut } from '../../model/lives/benefits';
import { careDraw, cutDraw, type Draws } from '../../model/markets/draws';
import { usualGroups } from '../../model/markets/history';
import type { Plan } from '../../model/plan/plan';
import type { Setup } from '../../model/world';

/** The ends of the stretches of a plan that are told apart, as shares of its horizon. Later years matter little. */
const STRETCHES = [0.14, 0.28, 0.43, 0.57, 0.77];

/** The variance of a sum of squared features, for each of them. It would be 2 if they were normal and independent. */
const UNUSUAL_SPREAD = 6;

/** What tells futures apart, each with a spread of about 1: `values[future * count + feature]`. */
export interface ScenarioFeatures {
  readonly count: number;
  readonly values: Float64Array;
}

type Market = Pick<Setup, 'plan' | 'history'>;

/** By row of history, in standard deviations: inflation, and what stocks and the other assets earn after it. One that never varies is left out. */
export function seriesOf({ plan, history }: Market): number[][] {
  const rises = history.years.map((_, row) => 1 + (plan.drawInflation ? (history.inflation?.[row] ?? 0) : 0));
  const earned = usualGroups({ plan, history }).flatMap((group) => {
    const growth = (row: number) =>
      1 + mean(group.map((i) => history.returns[row * history.assets.length + i]));
    return group.length > 0 ? [rises.map((rise, row) => growth(row) / rise)] : [];
  });
  return [rises, ...earned].flatMap((factors) => {
    const logs = factors.map(log);
    const [centre, spread] = [mean(logs), standardDeviation(logs)];
    return spread > 1e-9 ? [logs.map((value) => (value - centre) / spread)] : [];
  });
}

/** An even draw between 0 and 1, in standard deviations. */
const fromEven = (draw: number) => (draw - 1 / 2) * Math.sqrt(12);

/** Whether something with this chance has happened, in standard deviations. */
const fromEvent = (draw: number, chance: number) =>
  (Number(draw < chance) - chance) / Math.sqrt(chance * (1 - chance));

/** About this share of first deaths follow years of care. */
export const LONG_CARE = 0.15;

/** From a future's luck: who of a couple dies first and how soon, whether that follows long care, and whether benefits are cut. */
function householdFeatures(plan: Plan): ((luck: number) => number)[] {
  const { chance } = possibleCut(plan);
  return [
    ...(plan.couple ? [fromEven, (luck: number) => fromEven(Math.abs(2 * luck - 1))] : []),
    ...(plan.couple && plan.care ? [(luck: number) => fromEvent(careDraw(luck), LONG_CARE)] : []),
    ...(chance > 0 && chance < 1 ? [(luck: number) => fromEvent(cutDraw(luck), chance)] : []),
  ];
}

/**
 * Each series over each stretch; what happens to the household; and how unusual all that is. Without the last,
 * a sample that is right on average would be made of ordinary futures, and would undervalue safety.
 */
export function scenarioFeaturesOf(
  market: Market,
  { count: futures, horizon, rows, luck }: Draws,
): ScenarioFeatures {
  const series = seriesOf(market);
  const ends = [...new Set(STRETCHES.map((share) => Math.ceil(share * horizon)))];
  const household = householdFeatures(market.plan);
  const plain = series.length * ends.length + household.length;
  const values = new Float64Array(futures * (plain + 1));
  for (let s = 0, at = 0; s < futures; s++, at++) {
    for (const byRow of series)
      for (let k = 0, t = 0; k < ends.length; k++, at++) {
        const scale = 1 / Math.sqrt(ends[k] - t);
        for (; t < ends[k]; t++) values[at] += scale * byRow[rows[s * horizon + t]];
      }
    for (const feature of household) values[at++] = feature(luck[s]);
    let squares = 0;
    for (let k = at - plain; k < at; k++) squares += values[k] * values[k];
    values[at] = plain > 0 ? squares / Math.sqrt(UNUSUAL_SPREAD * plain) : 0;
  }
  return { count: plain + 1, values };
}

import { expect, test } from 'vitest';
import { finish } from '../../model/basics/pausable';
import { dot, mean, range, sum } from '../../model/basics/vectors';
import { DEFAULT_PLAN } from '../../model/plan/plan';
import { fateFor, stageOf } from '../../model/world';
import { setupOf } from '../../data/setup';
import { HEATS } from './budgets';
import { spreadFutures } from './futures';
import { focused, thinned } from './sample';
import { withStockShare, withPurchases } from './decision';
import { Evaluator } from './evaluator';
import { usualDecision } from './starts';

const planned = (changes) => setupOf({ ...DEFAULT_PLAN, assets: ['sp500', 'tbond_10y'], ...changes });
const holding = (evaluator, annuity, stocks) =>
  withStockShare(
    evaluator,
    withPurchases(evaluator, { ...usualDecision(evaluator), choices: {} }, [annuity]),
    stocks * (1 - annuity),
  );

test('a sample that matches the pool’s markets tells plans apart better than one that only matches its hardness', () => {
  const errors = { matched: [], blind: [] };
  for (const seed of range(8)) {
    const evaluator = new Evaluator(planned({ seed, spending: 60_000 }));
    const pool = evaluator.first(1000);
    const each = (decision) =>
      Float64Array.from(range(1000), (future) => {
        const one = { ...pool, futures: Int32Array.of(future), weights: Float64Array.of(1) };
        return finish(evaluator.price([decision], one))[0].sampleCost;
      });
    const plans = [holding(evaluator, 0.1, 0.5), holding(evaluator, 0.1, 0.6), holding(evaluator, 0.2, 0.5)];
    finish(evaluator.price(plans, pool));
    const [costs, ...others] = plans.map(each);
    const blind = { ...pool, features: { count: 1, values: evaluator.simulator.futures.hardness } };
    for (const [name, from] of Object.entries({ matched: pool, blind })) {
      const sample = thinned(from, 83);
      expect([sum(sample.weights), sum(thinned(sample, 28).weights)]).toEqual([
        expect.closeTo(1, 9),
        expect.closeTo(1, 9),
      ]);
      for (const other of others) {
        const gains = other.map((cost, future) => cost - costs[future]);
        const meanOn = ({ weights, futures }) =>
          dot(
            weights,
            Array.from(futures, (future) => gains[future]),
          );
        errors[name].push((meanOn(sample) - meanOn(pool)) ** 2);
      }
    }
  }
  expect(mean(errors.matched)).toBeLessThan(mean(errors.blind) / 2);
});

test('a sample that dwells on a plan’s costly futures tells like plans apart better than an even one', () => {
  const errors = { focused: [], even: [] };
  for (const seed of range(8)) {
    const evaluator = new Evaluator(planned({ seed, spending: 58_000, safety: 100 }));
    const pool = evaluator.first(2000);
    const plans = [holding(evaluator, 0.1, 0.5), holding(evaluator, 0.1, 0.6), holding(evaluator, 0.2, 0.5)];
    const gainsOn = (sample) => {
      const [own, ...others] = finish(evaluator.price(plans, sample));
      return others.map(({ sampleCost }) => sampleCost - own.sampleCost);
    };
    const [costs] = finish(evaluator.costs([evaluator.repaired(plans[0])], pool.futures));
    for (const turn of range(4))
      for (const [name, sample] of Object.entries({
        focused: focused(pool, costs, 60, turn),
        even: thinned(pool, 60, turn),
      })) {
        expect(sum(sample.weights)).toBeCloseTo(1, 9);
        expect(Math.abs(sample.futures.length - 60)).toBeLessThan(5);
        errors[name].push(...gainsOn(sample).map((gain, k) => (gain - gainsOn(pool)[k]) ** 2));
      }
  }
  expect(mean(errors.focused)).toBeLessThan(mean(errors.even) / 2);
});

test('a worker’s death before retirement is drawn more often than it happens, however old they are', () => {
  const shareOfPool = (working) => {
    const setup = planned({
      couple: true,
      age: 65,
      partnerAge: 60,
      working,
      pay: 200_000,
      retirementAge: 68,
    });
    const stage = stageOf(setup);
    const isEarly = ({ first }) => Number(first?.who === 0 && first.t < 3);
    return mean(
      spreadFutures(setup, 3000).luck.map((one) => isEarly(stage.fates[fateFor(stage.cumulative, one)])),
    );
  };
  expect(shareOfPool(true)).toBeGreaterThan(2 * shareOfPool(false));
});

test('a young couple’s early deaths are drawn more often than they happen, and weigh no more than they do', () => {
  const setup = planned({ couple: true, age: 45, partnerAge: 45, horizon: 50 });
  const stage = stageOf(setup);
  const isEarly = ({ first }) => Number(first !== undefined && first.t < 5);
  const chance = sum(stage.fates.map((fate) => isEarly(fate) * fate.chance));
  const { luck, weights } = spreadFutures(setup, 6000);
  const early = luck.map((one) => isEarly(stage.fates[fateFor(stage.cumulative, one)]));
  expect(mean(early)).toBeGreaterThan(3 * chance);
  expect(dot(early, weights) / sum(weights) / chance).toBeCloseTo(1, 1);
});

test('a larger pool begins with the smaller one, and its futures keep their features', () => {
  const setup = planned({ couple: true, age: 55, partnerAge: 58 });
  const [small, large] = [100, 300].map((count) => spreadFutures(setup, count));
  expect(large.rows.slice(0, small.rows.length)).toEqual(small.rows);
  expect(large.features.values.slice(0, small.features.values.length)).toEqual(small.features.values);
});

test('plans that differ in spending get the same sample, and each turn brings another', () => {
  const sampleFor = (spending, turn) => {
    const evaluator = new Evaluator(planned({ spending }));
    return finish(evaluator.assess(holding(evaluator, 0.1, 0.5), HEATS.opening, turn)).sample.futures;
  };
  expect(sampleFor(60_100, 0)).toEqual(sampleFor(60_000, 0));
  expect(sampleFor(60_000, 1)).not.toEqual(sampleFor(60_000, 0));
});

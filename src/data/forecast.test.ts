import { expect, test } from 'vitest';
import { compoundGrowth, realReturns } from '../model/markets/centring';
import { DEFAULT_PLAN } from '../model/plan/plan';
import { withSettings } from '../planning/editing/edits';
import { historyOf } from './setup';

const expected = (changes) => {
  const plan = withSettings(DEFAULT_PLAN, changes);
  const history = historyOf(plan);
  const real = realReturns(history, plan);
  return Object.fromEntries(history.assets.map(({ id }, i) => [id, real[i]]));
};

test('returns and inflation compound as forecast, and keep every swing of history', () => {
  const { returns, inflation, past, assets } = historyOf(DEFAULT_PLAN);
  expect(compoundGrowth(inflation)).toBeCloseTo(1.0244, 10);
  expect(expected({}).sp500).toBeCloseTo(1.0702 / 1.0244 - 1, 10);
  const factors = [...returns].map((value, at) => (1 + value) / (1 + past.returns[at]));
  factors.forEach((factor, at) => expect(factor).toBeCloseTo(factors[at % assets.length], 10));
  expect(historyOf(withSettings(DEFAULT_PLAN, { forecast: false })).returns).toEqual(past.returns);
});

test('bonds follow the TIPS yield until they are typed, and stocks never do', () => {
  const before = expected({});
  const after = expected({
    ladderYield: DEFAULT_PLAN.ladderYield - 0.01,
    expectedReturns: { baa_corporate: 0.04 },
  });
  expect(after.tbond_10y).toBeCloseTo(before.tbond_10y - 0.01, 10);
  expect(after.baa_corporate).toBeCloseTo(0.04, 10);
  expect(after.sp500).toBeCloseTo(before.sp500, 10);
});

test('with an upload among the assets all follow history, unless the user says otherwise', () => {
  const returns = Array.from({ length: 98 }, (_, k) => (k % 2 ? 0.25 : -0.1));
  const own = { uploads: [{ id: 'own', name: 'Own', firstYear: 1928, returns }], assets: ['sp500', 'own'] };
  const history = expected(own);
  expect(history.sp500).toBeCloseTo(expected({ forecast: false }).sp500, 10);
  const forecast = expected({ ...own, forecast: true });
  expect(forecast.sp500).toBeCloseTo(expected({}).sp500, 10);
  expect(forecast.own).toBeCloseTo(history.own, 10);
});

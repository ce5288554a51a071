import { expect, test } from 'vitest';
import { readColumns } from '../cli/bench/case-file';
import { spanOf } from '../model/markets/history';
import { DEFAULT_PLAN, NOTHING_CHOSEN } from '../model/plan/plan';
import { mean } from '../model/basics/vectors';
import { describeShared, flow, shared } from '../testing/setups';
import { DATA_SETS } from './built-in';
import { LIFE_TABLES } from './life-tables';
import { setupOf } from './setup';

test('every series covers the years that its source states', () => {
  for (const { source, assets, inflation } of Object.values(DATA_SETS)) {
    for (const series of [...assets, inflation]) {
      expect(spanOf(series).join(' to ')).toBe(source.years);
      expect(series.returns.every((value) => value > -0.5 && value < 0.7)).toBe(true);
    }
  }
  for (const column of Object.values(LIFE_TABLES).flatMap(Object.values)) expect(column).toHaveLength(120);
});

test.each([
  ['at least one asset', { assets: [] }],
  ['no asset “gold”', { assets: ['gold'] }],
  ['before the first', { firstYear: 2000, lastYear: 1999 }],
  ['No year from 1900 to 1920', { firstYear: 1900, lastYear: 1920 }],
  ['room for only 70%', { assets: ['tbill_3m'], assetLimits: { tbill_3m: 0.5 }, annuityLimit: 0.2 }],
  ['Every chosen asset counts as a stock', { assets: ['sp500'] }],
  ['too late to claim Social Security at 62', { claimAge: 62 }],
  ['cannot already have been claimed at 67', { claimed: true }],
  ['cannot retire at 60', { working: true, retirementAge: 60 }],
  ['more than your savings', { roth: 200_000 }],
  ['Only the search', { ladder: true, steady: false }],
  ['must start by its owner’s age of 85', { deferredAnnuity: true, deferredAge: 86 }],
  ['must start after your age', { deferredAnnuity: true, deferredAge: 60 }],
  ['ends at age 66', { incomes: [flow(1, 70, 66)] }],
  [
    'Inflation cannot be drawn',
    {
      drawInflation: true,
      inflationSeries: 'x',
      uploads: [{ id: 'x', name: 'x', firstYear: 2000, returns: [0] }],
    },
  ],
])('a plan that does not fit together is refused: %s', (cause, changes) => {
  expect(() => setupOf({ ...DEFAULT_PLAN, ...NOTHING_CHOSEN, ...changes })).toThrow(cause);
});

describeShared('the built-in tables against independent copies', () => {
  const gaps = (series, file, header = series.id) => {
    const column = readColumns(shared(`data/${file}`));
    const other = column(header).slice(series.firstYear - column('year')[0]);
    return series.returns.map((value, k) => Math.abs(value - other[k]));
  };

  // The other copy uses different funds and indices in early years, and documents mean gaps of up to 1.4 points.
  test.each(DATA_SETS['ten-classes'].assets)('$id', (series) => {
    expect(mean(gaps(series, 'paper-ten-proxies.csv'))).toBeLessThan(0.015);
  });

  // The other copy is the next edition of the same table, which recomputed two of its columns.
  const REVISED = ['baa_corporate', 'tbill_3m'];
  test.each(DATA_SETS['us-since-1928'].assets)('$id', (series) => {
    expect(mean(gaps(series, 'us-damodaran.csv'))).toBeLessThan(
      REVISED.includes(series.id) ? 0.0025 : 0.0001,
    );
  });

  test('inflation', () => {
    expect(
      Math.max(...gaps(DATA_SETS['ten-classes'].inflation, 'paper-ten-proxies.csv', 'inflation')),
    ).toBeLessThan(1e-9);
    expect(
      Math.max(...gaps(DATA_SETS['us-since-1928'].inflation, 'us-damodaran.csv', 'inflation')),
    ).toBeLessThan(0.002);
  });

  test.each(['male', 'female'])('the %s life tables', (sex) => {
    expect(LIFE_TABLES['ssa-2023'][sex]).toEqual(readColumns(shared('data/life-ssa-2023.csv'))(sex));
    const published = readColumns(shared('data/life-ssa-2014.csv'))(sex);
    // Ours is the later revision of 2014, which moved single ages by up to 8%.
    const changes = LIFE_TABLES['ssa-2014'][sex].map((q, age) => Math.abs(q / published[age] - 1)).slice(18);
    expect(Math.max(...changes)).toBeLessThan(0.09);
    expect(mean(changes)).toBeLessThan(0.02);
  });
});

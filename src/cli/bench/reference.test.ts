import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { joinSeries } from '../../model/markets/history';
import { PAPER_OPTIMISTIC } from '../../model/plan/plan';
import { fixedMix } from '../../model/policy/policy';
import { replayHistory } from '../../planning/what-to-live-on/replay';
import { LIFE_TABLES } from '../../data/life-tables';
import { describeShared, highs, shared, solve } from '../../testing/setups';
import { readColumns } from './case-file';
import { compareStrategies, solveCase } from './cases';

const PAPER_SIZED = [
  ...[10, 30, 50, 90].map((k) => `optimistic-${k}k`),
  ...[10, 25, 30, 50].map((k) => `pessimistic-${k}k`),
];
const pathOf = (name) => shared(`reference/${name}.json`);

function reference(name) {
  const { savings, expected } = JSON.parse(readFileSync(pathOf(name), 'utf8'));
  return { ...expected, tolerance: 1e-4 * (savings + Math.abs(expected.objective)) };
}

function setupOn(file, changes, span) {
  const column = readColumns(shared(`data/${file}`));
  const plan = { ...PAPER_OPTIMISTIC, ...changes };
  const seriesOf = (id) => ({ id, name: id, firstYear: column('year')[0], returns: column(id) });
  return {
    plan,
    history: joinSeries(plan.assets.map(seriesOf), span, seriesOf('inflation')),
    lifeTable: LIFE_TABLES['ssa-2014'],
  };
}

describeShared('the reference cases', () => {
  test.each([...PAPER_SIZED, 'long-history-woman-70'])('%s matches at standard precision', (name) => {
    const [{ objective, lowerBound }, expected] = [
      solveCase(highs, pathOf(name), 'standard'),
      reference(name),
    ];
    expect(objective).toBeGreaterThanOrEqual(expected.objective - expected.tolerance);
    expect(objective).toBeLessThanOrEqual(expected.leadingDirection + expected.tolerance);
    expect(lowerBound).toBeLessThanOrEqual(expected.objective + 0.05 * expected.tolerance);
  });

  test.each(['small-weak-regulariser', 'small-linear-rule', 'optimistic-30k'])(
    '%s matches at full precision',
    (name) => {
      const expected = reference(name);
      expect(
        Math.abs(solveCase(highs, pathOf(name), 'full').objective - expected.objective),
      ).toBeLessThanOrEqual(expected.tolerance);
    },
  );

  test.each(['optimistic-50k', 'pessimistic-30k'])('wealth-aware is no worse in %s', (name) => {
    const { paper, wealthAware } = compareStrategies(highs, pathOf(name));
    expect(wealthAware.objective).toBeLessThanOrEqual(paper.objective + 1e-6);
    if (name === 'optimistic-50k') expect(wealthAware.yearsShort).toBeLessThan(0.7 * paper.yearsShort);
  });
});

describeShared('published findings', () => {
  const annuityAt = (thousands, shift) =>
    solve(setupOn('paper-ten-proxies.csv', { spending: 1000 * thousands, shift }, [1985, 2015])).policy
      .annuityPremium / 1000;

  test.each([10, 30, 50, 70, 90])('the optimist buys next to no annuity at %i thousand', (thousands) => {
    expect(annuityAt(thousands, 0)).toBeLessThan(5);
  });

  // The draws move the annuity by a few percent of savings, so 5% of savings is allowed.
  test.each([
    [10, 150],
    [25, 500],
    [30, 290],
    [50, 0],
  ])('the pessimist at %i thousand buys about %i thousand', (thousands, annuity) => {
    expect(Math.abs(annuityAt(thousands, 0.12) - annuity)).toBeLessThan(25);
  });

  test('half stocks and half bonds survive 65, 47 and 36 of 69 windows at 4%, 5% and 6%', () => {
    const failures = [4, 5, 6].map((percent) => {
      const setup = setupOn(
        'us-damodaran.csv',
        { assets: ['sp500', 'tbond_10y'], horizon: 30, spendingRises: true, spending: 5000 * percent },
        [1928, 2025],
      );
      const { windows } = replayHistory({ setup, policy: fixedMix(500_000, 0, [0.5, 0.5]) });
      expect(windows).toHaveLength(69);
      return windows.filter(({ shortAt }) => shortAt).map(({ startYear }) => startYear);
    });
    expect(failures.map(({ length }) => 69 - length)).toEqual([65, 47, 36]);
    expect(failures[0]).toEqual([1965, 1966, 1968, 1969]);
  });
});

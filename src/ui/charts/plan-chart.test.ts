import { expect, test } from 'vitest';
import { range, sum } from '../../model/basics/vectors';
import { ledgerPath } from '../../model/ledger';
import { fixedMix } from '../../model/policy/policy';
import { testLedger } from '../../planning/solving/worlds';
import { outlookOf } from '../../planning/will-it-last/outlook';
import { household } from '../../testing/setups';
import { flagsOf, planChart } from './plan-chart';
import { placeFlags } from './xy-flags';

const OWNED = {
  name: '',
  account: 'deferred',
  rise: 0,
  lives: 'both',
  price: 0,
  untaxed: 0,
  unrecovered: 0,
  qlac: false,
};
const setup = household({
  owned: [
    { ...OWNED, kind: 'ladder', amount: 10_000, fromAge: 65, toAge: 72 },
    { ...OWNED, kind: 'annuity', amount: 6000, fromAge: 80, toAge: 120 },
  ],
  claimAge: 68,
  testScenarios: 100,
});
const ledger = testLedger(setup, fixedMix(setup.plan.savings - 50_000, 50_000, [0.6, 0.4, 0, 0]));
const outlook = outlookOf(ledger);

test('each year of the picture is the mean of the futures’ statements', () => {
  const { columns, rows } = planChart(outlook).numbers();
  const { prices, draws } = ledger.world;
  const paths = range(draws.count).map((s) => ledgerPath(ledger, s));
  const parts = {
    'Social Security and other income': ({ income }) => income,
    Annuities: ({ annuity }) => annuity,
    'TIPS ladder': ({ ladder }) => ladder,
    Savings: ({ sales, saved }) => sales - saved,
  };
  for (const [label, of] of Object.entries(parts))
    for (const t of [0, 4, 9, 20]) {
      const mean = sum(paths.map((path, s) => of(path[t]) / prices[s * draws.horizon + t])) / draws.count;
      expect(rows[t][columns.findIndex((one) => one.label === label)], `${label} in year ${t}`).toBeCloseTo(
        mean,
        2,
      );
    }
});

test('the claim, the ladder’s end and each annuity are marked at the edges of their years', () => {
  expect(flagsOf(outlook).map(({ at, label }) => [at, label])).toEqual([
    [64.5, 'Annuity starts'],
    [67.5, 'Claim at 68'],
    [72.5, 'Ladder ends'],
    [79.5, 'Annuity starts'],
  ]);
});

test('crowded labels stay in the picture and clear of each other', () => {
  const placed = placeFlags(
    [70, 75, 80, 290, 295].map((at) => ({ at, label: 'Partner claims at 70' })),
    60,
    300,
  );
  expect(placed).toHaveLength(5);
  for (const one of placed) {
    expect(one.left).toBeGreaterThanOrEqual(60);
    expect(one.right).toBeLessThanOrEqual(300);
    expect(
      placed.filter(({ row, left, right }) => row === one.row && left < one.right && one.left < right),
    ).toEqual([one]);
  }
});

test('a label takes the side on which it crosses no earlier pole', () => {
  const [, ladder] = placeFlags(
    [
      { at: 130, label: 'Retire' },
      { at: 150, label: 'Ladder ends', ends: true },
    ],
    0,
    400,
  );
  expect(ladder.left).toBe(150);
});

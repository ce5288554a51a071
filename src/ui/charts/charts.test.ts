import { expect, test } from 'vitest';
import { setupOf } from '../../data/setup';
import { range, sum } from '../../model/basics/vectors';
import { ledgerPath } from '../../model/ledger';
import { PAPER_PESSIMISTIC } from '../../model/plan/plan';
import { fixedMix } from '../../model/policy/policy';
import { decidedSetup, testLedger } from '../../planning/solving/worlds';
import { taxOutlookOf } from '../../planning/what-to-live-on/tax-outlook';
import { outlookOf } from '../../planning/will-it-last/outlook';
import { household, results } from '../../testing/setups';
import { assumptionsOf } from '../report/assumptions';
import { etsChart } from './ets-chart';
import { taxCharts } from './income-charts';
import { dryMarker, valueChart } from './value-chart';
import { warningOf } from './warning';

function column(chart, label) {
  const { columns, rows } = chart.numbers();
  return rows.map((row) => row[columns.findIndex((one) => one.label === label)]);
}

/** The short end of the yield curve is set to 0, so a ladder is worth the sum of its rungs. */
const LADDER = {
  ...{
    kind: 'ladder',
    name: '',
    account: 'deferred',
    amount: 40_000,
    fromAge: 65,
    toAge: 67,
    shape: [1, 0.5, 0.25],
  },
  ...{ rise: 0, lives: 'both', price: 0, untaxed: 0, unrecovered: 0, qlac: false },
};
const setup = household({
  owned: [LADDER],
  ladderYield: 0.0031,
  ladder: true,
  ladderYears: 5,
  ladderAccount: 'deferred',
});
const policy = { ...fixedMix(setup.plan.savings - 100_000, 0, [0.6, 0.4, 0, 0]), ladderCost: 100_000 };
const ledger = testLedger(setup, policy);
const outlook = outlookOf(ledger);

test('the value chart shows the ledger’s year end, with the rungs that are left', () => {
  const shown = column(valueChart(outlook, 'future', false), 'Sample future 1');
  const years = ledgerPath(ledger, 0);
  expect(shown[0]).toBeCloseTo(setup.plan.savings + 70_000, 2);
  const { prices } = ledger.world;
  for (const t of range(6)) {
    const rungs = sum(years.map(({ ladder }, later) => (later > t ? ladder / prices[later] : 0)));
    expect(shown[t + 1]).toBeCloseTo(years[t].end + rungs * prices[t], 2);
  }
});

test('a table’s percentiles rise from left to right', () => {
  const { columns } = valueChart(outlook, 'today', false).numbers();
  expect(columns.slice(1, 6).map(({ label }) => label.split(' ')[0])).toEqual([
    '5th',
    '25th',
    'Median',
    '75th',
    '95th',
  ]);
});

test('an account’s balance counts its ladders, on the chart and in the report', () => {
  const { plan } = setup;
  const { balances } = taxCharts(plan, taxOutlookOf(setup, policy));
  expect(column(balances, 'Your IRA')[0]).toBeCloseTo(plan.taxDeferred + 70_000, 2);
  const one = { ...setup, plan: { ...plan, testScenarios: 1 } };
  const saved = outlookOf(testLedger(one, policy)).savings.today.percentiles[2];
  const byAccount = taxOutlookOf(one, policy).balances;
  for (const t of [1, 2, 4]) expect(sum(byAccount.map(([, median]) => median[t]))).toBeCloseTo(saved[t], 2);
  expect(Object.fromEntries(assumptionsOf(outlook))).toMatchObject({
    Savings: expect.stringContaining('$820,000'),
    'Already owned': 'A TIPS ladder: worth $70,000, paying $10,000 to $40,000 a year at ages 65–67.',
  });
});

test('the line for trimming parts the futures that trim from those that do not', () => {
  const reacting = household({
    age: 80,
    claimed: true,
    horizon: 15,
    tax: 'none',
    spending: 85_000,
    annuity: false,
    ladder: false,
    leastSpending: 0.8,
  });
  const answer = results(reacting);
  const { value, sales, saved, trim, world } = testLedger(decidedSetup(reacting, answer), answer.policy);
  const t = 4;
  const line = column(valueChart(answer.outlook, 'today', false), 'Trim below')[t + 1];
  const cells = Array.from({ length: world.draws.count }, (_, s) => s * 15 + t);
  const left = (cell) => (value[cell] - sales[cell] + saved[cell]) / world.prices[cell];
  const trims = cells.filter((cell) => trim[cell] > 0);
  expect(trims.length).toBeGreaterThan(10);
  expect(Math.abs(cells.filter((cell) => left(cell) < line).length - trims.length)).toBeLessThanOrEqual(2);
});

function allInAnnuity(spending) {
  const paper = setupOf({ ...PAPER_PESSIMISTIC, spending, testScenarios: 50 });
  const mix = paper.plan.assets.map(() => 0.1);
  return outlookOf(testLedger(paper, fixedMix(500_000, 500_000, mix)));
}

test('savings run dry only where income does not cover the spending, and then an export warns', () => {
  const [covered, lacking] = [25_000, 30_000].map(allInAnnuity);
  expect([dryMarker(covered), warningOf(covered, 0.1)]).toEqual([undefined, undefined]);
  expect(dryMarker(lacking).label).toBe('1 in 20 run dry by 66, half by 66');
  expect(warningOf(lacking, 0.1)).toMatch(/cannot be safely met.*not advice/);
});

test('the curve of shortage passes through the user’s own plan', () => {
  const point = (mean) => ({ measures: { ets: { mean } } });
  const rowsAt = (spending) =>
    etsChart('', [20, 30], [point(0), point(2)], { ...point(7), spending })
      .numbers()
      .rows.join(' ');
  expect([25, 30, 90].map(rowsAt)).toEqual(['20,0 25,7 30,2', '20,0 30,7', '20,0 30,2 90,7']);
});

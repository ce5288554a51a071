import { expect, test } from 'vitest';
import { measure } from '../../model/measures';
import { fixedMix } from '../../model/policy/policy';
import { lookUpMix } from '../../planning/what-would-help/wealth-rule';
import { testLedger } from '../../planning/solving/worlds';
import { flow, handSetup, results, smallSetup, solve } from '../../testing/setups';

const WEALTH = { strategy: 'wealth-aware', testScenarios: 20_000 };

test('it takes just the risk that a bad year can bear, worked by hand', () => {
  // With x in the risky asset a bad year leaves 100,000 - x / 2, which must cover 80,000. So x is 40,000.
  const setup = handSetup(
    { strategy: 'wealth-aware', horizon: 1, spending: 80_000 },
    { returns: { safe: [0, 0], risky: [0.7, -0.5] }, male: [1] },
  );
  const { policy, objective } = solve(setup);
  expect(Math.abs(policy.holdings[1] - 40_000)).toBeLessThan(500);
  expect(Math.abs(objective + 104_000)).toBeLessThan(100);
  expect(lookUpMix(policy, 0, 1_000_000)[1]).toBeCloseTo(1);
});

test.each([
  ['one person', {}],
  [
    'a survivor who loses the annuity',
    { couple: true, annuityJoint: false, partnerAge: 70, annuityRate: 0.2, shift: 0.08 },
  ],
  [
    'saved income, a fee and rising spending',
    { saveSurplus: true, spendingRises: true, fee: 0.01, incomes: [flow(90_000, 80, 83)] },
  ],
  ['drawn inflation', { drawInflation: true, spendingRises: true }],
])('its own value is what the ledger then measures: %s', (_, changes) => {
  const { objective, outlook } = results(smallSetup({ ...WEALTH, ...changes }));
  const tested = outlook.measures.objective;
  expect(Math.abs(objective - tested.mean)).toBeLessThan(3 * tested.error + 0.002 * 500_000);
});

test('it beats the paper’s plan and fixed mixes on the same futures', () => {
  const setup = smallSetup({ ...WEALTH, spending: 65_000 });
  const objectiveOf = (policy) => measure(testLedger(setup, policy)).objective.mean;
  const rivals = [
    solve(smallSetup({ spending: 65_000 })).policy,
    ...[0, 0.5, 1].map((share) => fixedMix(500_000, 0, [1 - share, share, 0])),
  ];
  expect(objectiveOf(solve(setup).policy)).toBeLessThan(Math.min(...rivals.map(objectiveOf)));
});

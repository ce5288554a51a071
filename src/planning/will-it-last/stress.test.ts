import { expect, test } from 'vitest';
import { fixedMix } from '../../model/policy';
import { handSetup, household, results } from '../../testing/setups';
import { stressTest } from './stress';

test('lower returns and higher inflation, worked by hand', () => {
  // It earns 10% and pays $10,000 a year, and he dies in the second year.
  const setup = handSetup({ spendingRises: true }, { returns: { a: [0.1] } });
  const estates = stressTest(setup, fixedMix(100_000, 0, [1])).map(({ medianEstate }) => medianEstate);
  const expected = [110_000, 98_000 * 1.08, 96_000 * 1.06, ((110_000 - 10_200) * 1.1) / 1.02 ** 2];
  expected.forEach((estate, k) => expect(estates[k]).toBeCloseTo(estate, 4));
});

test.each(['paper', 'wealth-aware'])(
  'the %s plan is kept as it is, and every stress adds risk',
  (strategy) => {
    const setup = household({
      strategy,
      age: 80,
      horizon: 15,
      savings: 400_000,
      spending: 58_000,
      testScenarios: 500,
    });
    const { policy, outlook } = results(setup);
    const [planned, ...stressed] = stressTest(setup, policy);
    expect([planned.chanceShort, planned.medianEstate]).toEqual([
      outlook.measures.chanceShort,
      outlook.medianEstate,
    ]);
    expect(stressed).toHaveLength(5);
    for (const { name, chanceShort } of stressed)
      expect(chanceShort.mean, name).toBeGreaterThan(planned.chanceShort.mean);
  },
);

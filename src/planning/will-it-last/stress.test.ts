import { expect, test } from 'vitest';
import { fixedMix } from '../../model/policy/policy';
import { flow, handSetup, household, REACTING, results } from '../../testing/setups';
import { testPath } from '../what-to-live-on/replay';
import { finish } from '../../model/basics/pausable';
import { outlookOf } from './outlook';
import { stressTest } from './stress';
import { range } from '../../model/basics/vectors';
import { stageOf } from '../../model/world';
import { decidedSetup, testLedger } from '../solving/worlds';

const stressed = (setup, policy) => finish(stressTest(setup, policy, outlookOf(testLedger(setup, policy))));

test('lower returns and higher inflation, worked by hand', () => {
  // It earns 10% and pays $10,000 a year, and he dies in the second year.
  const setup = handSetup({ spendingRises: true }, { returns: { a: [0.1] } });
  const estates = stressed(setup, fixedMix(100_000, 0, [1])).map(({ medianEstate }) => medianEstate);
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
    const answer = results(setup);
    const { policy, outlook } = answer;
    const [planned, ...rows] = finish(stressTest(decidedSetup(setup, answer), policy, outlook));
    const worse = rows.filter(({ name }) => !/history|quotes/.test(name));
    expect([planned.chanceShort, planned.medianEstate]).toEqual([
      outlook.measures.chanceShort,
      outlook.medianEstate,
    ]);
    expect(worse).toHaveLength(7);
    for (const { name, chanceShort } of worse)
      expect(chanceShort.mean, name).toBeGreaterThan(planned.chanceShort.mean);
  },
);

test('a plan that reacts does not see a stress coming, and lower quotes are tried only if it buys later', () => {
  const setup = household({ age: 80, horizon: 12, spending: 100_000, leastSpending: 0.8, buyLater: true });
  const policy = { ...fixedMix(750_000, 0, [0.6, 0.4, 0, 0]), reaction: REACTING };
  const names = (one) =>
    stressed(setup, one)
      .map(({ name }) => name)
      .slice(6);
  expect(names(policy)).toEqual([
    'Social Security is cut 22% from 2033',
    'You need 3 years of care from 85, at $110,000',
    'Returns and inflation as in history',
    'Later annuity quotes 20% lower',
  ]);
  expect(names({ ...policy, reaction: { ...REACTING, hurdle: 0, lastHurdle: 0 } })).toHaveLength(3);

  const tight = { ...setup, plan: { ...setup.plan, spending: 115_000 } };
  const cut = { ...tight, plan: { ...tight.plan, benefitCut: 0.5 } };
  const trims = (one) =>
    testPath({ setup: one, policy }, 0)
      .slice(0, 7)
      .map(({ trim }) => trim);
  expect(trims({ ...cut, expected: tight })).toEqual(trims(tight));
  expect(trims(cut)).not.toEqual(trims(tight));
});

test('care is told for someone who lives through it', () => {
  const setup = household({ spending: 52_000 });
  const policy = fixedMix(750_000, 0, [0.6, 0.4, 0, 0]);
  const care = stressed(setup, policy).find(({ name }) => name.includes('care'));
  // Care costs him more than this, even after its deduction and the spending that it replaces.
  const expenses = [flow(60_000, 85, 87, true)];
  const { shortfall } = testLedger({ ...setup, plan: { ...setup.plan, expenses } }, policy);
  const shortBy87 = range(200).filter((s) =>
    shortfall.subarray(40 * s, 40 * s + 23).some((short) => short > 1),
  );
  expect(shortBy87.length).toBeGreaterThan(20);
  expect(care.chanceOfMedicaid).toBeGreaterThanOrEqual(shortBy87.length / 200);
});

test('the ladder that was bought does not foresee a stress', () => {
  const expected = household({ ladder: true, ladderYears: 25 });
  const cut = { ...expected, expected, plan: { ...expected.plan, benefitCut: 0.5 } };
  expect(stageOf(cut).products).toEqual(stageOf(expected).products);
});

import { expect, test } from 'vitest';
import { claimingAges } from '../../model/lives/benefits';
import { DEFAULT_PLAN, EVERYTHING_CHOSEN } from '../../model/plan/plan';
import { buyableTerms } from '../../model/products/product-terms';
import { LADDER } from '../../model/products/products';
import { finish } from '../../model/basics/pausable';
import { highs, household, results } from '../../testing/setups';
import { withFreed, withSettings } from '../editing/edits';
import { Planner } from '../planner';
import { sacrificesOf } from './levers';
import { ownChoicesOf } from './own-choices';
import { reasonsOf } from './reasons';
import { helps, tryLever } from './trial';

test('a worker is not told to claim early, nor to buy TIPS longer than any that are sold', () => {
  const { plan } = household({
    ...EVERYTHING_CHOSEN,
    couple: true,
    age: 52,
    partnerAge: 50,
    retirementAge: 66,
  });
  expect([0, 1].map((person) => claimingAges(plan, person)[0])).toEqual([66, 64]);
  expect(Math.max(...buyableTerms(plan, LADDER).map(({ ladderYears }) => ladderYears))).toBe(16);
  expect(() => household({ age: 52, retirementAge: 66, ladder: true, ladderYears: 17 })).toThrow('No TIPS');
});

test('typing a choice fixes it, and its switch or a word hands it back', () => {
  const typed = withSettings(DEFAULT_PLAN, { claimAge: 67, conversion: 'none', ladder: false });
  expect(typed.fixed).toEqual([
    'claimAge',
    'ladder',
    'conversion',
    'conversionInsured',
    'conversionAfterClaim',
    'conversionLate',
  ]);
  expect(ownChoicesOf(typed).label).toBe('claiming at 67, no ladder and Roth conversions');
  expect(withFreed(withSettings(typed, { chooseClaims: true }), ['conversion']).fixed).toEqual(['ladder']);
  expect(withSettings(DEFAULT_PLAN, { age: 69 }).fixed).toEqual([]);
  expect(ownChoicesOf(DEFAULT_PLAN)).toBeUndefined();
});

test('each reason gains over the usual thing, a sacrifice helps, and no change is a tie', () => {
  const setup = household({
    ...{ ...EVERYTHING_CHOSEN, age: 68, sex: 'female', spending: 60_000, horizon: 28, health: 0.7 },
    ...{ tax: 'none', rule: 'none', assets: ['sp500', 'tbond_10y'], testScenarios: 500 },
  });
  const answer = results(setup);
  const tried = (lever) => finish(tryLever(new Planner(highs), setup, answer, lever));
  const reasons = reasonsOf(answer);
  expect(reasons[0]).toMatchObject({ label: 'Claiming at 70', changes: { claimAge: 68 } });
  expect(reasons.length).toBeGreaterThan(2);
  for (const reason of reasons.slice(0, 2))
    expect(tried(reason).gain, reason.label).toMatchObject({
      tie: false,
      mean: expect.toSatisfy((gain) => gain < 0),
    });

  const less = sacrificesOf(answer).find(({ changes }) => changes.spending);
  expect([less.changes.spending, helps(tried(less))]).toEqual([57_000, true]);
  expect(tried({ changes: {} }).gain.tie).toBe(true);
});

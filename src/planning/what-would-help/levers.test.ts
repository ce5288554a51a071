import { expect, test } from 'vitest';
import { setupOf } from '../../data/setup';
import { claimingAges } from '../../model/lives/benefits';
import { DEFAULT_PLAN, EVERYTHING_CHOSEN } from '../../model/plan/plan';
import { buyableTerms } from '../../model/products/product-terms';
import { LADDER } from '../../model/products/products';
import { finish } from '../../model/basics/pausable';
import { highs, household, results } from '../../testing/setups';
import { withFreed, withSettings } from '../editing/edits';
import { Planner } from '../planner';
import { rivalsOf } from '../will-it-last/rivals';
import { roundedSplit } from '../words/rounding';
import { compare } from './comparison';
import { sacrificesOf } from './levers';
import { optimalSpending } from './most-spending';
import { ownChoicesOf } from './own-choices';
import { reasonsOf } from './reasons';
import { strategyName } from './simple-strategies';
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
  expect(ownChoicesOf(typed).label).toBe('claiming at 67, no ladder, and Roth conversions');
  expect(withFreed(withSettings(typed, { chooseClaims: true }), ['conversion']).fixed).toEqual(['ladder']);
  expect(withSettings(DEFAULT_PLAN, { age: 69 }).fixed).toEqual([]);
  expect(ownChoicesOf(DEFAULT_PLAN)).toBeUndefined();
});

test('each reason gains over the usual thing, a sacrifice helps, and no change is a tie', () => {
  const setup = household({
    ...{ ...EVERYTHING_CHOSEN, age: 66, sex: 'female', spending: 60_000, horizon: 28, health: 0.7 },
    ...{ tax: 'none', rule: 'none', assets: ['sp500', 'tbond_10y'], testScenarios: 500 },
  });
  const answer = results(setup);
  const tried = (lever) => finish(tryLever(new Planner(highs), setup, answer, lever));
  const reasons = reasonsOf(answer);
  expect(reasons[0]).toMatchObject({
    label: `Claiming at ${answer.choices.claimAge}`,
    changes: { claimAge: 67 },
  });
  expect(reasons.length).toBeGreaterThan(2);
  const gains = reasons.slice(0, 2).map((reason) => tried(reason).gain);
  expect(gains.map(({ mean }) => mean < 0)).toEqual([true, true]);
  expect(gains.some(({ tie }) => !tie)).toBe(true);
  const less = sacrificesOf(answer).find(({ changes }) => changes.spending);
  expect([less.changes.spending, helps(tried(less))]).toEqual([57_000, true]);
  expect(tried({ changes: {} }).gain.tie).toBe(true);
});

const OLDER = { age: 80, claimed: true, horizon: 15, tax: 'none', assets: ['sp500', 'tbond_10y'] };

test('only someone who still works is asked to work a year longer', () => {
  const labels = (changes) =>
    sacrificesOf(results(household({ ...OLDER, age: 65, horizon: 10, ...changes }))).map(
      ({ label }) => label,
    );
  expect(labels({}).join()).not.toContain('Work');
  expect(labels({ working: true, retirementAge: 67 })).toContain('Work a year longer, to 68');
});

test('a change is told by the very figures that adopting it gives, and the mortgage’s debt is told apart', () => {
  const setup = household({
    ...{ ...OLDER, spending: 80_000, leastSpending: 0.8, ladder: true, ladderYears: 8 },
    ...{ homeValue: 400_000, mortgage: 200_000, mortgageYears: 14 },
  });
  const answer = results(setup);
  const lever = sacrificesOf(answer).find(({ changes }) => changes.mortgageYears === 1);
  const trial = finish(tryLever(new Planner(highs), setup, answer, lever));
  const adopted = results(setupOf(withSettings(setup.plan, lever.changes))).outlook;
  const change = (of) => of(adopted) - of(answer.outlook);
  expect(trial.estate.mean).toBeCloseTo(
    change(({ measures }) => measures.estate.mean),
    4,
  );
  expect(trial.chanceShort.mean).toBeCloseTo(
    change(({ measures }) => measures.chanceShort.mean),
    9,
  );
  expect(trial.chanceCut.mean).toBeCloseTo(
    change(({ cuts }) => cuts.chance),
    9,
  );
  expect(trial.chanceCut.mean).not.toBe(0);
  expect(trial.purchases[LADDER]).toBe(roundedSplit(adopted).purchases[LADDER]);
  expect(trial.debtCleared).toBeGreaterThan(50_000);
});

test('only a plan that is far from being met goes without the finishing round', () => {
  const finished = (spending) => {
    const stages = [];
    const setup = household({ ...OLDER, spending });
    const { outlook } = finish(new Planner(highs).results(setup), (report) => stages.push(report().stage));
    return [outlook.measures.chanceShort.mean > 1 / 3, stages.includes('finishing')];
  };
  expect([100_000, 250_000].map(finished)).toEqual([
    [false, true],
    [true, false],
  ]);
});

test('the most that can be spent comes with its chance of cuts', () => {
  const setup = household({ ...OLDER, spending: 80_000, leastSpending: 0.7 });
  const { chanceShort, chanceCut } = finish(optimalSpending(new Planner(highs), setup, results(setup)));
  expect(chanceCut).toBeGreaterThan(2 * chanceShort.mean);
});

test('side by side, the plan in use has its own name, its deferred annuity and the answer’s chance of cuts', () => {
  const setup = household({
    ...OLDER,
    spending: 80_000,
    leastSpending: 0.8,
    deferredAnnuity: true,
    deferredAge: 85,
  });
  const found = results(setup);
  const holdings = [400_000, 250_000];
  const policy = { ...found.policy, annuityPremium: 0, deferredPremium: 100_000, holdings };
  const inUse = (answer) => compare(setup, { paper: answer, 'wealth-aware': answer }).contenders[0];
  expect(inUse({ ...found, policy }).annuities).toBe(100_000);
  expect(inUse(found).chanceCut).toBe(found.outlook.cuts.chance);
  expect(strategyName(DEFAULT_PLAN, 'paper')).toBe('A mix that adapts');
});

test('the plan without an annuity has one chance of running short, among the reasons and beside the answer', () => {
  const generous = { horizon: 20, spending: 90_000, annuityRate: 0.13, testScenarios: 200 };
  const setup = setupOf(withSettings(DEFAULT_PLAN, { ...OLDER, ...generous }));
  const [answer, planner] = [results(setup), new Planner(highs)];
  const reason = reasonsOf(answer).find(({ label }) => label === 'The annuity');
  const { chanceShort } = finish(tryLever(planner, setup, answer, reason));
  const [rival] = finish(rivalsOf(planner, setup, answer));
  expect(answer.outlook.measures.chanceShort.mean + chanceShort.mean).toBeCloseTo(
    rival.measures.chanceShort.mean,
    9,
  );
});

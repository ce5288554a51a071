import { expect, test } from 'vitest';
import { setupOf } from '../../data/setup';
import { wealthOf } from '../../model/plan/journal';
import { purchasesOf } from '../../model/policy/policy';
import { range } from '../../model/basics/vectors';
import { finish } from '../../model/basics/pausable';
import { highs, household, results } from '../../testing/setups';
import { Planner } from '../planner';
import { decidedSetup } from '../solving/worlds';
import { bandsOf } from './bands';
import { carried } from './carrying';
import { checkedIn } from './check-in';
import { courseText, keptCourse } from './course';
import { stepsToAsk } from './steps';

const MEDIAN = 2;
const RISE = 1.03;
const choosing = { chooseClaims: true, chooseIncome: true, rebalance: true, annuity: false };

/** Each year's advice over ten check-ins with every step taken, while wealth is `luck` times the first plan's median. */
function advice(spending, luck = 1, years = 11) {
  let { plan } = household({ ...choosing, age: 63, tax: 'none', assets: ['sp500', 'tbond_10y'], spending });
  let bands;
  return range(years).map((t) => {
    const solution = finish(new Planner(highs).solve(setupOf(plan)));
    const setup = decidedSetup(setupOf(plan), solution);
    const advised = { ...solution.policy, plan: setup.plan };
    const { claimAge, age } = setup.plan;
    bands ??= bandsOf({ ...setup, plan: { ...setup.plan, testScenarios: 2000 } }, solution.policy);
    const taken = stepsToAsk(advised, 1)
      .map(({ step }) => step)
      .filter((step) => step !== 'claim' || claimAge <= age);
    const next = carried(plan, advised, { years: 1, rise: RISE, taken });
    const wealth = luck * bands[MEDIAN][t + 1] * RISE ** (t + 1);
    plan = checkedIn(plan, { ...next, savings: next.savings + wealth - wealthOf(next) }, RISE, bands);
    return { claimAge, buys: purchasesOf(solution.policy).some((price) => price > 0) };
  });
}

test('advice changes once at most in ten years while savings do as was expected', () => {
  const years = advice(42_000);
  expect(years.filter(({ claimAge }, t) => t > 0 && claimAge !== years[t - 1].claimAge).length).toBeLessThan(
    2,
  );
  expect(years.slice(1).some(({ buys }) => buys)).toBe(false);
});

// A late claim is in part insurance against bad years before it. Each year that passes without one makes that worth less.
test('a claim that waited for safety may come forward, but never swings back, and nothing more is bought', () => {
  const years = advice(50_000);
  const ages = years.map(({ claimAge }) => claimAge);
  expect(ages).toEqual(ages.toSorted((a, b) => b - a));
  expect(years.map(({ buys }) => buys)).toEqual(range(11).map((t) => t === 0));
});

test('advice changes when savings fall by half', () => {
  const [first, second] = advice(42_000, 1 / 2, 2);
  expect(second).not.toEqual({ claimAge: first.claimAge, buys: false });
});

test('a change of course is named, with the inputs that would keep to the old one', () => {
  const journal = [2025, 2026].map((year) => ({ year, prices: 1, wealth: 750_000 }));
  const firstBands = range(5).map(() => [750_000, 750_000]);
  const { outlook } = results(household({ age: 63, claimAge: 65, tax: 'none', annuity: false }));
  const nothingBought = { ...outlook, annuityPremium: 0, deferredPremium: 0, ladderCost: 0 };
  const advice = (claimAge) => ({
    asked: { ...outlook.plan, fixed: [], chooseClaims: true, steady: true, journal, firstBands, claimAge },
    outlook: nothingBought,
  });
  expect(courseText(advice(65))).toContain('Your claiming ages stay the same');
  expect(keptCourse(advice(65))).toBeUndefined();
  expect(courseText(advice(63))).toBe('New since your last plan: you claim at 65, not 63.');
  expect(keptCourse(advice(63)).changes).toEqual({ claimAge: 63 });

  // The ladder may be one that was advised last year and put off.
  const buying = (claimAge) => ({ ...advice(claimAge), outlook: { ...nothingBought, ladderCost: 200_000 } });
  expect(courseText(buying(65))).toBe(
    'Your claiming ages stay the same. This year’s plan puts $200,000 into TIPS.',
  );
  expect([keptCourse(buying(65)), keptCourse(buying(63)).changes]).toEqual([undefined, { claimAge: 63 }]);
});

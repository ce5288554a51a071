import { expect, test } from 'vitest';
import { poolObjective } from '../../cli/bench/pool-objective';
import { measure } from '../../model/measures';
import { ANNUITY, mostOf } from '../../model/products/products';
import { EVERYTHING_CHOSEN } from '../../model/plan/plan';
import { Evaluator } from './evaluator';
import { startsLike, usualDecision } from './starts';
import { range } from '../../model/basics/vectors';
import { finish } from '../../model/basics/pausable';
import { Planner } from '../../planning/planner';
import { decidedSetup, testLedger, testOutcomes } from '../../planning/solving/worlds';
import { highs, household, smallSetup, solve, VARIED } from '../../testing/setups';
import { hasMoved } from '../../cli/bench/steadiness';

const steps = (count) => range(count + 1).map((k) => k / count);
const objectiveOf = (setup, policy) => measure(finish(testOutcomes(setup, policy))).objective.mean;

function held(savings, mix, annuityPremium, ladderCost = 0) {
  const holdings = mix.map((share) => share * (savings - annuityPremium - ladderCost));
  return {
    kind: 'rule',
    annuityPremium,
    ladderCost,
    holdings,
    mix,
    directions: [],
    weights: new Float64Array(),
  };
}

/** How much worse the policy is than the best of the others on fresh futures, as a share of savings + |objective|. */
function loss(setup, policy, others) {
  const best = Math.min(...others.map((other) => objectiveOf(setup, other)));
  return (objectiveOf(setup, policy) - best) / (setup.plan.savings + Math.abs(best));
}

test.each([...Object.entries(VARIED), ['a widow of 88', { age: 88, sex: 'female', savings: 300_000 }]])(
  'the search’s shortcuts hardly move a plan’s cost: %s',
  (_, changes) => {
    const setup = household(changes);
    const evaluator = new Evaluator(setup);
    const [start] = startsLike(evaluator, usualDecision(evaluator));
    const [quick] = finish(evaluator.price([start], evaluator.first(4000)));
    const { cost } = finish(evaluator.focusOn(quick));
    expect(quick.sampleCost).not.toBe(cost);
    expect(Math.abs(quick.sampleCost - cost) / (1 + Math.abs(cost))).toBeLessThan(0.002);
  },
);

const SMALL = { steady: true, rule: 'none', assets: ['FI-INVGRD', 'USEQ-MID'], testScenarios: 4000 };

test.each([
  ['a dear annuity', { annuityRate: 0.06, spending: 40_000 }],
  ['a good annuity', { annuityRate: 0.125, spending: 66_000, shift: 0.03, penalty: 'lifetime' }],
  ['hopeless spending', { annuityRate: 0.1, spending: 90_000, shift: 0.04 }],
  [
    'drawn inflation',
    {
      annuityRate: 0.13,
      spendingRises: true,
      drawInflation: true,
      blockLength: 3,
      penalty: 'lifetime',
      safety: 400,
    },
  ],
])('it matches a grid of annuities and mixes: %s', (_, changes) => {
  const setup = smallSetup({ ...SMALL, ...changes });
  const grid = steps(10).flatMap((annuity) =>
    steps(5).map((stocks) => held(500_000, [1 - stocks, stocks], 500_000 * annuity)),
  );
  expect(loss(setup, solve(setup).policy, grid)).toBeLessThan(0.005);
});

test('it sizes a ladder together with the annuity', () => {
  const setup = smallSetup({
    ...SMALL,
    ...{ assets: ['USEQ-MID'], ladder: true, ladderYears: 10, annuityRate: 0.12, penalty: 'lifetime' },
    ...{ spending: 45_000, spendingRises: true, shift: 0.04 },
  });
  const grid = steps(8).flatMap((annuity) =>
    steps(8).flatMap((ladder) =>
      annuity + ladder <= 1 ? [held(500_000, [1], 500_000 * annuity, 500_000 * ladder)] : [],
    ),
  );
  const { policy } = solve(setup);
  expect(policy.ladderCost).toBeGreaterThan(50_000);
  expect(loss(setup, policy, grid)).toBeLessThan(0.005);
});

test.each([
  ['a couple that converts', { ...VARIED['a couple that converts'], ladder: false }],
  [
    'a widow with taxable money',
    { age: 78, sex: 'female', savings: 400_000, taxDeferred: 0, spending: 55_000 },
  ],
])('with tax, the annuity matches a grid of premiums: %s', (_, changes) => {
  const setup = household({
    ...changes,
    ladder: false,
    deferredAnnuity: false,
    annuityLimit: 1,
    testScenarios: 3000,
  });
  const { plan } = setup;
  const answer = solve(setup);
  const { policy } = answer;
  const followed = decidedSetup(setup, answer);
  const grid = steps(10).map((share) => {
    const annuityPremium = share * mostOf(followed.plan, ANNUITY);
    return {
      ...policy,
      annuityPremium,
      holdings: policy.mix.map((part) => part * (plan.savings - annuityPremium)),
    };
  });
  expect(loss(followed, policy, grid)).toBeLessThan(0.01);
});

const OLDER = {
  age: 78,
  savings: 400_000,
  spending: 60_000,
  annuityLimit: 1,
  ladder: false,
  deferredAnnuity: false,
  buyLater: false,
};

test('the seed hardly moves the annuity, and the same plan always ends at the same numbers', () => {
  const annuities = [1, 2, 3, 1].map((seed) => solve(household({ ...OLDER, seed })).policy.annuityPremium);
  expect(Math.min(...annuities)).toBeGreaterThan(40_000);
  expect(Math.max(...annuities) - Math.min(...annuities)).toBeLessThan(0.03 * 400_000);
  expect(annuities[3]).toBe(annuities[0]);
});

test('a slider’s quick answer is near the final one', () => {
  const planner = new Planner(highs);
  const last = finish(planner.solve(household(OLDER)));
  const moved = household({ ...OLDER, spending: 61_000, shift: 0.005 });
  const [quick, final] = [finish(planner.slide(moved, last)), solve(moved)];
  expect(quick.futures).toBeLessThan(final.futures);
  expect(poolObjective(moved, quick) - final.objective).toBeLessThan(
    0.005 * (400_000 + Math.abs(final.objective)),
  );
});

test('more safety never means more years short', () => {
  const short = [10, 100, 1000].map((safety) => {
    const setup = household({ ...OLDER, safety, testScenarios: 4000 });
    const answer = solve(setup);
    return measure(testLedger(decidedSetup(setup, answer), answer.policy)).yearsShort;
  });
  expect(short[1].mean).toBeLessThan(short[0].mean);
  expect(short[2].mean).toBeLessThan(short[1].mean + short[1].error);
});

const LATE_CLAIMERS = {
  ...{
    couple: true,
    age: 68,
    partnerAge: 68,
    claimAge: 68,
    partnerClaimAge: 68,
    benefit: 2800,
    partnerBenefit: 1900,
  },
  ...{
    spending: 95_000,
    savings: 400_000,
    tax: 'none',
    rule: 'none',
    horizon: 22,
    assets: ['sp500', 'tbond_10y'],
  },
};

test('its claiming ages are as good as the best of several pairs that are each solved, and reports the pool’s objective', () => {
  const setup = household({ ...LATE_CLAIMERS, chooseClaims: true });
  const rough = (one) => finish(new Planner(highs).solveRoughly(one));
  const pairs = [68, 69, 70].flatMap((claimAge) =>
    [68, 70].map((partnerClaimAge) => ({ claimAge, partnerClaimAge })),
  );
  const best = Math.min(...pairs.map((pair) => rough(household({ ...LATE_CLAIMERS, ...pair })).objective));
  const answer = solve({ ...setup, plan: { ...setup.plan, fixed: [] } });
  expect(answer.objective).toBeLessThan(best + 0.005 * (400_000 + Math.abs(best)));
  expect(answer.objective).toBeCloseTo(poolObjective(household(LATE_CLAIMERS), answer), 3);
});

const WIDOW = {
  ...EVERYTHING_CHOSEN,
  age: 82,
  sex: 'female',
  savings: 300_000,
  spending: 55_000,
  rule: 'none',
};

test('an annuity is advised only if it gains enough over the best plan without it, which comes with it', () => {
  const setup = household({ ...WIDOW, deferredAnnuity: false });
  const answer = solve(setup);
  const { policy, objective } = answer;
  const without = finish(new Planner(highs).without(setup, answer, ANNUITY));
  const gain = (without.objective - objective) / (300_000 + Math.abs(objective));
  expect([policy.annuityPremium > 30_000, without.policy.annuityPremium, gain > 0.005]).toEqual([
    true,
    0,
    true,
  ]);
  expect(without.objective).toBeCloseTo(poolObjective(setup, without), 3);
  // Its gain may be over the most that the input allows, which the search does not mind.
  const wary = solve({ ...setup, plan: { ...setup.plan, leastGain: 1.2 * gain } });
  expect(wary.policy.annuityPremium).toBe(0);
});

test('it keeps the reserve, a fixed choice and a refusal', () => {
  const setup = household({
    ...WIDOW,
    reserveYears: 4.5,
    annuityLimit: 1,
    ladder: false,
    conversion: 'top-12',
  });
  const answer = finish(new Planner(highs).solveRoughly(setup, 'sketch'));
  const { annuityPremium, deferredPremium, ladderCost } = answer.policy;
  expect(annuityPremium + deferredPremium).toBeCloseTo(300_000 - 4.5 * 55_000, 0);
  expect(ladderCost).toBe(0);
  expect(decidedSetup(setup, answer).plan).toMatchObject({ conversion: 'top-12', conversionLate: 'same' });
});

test('the first plan that is reported has its purchases, and is near the answer', () => {
  const setup = household(WIDOW);
  const reports = [];
  const answer = finish(new Planner(highs).solve(setup), (report) => reports.push(report()));
  expect(reports.map(({ stage }) => stage)).toEqual([
    'sizing',
    'sizing',
    'choosing',
    'checking',
    'finishing',
  ]);
  const { policy, objective } = reports.find(({ best }) => best).best;
  expect(policy.annuityPremium + policy.deferredPremium + policy.ladderCost).toBeGreaterThan(100_000);
  expect(objective - answer.objective).toBeLessThan(0.15 * 300_000);
});

test('it finds a long ladder where that is best', () => {
  const person = { age: 68, sex: 'female', health: 0.7, spending: 66_000, horizon: 24 };
  const setup = household({ ...EVERYTHING_CHOSEN, ...person, tax: 'none', assets: ['sp500', 'tbond_10y'] });
  const { choices } = finish(new Planner(highs).solveRoughly(setup));
  expect(choices.ladderYears).toBeGreaterThan(16);
});

test('on the marketplace, the chosen conversions test no worse than none, though the usual level does', () => {
  const couple = {
    couple: true,
    age: 62,
    partnerAge: 62,
    savings: 1_300_000,
    taxDeferred: 1_000_000,
    spending: 70_000,
  };
  const changes = {
    ...couple,
    partnerBenefit: 1400,
    marketplace: true,
    annuityLimit: 0,
    horizon: 25,
    testScenarios: 1000,
  };
  const setup = household({ ...changes, chooseConversions: true });
  const answer = finish(new Planner(highs).solveRoughly(setup, 'sketch'));
  const [none, blind] = ['none', 'medicare'].map((conversion) =>
    objectiveOf(household({ ...changes, conversion }), answer.policy),
  );
  expect(objectiveOf(decidedSetup(setup, answer), answer.policy)).toBeLessThanOrEqual(none);
  expect(blind).toBeGreaterThan(none);
});

test.each([
  [
    { benefit: 1000, lateBenefit: 3000 },
    { claimAge: 62, survivorClaimAge: 67 },
  ],
  [
    { benefit: 2600, lateBenefit: 2000 },
    { claimAge: 70, survivorClaimAge: 62 },
  ],
])('a widow with %j takes the smaller benefit first, and the larger at its peak', (benefits, claims) => {
  const widow = {
    age: 62,
    sex: 'female',
    health: 0.7,
    tax: 'none',
    assets: ['sp500', 'tbond_10y'],
    shift: 0.03,
    annuityLimit: 0,
  };
  const setup = household({ ...widow, ...benefits, spending: 58_000, chooseClaims: true });
  expect(finish(new Planner(highs).solveRoughly(setup, 'sketch')).choices).toMatchObject(claims);
});

test('it holds still when spending moves by $100, for a household near its limit', () => {
  const [answer, ...others] = [66_000, 65_900, 66_100].map((spending) => solve(household({ spending })));
  for (const other of others) expect(hasMoved(answer, other, 750_000)).toBe(false);
});

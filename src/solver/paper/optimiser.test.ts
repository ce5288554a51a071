import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { finish } from '../../model/basics/pausable';
import { moneyUnit } from '../../model/needs';
import { Planner } from '../../planning/planner';
import { trainingWorld } from '../../planning/solving/worlds';
import { flow, handSetup, highs, SEEDED, smallSetup, solve } from '../../testing/setups';
import { createLp, solveLp } from '../highs';
import { wholeLp } from './whole-lp';

const toleranceOf = (setup, objective) => 1e-4 * (setup.plan.savings + Math.abs(objective));

function expectMatch(setup, found, expected) {
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(toleranceOf(setup, expected));
}

function wholeOptimum(setup) {
  const model = createLp(highs, wholeLp(trainingWorld(setup)));
  try {
    solveLp(highs, model, 'whole problem');
    return model.getObjectiveValue() * moneyUnit(setup.plan);
  } finally {
    model.dispose();
  }
}

describe('against HiGHS on the undecomposed LP', () => {
  const cases = {
    'the paper’s household': {},
    pessimism: { shift: 0.1, annuityRate: 0.11 },
    'a tight turnover cap': { turnover: 0.02 },
    'a real household': {
      couple: true,
      annuityJoint: false,
      partnerAge: 75,
      spendingRises: true,
      drawInflation: true,
      fee: 0.01,
      annuityRate: 0.12,
      annuityRise: 0.02,
      annuityLimit: 0.4,
      assetLimits: { 'USEQ-MID': 0.3 },
      incomes: [flow(20_000, 83, 88, true)],
      expenses: [flow(60_000, 85, 85)],
    },
  };
  for (const rule of ['kernel', 'linear', 'none']) {
    test.each(
      Object.entries(cases).flatMap(([name, changes]) =>
        [0, 0.02, 1].map((lambda) => [name, lambda, changes]),
      ),
    )(`${rule} rule, L1, %s, lambda %d`, (_, lambda, changes) => {
      const setup = smallSetup({ ...changes, rule, lambda, regulariser: 'l1', precision: 'full', window: 2 });
      const [{ objective, proof }, optimum] = [solve(setup), wholeOptimum(setup)];
      expectMatch(setup, objective, optimum);
      expect(proof.fullBound ?? -Infinity).toBeLessThanOrEqual(optimum + 0.01 * toleranceOf(setup, optimum));
    });
  }

  test('these cases do exercise the rule', () => {
    const [free, none] = ['kernel', 'none'].map((rule) => wholeOptimum(smallSetup({ rule, lambda: 0.02 })));
    expect(free).toBeLessThan(none - 5000);
  });
});

describe('worked by hand', () => {
  test('the L2 rule trades until its marginal cost equals its gain', () => {
    // Half must start in b. Moving y to a gains 0.1 y and costs 2 lambda y^2 / unit, so y = 0.025 unit / lambda.
    const setup = handSetup(
      { spending: 0, lambda: 0.001, trainingScenarios: 1, assetLimits: { a: 0.5 } },
      { returns: { a: [0.1], b: [0] } },
    );
    expectMatch(setup, solve(setup).objective, -(60_500 + 50_000 + 0.05 * 5000));
  });

  test('the annuity is bought up to spending when it beats the portfolio', () => {
    const { policy, objective } = solve(
      handSetup({ annuityRate: 0.25, horizon: 6 }, { returns: { a: [0] }, male: [0, 0, 0, 0, 0, 1] }),
    );
    expect(policy.annuityPremium).toBeCloseTo(40_000, 3);
    expect(objective).toBeCloseTo(-60_000, 2);
  });

  test('sales may not rise, which stops the program from holding back more', () => {
    // A dollar held back costs 2.4 now, and gains 1 of estate and 2 of penalty later. So it sells $50,000 twice.
    const setup = handSetup({ spending: 60_000 }, { returns: { a: [0] } });
    expectMatch(setup, solve(setup).objective, 2.4 * 10_000 + 2 * 10_000 - 50_000);
  });
});

describe('by transformation', () => {
  const inputs = fc.record({
    seed: fc.nat(999),
    spending: fc.integer({ min: 0, max: 90_000 }),
    shift: fc.constantFrom(0, 0.06, 0.12),
    annuityRate: fc.constantFrom(0.05, 0.12),
    lambda: fc.constantFrom(1, 100),
    precision: fc.constant('full'),
  });

  test('scaling all money scales the answer', () => {
    fc.assert(
      fc.property(inputs, fc.constantFrom(0.002, 7, 2000), (changes, factor) => {
        const setup = smallSetup(changes);
        const scaled = smallSetup({
          ...changes,
          savings: 500_000 * factor,
          spending: changes.spending * factor,
        });
        expectMatch(setup, solve(scaled).objective / factor, solve(setup).objective);
      }),
      SEEDED,
    );
  });

  test('the order of the assets does not matter', () => {
    fc.assert(
      fc.property(inputs, (changes) => {
        const setup = smallSetup(changes);
        expectMatch(
          setup,
          solve(smallSetup({ ...changes, assets: ['NUSEQ', 'FI-INVGRD', 'USEQ-MID'] })).objective,
          solve(setup).objective,
        );
      }),
      SEEDED,
    );
  });

  test('the bound proved at standard precision holds for the full optimum', () => {
    fc.assert(
      fc.property(inputs, (changes) => {
        const { proof } = solve(smallSetup({ ...changes, precision: 'standard' }));
        expect(proof.fullBound).toBeLessThanOrEqual(solve(smallSetup(changes)).objective + 0.5);
      }),
      SEEDED,
    );
  });

  test.each([false, true])(
    'after any slider moves, some abandoned, the answer matches a cold solve (saving: %s)',
    (saveSurplus) => {
      const move = fc.record({
        spending: fc.integer({ min: 0, max: 100_000 }),
        shift: fc.constantFrom(0, 0, 0.08),
        abandonAfter: fc.option(fc.nat(4)),
      });
      fc.assert(
        fc.property(fc.array(move, { minLength: 3, maxLength: 8 }), (moves) => {
          const planner = new Planner(highs);
          for (const { abandonAfter, ...sliders } of moves) {
            const setup = smallSetup({
              ...sliders,
              saveSurplus,
              spendingRises: saveSurplus,
              annuityRate: 0.11,
              trainingScenarios: 20,
            });
            const work = planner.solve(setup);
            if (abandonAfter === null) expectMatch(setup, finish(work).objective, solve(setup).objective);
            for (let step = 0; step < abandonAfter; step++) work.next();
            work.return();
          }
        }),
        { ...SEEDED, numRuns: 10 },
      );
    },
  );
});

test('each report on the way is a checked plan, no worse than the one before', () => {
  const objectives = [];
  finish(new Planner(highs).solve(smallSetup({ trainingScenarios: 30 })), (best) =>
    objectives.push(best().objective),
  );
  expect(objectives.length).toBeGreaterThan(2);
  expect(objectives).toEqual(objectives.toSorted((a, b) => b - a));
});

test.each([
  {},
  { annuityLimit: 0.4, assetLimits: { 'USEQ-MID': 0.5 } },
  { regulariser: 'l1' },
  { rule: 'none' },
])('a sweep of spending, which starts where its last answers point, matches cold solves: %j', (changes) => {
  const planner = new Planner(highs);
  for (const spending of [35_000, 45_000, 55_000, 65_000, 75_000, 70_000, 60_000]) {
    const setup = smallSetup({ ...changes, spending, annuityRate: 0.12, shift: 0.03, lambda: 5 });
    expectMatch(setup, finish(planner.solve(setup)).objective, solve(setup).objective);
  }
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { testLedger } from '../../planning/solving/worlds';
import { flow, handSetup, SEEDED, smallSetup } from '../../testing/setups';
import { givenDraws } from '../markets/draws';
import { followPolicy, ledgerPath } from '.';
import { measure } from '../measures';
import { fixedMix } from '../policy/policy';
import { buildWorld } from '../world';

const TWO_ASSETS = { returns: { a: [0], b: [0] }, male: [0, 0, 1] };

/** Mean holdings in the second year, after a rule has asked to move `amount` from b to a. */
function afterTrade(amount, changes, holdings) {
  const world = buildWorld(handSetup({ spending: 0, ...changes }, TWO_ASSETS), givenDraws([[0, 0]], 2));
  const policy = {
    kind: 'rule',
    annuityPremium: 0,
    holdings,
    directions: [],
    weights: Float64Array.of(amount, -amount),
  };
  return [...followPolicy(world, policy, [Float64Array.of(1, 1)]).meanHoldings.future.subarray(2)].map(
    Math.round,
  );
}

test('a trade is scaled down to the turnover cap', () => {
  expect(afterTrade(5000, {}, [50_000, 50_000])).toEqual([55_000, 45_000]);
  expect(afterTrade(30_000, { turnover: 0.2 }, [50_000, 50_000])).toEqual([60_000, 40_000]);
});

test('no holding goes short, and sales are in proportion', () => {
  expect(afterTrade(8000, {}, [97_000, 3000])).toEqual([100_000, 0]);
  expect(afterTrade(0, { spending: 10_000 }, [80_000, 20_000])).toEqual([72_000, 18_000]);
});

test('the measures of a plan that runs out, worked by hand', () => {
  // $100,000 pays $40,000 twice, then $20,000 of it, then nothing.
  const setup = handSetup(
    { spending: 40_000, horizon: 4 },
    { returns: { a: [0] }, male: [0.5, 0.5, 0.5, 0.5] },
  );
  const { estate, ets, yearsShort, chanceShort, objective } = measure(
    testLedger(setup, fixedMix(100_000, 0, [1])),
  );
  expect(estate.mean).toBeCloseTo(0.5 * 100_000 + 0.25 * 60_000 + 0.125 * 20_000);
  expect(ets.mean).toBeCloseTo(0.125 * 1 * 0.5, 12);
  expect(yearsShort.mean).toBeCloseTo(0.125 * 0.5 + 0.0625, 12);
  expect(chanceShort).toEqual({ mean: 0.125, error: 0 });
  expect(objective.mean).toBeCloseTo(2 * 1.2 * 20_000 + 2 * 40_000 - 67_500);
});

test('pessimism is taken off each return, down to -99%', () => {
  const valueAfter = (history) =>
    testLedger(handSetup({ shift: 0.3 }, { returns: { a: [history] } }), fixedMix(100_000, 0, [1])).value[0];
  expect(valueAfter(0.1)).toBeCloseTo(80_000);
  expect(valueAfter(-0.9)).toBeCloseTo(1000);
});

test('a longer horizon never lowers the chance of running short', () => {
  const chances = [10, 20, 30].map(
    (horizon) =>
      measure(testLedger(smallSetup({ horizon, age: 65 }), fixedMix(500_000, 0, [0.5, 0.5, 0]))).chanceShort
        .mean,
  );
  expect(chances).toEqual(chances.toSorted((a, b) => a - b));
  expect(chances[2]).toBeGreaterThan(chances[0]);
});

test('every year of every ledger balances', () => {
  const share = (top) => fc.nat(100).map((k) => (k / 100) * top);
  const inputs = fc.record({
    spending: share(120_000),
    shift: share(0.3),
    fee: share(0.05),
    annuityRise: share(0.1),
    spendingRises: fc.boolean(),
    saveSurplus: fc.boolean(),
    drawInflation: fc.boolean(),
    couple: fc.boolean(),
    annuityJoint: fc.boolean(),
    seed: fc.nat(99),
  });
  fc.assert(
    fc.property(inputs, share(500_000), share(90_000), (changes, premium, income) => {
      const setup = smallSetup({
        ...changes,
        testScenarios: 10,
        incomes: [flow(income, 82, 86, true)],
        expenses: [flow(70_000, 84, 84)],
      });
      const { holdings } = fixedMix(500_000, premium, [0.2, 0.5, 0.3]);
      const ledger = testLedger(setup, {
        kind: 'rule',
        annuityPremium: premium,
        holdings,
        directions: [new Float64Array(8).fill(1)],
        weights: Float64Array.of(9000, -4000, -5000),
      });
      const paths = Array.from({ length: 10 }, (_, s) => ledgerPath(ledger, s));
      for (const year of paths.flat()) {
        expect(year.start + year.growth - year.fees - year.sales + year.saved).toBeCloseTo(year.end, 4);
        expect(year.annuity + year.income + year.sales + year.shortfall).toBeCloseTo(
          year.spending + year.saved + year.unspent,
          4,
        );
      }
      // Growth is recorded as a difference, so it is also checked against what the assets could have returned.
      paths.forEach((path, s) =>
        path.forEach((year, t) => {
          const row = ledger.world.draws.rows[s * 12 + t];
          const factors = ledger.world.growth.subarray(3 * row, 3 * row + 3);
          expect(year.start + year.growth - year.fees).toBeGreaterThanOrEqual(
            year.start * Math.min(...factors) - 1e-4,
          );
          expect(year.start + year.growth - year.fees).toBeLessThanOrEqual(
            year.start * Math.max(...factors) + 1e-4,
          );
        }),
      );
    }),
    SEEDED,
  );
});

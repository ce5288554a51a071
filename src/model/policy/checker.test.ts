import { expect, test } from 'vitest';
import { handSetup } from '../../testing/setups';
import { checkSolution, checkWealthPolicy } from './checker';
import { givenDraws } from '../markets/draws';
import { buildWorld } from '../world';

const worldOf = (changes) =>
  buildWorld(handSetup(changes, { returns: { a: [0.1], b: [0] } }), givenDraws([[0, 0]], 2));
const check = ({ plan = {}, sales = [0, 10_000, 0, 10_000], trade = [0, 0], ...start }) =>
  checkSolution(
    worldOf(plan),
    {
      kind: 'rule',
      annuityPremium: 0,
      holdings: [70_000, 30_000],
      directions: [Float64Array.of(1)],
      weights: Float64Array.from(trade),
      ...start,
    },
    Float64Array.from(sales),
  );

test('it recomputes the objective', () => {
  expect(check({}).objective).toBeCloseTo(-(84_700 + 20_000));
  expect(check({ sales: [0, 10_000, 0, 4000] }).objective).toBeCloseTo(2 * 6000 - 104_700);
  expect(check({ trade: [100, -100] }).objective).toBeCloseTo(-104_710 + (100 * 2 * 100 ** 2) / 200);
  expect(check({ trade: [100, -100], plan: { regulariser: 'l1' } }).objective).toBeCloseTo(
    -104_710 + 100 * 200,
  );
});

test.each([
  ['does not add up', { holdings: [70_000, 30_010] }],
  [
    'annuity or the ladder is outside',
    { annuityPremium: 10_000, holdings: [60_000, 30_000], plan: { annuityLimit: 0.05 } },
  ],
  ['holding is outside', { plan: { assetLimits: { a: 0.5 } } }],
  ['holding is negative', { sales: [0, 20_000, 0, 10_010] }],
  ['sale is negative', { sales: [-5, 10_000, 0, 9000] }],
  ['sales rise', { sales: [0, 9000, 0, 10_000] }],
  ['trades do not cancel', { trade: [100, 0] }],
  ['turnover cap', { trade: [-10_010, 10_010] }],
])('it refuses a plan where: %s', (cause, broken) => {
  expect(() => check(broken)).toThrow(cause);
});

test('it refuses a wealth-aware mix that is not a set of shares', () => {
  const policy = {
    kind: 'wealth',
    annuityPremium: 0,
    holdings: [100_000, 0],
    balances: Float64Array.of(0),
    mixes: Float64Array.of(1.1, -0.1),
  };
  expect(() => checkWealthPolicy(worldOf({}), policy)).toThrow('not a set of shares');
});

import { expect, test } from 'vitest';
import { poolObjective } from '../../cli/bench/pool-objective';
import { EVERYTHING_CHOSEN } from '../../model/plan/plan';
import { finish } from '../../model/basics/pausable';
import { highs, household, smallSetup, solve } from '../../testing/setups';
import { withSettings } from '../editing/edits';
import { Planner } from '../planner';
import { chainsOf } from './chains';
import { solveChain, sweep } from './sweeping';

const spendings = (...thousands) => thousands.map((level) => ({ spending: 1000 * level }));
const widow = household({
  ...EVERYTHING_CHOSEN,
  age: 82,
  sex: 'female',
  savings: 300_000,
  spending: 36_000,
  tax: 'none',
});
const answer = solve(widow);

test('a searched sweep goes out from the answer both ways, first in an outline of every second point', () => {
  const chains = chainsOf(widow.plan, spendings(30, 34, 38, 42, 46), 'spending', answer);
  expect(chains.map(({ effort, legs }) => [effort, ...legs.map(({ place }) => place)])).toEqual([
    ['outline', 2, 4],
    ['outline', 0],
    ['sketch', 2, 3, 4],
    ['sketch', 1, 0],
  ]);
});

test('a chain finds an annuity that the answer did without, and ends near a search from nothing', () => {
  const chain = chainsOf(widow.plan, spendings(42, 48, 54), 'spending', answer).at(-1);
  const solved = [];
  finish(solveChain(new Planner(highs), chain), (leg) => solved.push(leg));
  const annuities = ({ policy }) => policy.annuityPremium + policy.deferredPremium;
  expect([annuities(answer), annuities(solved[2].solution) > 20_000]).toEqual([0, true]);
  for (const { setup, solution } of solved) {
    const cold = finish(new Planner(highs).solveRoughly(setup, 'sketch'));
    const [ours, theirs] = [solution, cold].map((one) => poolObjective(setup, one));
    expect((ours - theirs) / (300_000 + Math.abs(theirs))).toBeLessThan(0.005);
  }
});

test.each([
  ['searched', widow.plan, answer],
  ['by the paper’s program', smallSetup().plan, undefined],
])('a chain that is %s ends at the same numbers whatever its worker did before', (_, plan, from) => {
  const [other, chain] = [spendings(60, 70), spendings(44, 50)].map((points) =>
    chainsOf(plan, points, 'spending', from).at(-1),
  );
  const used = new Planner(highs);
  finish(sweep(used, other));
  expect(finish(sweep(used, chain))).toEqual(finish(sweep(new Planner(highs), chain)));
});

test('a search from the answer keeps to what the new plan fixes or refuses', () => {
  const setup = household({
    ...EVERYTHING_CHOSEN,
    age: 66,
    claimAge: 66,
    horizon: 15,
    spending: 75_000,
    shift: 0.02,
  });
  const planner = new Planner(highs);
  const from = finish(planner.solveRoughly(setup, 'sketch'));
  expect([from.policy.ladderCost > 0, from.policy.kind]).toEqual([true, 'mix']);
  const plan = withSettings(setup.plan, {
    claimAge: 68,
    ladder: false,
    conversion: 'none',
    rebalance: false,
  });
  const { choices, policy } = finish(planner.solveNear({ ...setup, plan }, from, 'sketch'));
  expect([choices.claimAge, choices.conversion, policy.ladderCost, policy.kind]).toEqual([
    undefined,
    undefined,
    0,
    'rule',
  ]);
});

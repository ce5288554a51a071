import { expect, test } from 'vitest';
import { EVERYTHING_CHOSEN } from '../model/plan/plan';
import { Planner } from '../planning/planner';
import { highs, household } from '../testing/setups';
import { Engine } from './engine';

test('the answer is the same with no helper, with three, and with one that never replies', async () => {
  const { plan } = household({
    ...EVERYTHING_CHOSEN,
    age: 80,
    savings: 200_000,
    spending: 50_000,
    rule: 'none',
  });
  const engine = () => new Engine(async () => new Planner(highs));
  let replies = 0;
  const solveWith = async (helpers, listening) => {
    const channels = Array.from({ length: helpers }, () => new MessageChannel());
    const solver = engine();
    for (const { port1, port2 } of channels) {
      if (listening) engine().assist(port1);
      port2.addEventListener('message', () => replies++);
    }
    solver.enlist(channels.map(({ port2 }) => port2));
    const results = await solver.run('results', { plan }, true);
    solver.enlist([]);
    return results;
  };
  const alone = await solveWith(0);
  expect(await solveWith(3, true)).toEqual(alone);
  expect(replies).toBeGreaterThan(20);
  expect(await solveWith(1, false)).toEqual(alone);
});

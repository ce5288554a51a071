import fc from 'fast-check';
import { expect, test } from 'vitest';
import { handSetup, SEEDED } from '../../testing/setups';
import { givenDraws } from './draws';
import { featuresOf } from './features';
import { buildWorld } from '../world';

const RETURNS = { a: [0.1, -0.2, 0.3], b: [0, 0.1, -0.1] };

function featuresAlong(changes, rows) {
  const centres = givenDraws(
    [
      [0, 1, 2, 0],
      [2, 2, 1, 1],
    ],
    4,
  );
  const features = featuresOf(
    buildWorld(handSetup({ horizon: 4, window: 2, ...changes }, { returns: RETURNS }), centres),
  );
  const out = new Float64Array(4 * features.count);
  features.fill(givenDraws([rows], 4), 0, out);
  return [0, 1, 2, 3].map((t) => [...out.subarray(t * features.count, (t + 1) * features.count)]);
}

test('the kernel is 1 in the first year, and then compares the last m years', () => {
  const [first, second, , fourth] = featuresAlong({ sigma: 3 }, [1, 1, 0, 0]);
  expect(first).toEqual([1, 1]);
  expect(second[0]).toBeCloseTo(Math.exp(-1.5 * (0.3 ** 2 + 0.1 ** 2)), 12);
  expect(fourth[1]).toBeCloseTo(Math.exp(-1.5 * (0.5 ** 2 + 0.2 ** 2 + 0.3 ** 2 + 0.1 ** 2)), 12);
});

test('the linear rule sees a constant and shifted, lagged returns', () => {
  const [first, second] = featuresAlong({ rule: 'linear', shift: 0.1 }, [2, 1, 0, 0]);
  expect(first).toEqual([1, 0, 0, 0, 0]);
  expect(second).toEqual([1, expect.closeTo(0.2), -0.2, 0, 0]);
});

test.each(['kernel', 'linear'])('the %s rule never sees this year or a later one', (rule) => {
  const rows = fc.array(fc.nat(2), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(rows, rows, fc.nat(3), (past, future, t) => {
      const spliced = [...past.slice(0, t), ...future.slice(t)];
      expect(featuresAlong({ rule }, spliced).slice(0, t + 1)).toEqual(
        featuresAlong({ rule }, past).slice(0, t + 1),
      );
    }),
    SEEDED,
  );
});

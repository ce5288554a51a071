import { expect, test } from 'vitest';
import { fundsAloneText } from './choices';

test.each([
  [0, undefined, 'alone'],
  [21_000, undefined, 'and annuities'],
  [21_000, 0, 'alone'],
  [0, 50_000, 'and annuities'],
])('a deferred annuity of %i that becomes %s without the ladder is funds %s', (before, after, words) => {
  const answer = { annuityPremium: 0, deferredPremium: before, ladderCost: 200_000 };
  const trial = { gain: { mean: 0, tie: true }, purchases: [undefined, after, 0] };
  expect(fundsAloneText(answer, trial)).toBe(
    `The best plan with funds ${words}, and no ladder, is about as good.`,
  );
});

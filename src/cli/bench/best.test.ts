import { expect, test } from 'vitest';
import { describeShared, highs } from '../../testing/setups';
import { againstOptimum } from './best';

// `npm run bench -- --best` tries them all, and the rivals.
describeShared('the answer against an outside optimum', () => {
  test('widow-78-both is near its optimum, no better than it, and as good as it claims', () => {
    const { gap, error, claimedGap } = againstOptimum(highs, 'widow-78-both');
    expect(gap).toBeLessThan(0.02);
    expect(gap).toBeGreaterThan(-3 * error);
    expect(Math.abs(claimedGap - gap)).toBeLessThan(4 * error);
  });
});

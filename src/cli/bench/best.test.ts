import { expect, test } from 'vitest';
import { describeShared, highs } from '../../testing/setups';
import { againstOptimum, againstRival } from './best';

// `npm run bench -- --best` tries them all.
describeShared('the answer against outside rivals', () => {
  test('widow-78', () => {
    const { behind, claimed, tested } = againstRival(highs, 'widow-78');
    expect(behind).toBeLessThan(0.02);
    expect(Math.abs(claimed - tested.mean)).toBeLessThan(4 * tested.error);
  });

  test.each([
    ['widow-78-both', 'reacting'],
    ['widow-78-halves', 'mixing'],
  ])('%s is near its optimum, and no better than it', (name, family) => {
    const { gap, error } = againstOptimum(highs, name, family);
    expect(gap).toBeLessThan(0.02);
    expect(gap).toBeGreaterThan(-3 * error);
  });
});

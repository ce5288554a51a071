import { expect, test } from 'vitest';
import { describeShared, highs } from '../../testing/setups';
import { gapsFromBest } from './best';
import { answered } from './measuring';
import { readings } from './shared';
import { withSettings } from '../../planning/editing/edits';

// `npm run bench -- --best` tries them all.
describeShared('the search against independent optima', () => {
  test.each(['man-65', 'widow-78'])('%s', (name) => {
    const { annuityGap, objectiveGap } = gapsFromBest(highs, name, 11);
    expect(annuityGap).toBeLessThan(0.04);
    expect(objectiveGap).toBeLessThan(0.01);
  });

  test('a widow’s ladder is as good as a long one that is asked for', () => {
    const plan = { ...readings()['widow-60'], startYear: 2027, seed: 7 };
    const [free, long] = [plan, withSettings(plan, { ladderYears: 24 })].map(
      (one) => answered(highs, one).objective,
    );
    expect(free - long).toBeLessThan(0.005 * (plan.savings + Math.abs(long)));
  });
});

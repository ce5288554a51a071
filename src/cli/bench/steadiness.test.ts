import { expect, test } from 'vitest';
import { describeShared, highs } from '../../testing/setups';
import { gapsFromBest } from './steadiness';

// `npm run bench -- --steadiness` tries them all.
describeShared('the search against independent optima', () => {
  test('man-65', () => {
    const { annuityGap, objectiveGap } = gapsFromBest(highs, 'man-65', 11);
    expect(annuityGap).toBeLessThan(0.04);
    expect(objectiveGap).toBeLessThan(0.01);
  });
});

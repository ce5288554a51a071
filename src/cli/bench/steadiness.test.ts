import { expect, test } from 'vitest';
import { describeShared, highs } from '../../testing/setups';
import { gapsFromBest, householdNames } from './steadiness';

// `npm run bench -- --steadiness` tries them all.
describeShared('the search against independent optima', () => {
  test.each(['man-65', 'widow-78'])('%s', (name) => {
    expect(householdNames()).toContain(name);
    const { annuityGap, objectiveGap } = gapsFromBest(highs, name, 11);
    expect(annuityGap).toBeLessThan(0.04);
    expect(objectiveGap).toBeLessThan(0.01);
  });
});

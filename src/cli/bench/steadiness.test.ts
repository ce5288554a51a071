import { expect, test } from 'vitest';
import { describeShared, highs } from '../../testing/setups';
import { gapsFromBest, householdNames } from './steadiness';

describeShared('the search against independent optima', () => {
  test.each(['man-65', 'couple-62', 'widow-78', 'flat-spending'])('%s', (name) => {
    expect(householdNames()).toContain(name);
    const { annuityGap, objectiveGap } = gapsFromBest(highs, name, 11);
    expect(annuityGap).toBeLessThan(0.04);
    expect(objectiveGap).toBeLessThan(0.01);
  });
});

import { expect, test } from 'vitest';
import { highs } from '../../testing/setups';
import { tryExtremePlan } from './extreme-plans';
import { EXTREMES } from './extremes';

// One plan for each extreme, on few scenarios and years. `npm run bench -- --sweep 250` tries many more, at full size.
test.each(Object.keys(EXTREMES).map((name, index) => [name, index]))(
  'an extreme plan passes the checker: %s',
  (_, index) => {
    const tried = tryExtremePlan(highs, index, {
      trainingScenarios: [1, 12],
      age: 84,
    });
    expect(tried.error).toBeUndefined();
    expect(tried.proved).toBe(tried.provable);
  },
);

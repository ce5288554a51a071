import { expect, test } from 'vitest';
import { highs } from '../../testing/setups';
import { tryExtremePlan } from './extreme-plans';

// One plan for each extreme, on few scenarios. `npm run bench -- --sweep 250` tries many more, at full size.
test.each(Array.from({ length: 31 }, (_, index) => index))('extreme plan %i passes the checker', (index) => {
  const tried = tryExtremePlan(highs, index, [1, 12]);
  expect(tried.error).toBeUndefined();
  expect(tried.proved).not.toBe(false);
});

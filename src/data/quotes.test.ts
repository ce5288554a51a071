import { expect, test } from 'vitest';
import { DEFAULT_PLAN } from '../model/plan/plan';
import { estimatedRate } from './quotes';
import { PUBLISHED_QUOTES } from './tables/market';

const LIVES = { male: { sex: 'male' }, female: { sex: 'female' }, joint: { couple: true } };

test.each(Object.keys(LIVES))('the estimate is within 1.2% of each published %s quote', (kind) => {
  PUBLISHED_QUOTES.ages.forEach((age, k) => {
    const rate = estimatedRate(
      { ...DEFAULT_PLAN, ...LIVES[kind], age, partnerAge: age },
      { start: 0, rise: 0 },
    );
    const quoted = (12 * PUBLISHED_QUOTES.monthly[kind][k]) / 100_000;
    expect(Math.abs(rate / quoted - 1)).toBeLessThan(0.012);
  });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../testing/setups';
import { quantile, quantilesOf } from './vectors';

test('quantiles by selection are those of the sorted values, with ties too', () => {
  const shares = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1];
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 0, max: 40 }), { minLength: 1, maxLength: 300, size: 'max' }),
      (list) => {
        const sorted = Float64Array.from(list).sort();
        expect(quantilesOf(Float64Array.from(list), shares)).toEqual(
          shares.map((share) => quantile(sorted, share)),
        );
      },
    ),
    { ...SEEDED, numRuns: 200 },
  );
});

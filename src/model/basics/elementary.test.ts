import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { exp, expm1, log, log1p, power } from './elementary';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const errorOf = (ours, theirs) => Math.abs(ours - theirs) / Math.max(Math.abs(theirs), 1e-300);

describe('our own logarithms and powers', () => {
  it.each([
    ['log', log, Math.log, 1e-300, 1e300],
    ['log near 1', log, Math.log, 0.25, 4],
    ['log1p', log1p, Math.log1p, -0.99, 50],
    ['exp', exp, Math.exp, -690, 690],
    ['expm1', expm1, Math.expm1, -5, 5],
  ])('%s is the engine’s to the last digit or two', (_, ours, theirs, least, most) => {
    const spread = fc.nat(1e6).map((k) => least + ((most - least) * k) / 1e6);
    fc.assert(
      fc.property(fc.oneof(between(least, most), spread), (x) => errorOf(ours(x), theirs(x)) < 1e-15),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('compounds whole and broken years, forwards and back', () => {
    const years = fc.oneof(fc.integer({ min: -70, max: 70 }), between(-70, 70));
    fc.assert(
      fc.property(between(0.5, 2), years, (base, span) => errorOf(power(base, span), base ** span) < 2e-14),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('ends where the engine’s do', () => {
    expect([0, -1, Infinity, NaN, 1].map(log)).toEqual([-Infinity, NaN, Infinity, NaN, 0]);
    expect([-Infinity, Infinity, NaN, 0].map(exp)).toEqual([0, Infinity, NaN, 1]);
    expect([power(0, 1 / 3), power(0, 0), power(1, 0.25)]).toEqual([0, 1, 1]);
  });
});

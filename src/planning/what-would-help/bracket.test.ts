import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bracket } from './bracket';

const ACCEPTED = 0.1;
const TOP = 100_000;

/** Closes in on a household that is met up to `limit`, from a first try. */
function closedIn({ limit, chanceAt, first, closeness = 0 }) {
  const bracket = new Bracket(ACCEPTED, 300, TOP);
  const tries = [];
  for (let steps = first ?? bracket.next(closeness); steps !== undefined; steps = bracket.next(closeness)) {
    tries.push(steps);
    bracket.add({ steps, met: steps <= limit, chance: chanceAt(steps) });
  }
  return { low: bracket.low?.steps, high: bracket.high?.steps, tries };
}

/** Odds that rise as a power of spending, and are those accepted just above the limit. */
const rising = (limit, power) => (steps) => 1 / (1 + 9 * ((limit + 0.5) / steps) ** power);

test('it ends on the limit and repeats no try, however little the chances tell', () => {
  const shapes = [
    (limit) => rising(limit, 2),
    (limit) => rising(limit, 30),
    (limit) => (steps) => Number(steps > limit),
    // The limit is set by a trim at once.
    () => () => 0.03,
  ];
  const steps = fc.integer({ min: 1, max: 5000 });
  fc.assert(
    fc.property(
      steps,
      fc.option(steps, { nil: undefined }),
      fc.constantFrom(...shapes),
      (limit, first, shape) => {
        const { low, high, tries } = closedIn({ limit, first, chanceAt: shape(limit) });
        expect([low, high]).toEqual([limit, limit + 1]);
        expect(new Set(tries).size).toBe(tries.length);
        expect(tries.length).toBeLessThan(30);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test('where the odds rise smoothly, five more tries are enough', () => {
  for (const power of [5, 7, 10]) {
    const { low, high, tries } = closedIn({
      limit: 230,
      first: 300,
      chanceAt: rising(230, power),
      closeness: 0.015,
    });
    expect(low).toBeLessThanOrEqual(230);
    expect(high - low).toBeLessThanOrEqual(3);
    expect(tries.slice(1).length).toBeLessThanOrEqual(5);
  }
});

test('it stops at nothing if all fails, and at the top if nothing does', () => {
  expect(closedIn({ limit: -1, first: 200, chanceAt: () => 1 })).toMatchObject({ low: undefined, high: 1 });
  expect(closedIn({ limit: Infinity, first: 200, chanceAt: () => 0 })).toMatchObject({
    low: TOP,
    high: undefined,
  });
});

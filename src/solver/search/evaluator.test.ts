import { expect, test } from 'vitest';
import { ANNUITY } from '../../model/products/products';
import { finish } from '../../model/basics/pausable';
import { household } from '../../testing/setups';
import { HEATS } from './budgets';
import { withPurchases } from './decision';
import { lineSearch } from './directions';
import { Evaluator } from './evaluator';
import { improve, propose } from './improve';
import { usualDecision } from './starts';

const decisionFor = (evaluator, annuity) =>
  withPurchases(evaluator, usualDecision(evaluator), { [ANNUITY]: annuity });
const ROUND = HEATS.opening;

const TWO_ASSETS = { assets: ['sp500', 'tbond_10y'], age: 80, claimed: true };

test('a step that only the sample likes is refused', () => {
  const setup = household({ ...TWO_ASSETS, savings: 400_000, spending: 68_000, buyLater: false });
  const evaluator = new Evaluator(setup);
  const best = finish(
    improve(evaluator, finish(evaluator.assess(decisionFor(evaluator, 0.4), ROUND)), ROUND),
  );
  // Its luckiest future alone would take more risk.
  const sample = { ...best.sample, futures: best.sample.futures.slice(0, 1), weights: Float64Array.of(1) };
  const misled = { ...best, ...finish(evaluator.price([best], sample))[0], sample };
  const proposed = finish(propose(evaluator, misled, { axes: [], step: 0.1 })).best;
  expect(proposed.sampleCost).toBeLessThan(misled.sampleCost - 0.01);
  expect(finish(evaluator.accept(misled, proposed))).toBe(misled);
});

test('a line search lands on the bottom of a parabola, near or far, and stays where nothing gains', () => {
  const searched = (bottom) => {
    const priced = ({ point }) => ({ point, sampleCost: (point[0] - bottom) ** 2 });
    const evaluator = {
      *price(decisions) {
        yield;
        return decisions.map(priced);
      },
    };
    const along = ({ point }, length) => ({ point: [point[0] + length] });
    return finish(lineSearch(evaluator, priced({ point: [0] }), along, undefined, 0.1, 1e-6)).point[0];
  };
  for (const bottom of [0.03, -0.07, 0.55, -0.9]) expect(searched(bottom)).toBeCloseTo(bottom, 9);
  expect(searched(1e-4)).toBe(0);
});

test('no purchase is too small to make', () => {
  const evaluator = new Evaluator(household({ ...TWO_ASSETS, savings: 400_000 }));
  const bought = (share) => finish(evaluator.assess(decisionFor(evaluator, share), ROUND)).point[ANNUITY];
  expect([0.024, 0.026].map(bought)).toEqual([0, 0.026]);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dot, sum } from '../../model/basics/vectors';
import { trainingWorld } from '../../planning/solving/worlds';
import { highs, SEEDED, smallSetup } from '../../testing/setups';
import { DualSimplex, Sparse, workSpace } from './dual-simplex';
import { Path } from './path';
import { programOf } from './program';
import { solveByRowGeneration } from './row-generation';
import { SalesLp, salesLpSize } from './sales-lp';

test('warm solves of a scenario agree with HiGHS', () => {
  const holdings = fc.array(fc.integer({ min: 60, max: 160 }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(
      fc.nat(999),
      fc.integer({ min: 0, max: 90_000 }),
      fc.array(fc.tuple(holdings, fc.nat(10)), { minLength: 2, maxLength: 4 }),
      (seed, spending, points) => {
        const program = programOf(
          trainingWorld(smallSetup({ seed, spending, spendingRises: seed % 2 === 0 })),
        );
        const path = new Path(program);
        const signal = new Float64Array(program.gross.length).fill(1);
        let lp, simplex;
        for (const [held, trade] of points) {
          path.trace(
            0,
            Float64Array.of(500 - held[0] - held[1] - held[2], ...held, -trade / 4, trade / 4, 0),
            [signal],
          );
          lp ??= new SalesLp(path);
          simplex ??= new DualSimplex(lp, workSpace(...salesLpSize(program)));
          lp.load(path);
          expect(dot(lp.cost, simplex.solve().x)).toBeCloseTo(
            dot(lp.cost, solveByRowGeneration(highs, lp).x),
            4,
          );
        }
      },
    ),
    SEEDED,
  );
});

test('the transpose of a few rows agrees with their entries', () => {
  const program = programOf(trainingWorld(smallSetup()));
  const [rows, columns] = salesLpSize(program);
  const path = new Path(program);
  path.trace(0, Float64Array.of(100, 100, 100, 200), []);
  const lp = new SalesLp(path);
  const [y, out] = [new Sparse(rows), new Sparse(columns)];
  const entries = fc.uniqueArray(fc.tuple(fc.nat(rows - 1), fc.integer({ min: -3, max: 3 })), {
    selector: ([row]) => row,
  });
  fc.assert(
    fc.property(entries, (given) => {
      y.count = given.length;
      given.forEach(([row, value], k) => ([y.at[k], y.values[k]] = [row, value]));
      lp.transposed(y, out);
      const found = new Float64Array(columns);
      for (let k = 0; k < out.count; k++) found[out.at[k]] += out.values[k];
      found.forEach((value, column) =>
        expect(value).toBeCloseTo(sum(given.map(([row, by]) => by * lp.entry(row, column))), 9),
      );
    }),
    SEEDED,
  );
});

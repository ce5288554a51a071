import { afterEach, expect, test, vi } from 'vitest';
import { finish } from '../model/basics/pausable';
import { trainingWorld } from '../planning/solving/worlds';
import { highs, smallSetup } from '../testing/setups';
import { PATIENCE } from '../workers/bridge';
import { solveLp } from './highs';
import { Optimiser } from './paper/optimiser';

afterEach(() => vi.restoreAllMocks());

test('numbers that HiGHS will not take are a numerical error, and the next plan is solved', () => {
  const optimiser = new Optimiser(highs);
  const uploads = [{ id: 'a', name: 'A', firstYear: 2001, returns: [54, 13.3, -0.73] }];
  const runaway = trainingWorld(smallSetup({ age: 40, horizon: 60, uploads, assets: ['a'] }));
  expect(() => finish(optimiser.solve(runaway))).toThrow(
    expect.objectContaining({ name: 'NumericalError', message: expect.stringContaining('too far apart') }),
  );
  const ordinary = trainingWorld(smallSetup());
  expect(finish(optimiser.solve(ordinary)).objective).toBe(
    finish(new Optimiser(highs).solve(ordinary)).objective,
  );
});

test.each([15, Infinity])(
  'tries that fail after %d s each end before the worker is taken for hung',
  (seconds) => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    const options = { time_limit: Infinity };
    const model = {
      options: { set: (changes) => Object.assign(options, changes) },
      raw: { run: () => (now += 1000 * Math.min(seconds, options.time_limit)) },
      getModelStatus: () => highs.constants.modelStatus.timeLimit,
      zeroAllClocks() {},
      clearSolver() {},
    };
    expect(() => solveLp(highs, model, 'test')).toThrow(expect.objectContaining({ name: 'NumericalError' }));
    expect(now).toBeLessThan(PATIENCE.silence);
  },
);

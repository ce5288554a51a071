import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_PLAN } from '../model/plan';
import { Solving, useSolved } from './solving';

let solves, solving;
const shown = () => [useSolved.getState().stage, useSolved.getState().outlook?.plan.spending];
const follow = (changes) => solving.follow({ ...DEFAULT_PLAN, ...changes });

/** The solver answers only when told to, and ignores cancelling, as one already on its way back would. */
async function answer(index) {
  await vi.runAllTimersAsync();
  const { plan, resolve } = solves.at(index);
  resolve({ policy: {}, asked: plan, outlook: { plan } });
  await vi.runAllTimersAsync();
}

beforeEach(() => {
  vi.useFakeTimers();
  useSolved.setState(useSolved.getInitialState(), true);
  solves = [];
  solving = new Solving({
    solver: {
      enlist() {},
      run: (_, input, { signal }) => new Promise((resolve) => solves.push({ ...input, signal, resolve })),
    },
    preview: { run: async (_, { plan }) => ({ plan }) },
    pool: { pause() {} },
  });
});
afterEach(() => vi.useRealTimers());

test('a newer plan cancels an older one, whose late answer is ignored', async () => {
  follow({ spending: 1 });
  follow({ spending: 2 });
  expect(solves.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  await answer(1);
  await answer(0);
  expect(shown()).toEqual(['final', 2]);
});

test('a slider gets a preview, a warm answer, and then one solved from nothing', async () => {
  follow({ spending: 1 });
  await answer(-1);
  follow({ spending: 2 });
  await vi.runAllTimersAsync();
  expect(shown()).toEqual(['preview', 2]);
  await answer(-1);
  expect(shown()).toEqual(['quick', 2]);
  await answer(-1);
  expect(shown()).toEqual(['final', 2]);
  expect(solves.map(({ afresh }) => afresh)).toEqual([true, false, true]);
});

test('inputs that do not fit leave the last answer, marked stale, and an input that no solve reads starts none', async () => {
  follow({ spending: 1 });
  await answer(-1);
  follow({ spending: 1, fairInterest: 0.01 });
  expect(solves).toHaveLength(1);
  follow({ spending: 2, assets: [] });
  expect(shown()).toEqual(['stale', 1]);
  expect(useSolved.getState().error).toContain('at least one asset');
});

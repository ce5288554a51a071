import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_PLAN } from '../model/plan/plan';
import { Answers } from './answers';
import { Solving, useSolved } from './solving';

let solves, solving;
const shown = () => [useSolved.getState().stage, useSolved.getState().outlook?.plan.spending];
const follow = (changes) => solving.follow({ ...DEFAULT_PLAN, ...changes });

/** The solver answers only when told to, and ignores cancelling, as one already on its way back would. */
async function answer(index) {
  await vi.runAllTimersAsync();
  const { plan, resolve } = solves.at(index);
  resolve({ choices: {}, policy: {}, asked: plan, outlook: { plan } });
  await vi.runAllTimersAsync();
}

beforeEach(() => {
  vi.useFakeTimers();
  useSolved.setState(useSolved.getInitialState(), true);
  solves = [];
  solving = new Solving(
    {
      solver: {
        enlist() {},
        run: (job, input, { signal, onReport }) =>
          new Promise((resolve) => solves.push({ ...input, job, signal, onReport, resolve })),
      },
      preview: { run: async (_, { plan }) => ({ plan }) },
      pool: { pause() {}, bridges: [] },
      quiet: async () => {},
    },
    new Answers({ set: async () => {} }, 'build'),
  );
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
  expect(solves.map(({ job }) => job)).toEqual(['results', 'slide', 'results']);
});

test('the search shows its stage, and no figures until it has a plan that could be followed', async () => {
  follow({ spending: 1 });
  solves[0].onReport({ stage: 'sizing' });
  expect([useSolved.getState().doing, ...shown()]).toEqual(['sizing', 'stale', undefined]);
  solves[0].onReport({ stage: 'choosing', best: { outlook: { plan: solves[0].plan } } });
  expect(shown()).toEqual(['progress', 1]);
});

test('a plan that has been answered is final at once, whatever was under way', async () => {
  follow({ spending: 1 });
  await answer(-1);
  follow({ age: 70 });
  follow({ spending: 1, shortChance: 0.2 });
  expect(shown()).toEqual(['final', 1]);
  expect(useSolved.getState()).toMatchObject({ busy: false, results: { asked: { shortChance: 0.2 } } });
  await answer(-1);
  expect([solves.length, useSolved.getState().outlook.plan.age]).toEqual([2, 65]);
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

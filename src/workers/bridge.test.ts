import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { setupOf } from '../data/setup';
import { fixedMix } from '../model/policy/policy';
import { Planner } from '../planning/planner';
import { testLedger } from '../planning/solving/worlds';
import { outlookOf } from '../planning/will-it-last/outlook';
import { highs, smallSetup, solve } from '../testing/setups';
import { Bridge } from './bridge';
import { Engine } from './engine';
import { Pool, poolSize } from './pool';

const { plan } = smallSetup();
const bridges = [];
afterEach(() => bridges.splice(0).forEach((bridge) => bridge.stop()));

/** A bridge to engines in this thread. `faults` says what is wrong with each worker in turn. */
function bridgeTo(faults = [], patience = undefined) {
  const restarts = [];
  const spawn = () => {
    const { port1, port2 } = new MessageChannel();
    const fault = faults.shift();
    const load = async () => {
      if (fault === 'throw') throw new RangeError('out of memory');
      if (fault === 'crash') port1.dispatchEvent(new Event('error'));
      return fault ? new Promise(() => {}) : new Planner(highs);
    };
    expose(new Engine(load), port2);
    return Object.assign(port1, { terminate: () => port1.close() });
  };
  bridges.push(new Bridge(spawn, (cause) => restarts.push(cause), patience));
  return { bridge: bridges.at(-1), restarts };
}

test.each([
  ['crash', 'crashed'],
  ['throw', 'out of memory'],
  ['hang', 'stopped answering'],
])('after a %s the worker is restarted, with a message, and the job is done', async (fault, cause) => {
  const patience = { silence: fault === 'hang' ? 50 : 60_000, cancelling: 60_000 };
  const { bridge, restarts } = bridgeTo([fault], patience);
  const running = bridge.run('policy', { plan });
  await new Promise((resolve) => setTimeout(resolve));
  patience.silence = 60_000;
  expect((await running).objective).toBe(solve(smallSetup()).objective);
  expect(restarts).toEqual([expect.stringContaining(cause)]);
});

test('a second failure is reported, and a bad plan restarts nothing', async () => {
  await expect(bridgeTo(['crash', 'crash']).bridge.run('policy', { plan })).rejects.toThrow('crashed');
  const { bridge, restarts } = bridgeTo();
  await expect(bridge.run('policy', { plan: { ...plan, assets: [] } })).rejects.toThrow('at least one asset');
  expect(restarts).toEqual([]);
});

test.each([[[]], [['hang']]])(
  'a cancelled job rejects, and the next one runs (faults: %j)',
  async (faults) => {
    const { bridge, restarts } = bridgeTo([...faults], {
      silence: 60_000,
      cancelling: faults.length > 0 ? 20 : 60_000,
    });
    const controller = new AbortController();
    const long = bridge.run(
      'policy',
      { plan: { ...plan, trainingScenarios: 2000, horizon: 40 } },
      { signal: controller.signal },
    );
    setTimeout(() => controller.abort(), 5);
    await expect(long).rejects.toThrow();
    expect((await bridge.run('policy', { plan })).objective).toBe(solve(smallSetup()).objective);
    expect(restarts).toEqual([]);
  },
);

test('a paused pool starts nothing, and drops jobs that are cancelled while they wait', async () => {
  const bridge = { run: vi.fn(async (_, input) => input), pause: vi.fn() };
  const pool = new Pool([bridge]);
  const controller = new AbortController();
  pool.pause(true);
  const jobs = Promise.allSettled([
    pool.run('job', 1, {}),
    pool.run('job', 2, { signal: controller.signal }),
    pool.run('job', 3, {}),
  ]);
  await new Promise((resolve) => setTimeout(resolve));
  expect(bridge.run).not.toHaveBeenCalled();
  controller.abort();
  pool.pause(false);
  expect((await jobs).map(({ value }) => value)).toEqual([1, undefined, 3]);
  expect(bridge.pause.mock.calls).toEqual([[true], [false]]);
  expect([1, 2, 4, 32].map(poolSize)).toEqual([1, 2, 4, 6]);
});

test('the stress test gives way when it is cancelled, and never loads the solver', async () => {
  const engine = new Engine(() => Promise.reject(new Error('It asked for HiGHS.')));
  const policy = fixedMix(plan.savings, 0, [0.5, 0.5, 0]);
  const input = { outlook: outlookOf(testLedger(setupOf({ ...plan, testScenarios: 2000 }), policy)), policy };
  const cancelled = engine.run('stress', input);
  engine.cancel();
  expect(await cancelled).toBeUndefined();
  expect((await engine.run('stress', input))[0].name).toBe('As planned');
});

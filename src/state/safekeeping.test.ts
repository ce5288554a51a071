import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PAPER_OPTIMISTIC } from '../model/plan/plan';
import { downloadPlan } from './download';
import { dismiss, useNotices } from './notices';
import { bringIn, edit, openDocument, usePlans } from './plans';
import { startSafekeeping } from './safekeeping';

const DAY = 86_400_000;
const reminded = () => useNotices.getState().notices.some(({ topic }) => topic === 'safekeeping');
const pause = () => vi.advanceTimersByTime(30_000);
function change(...keys) {
  for (const key of keys) edit({ [key]: openDocument().plan[key] + 1 });
  pause();
}
const work = () => change('age', 'savings', 'spending', 'horizon');

let stop, persist, storage;
function visit(daysLater = 0) {
  stop?.();
  dismiss('safekeeping');
  vi.advanceTimersByTime(daysLater * DAY);
  stop = startSafekeeping(() => storage);
}

beforeEach(() => {
  const items = new Map();
  storage = { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
  persist = vi.fn(async () => false);
  vi.useFakeTimers();
  vi.stubGlobal('navigator', { storage: { persist } });
  vi.stubGlobal('document', { hidden: false, createElement: () => ({ click() {} }) });
  usePlans.setState(usePlans.getInitialState());
  visit();
});
afterEach(() => {
  stop();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('moving sliders and opening an example ask for nothing', () => {
  for (let step = 0; step < 20; step++) edit({ [step % 2 ? 'spending' : 'shift']: step / 100 });
  bringIn({ name: 'Example', plan: PAPER_OPTIMISTIC });
  pause();
  expect([reminded(), persist.mock.calls.length]).toEqual([false, 0]);
});

test.each([
  ['four inputs', work],
  ['an upload', () => edit({ uploads: [{ id: 'a', name: 'A', firstYear: 2001, returns: [0.1] }] })],
])('after %s the browser is asked to keep the plan, and the user to save it', (_, act) => {
  act();
  pause();
  expect([reminded(), persist.mock.calls.length]).toEqual([true, 1]);
});

test('the reminder comes at most once a week, and only after more work', () => {
  work();
  visit(6);
  work();
  expect([reminded(), persist.mock.calls.length]).toEqual([false, 1]);
  visit(2);
  change('age');
  expect(reminded()).toBe(false);
  work();
  expect(reminded()).toBe(true);
});

test('someone who saves a file unasked is not reminded, but the browser is asked', () => {
  downloadPlan(openDocument());
  work();
  expect([reminded(), persist.mock.calls.length]).toEqual([false, 1]);
});

test('a hidden tab leaves the reminder to the tab in use', () => {
  document.hidden = true;
  work();
  expect([reminded(), storage.getItem('longview.reminded')]).toEqual([false, null]);
});

test('a browser that cannot be asked still reminds', () => {
  vi.stubGlobal('navigator', {});
  work();
  expect(reminded()).toBe(true);
});

import { expect, test } from 'vitest';
import { Pool } from './pool';

test('jobs wait while it is paused, urgent ones go first, and a cancelled one never runs', async () => {
  const ran = [];
  const pool = new Pool([{ run: async (name) => ran.push(name), pause() {} }]);
  const cancelled = new AbortController();
  pool.pause(true);
  const jobs = [
    pool.run('first', {}, {}),
    pool.run('dropped', {}, { signal: cancelled.signal }),
    pool.run('second', {}, {}),
    pool.run('urgent', {}, { urgent: true }),
    pool.run('also urgent', {}, { urgent: true }),
  ];
  cancelled.abort();
  await expect(jobs[1]).rejects.toThrow('aborted');
  expect([ran, pool.isBusy]).toEqual([[], true]);
  pool.pause(false);
  await Promise.allSettled(jobs);
  expect(ran).toEqual(['urgent', 'also urgent', 'first', 'second']);
  expect(pool.isBusy).toBe(false);
});

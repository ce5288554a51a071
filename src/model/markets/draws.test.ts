import { expect, test } from 'vitest';
import { drawScenarios } from './draws';

const draw = (changes = {}) =>
  drawScenarios({
    seed: 1,
    stream: 'training',
    count: 20,
    horizon: 10,
    historyLength: 31,
    blockLength: 1,
    ...changes,
  });
const scenario = ({ rows, horizon }, s, length = horizon) => [
  ...rows.subarray(s * horizon, s * horizon + length),
];

test('a seed fixes the draws, and another seed or stream gives others', () => {
  expect(draw().rows).toEqual(draw().rows);
  const known = new Set(Array.from({ length: 20 }, (_, s) => scenario(draw(), s).join()));
  for (const other of [draw({ seed: 2 }), draw({ stream: 'test' })]) {
    for (let s = 0; s < 20; s++) expect(known.has(scenario(other, s).join())).toBe(false);
  }
});

test('a longer horizon and more scenarios leave earlier draws alone', () => {
  const larger = draw({ count: 50, horizon: 30 });
  for (let s = 0; s < 20; s++) expect(scenario(larger, s, 10)).toEqual(scenario(draw(), s));
});

test.each([1, 4])('every year is about equally likely with blocks of %i', (blockLength) => {
  const counts = Array(5).fill(0);
  for (const row of draw({ count: 2000, historyLength: 5, blockLength }).rows) counts[row]++;
  for (const count of counts) expect(Math.abs(count - 4000)).toBeLessThan(250);
});

test('a block is a run of consecutive years, wrapping at the end', () => {
  const rows = scenario(draw({ blockLength: 5, historyLength: 7 }), 3);
  for (const t of [1, 2, 3, 4, 6, 7, 8, 9]) expect(rows[t]).toBe((rows[t - 1] + 1) % 7);
});

import { expect, test } from 'vitest';
import { distributionAge, jointExpectancy, requiredShare } from './distributions';

test.each([
  [1950, 72, 27.4],
  [1951, 73, 26.5],
  [1959, 73, 26.5],
  [1960, 75, 24.6],
])('someone born in %i starts at %i', (birthYear, age, divisor) => {
  expect(distributionAge(birthYear)).toBe(age);
  expect([requiredShare(birthYear, age - 1), requiredShare(birthYear, age)]).toEqual([0, 1 / divisor]);
});

test('the share rises every year, to a half from 120', () => {
  for (let age = 72; age < 120; age++)
    expect(requiredShare(1940, age + 1)).toBeGreaterThan(requiredShare(1940, age));
  expect([85, 100, 120, 130].map((age) => requiredShare(1940, age))).toEqual([1 / 16, 1 / 6.4, 0.5, 0.5]);
});

test('the joint table, worked out from its death rates, gives the uniform one for a spouse ten years younger', () => {
  for (let age = 72; age < 110; age++)
    expect(jointExpectancy(age, age - 10)).toBeCloseTo(1 / requiredShare(1940, age), 9);
  expect(jointExpectancy(73, 58)).toBe(30.1);
});

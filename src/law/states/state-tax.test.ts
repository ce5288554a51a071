import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankLines, blankReturn, federalTax } from '../income-tax';
import { STATE_NAMES } from './names';
import { stateFormOf, stateSource } from './state-form';
import { blankFacts, stateIncomeTax } from './state-tax';
import { A_TO_L } from './table-a-l';
import { M_TO_N } from './table-m-n';
import { O_TO_W } from './table-o-w';

const CODES = Object.keys(STATE_NAMES);
const LAWS = { ...A_TO_L, ...M_TO_N, ...O_TO_W };
const SEEDED = { seed: 20_260_101, numRuns: 50 };

function taxOf(code, ages, { ira = 0, wages = 0, pensions = 0, treasuryInterest = 0, ...rest }) {
  const form = {
    ...blankReturn(),
    year: 2026,
    joint: ages.length === 2,
    seniors: ages.filter((age) => age >= 65).length,
    ordinary: ira + wages + pensions,
    ...rest,
  };
  const lines = blankLines();
  const facts = { ...blankFacts(), wages, pensions, treasuryInterest };
  federalTax(form, lines);
  stateIncomeTax(stateFormOf(code, form, ages), form, lines, facts);
  return facts.tax;
}

test.each([
  // 3.07% of an early withdrawal, and nothing on one after 59½.
  ['PA', [55], { ira: 50_000 }, 1_535],
  ['PA', [60], { ira: 50_000 }, 0],
  // Only the elder's half has an exclusion: 4.99% of 100,000 - 35,000 - 30,000.
  ['GA', [63, 58], { ira: 100_000 }, 1_746.5],
  // Wages use 5,000 of the exclusion: 4.99% of 60,000 - 35,000 - 15,000.
  ['GA', [63], { wages: 20_000, ira: 40_000 }, 499],
  // Benefits of 17,000 are taxable, and share a limit of 24,000: 4.4% of 67,000 - 24,000 - 24,150.
  ['CO', [70], { ira: 50_000, socialSecurity: 20_000 }, 829.4],
  // Half is excluded, which leaves 56,000 after exemptions: 280 + 525 + 2.45% of 6,000.
  ['NJ', [70, 70], { ira: 120_000 }, 952],
  ['NJ', [70, 70], { ira: 100_000 }, 0],
  // The exclusion leaves 16,000, which keeps the whole deduction: 3.5% of 16,000 - 13,960 - 950.
  ['WI', [70], { ira: 40_000 }, 38.15],
  // 7% of 400,000 - 290,000.
  ['WA', [70], { ira: 90_000, longTermGains: 400_000 }, 7_700],
  // A loss counts for 3,000: 3.99% of 50,000 - 3,000 - 12,750.
  ['NC', [60], { ira: 50_000, longTermGains: -20_000 }, 1_366.575],
])('%s at %j on %j', (code, ages, income, tax) => {
  expect(taxOf(code, ages, income)).toBeCloseTo(tax, 2);
});

test('indexed amounts follow prices, and fixed ones do not', () => {
  expect(taxOf('CA', [60], { ira: 160_000, index: 2 })).toBeCloseTo(2 * taxOf('CA', [60], { ira: 80_000 }));
  expect(taxOf('NC', [60], { ira: 80_000, index: 2 })).toBe(taxOf('NC', [60], { ira: 80_000 }));
  expect(taxOf('CA', [60], { ira: 80_000, year: 2027 })).toBeLessThan(taxOf('CA', [60], { ira: 80_000 }));
});

test.each(CODES)('%s has a source, and its brackets and scales ascend', (code) => {
  expect(stateSource(code)).toMatch(/^https:\/\//);
  const {
    brackets = [],
    joint,
    exclusions = [],
    deductions = [],
    surcharges = [],
    credits = [],
  } = LAWS[code];
  const scales = [...exclusions, ...deductions, ...surcharges, ...credits].flatMap(({ times }) =>
    times?.single ? [times.single, times.joint] : [],
  );
  for (const list of [brackets, Array.isArray(joint) ? joint : [], ...scales]) {
    expect(list.length % 2).toBe(0);
    const incomes = list.filter((_, at) => at % 2 === 0);
    expect(incomes).toEqual(incomes.toSorted((a, b) => a - b));
  }
});

const dollars = (max) => fc.oneof(fc.constant(0), fc.integer({ min: 0, max }));
const anyAges = fc.array(fc.integer({ min: 45, max: 100 }), { minLength: 1, maxLength: 2 });
const anyIncome = fc.record({
  ira: dollars(400_000),
  wages: dollars(150_000),
  pensions: dollars(80_000),
  interest: dollars(50_000),
  nonqualifiedAnnuity: dollars(20_000),
  qualifiedDividends: dollars(50_000),
  longTermGains: fc.integer({ min: -20_000, max: 100_000 }),
  socialSecurity: dollars(80_000),
});

test('the tax is finite and never negative', () => {
  const holds = (ages, income) =>
    CODES.map((code) => taxOf(code, ages, income)).every((tax) => tax >= 0 && tax < Infinity);
  fc.assert(fc.property(anyAges, anyIncome, holds), SEEDED);
});

test('Treasury interest is never taxed', () => {
  const holds = (ages, income) =>
    CODES.every(
      (code) =>
        taxOf(code, ages, { interest: 10 * income.interest, treasuryInterest: 10 * income.interest }) === 0 &&
        taxOf(code, ages, { ...income, treasuryInterest: income.interest }) <=
          taxOf(code, ages, income) + 1e-6,
    );
  fc.assert(fc.property(anyAges, anyIncome, holds), SEEDED);
});

test('more withdrawn never lowers the tax, and raises it steeply only at the known cliffs', () => {
  const steep = new Set();
  for (const code of CODES)
    for (const ages of [[63], [70], [63, 57], [70, 68]])
      for (const socialSecurity of [0, 30_000 * ages.length]) {
        let [last, jumps, fall] = [0, 0, 0];
        for (let ira = 0; ira <= 400_000; ira += 500) {
          const tax = taxOf(code, ages, { ira, socialSecurity });
          if (tax - last > 0.55 * 500) jumps++;
          fall = Math.max(fall, last - tax);
          last = tax;
        }
        expect(fall, code).toBeLessThan(1e-6);
        expect(jumps, code).toBeLessThanOrEqual(3);
        if (jumps > 0) steep.add(code);
      }
  expect([...steep]).toEqual(['CO', 'CT', 'MD', 'NJ', 'NM', 'RI']);
});

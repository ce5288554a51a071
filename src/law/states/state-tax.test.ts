import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankLines, blankReturn, federalTax } from '../income-tax';
import { blankFacts } from './facts';
import { STATE_NAMES } from './names';
import { stateFormOf, TABLE } from './state-form';
import { stateIncomeTax } from './state-tax';
import { A_TO_L } from './table-a-l';
import { M_TO_N } from './table-m-n';
import { O_TO_W } from './table-o-w';

const CODES = Object.keys(STATE_NAMES);
const LAWS = { ...A_TO_L, ...M_TO_N, ...O_TO_W };
const SEEDED = { seed: 20_260_101, numRuns: 50 };

const formOf = (ages) => ({
  ...blankReturn(),
  year: 2026,
  joint: ages.length === 2,
  seniors: ages.filter((age) => age >= 65).length,
});

/** `ira` includes `early` and `conversions`. All is the older spouse's unless it is said to be the younger's. */
function taxOf(code, ages, { ira = 0, ...given }) {
  const facts = { ...blankFacts(), ...given };
  const form = { ...formOf(ages), ordinary: ira + facts.wages + facts.pensions + facts.rent, ...given };
  const lines = blankLines();
  federalTax(form, lines);
  stateIncomeTax(stateFormOf(code, form, ages), form, lines, facts);
  return facts.tax;
}

test.each([
  // 3.07% of an early withdrawal, and nothing on one after 59½.
  ['PA', [55], { ira: 50_000, early: 50_000 }, 1_535],
  ['PA', [60], { ira: 50_000 }, 0],
  // Only the elder's half has an exclusion: 4.99% of 100,000 - 35,000 - 30,000.
  ['GA', [63, 58], { ira: 100_000, youngerIra: 50_000 }, 1_746.5],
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

const home = (homeGain, rest) => ({ homeGain, homePrice: 1e6, longTermGains: homeGain, ...rest });

test.each([
  // The other gains pay 7% of 400,000 - 290,000.
  ['WA', [70], home(860_000), 0],
  ['WA', [70], home(860_000, { longTermGains: 1_260_000 }), 7_700],
  // The gain is exempt, and ends the relief that 2,700 of interest would have.
  ['PA', [70], home(860_000, { interest: 2_700 }), 82.89],
  // Losses leave 60,000 of the gain, and only that comes off: 3.07% of 20,000.
  ['PA', [70], home(100_000, { longTermGains: 60_000, rent: 20_000 }), 614],
  ['OK', [60], home(500_000), 0],
  // 5.3% of 40,000 - 16,100 - 4,811.
  ['ID', [60], home(100_000), 1_011.717],
  // 12,760 + 5.75% of 146,650, and 2% of the gain only at a price of 1,500,000.
  ['MD', [60], home(400_000), 21_192.375],
  ['MD', [60], home(400_000, { homePrice: 1_500_000 }), 29_192.375],

  // A conversion at 55 is free in PA and MS, and taxed in MI: 4.25% of 50,000 - 5,900.
  ['PA', [55], { ira: 50_000, conversions: 50_000 }, 0],
  ['MS', [55], { ira: 50_000, conversions: 50_000 }, 0],
  ['MI', [55], { ira: 50_000, conversions: 50_000 }, 1_874.25],
  ['MI', [59], { ira: 50_000 }, 0],
  // 4% of 50,000 - 8,300 - 10,000.
  ['MS', [55], { ira: 50_000, early: 50_000 }, 1_268],
  // 4.4% of 50,000 - 16,100, and of 20,000 less for a conversion.
  ['CO', [56], { ira: 50_000, early: 50_000 }, 1_491.6],
  ['CO', [56], { ira: 50_000, conversions: 50_000 }, 611.6],
  // 5.8% of 40,000 - 15,700 - 5,300.
  ['ME', [50], { ira: 40_000, early: 40_000 }, 1_102],
  ['ME', [62], { ira: 40_000, conversions: 40_000 }, 1_102],
  ['ME', [62], { ira: 40_000 }, 0],
  // 1.99% of 40,000 - 15,000, and of 3,000 less without the penalty.
  ['SC', [50], { ira: 40_000, early: 40_000 }, 497.5],
  ['SC', [50], { ira: 40_000 }, 437.8],
  ['IL', [50], { ira: 40_000, early: 40_000 }, 0],

  ['PA', [55], { wages: 120_000, deferrals: 30_000 }, 4_605],
  // 4.95% of 40,000 - 2,925.
  ['IL', [60], { rent: 40_000 }, 1_835.2125],
  ['GA', [65], { rent: 60_000 }, 0],

  // From 67, 20,000 replaces the exemption and the retirement deduction where it is more: 4.25% of 30,000, and of 40,000 - 5,900.
  ['MI', [67], { rent: 40_000, ira: 10_000 }, 1_275],
  ['MI', [67], { rent: 40_000, ira: 30_000 }, 1_449.25],
  ['MI', [66], { rent: 40_000, ira: 10_000 }, 1_449.25],
])('kinds of income: %s at %j on %j', (code, ages, income, tax) => {
  expect(taxOf(code, ages, income)).toBeCloseTo(tax, 2);
});

test.each([
  // One exclusion leaves 63,950, and two 43,950: 1,174 + 5.4% of what is over 27,900.
  ['NY', [68, 68], { ira: 100_000 }, 3_120.8],
  ['NY', [68, 68], { ira: 100_000, youngerIra: 50_000 }, 2_040.8],
  // The return's whole limit goes to the one spouse of 62, and none to the other: 280 + 525 + 2.45% of 8,000.
  ['NJ', [63, 58], { ira: 60_000 }, 0],
  ['NJ', [58, 63], { ira: 60_000, youngerIra: 60_000 }, 1_001],
  // Only the owner's benefits lower the limit. Here they leave 9,824: 5.8% of 49,000 - 9,824 + 10,000 - 45,300.
  ['ME', [70, 70], { ira: 49_000, rent: 10_000, socialSecurity: 40_000, youngerBenefitShare: 1 }, 0],
  ['ME', [70, 70], { ira: 49_000, rent: 10_000, socialSecurity: 40_000 }, 224.808],
  // One earner has one allowance for wages: 4.99% of 60,000 - 5,000 - 30,000.
  ['GA', [66, 66], { wages: 60_000 }, 1_247.5],
  // Two people of 67 pool 48,000, and the deduction covers the rest.
  ['WI', [70, 70], { ira: 70_000 }, 0],
  // One taper for two exemptions of 6,000 leaves 4,000. Each has 1,900 after 32,200, and federal tax of 780 counts for a quarter.
  ['MO', [60, 60], { ira: 40_000, youngerIra: 20_000 }, 2 * 0.02 * (1_900 - 97.5 - 1_348)],
  // With one income it is all taxed as one: 262.86 + 4.7% of 100,000 - 32,200 - 15% of 7,640 - 9,436.
  ['MO', [50, 50], { wages: 100_000 }, 2_952.106],
  // A joint return: 1,001 + 5.55% of 35,000 + 6.6% of 33,500 - 220. Apart, each pays 1,001 + 5.55% of 21,750 - 110.
  ['DE', [50, 50], { wages: 100_000 }, 4_934.5],
  ['DE', [50, 50], { wages: 100_000, youngerWages: 50_000 }, 4_196.25],
  // The greater income takes all the deductions, and the lesser is in the free band: 4% of 92,000 - 16,600 - 10,000.
  ['MS', [50, 50], { wages: 100_000, youngerWages: 8_000 }, 2_616],
  // 400 + 1,800 + 1,300 + 8.5% of 7,800.
  ['DC', [50, 50], { wages: 100_000 }, 4_163],
  // 609.60 + 3.7% of 120,000 - 4,940 - 26,400, with 287 more and 58 less.
  ['AR', [50, 50], { wages: 120_000 }, 4_119.02],
  // 3.5% of 100,000 less one deduction, or two.
  ['KY', [50, 50], { wages: 100_000 }, 3_382.4],
  ['KY', [50, 50], { wages: 100_000, youngerWages: 10_000 }, 3_264.8],
  // 720 + 5.75% of 80,640 - 17,000, and 257.50 less with a second income.
  ['VA', [50, 50], { wages: 100_000 }, 4_379.3],
  ['VA', [50, 50], { wages: 100_000, youngerWages: 40_000 }, 4_121.8],
  // 332 + 2.75% of 96,200 - 26,050, and 5% less if each has income.
  ['OH', [50, 50], { wages: 100_000 }, 2_261.125],
  ['OH', [50, 50], { wages: 100_000, lesserMeans: 500 }, 2_148.06875],
])('whose income: %s at %j on %j', (code, ages, income, tax) => {
  expect(taxOf(code, ages, income)).toBeCloseTo(tax, 2);
});

test('the credits for two earners go by the lesser wage', () => {
  const credit = (code) =>
    taxOf(code, [50, 50], { wages: 100_000 }) -
    taxOf(code, [50, 50], { wages: 100_000, youngerWages: 90_000 });
  expect(credit('SC')).toBeCloseTo(70, 6);
  expect(credit('WI')).toBeCloseTo(300, 6);
});

test('Oregon’s top bracket stays at $125,000 while the others follow prices', () => {
  const more = (ira) =>
    taxOf('OR', [60], { ira: ira + 1_000, index: 2 }) - taxOf('OR', [60], { ira, index: 2 });
  expect(more(200_000)).toBeCloseTo(99, 4);
});

test.each([
  // Utah's credit falls by 1.3% of the income over 18,213, and Minnesota's deduction by 3% of that over 244,400.
  ['UT', 29_213, 29_213 * 0.0445 - (966 - 0.013 * 11_000)],
  ['MN', 245_400, 1_782.085 + 5_176.16 + 7_357.02 + 0.0985 * (245_400 - 15_270 - 203_150)],
  // At 1,000 over 102,250 it loses 1/75 of 15,700.
  ['ME', 103_250, 1_589.2 + 2_527.875 + 0.0715 * (103_250 - (15_700 * 74) / 75 - 5_300 - 64_850)],
])('%s phases its deduction out', (code, wages, tax) => {
  expect(taxOf(code, [50], { wages })).toBeCloseTo(tax, 2);
});

test('indexed amounts follow prices, and fixed ones do not', () => {
  expect(taxOf('CA', [60], { ira: 160_000, index: 2 })).toBeCloseTo(2 * taxOf('CA', [60], { ira: 80_000 }));
  expect(taxOf('NC', [60], { ira: 80_000, index: 2 })).toBe(taxOf('NC', [60], { ira: 80_000 }));
  expect(taxOf('CA', [60], { ira: 80_000, year: 2027 })).toBeLessThan(taxOf('CA', [60], { ira: 80_000 }));
});

test.each(CODES)('%s has a source, and its brackets and scales ascend', (code) => {
  expect(TABLE[code].source).toMatch(/^https:\/\//);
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
      for (const [benefit, youngers] of [
        [0, 0],
        [30_000, 0],
        ...(ages.length > 1
          ? [
              [0, 0.5],
              [30_000, 1],
            ]
          : []),
      ]) {
        const form = { ...formOf(ages), socialSecurity: benefit * ages.length };
        const [law, lines] = [stateFormOf(code, form, ages), blankLines()];
        const facts = { ...blankFacts(), youngerBenefitShare: 0.4, lesserMeans: 500 };
        let [last, jumps, fall] = [0, 0, 0];
        for (form.ordinary = 0; form.ordinary <= 400_000; form.ordinary += 500) {
          facts.youngerIra = youngers * form.ordinary;
          facts.early = facts.youngerEarly = ages[1] < 59 ? facts.youngerIra : 0;
          federalTax(form, lines);
          stateIncomeTax(law, form, lines, facts);
          const { tax } = facts;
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

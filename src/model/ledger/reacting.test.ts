import fc from 'fast-check';
import { expect, test } from 'vitest';
import { testLedger } from '../../planning/solving/worlds';
import { testPath } from '../../planning/what-to-live-on/replay';
import { handSetup, household, REACTING, SEEDED, VARIED } from '../../testing/setups';
import { cutDraw, givenDraws } from '../markets/draws';
import { measure } from '../measures';
import { fixedMix } from '../policy/policy';
import { sum } from '../basics/vectors';
import { buildWorld, fateFor, stageOf } from '../world';
import { ledgerPath } from '.';
import { vpwRate } from './known-rules';

const ADAPTS = { steady: true, penalty: 'lifetime', leastSpending: 0.8, mostSpending: 1.2, buyLater: true };
const reacting = (policy, numbers) => ({ ...policy, reaction: { ...REACTING, ...numbers } });
const TWO_YEARS = { returns: { a: [0] }, male: [0, 0, 1] };

/*
 * Two years of $10,000 are worth 10,000 + 10,000 / 1.02 = 19,804 at the end of the first. Savings of 17,824 are 90% of
 * that, so spending is 1 + 1.2 × (0.9 − 1) = 88%. The 9,024 that is left is 90.24% of the last year's, which gives 88.28%.
 * A dollar is worth 10 at $10,000 and 100 at $8,000, so a trim of c costs 2,000 × 10 × (10^(c / 2,000) − 1) / ln 10.
 */
test('two years with a trim, worked by hand', () => {
  const savings = 0.9 * (10_000 + 10_000 / 1.02);
  const setup = handSetup({ ...ADAPTS, buyLater: false, savings }, TWO_YEARS);
  const policy = reacting(fixedMix(savings, 0, [1]), { line: 1, trim: 1.2 });
  expect(
    testPath({ setup, policy }, 0).map(({ spending, trim, shortfall }) =>
      [spending, trim, shortfall].map(Math.round),
    ),
  ).toEqual([
    [8800, 1200, 0],
    [8828, 1172, 0],
  ]);
  const { objective, chanceShort, chanceTrim } = measure(testLedger(setup, policy));
  const cost = (cut) => (20_000 * (10 ** (cut / 2000) - 1)) / Math.LN10;
  expect(objective.mean).toBeCloseTo(cost(1200) + cost(1171.765), 0);
  expect([chanceShort.mean, chanceTrim.mean]).toEqual([0, 1]);
});

test('what cannot be paid is a trim down to the essentials, and ETS counts it all', () => {
  const setup = handSetup(
    { ...ADAPTS, savings: 9000, horizon: 3 },
    { returns: { a: [0] }, male: [0.5, 0.5, 0.5] },
  );
  const ledger = testLedger(setup, fixedMix(9000, 0, [1]));
  expect([[...ledger.trim.slice(0, 2)], [...ledger.shortfall.slice(0, 2)]]).toEqual([
    [1000, 2000],
    [0, 8000],
  ]);
  expect(measure(ledger).ets.mean).toBeCloseTo(0.5 * 2 * 0.1 + 0.25 * 1 * 1, 12);
});

/*
 * He has $100,000, of which $10,000 is in an IRA and the rest is taxable with half of it gain. Tax is 20%. The first
 * $10,000 takes 11,111 of taxable money. The hurdle is far above him, so he then buys the most allowed, 30% of 100,000:
 * the whole IRA and 20,000 of taxable money. Next year 10,000 of gain is taxed, and so is the annuity, but for
 * 20,000 / 18.7, as the IRS expects 18.7 yearly payments at 66.
 */
test('a later purchase, worked by hand', () => {
  const plan = { ...ADAPTS, leastSpending: 1, mostSpending: 1, annuityRate: 0.08, horizon: 3 };
  const accounts = {
    tax: 'flat',
    flatRate: 0.2,
    taxDeferred: 10_000,
    costBasis: 0.5,
    dividendYield: 0,
    interestYield: 0,
  };
  const setup = handSetup({ ...plan, ...accounts }, { returns: { stock: [0] }, male: Array(30).fill(0) });
  const policy = reacting(fixedMix(100_000, 0, [1]), { hurdle: 50, lastHurdle: 50, cutoff: 0, share: 0.3 });
  const [first, second] = testPath(
    { setup: { ...setup, plan: { ...setup.plan, annuityLimit: 0.3 } }, policy },
    0,
  );
  expect([first.accounts.map(({ annuitised }) => annuitised), Math.round(first.end)]).toEqual([
    [20_000, 10_000, 0, 0],
    58_889,
  ]);
  // The quote is 90% of 8%, raised as the worth of 29 level payments is below that of 30 at the insurers' 5.3%.
  const rate = (0.9 * 0.08 * (1 - 1.053 ** -30)) / (1 - 1.053 ** -29);
  expect(second.annuity / 30_000).toBeCloseTo(rate, 3);
  const { ordinary, nonqualifiedAnnuity, longTermGains } = second.taxes.form;
  expect(ordinary).toBeCloseTo(second.annuity / 3, 6);
  expect(nonqualifiedAnnuity).toBeCloseTo((2 * second.annuity) / 3 - 20_000 / 18.7, 6);
  expect(longTermGains).toBeCloseTo(10_000 + second.sales / 2, 6);
  expect(second.annuitised).toBe(0);
});

test('no later return, death, care or cut changes what is done in an earlier year', () => {
  const rows = (length) => fc.array(fc.nat(38), { minLength: length, maxLength: length });
  const luck = fc.integer({ min: 1, max: 99 }).map((k) => k / 100);
  const kind = fc.constantFrom(REACTING, REACTING, { kind: 'vpw' }, { kind: 'guyton-klinger' });
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(VARIED)),
      kind,
      rows(60),
      rows(60),
      luck,
      luck,
      fc.integer({ min: 1, max: 20 }),
      (changes, reaction, past, other, a, b, cut) => {
        const setup = household({ ...ADAPTS, ...changes, shift: 0.03 });
        const { horizon, savings, assets } = setup.plan;
        const futures = [past, [...past.slice(0, cut), ...other.slice(cut)]].map((one) =>
          one.slice(0, horizon),
        );
        const world = buildWorld(setup, { ...givenDraws(futures, horizon), luck: Float64Array.of(a, b) });
        const policy = {
          ...fixedMix(
            savings,
            0.1 * savings,
            assets.map(() => 1 / assets.length),
          ),
          reaction,
        };
        const same = Math.min(
          cut,
          ...[a, b].map((one) => world.fates[fateFor(world.cumulative, one)].first?.t ?? cut),
        );
        const [first, second] = [0, 1].map((s) => ledgerPath({ world, policy, signals: [] }, s));
        // The futures may also part when care starts, or in 2033 when benefits are cut in one of them.
        const cutInOne = cutDraw(a) < 1 / 3 !== cutDraw(b) < 1 / 3;
        const inCare = (year) => year.care + year.careFromMedicaid > 0;
        const parts = first.findIndex(
          (year, t) => t === same || inCare(year) || inCare(second[t]) || (cutInOne && t === 2033 - 2026),
        );
        expect(second.slice(0, parts)).toEqual(first.slice(0, parts));
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

test('a survivor buys on their own life, at a better quote, and nobody buys after 85', () => {
  const [both, her, him] = stageOf(
    household({ ...ADAPTS, couple: true, age: 70, partnerAge: 66 }),
  ).laterQuotes;
  expect(both[5].rate).toBeLessThan(her[5].rate);
  expect(her[5].rate).toBeLessThan(him[5].rate);
  expect([both, her, him].map((quotes) => quotes.findLastIndex(Boolean) + 1)).toEqual([15, 19, 15]);
});

test('VPW takes 5.0% at 65 and 6.9% at 80 from a 60/40 mix, in the ledger too', () => {
  expect([65, 80, 97].map((age) => (100 * vpwRate(age, 0.6)).toFixed(1))).toEqual(['5.0', '6.9', '10.0']);
  const [year] = testPath(
    { setup: handSetup({}, TWO_YEARS), policy: { ...fixedMix(100_000, 0, [1]), reaction: { kind: 'vpw' } } },
    0,
  );
  expect(Math.round(year.sales / 100)).toBe(50);
});

test('Guyton-Klinger cuts by a tenth once the withdrawal rate is a fifth above the first', () => {
  const setup = handSetup(
    { horizon: 20, spending: 10_000 },
    { returns: { a: [0] }, male: Array(30).fill(0) },
  );
  const years = testPath(
    { setup, policy: { ...fixedMix(100_000, 0, [1]), reaction: { kind: 'guyton-klinger' } } },
    0,
  );
  // 10,000 of 90,000 is 11.1%, and of 80,000 it is 12.5%. Then 9,000 of 71,000 is 12.7%.
  expect(years.slice(0, 4).map(({ sales }) => Math.round(sales))).toEqual([10_000, 10_000, 9000, 8100]);
  expect(sum(years.slice(0, 4).map(({ shortfall }) => shortfall))).toBeCloseTo(2900, 6);
});

test.each([
  [{ leastSpending: 1.2, mostSpending: 1.1 }, 'leastSpending', 'is above the most'],
  [{ leastSpending: 1.1, mostSpending: 1.2 }, 'leastSpending', 'above your spending'],
  [{ leastSpending: 0.5, mostSpending: 0.9 }, 'mostSpending', 'below your spending'],
])('%j is refused at its field', (changes, conflict, message) =>
  expect(() => household(changes)).toThrow(
    expect.objectContaining({ conflict, message: expect.stringContaining(message) }),
  ),
);

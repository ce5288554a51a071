import { expect, test } from 'vitest';
import { read, yearly } from '../../../testing/files';
import { csv, MONTHS, returnsOf } from '../../../testing/markets';

const [TOTAL, PRICE, BONDS] = ['total', 'price', 'bonds'].map((key) => returnsOf(expect, key));
const paying = csv('Date,NAV,Distribution', ({ date, price, dividend }) => [date, price, dividend || '--']);

test('a payment buys shares at the price in its row', async () => {
  // The 5 buys a twentieth of a share, and 1.05 shares at 120 are worth 126.
  const text = 'Date,Close,Dividend\n2000-12-31,100,\n2001-06-30,100,5\n2001-09-30,110,\n2001-12-31,120,';
  expect(await yearly(text)).toEqual({ Close: { 2001: 0.26 } });
});

test('it says so in place of the warning, and can be told not to', async () => {
  const notes = (await read(paying)).columns[0].notes.join();
  expect(notes).toContain('“Distribution” are reinvested');
  expect(notes).not.toContain('without dividends');
  expect(await yearly(paying, { dividends: 'ignore' })).toEqual({ NAV: PRICE });
});

test.each([
  ['Ausschüttung,Rücknahmepreis', ({ price, dividend }) => [dividend, price], { Rücknahmepreis: TOTAL }],
  [
    'NAV,Income,Capital gains',
    ({ price, dividend }) => [price, dividend / 4, 0.75 * dividend],
    { NAV: TOTAL },
  ],
  [
    'NAV,Dividend,Total distribution',
    ({ price, dividend }) => [price, dividend / 4, dividend],
    { NAV: TOTAL },
  ],
  ['NAV,DPS', ({ price, dividend }) => [price, dividend], { NAV: TOTAL }],
  ['NAV,Dist.', ({ price, dividend }) => [price, dividend || ''], { NAV: TOTAL }],
  ['NAV,Net dividend', ({ price, dividend }) => [price, dividend], { NAV: TOTAL }],
  [
    'NAV,Distribution (cents per unit)',
    ({ price, dividend }) => [price, 100 * dividend || ''],
    { NAV: TOTAL },
  ],
  ['NAV,Dividend (pence)', ({ price, dividend }) => [price, dividend || ''], { NAV: TOTAL }],
  [
    'NAV,Reinvestment price,Dividend',
    ({ price, dividend }) => [price, dividend ? price : '', dividend],
    { NAV: TOTAL },
  ],
  [
    'NAV,Ordinary income,Long-term gains',
    ({ price, dividend }) => [price, dividend / 2, dividend / 2],
    { NAV: TOTAL },
  ],
  ['A,B,A dividend', ({ price, bonds, dividend }) => [price, bonds, dividend], { A: TOTAL, B: BONDS }],
  [
    'Close,Adj Close,Dividends',
    ({ price, total, dividend }) => [price, total, dividend],
    { 'Adj Close': TOTAL },
  ],
  ['Close,Dividends,Stock Splits', ({ total, dividend }) => [total, dividend, 0], { Close: TOTAL }],
  ['Close,Dividend yield', ({ price, k }) => [price, 2 + k / 99], { Close: PRICE }],
  ['Big,High Dividend', ({ price, bonds }) => [99 * price, bonds], { Big: PRICE, 'High Dividend': BONDS }],
])('each payment counts once under %s', async (header, cells, expected) =>
  expect(await yearly(csv(`Date,${header}`, (row) => [row.date, ...cells(row)]))).toEqual(expected),
);

test('a payment on a day with no price waits for the next', async () => {
  const early = MONTHS.filter(({ dividend }) => dividend).map(
    ({ date, dividend }) => `${date.slice(0, 8)}15,,${dividend}`,
  );
  const text = [csv('Date,Close,Dividend', ({ date, price }) => [date, price, '']), ...early].join('\n');
  expect(await yearly(text)).toEqual({ Close: TOTAL });
});

test('a year’s dividends on every row are not paid twelve times', async () => {
  const level = (dividend) => csv('Date,Price,Dividend', ({ date, k }) => [date, 100 + (k % 2), dividend]);
  expect((await yearly(level(3))).Price[2015]).toBe(0);
  expect((await yearly(level(3), { dividends: 'yearly' })).Price[2015]).toBeCloseTo(0.0303, 3);
  expect(await yearly(level(1))).toMatch(/a payment, or the amount for a whole year\?/);
});

test('a mistyped payment is not passed over', async () =>
  expect(await yearly(paying.replace('--', 'o.25'))).toMatch(/cannot be reinvested. Row 2/));

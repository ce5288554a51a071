import { expect, test } from 'vitest';
import { read, yearly } from '../../../testing/files';
import { csv, MONTHS, returnsOf } from '../../../testing/markets';

const CPI = returnsOf(expect, 'cpi');
const ROWS = MONTHS.slice(1);
const rates = (header, value, rows = ROWS) => csv(header, (row) => [row.date, value(row)], rows);
const twelve = ({ twelveMonth }) => twelveMonth;

test.each([
  ['named', rates('Date,CPI annual rate', twelve)],
  ['named in German', rates('Verbraucherpreise\nDatum,Veränderung zum Vorjahresmonat', twelve)],
  ['named above the table', rates('Consumer prices\n12-month percent change\n\nDate,Value', twelve)],
  ['known by their values', rates('Date,Inflation', twelve)],
  ['as decimals', rates('Date,Inflation', (row) => twelve(row) / 100)],
  ['on last year as 100', rates('Date,CPI (same month of previous year = 100)', (row) => 100 + twelve(row))],
  [
    'by quarter',
    rates(
      'Date,CPI YoY',
      twelve,
      ROWS.filter(({ month }) => month % 3 === 0),
    ),
  ],
])('twelve-month rates %s give December’s', async (_, text) => {
  expect(Object.values(await yearly(text))).toEqual([CPI]);
  expect((await read(text)).columns[0]).toMatchObject({
    inflation: true,
    kind: expect.stringMatching(/^twelve/),
  });
});

test('saying that they are in percent does not compound them', async () =>
  expect(await yearly(rates('Date,CPI annual rate', twelve), { kind: 'percent' })).toEqual({
    'CPI annual rate': CPI,
  }));

test('a missing December is a gap, and a last year without one is partial', async () => {
  const without = (date) =>
    rates(
      'Date,CPI YoY',
      twelve,
      ROWS.filter((row) => row.date !== date),
    );
  expect(await yearly(without('2015-12-31'))).toMatch(/no rate for the end of 2015/);
  expect(Object.keys((await yearly(without('2019-12-31')))['CPI YoY']).at(-1)).toBe('2018');
});

test('monthly rates are compounded', async () =>
  expect(
    Object.values(await yearly(rates('Date,CPI change on previous month', ({ monthly }) => monthly))),
  ).toEqual([CPI]));

test('an index is preferred to the rates beside it, and has no warning about dividends', async () => {
  const text = csv('Date,Change on previous year,CPI,Change on previous month', (row) => [
    row.date,
    twelve(row),
    row.cpi,
    row.monthly,
  ]);
  expect(await yearly(text)).toEqual({ CPI });
  expect((await read(text)).columns[1].notes.join()).not.toContain('dividends');
});

test.each(['All-items', 'CUUR0000SA0'])('an index with %s on every row is inflation', async (label) => {
  const { columns } = await read(csv('Date,Series,Value', ({ date, cpi }) => [date, label, cpi]));
  expect(columns).toMatchObject([{ selected: true, inflation: true, kind: 'prices' }]);
});

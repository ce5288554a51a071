import { describe, expect, test } from 'vitest';
import { read, yearly } from '../../../testing/files';
import { csv, MONTHS, returnsOf, YEARS } from '../../../testing/markets';

const [TOTAL, BONDS, CPI] = ['total', 'bonds', 'cpi'].map((key) => returnsOf(expect, key));
const under = (top) => csv(top, ({ year, total, bonds }) => [year, total, bonds], YEARS);

describe('text above a table', () => {
  test.each([
    ['Returns in excess of Treasury bills.\nUpdated monthly.', /excess/],
    ['All figures are adjusted for inflation.', /net of inflation/],
    ['Dividends are not included.', /without dividends/],
    ['Figures are not adjusted for inflation.', /^$/],
  ])('“%s”', async (preamble, warning) =>
    expect((await read(under(`${preamble}\n\nYear,A,B`))).columns[1].notes.join()).toMatch(warning),
  );

  test.each([
    ['Acme World Fund', 'Acme World Fund'],
    ['Currency: USD\nFund name: Acme', 'Acme'],
    ['Exported on 2020-01-03', 'fund'],
  ])('“%s” names a lone series %s', async (preamble, name) =>
    expect(
      (await read(csv(`${preamble}\nDate,NAV`, ({ date, price }) => [date, price]))).columns[0].name,
    ).toBe(name),
  );

  test('a date in it does not make a table of bare numbers', async () =>
    expect(await yearly(csv('Released\n19 February 2020', ({ total }) => [total.toFixed(1)]))).toMatch(
      /is not a date/,
    ));

  test('a title that mentions inflation does not make assets of it', async () => {
    const { columns } = await read(under('Stocks and inflation\n\nYear,A,B'));
    expect(columns.map(({ inflation }) => inflation)).toEqual([false, false]);
  });

  test.each([
    'Year,A,B\nTicker,XX,YY\nFee,0.1,0.2\nFirst year,2013,2011',
    'Code,X1,X2\nTitle,A,B\nUnits,Per cent,Per cent\n\nSource,Us,Us\nSeries ID,AAA,BBB',
    'Year,A,B\nInception,2001-03-04,1999-01-02\nFee,0.1,0.2',
  ])('rows of notes are not the header, case %#', async (top) =>
    expect(await yearly(under(top))).toEqual({ A: TOTAL, B: BONDS }),
  );
});

describe('dates in several columns', () => {
  const name = ({ day }) => day.toLocaleString('de', { month: 'long', timeZone: 'UTC' });
  test.each([
    ['year and month', ({ year, month, total }) => [year, month, total], MONTHS],
    ['whole numbers with a point', ({ year, month, total }) => [`${month}.0`, `${year}.0`, total], MONTHS],
    ['value, month and year', ({ year, month, total }) => [total, month, year], MONTHS],
    ['day, month and year', ({ day, year, month, total }) => [day.getUTCDate(), month, year, total], MONTHS],
    [
      'year and quarter',
      ({ year, month, total }) => [year, month / 3, total],
      MONTHS.filter(({ k }) => k % 3 === 0),
    ],
    [
      'the year given once',
      (row) => [row.k === 0 || row.month === 1 ? row.year : '', name(row), row.total],
      MONTHS,
    ],
  ])('with no header: %s', async (_, cells, rows) =>
    expect(await yearly(csv('', cells, rows))).toEqual({ 'Column 1': TOTAL }),
  );

  test('a title is not taken for their header', async () => {
    const text = csv('Acme World Fund', ({ year, month, total }) => [month, year, total]);
    expect(await yearly(text)).toEqual({ 'Column 1': TOTAL });
    expect((await read(text)).columns[0].name).toBe('Acme World Fund');
  });

  test('yearly averages among the months are left out', async () => {
    const rows = MONTHS.flatMap(({ year, month, cpi }) => [
      `${year},M${month},${cpi}`,
      ...(month === 12 ? [`${year},M13,99`] : []),
    ]);
    expect(await yearly(['Year,Period,CPI', ...rows].join('\n'))).toEqual({ CPI });
  });

  test.each([
    ['Japanese months', ({ year, month }) => `${year}年${month}月`],
    ['Taiwan’s years', ({ year, month }) => `${year - 1911}/${month}/28`],
  ])('%s', async (_, date) =>
    expect(await yearly(csv('Date,A', (row) => [date(row), row.total]))).toEqual({ A: TOTAL }),
  );
});

test('a first row with a blank date is refused, and does not join the header', async () => {
  const text = csv('Date,Fund', ({ date, price }) => [date, price.toFixed(2)]);
  expect(await yearly(text.replace(/\n[^,]*/, '\n'))).toMatch(/Row 2.*is not a date/);
});

test.each([
  ['prices', 'Year,A,B\n,100,2500\n2011,104.5,2710\n2012,120,2650\n2013,131,2900'],
  ['returns', 'Year,A,B\n,12,-3\n2011,-5,4\n2012,16,7\n2013,30,2'],
])('so is one whose %s are whole numbers', async (_, text) =>
  expect(await yearly(text)).toMatch(/Row 2.*is not a date/),
);

test('the codes of funds under their names are part of the header', async () =>
  expect(await yearly(under('Year,A,B\n,1306,2510'))).toEqual({ 'A 1306': TOTAL, 'B 2510': BONDS }));

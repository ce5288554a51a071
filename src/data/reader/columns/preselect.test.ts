import { describe, expect, test } from 'vitest';
import { read, selected, workbookOf, yearly } from '../../../testing/files';
import { csv, MONTHS, returnsOf, YEARS } from '../../../testing/markets';
import { implausibility } from './plausibility';

const monthly = (header, keys) =>
  csv(`Date,${header}`, (row) => [row.date, ...keys.split(' ').map((key) => row[key])]);
const annual = (header, keys) =>
  csv(`Year,${header}`, (row) => [row.year, ...keys.split(' ').map((key) => row[key])], YEARS);
const TOTAL = returnsOf(expect, 'total');

describe('only what there is evidence for', () => {
  test.each([
    ['Fund size (m),Global Equity', 'size price', ['Global Equity']],
    ['NAV,Osuudenomistajat', 'price bonds', ['NAV']],
    ['Arvo,Rahaston koko', 'price size', ['Arvo']],
    ['Acme,Net assets under mgmt', 'price bonds', ['Acme']],
    ['Acme,Omvang (EUR mln)', 'price bonds', ['Acme']],
    ['Acme,Units in circulation,Fund value', 'price ratio bonds', ['Acme']],
    ['NAV (total),NAV per share', 'bonds price', ['NAV per share']],
    ['NAV (total),NAV', 'size price', ['NAV']],
    ['Index,Index (gross dividends)', 'price total', ['Index (gross dividends)']],
    [
      'Million Dollar Fund,Multi Assets (hedged)',
      'price bonds',
      ['Million Dollar Fund', 'Multi Assets (hedged)'],
    ],
    ['Acme,Omvang (€m)', 'price bonds', ['Acme']],
    ['Value of $1000,NAV', 'total price', ['Value of $1000']],
    ['Core CPI YoY,CPI YoY', 'twelveMonth twelveMonth', ['CPI YoY']],
    ['World PR,World TR', 'price total', ['World TR']],
    ['Price,Gross,Net', 'price total total', ['Gross']],
    ['Index,Index (TR),Bonds', 'price total bonds', ['Index (TR)', 'Bonds']],
    ['DAX Kursindex,DAX Performanceindex', 'price total', ['DAX Performanceindex']],
    ['ABC,ABCT,Bonds', 'price total bonds', ['ABCT', 'Bonds']],
    ['Equal Weight,High Yield', 'price bonds', ['Equal Weight', 'High Yield']],
  ])('among levels headed %s', async (header, keys, expected) =>
    expect(await selected(monthly(header, keys))).toEqual(expected),
  );

  test.each([
    ['P/E,Equities,Gilts,RPI', 'ratio total bonds cpi', ['Equities', 'Gilts', 'RPI']],
    ['Stocks,Q,Bonds', 'total ratio bonds', ['Stocks', 'Bonds']],
    ['Stocks,Price/earnings (trailing)', 'total cpi', ['Stocks']],
    ['Stocks,Price over ten-year profits', 'total ratio', ['Stocks']],
    ['Stocks,Bond yield', 'total cpi', ['Stocks']],
    ['Stocks real,Stocks nominal', 'bonds total', ['Stocks nominal']],
    ['Close,Return,Total return', 'k price total', ['Total return']],
  ])('among returns headed %s', async (header, keys, expected) =>
    expect(await selected(annual(header, keys))).toEqual(expected),
  );

  test('with no asset in sight it asks', async () => {
    expect(await yearly(annual('CAPE', 'ratio'))).toMatch(/^Which column/);
    expect(await yearly(annual('CPI France,CPI Spain', 'cpi cpi'))).toMatch(/^Which measure of inflation/);
  });
});

describe('an unusable column', () => {
  test.each([
    ['too short', ({ k, bonds }) => (k > 80 ? bonds : ''), /no whole calendar year/],
    ['with a gap', ({ year, bonds }) => (year === 2015 ? 'n/a' : bonds), /gap/],
    ['of interest rates', ({ k }) => 3 + Math.sin(k / 9), /yields/],
  ])('%s is left out, with the reason', async (_, other, reason) => {
    const text = csv('Date,B,A', (row) => [row.date, other(row), row.total]);
    expect(await yearly(text)).toEqual({ A: TOTAL });
    expect((await read(text)).notes.join()).toMatch(reason);
  });

  test('with one mistyped cell is not swapped for a worse one', async () => {
    const text = csv('Date,Close,Adj Close', ({ k, date, price, total }) => [
      date,
      price,
      k === 5 ? '5o.1' : total,
    ]);
    expect(await yearly(text)).toMatch(/Row 7: “5o.1” is not a number/);
  });
});

describe('among tables', () => {
  const history = (header, key) => [['Date', header], ...MONTHS.map((row) => [row.day, row[key]])];
  test.each([
    [
      'holdings',
      [
        ['Name', 'Bought', 'Weight'],
        ...MONTHS.map(({ k }) => [`Bond ${k}`, MONTHS[(k * 37) % 40].day, 1 + k / 7]),
      ],
    ],
    ['distributions', history('Total distribution', 'dividend')],
    ['the fund’s size', history('USD m', 'bonds')],
    ['recent prices', history('NAV', 'price').slice(0, 9)],
    ['prices without dividends', history('Close', 'price')],
  ])('a sheet of %s does not block the history', async (_, first) =>
    expect(await yearly(workbookOf({ First: first, Second: history('Total return', 'total') }))).toEqual({
      'Total return': TOTAL,
    }),
  );
});

describe('countries', () => {
  const stacked = (header, names, extra = []) =>
    [
      header,
      ...names.flatMap((name, k) => YEARS.map((row) => [name, row.year, row.total + k, ...extra].join())),
    ].join('\n');

  test.each([
    ['Country,Year,Stocks', ['Ruritania', 'Elbonia']],
    ['Name,Year,Stocks', ['Suisse', 'Japan']],
    ['ISO,Year,Stocks', ['756', '392']],
  ])('stacked under %s are a question', async (header, names) => {
    const text = stacked(header, names);
    expect(await read(text)).toMatchObject({ groups: names, problem: { choice: 'group' } });
    expect(await yearly(text, { group: names[0].toLowerCase() })).toEqual({ [`Stocks ${names[0]}`]: TOTAL });
    expect(await yearly(text, { group: 'Oz' })).toMatch(/no country or ticker “Oz”/);
  });

  test('the limit on series applies to the one chosen', async () => {
    const extra = Array.from({ length: 30 }, (_, k) => k + 2);
    const text = stacked(
      `Country,Year,Stocks,${extra.map((k) => `x${k}`)}`,
      extra.concat(40, 41, 42, 43).map((k) => `Land ${k}`),
      extra,
    );
    expect(await yearly(text, { columns: ['Stocks Land 2'] })).toEqual({ 'Stocks Land 2': TOTAL });
  });

  test('named after their years are a question too', async () => {
    const row = (name) => [...YEARS.map(({ total }) => total), name];
    const text = [[...YEARS.map(({ year }) => year), 'Country'], row('Aa'), row('Bb')].join('\n');
    expect(await yearly(text)).toMatch(/^Which country/);
    expect(await yearly(text, { group: 'Bb' })).toEqual({ Bb: TOTAL });
  });

  test('in rows, with years across, are a question', async () => {
    const row = (name) => [name, 'Inflation (%)', ...YEARS.map(({ cpi }) => cpi)];
    const text = [['Country', 'Indicator', ...YEARS.map(({ year }) => year)], row('Aa'), row('Bb')].join(
      '\n',
    );
    expect(await yearly(text)).toMatch(/^Which country/);
    expect(Object.values(await yearly(text, { group: 'Bb' }))).toEqual([returnsOf(expect, 'cpi')]);
  });
});

test.each([
  [[0.3, 17, 2, 0.5, 1, 0.2], false, /averages 350%/],
  [[0.1, -0.1, 0.05, -0.9, 0.6, 0.2], false, /-90% in 2003/],
  [[0.17, 0.2, 0.15, 0.22, 0.18, 0.16], false, /never loses/],
  [[0.001, -0.003, 0.002, 0.001, -0.001, 0.002], false, /never moves/],
  [[0.44, 0.3, 0.1, 0.2, 0.35, 0.4], true, /implausible for inflation/],
  [[0.44, -0.44, 0.54, -0.08, 0.2, 0.1], false, /^$/],
  [[0.14, 0.1, 0.09, 0.05, 0.01, 0.001], false, /^$/],
  [[0.13, 0.1, -0.1, 0.02, 0.03, 0.18], true, /^$/],
])('the last guard on %j', (returns, inflation, message) =>
  expect(implausibility({ firstYear: 2000, returns }, inflation) ?? '').toMatch(message),
);

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { read, workbook, yearly } from '../../testing/files';
import { describeShared, shared } from '../../testing/setups';
import { toCsv } from '../csv';
import { readFile } from './read-file';
import { MAX_FILE_BYTES } from './reading';

const A = { A: { 2001: 0.12, 2002: -0.085, 2003: 0.21 } };
const MONTHS = 'Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec'.split(',');
/** Twelve monthly returns that compound to 4.5%. */
const YEAR = [10, -5, 0, 0, 0, 0, 0, 0, 0, 0, 25, -20];
const monthly = (year, line) => YEAR.map((value, k) => line(value, k + 1, year)).join('\n');
const prices = (...rows) => `Date,Close\n${rows.join('\n')}`;

describe('layouts', () => {
  test.each([
    ['decimals', 'Year,A\n2001,0.12\n2002,-0.085\n2003,0.21'],
    ['bare percent, newest first', 'Year\tA\n2003\t21\n2002\t-8.5\n2001\t12'],
    [
      'brackets, a title and a footer',
      'Returns, yearly\n\nYear,A\n2001,12%\n\n2002,(8.5%)\n2003,21%\nAverage,8.2%\nSource: me',
    ],
    ['decimal commas and a Unicode minus', 'sep=;\nJahr;A\n2001;12,0 %\n2002;−8,5 %\n2003;21,0 %'],
    ['years across', 'Asset,2001,2002,2003,Average\nA,12%,-8.5%,21%,8%'],
    ['full-width digits', 'Year,A\n２００１,１２％\n２００２,－８．５％\n2003,21%'],
    ['two-digit years', 'Year,A\n01,12%\n02,-8.5%\n03,21%'],
    ['aligned columns', '          A\n2001   12.0\n2002   -8.5\n2003   21.0'],
    ['an index column, and dates not first', ',A,Year\n0,0.12,2001\n1,-0.085,2002\n2,0.21,2003'],
    ['whole lines in quotes', '"Year,A"\n"2001,0.12"\n"2002,-0.085"\n"2003,0.21"\n'],
    ['a stray quote in the title', '"My returns\nYear,A\n2001,12%\n2002,-8.5%\n2003,21%'],
    ['a repeated header and a repeated row', 'Year,A\n2001,12%\n2001,12%\nYear,A\n2002,-8.5%\n2003,21%'],
    ['missing values at the ends', 'Year,A\n2000,n/a\n2001,12\n2002,-8.5\n2003,21\n2004,-99.99'],
    [
      'year-end prices',
      'Date,A\n31.12.2000,"$1,000.00"\n31.12.2001,"$1,120.00"\n31.12.2002,"$1,024.80"\n31.12.2003,"$1,240.008"',
    ],
  ])('%s', async (_, text) => expect(await yearly(text)).toEqual(A));

  test.each([
    ['a grid of months', `Year,${MONTHS},YTD\n2001,${YEAR},4.5\n2002,1,2,,,,,,,,,,,3`],
    [
      'a grid with months down',
      `,2001,2002\n${monthly(0, (value, month) => `${MONTHS[month - 1]},${value},${month < 3 ? 1 : ''}`)}`,
    ],
    [
      'year and month apart',
      `Year,Month,Return\n${monthly(2001, (value, month) => `2001,${month},${value}%`)}`,
    ],
    ['quarters', 'Quarter,A\n2001Q1,10%\n2001Q2,-5%\n2001Q3,25%\n2001Q4,-20%'],
    [
      'quarters dated by their first day',
      'DATE,A\n2000-10-01,200\n2001-01-01,201\n2001-04-01,202\n2001-07-01,203\n2001-10-01,209',
    ],
    ['months as hundredths', `Date,A\n${monthly(2001, (value, month) => `${2001 + month / 100},${value}`)}`],
    ['months after a point', `Date,A\n${monthly(2001, (value, month) => `2001.${month},${value}`)}`],
  ])('%s', async (_, text) => expect(Object.values(await yearly(text))).toEqual([{ 2001: 0.045 }]));

  test('assets stacked in one table', async () => {
    const text = 'Date,Ticker,Close\n2000-12-31,X,100\n2000-12-31,Y,50\n2001-12-31,X,110\n2001-12-31,Y,45';
    expect(await yearly(text)).toEqual({ 'Close X': { 2001: 0.1 }, 'Close Y': { 2001: -0.1 } });
  });

  test('a workbook', async () => {
    const rows = [
      ['My fund'],
      ['Date', 'NAV'],
      [new Date('2000-12-29'), 1.25],
      [new Date('2001-12-31'), 1.5],
      [new Date('2002-12-31'), 1.125],
    ];
    expect(await yearly(workbook(rows))).toEqual({ NAV: { 2001: 0.2, 2002: -0.25 } });
  });

  test('two-digit years over more than a century', async () => {
    const rows = Array.from({ length: 110 }, (_, k) => `31-Dec-${String(1910 + k).slice(2)},${100 + k}`);
    expect((await read(prices(...rows))).columns[0].series.firstYear).toBe(1911);
  });

  test('a second table is read on request', async () => {
    const text = 'First\nYear,A\n2001,1%\n2002,2%\n2003,3%\n\nSecond\nYear,B\n2001,4%';
    expect(await yearly(text, { table: 2 })).toEqual({ B: { 2001: 0.04 } });
    expect(await yearly(text, { columns: ['b'] })).toEqual({ B: { 2001: 0.04 } });
  });
});

describe('choices and warnings', () => {
  const quotes =
    'Date,Open,Close,Adj Close,Volume\n2000-12-29,9,100,50,7\n2001-12-31,9,100,55,7\n2002-12-31,9,100,66,7\n2003-12-12,9,100,60,7';

  test('it prefers an adjusted close, and names partial years', async () => {
    const { columns } = await read(quotes);
    expect(columns.filter(({ selected }) => selected)).toMatchObject([
      { header: 'Adj Close', name: 'fund', notes: ['Left out as partial: 2000, 2003.'] },
    ]);
    expect(columns[1].notes.join()).toContain('without dividends');
  });

  test('the year in progress is partial, and years can be narrowed', async () => {
    expect(await yearly('Year,A\n2024,5%\n2025,6%\n2026,7%')).toEqual({ A: { 2024: 0.05, 2025: 0.06 } });
    expect(
      await yearly('Year,A\n1990,1%\n2001,5%\n2002,6%\n2003,7%\n2004,8%', { fromYear: 2002, toYear: 2003 }),
    ).toEqual({ A: { 2002: 0.06, 2003: 0.07 } });
  });

  test('cash follows the unit of its table, and inflation is marked', async () => {
    const { columns } = await read(
      'Year,Stocks,Cash,Inflation,Inflation-linked bonds\n2011,-2.1,0.04,3.0,-3\n2012,16,0.06,1.7,7\n2013,-32,0.03,1.5,-8',
    );
    expect(columns.map(({ kind, inflation }) => [kind, inflation])).toEqual([
      ['percent', false],
      ['percent', false],
      ['percent', true],
      ['percent', false],
    ]);
  });

  test('a likely share split is pointed out', async () => {
    const { columns } = await read(
      prices('2000-12-28,99', '2000-12-29,100', '2001-12-27,104', '2001-12-28,26', '2001-12-31,27'),
    );
    expect(columns[0].notes.join()).toMatch(/Row 5: .*share split/);
  });

  test.each([
    ['dates', prices('01/12/2000,100', '01/12/2001,110', '01/12/2002,99'), 'dmy', 0.1],
    ['kind', 'Year,A\n2001,0.9\n2002,-0.6\n2003,0.8', 'percent', 0.009],
    ['kind', 'Year,A\n2000,10\n2001,11\n2002,12', 'prices', 0.1],
    ['kind', 'Year,A\n2001,1.05\n2002,0.97\n2003,1.1', 'factor', 0.05],
    ['january', prices('2001-01-01,100', '2002-01-01,110', '2003-01-01,99'), 'start', 0.1],
    ['decimal', 'Year;A\n2001;1.250%\n2002;2.500%', 'point', 0.0125],
  ])('it asks about %s when a file fits two readings', async (choice, text, answer, expected) => {
    const reading = await read(text);
    expect(reading.problem ?? reading.columns[0].problem).toMatchObject({
      choice,
      answers: expect.arrayContaining([answer]),
    });
    expect(Object.values(await yearly(text, { [choice]: answer }))[0][2001]).toBe(expected);
  });
});

describe('refusals', () => {
  test.each([
    ['Year,A\n2001,5%\n2002,oops\n2003,7%', /Row 3: “oops” is not a number/],
    ['Year,A\n2001,5%\n2001,6%\n2002,7%', /Row 3: .*second value for 2001. Row 2/],
    ['Year,A\n2001,5%\n2003,7%\n2004,1%', /Row 3: there is a gap.* 2002/],
    ['Year,A\n2001,5%\n2002,\n2003,7%\n2004,1%', /Row 4: there is a gap.* 2002/],
    ['Year,A\n2001,0.05\n2002,-1.2\n2003,0.07', /Row 3: .*at or below -100%/],
    ['Year,A\n2001,5%\n2002,-100%', /Row 3: .*at or below -100%/],
    ['Year,A\n2001,5%\n2002,0.06\n2003,7%', /Row 3: .*no percent sign/],
    ['Year,A\n2001,5%\n20o2,6%\n2003,7%', /Row 3: “20o2” is not a date/],
    ['Year,A\n2o01,5%\n2002,6%\n2003,7%', /Row 2: “2o01” is not a date/],
    ['Year,A\n2001,5,5\n2002,6,5', /Row 2 has 3 cells, but the header has 2/],
    ['Year;A\n2001;5,5\n2002;-6.5\n2003;7,5', /Row 3: .*decimal comma/],
    [prices('2000-12-31,100', '2001-12-31,0', '2002-12-31,105'), /Row 3: .*at or below zero/],
    [prices('2000-12-31,100', '2001-12-31,-104', '2002-12-31,105'), /Row 3: .*at or below zero/],
    [prices('2000-12-31,100', '2001-02-30,104'), /Row 3: “2001-02-30” is not a date/],
    [prices('2000-12-31,100', '2001-12-31,10400'), /Row 3: the price jumps/],
    [prices('2001-03-31,100', '2001-04-30,104'), /no whole calendar year/],
    [
      [2001, 2002, 2003]
        .map((year) => monthly(year, (value, month) => `${year}-${month},${value}%`))
        .join('\n')
        .replace('2002-5,0%\n', ''),
      /Row 17: there is a gap from April 2002 to June 2002/,
    ],
    ['', /empty/],
    ['Dear Sir,\nplease find enclosed', /No table/],
    ['<!doctype html><table>', /web page/],
    ['{"a": 1}', /JSON/],
    ['%PDF-1.7', /PDF/],
    [[0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, 1], /damaged/],
    [workbook([['a']]).slice(0, 200), /damaged/],
    [Array.from({ length: 500 }, (_, k) => (k * 7) % 256), /binary/],
  ])('refusal %#', async (content, message) => expect(await yearly(content)).toMatch(message));

  test('a file over the limits is refused', async () => {
    expect(await yearly(new Uint8Array(MAX_FILE_BYTES + 1))).toMatch(/limit is 50 MB/);
    expect(await yearly('x\n'.repeat(2_000_001))).toMatch(/2,000,000 rows/);
  });
});

test('exported text cannot run as a formula, and negative numbers stay numbers', () => {
  expect(toCsv([['=1+1', '@a', -0.5, 'a,b', undefined]])).toBe(`"'=1+1","'@a",-0.5,"a,b",\n`);
});

describeShared('made-up files in the forms of real downloads', () => {
  test.each(['reader-cases', 'more-reader-cases', 'column-cases', 'selection-cases'])(
    'each of %s gives its returns, and has the right series preselected',
    async (folder) => {
      const cases = Object.entries(JSON.parse(readFileSync(shared(`${folder}/expected.json`), 'utf8')));
      expect(cases.length).toBeGreaterThan(folder === 'reader-cases' ? 20 : 5);
      for (const [name, { column, returns, preselected, warns }] of cases) {
        const bytes = readFileSync(shared(`${folder}/${name}`));
        const close = Object.entries(returns).map(([year, value]) => [year, expect.closeTo(value, 5)]);
        const series = Object.fromEntries(close);
        const named = await yearly(bytes, column ? { columns: [column] } : {});
        expect.soft(typeof named === 'string' ? named : Object.values(named), name).toEqual([series]);
        const { columns, problem } = await read(bytes);
        const chosen = columns.filter(({ selected }) => selected);
        if (preselected !== undefined) expect.soft(chosen.length, name).toBe(preselected);
        if (preselected === 0) expect.soft(problem?.message, name).toMatch(/^Which/);
        else expect.soft(Object.values(await yearly(bytes)), name).toContainEqual(series);
        if (warns) expect.soft(chosen.flatMap(({ notes }) => notes).join(), name).toContain(warns);
      }
    },
  );
});

describeShared('real downloads', () => {
  test('Shiller’s dividends are no asset, and are added as amounts a year on request', async () => {
    const bytes = readFileSync(shared('csv-samples/shiller-ie-data.csv'));
    const [bare, whole] = [await yearly(bytes), await yearly(bytes, { dividends: 'yearly' })];
    expect(Object.keys(bare)).toEqual(['S&P Comp. P', 'Consumer Price Index CPI']);
    const [header] = Object.keys(bare);
    const yields = Object.keys(bare[header]).map(
      (year) => (1 + whole[header][year]) / (1 + bare[header][year]) - 1,
    );
    expect(Math.min(...yields)).toBeGreaterThan(0.01);
    expect(Math.max(...yields)).toBeLessThan(0.11);
  });

  test('every sample gives its expected years and returns', async () => {
    const samples = Object.entries(JSON.parse(readFileSync(shared('csv-samples/expected.json'), 'utf8')));
    expect(samples.length).toBeGreaterThan(10);
    for (const [name, { column, firstYear, lastYear, returns }] of samples) {
      const bytes = readFileSync(shared(`csv-samples/${name}`));
      const [[header, found]] = Object.entries(await yearly(bytes, { columns: [column] }));
      expect([Object.keys(found)[0], Object.keys(found).at(-1)].map(Number), name).toEqual([
        firstYear,
        lastYear,
      ]);
      for (const [year, value] of Object.entries(returns))
        expect(found[year], `${name} ${year}`).toBeCloseTo(value, 5);
      expect((await yearly(bytes))[header], `${name} is preselected`).toEqual(found);
    }
  });
});

test('a file’s names reach the reading and a CSV without characters that steer a terminal or reverse a line', async () => {
  const rows = [
    ['Year', 'A\u202EB\u009BC'],
    [2001, '5%'],
    [2002, '-3%'],
  ];
  for (const bytes of [Buffer.from(rows.join('\n')), workbook(rows)])
    expect((await readFile({ name: 'a', bytes })).columns).toMatchObject([
      { header: 'A B C', name: 'A B C' },
    ]);
  expect(toCsv([['A\u202EB\u001B', '\t=1']])).toBe(`"A B ","' =1"\n`);
});

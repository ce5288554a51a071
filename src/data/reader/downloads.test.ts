import { describe, expect, test } from 'vitest';
import { read, selected, workbook, workbookOf, yearly } from '../../testing/files';

const notesOf = async (content, options = {}) => {
  const { notes, columns } = await read(content, options);
  return [...notes, ...columns.flatMap((column) => column.notes)].join('\n');
};
const count = (length) => Array.from({ length }, (_, k) => k);

describe('a yearly table with a part year', () => {
  const TABLE = 'Year,Fund\n2001,5%\n2002,-3%\n2003,8%\n2004,2%';
  const years = async (text, options = {}) => Object.keys((await yearly(text, options))['Fund']).map(Number);
  const months = (length) =>
    count(length).map((k) => `${2001 + Math.floor(k / 12)},${1 + (k % 12)},${k % 2 ? 1 : -1}%`);

  test.each([
    [`End Date,11/30/2004\n\n${TABLE}`, [2001, 2002, 2003]],
    [`${TABLE}\n\nThe last return is from 01/01/2004 to 06/30/2004`, [2001, 2002, 2003]],
    [`Results (Mar 2001 - Nov 2004)\n${TABLE}`, [2002, 2003]],
    [`Data as of 30 September 2004\n${TABLE}`, [2001, 2002, 2003]],
    [`Start Date,03/01/2001\nEnd Date,12/31/2004\n\n${TABLE}`, [2002, 2003, 2004]],
    [`Start Date,01/01/2001\nEnd Date,12/31/2004\n\n${TABLE}`, [2001, 2002, 2003, 2004]],
    [`Data as of 30 June 2005\n${TABLE}`, [2001, 2002, 2003, 2004]],
  ])('is told by its remarks: %j', async (text, expected) => expect(await years(text)).toEqual(expected));

  test.each([
    ['Fund', 47, 2003],
    ['Fund', 48, 2004],
    ['Other', 47, 2004],
  ])('is told by a monthly table of the same series: %s for %i months', async (name, length, last) => {
    const text = [TABLE, '', `Year,Month,${name}`, ...months(length)].join('\n');
    expect((await years(text, { table: 1 })).at(-1)).toBe(last);
  });

  test('takes no warning from another table’s words', async () => {
    expect(await notesOf(`Metric,Fund\nExcess return,1.7\nBeta,0.9\n\n${TABLE}`)).not.toMatch(/excess/);
    expect(await notesOf(`Excess returns\n\n${TABLE}`)).toMatch(/excess/);
  });

  test('keeps an asset that had a steady run, under a title of returns', async () =>
    expect(
      await selected(
        `Annual Returns\nYear,A,B\n${count(14)
          .map((k) => `${2001 + k},${k - 4}.5%,${12 + (k % 4)}.5%`)
          .join('\n')}`,
      ),
    ).toEqual(['A', 'B']));
});

describe('a statistical office’s table', () => {
  const RATES = { 2001: 0.025, 2002: 0.031, 2003: 0.022 };
  const across = (...rows) => ['HICP', 'geo\t2001\t2002\t2003', ...rows].join('\n');

  test('has flags after its values', async () => {
    const text = across('AA\t2.5 d\t3.1 bp\t2.2(e)', 'BB\t: c\t4.1 d\t3.0 d');
    expect(await yearly(text, { group: 'AA' })).toEqual({ AA: RATES });
    expect(await yearly(text, { group: 'BB' })).toEqual({ BB: { 2002: 0.041, 2003: 0.03 } });
    expect(await notesOf(text, { group: 'AA' })).toMatch(/“2.5 d”, are taken as flags/);
  });

  test.each(['m', 'bn', 'k', 'eur'])('but “%s” is no flag', async (scale) =>
    expect(await yearly(`Year,A\n2001,950\n2002,1.2 ${scale}\n2003,990`)).toMatch(/is not a number/),
  );

  test('has a column of flags beside each period', async () => {
    const rows = [
      ['Dataset:', 'HICP'],
      ['TIME', '2001', '', '2002', '', '2003'],
      ['GEO (Labels)'],
      ['Spain', ':', '', 4.1, '', 3],
      ['Chile', 2.5, 'd', 3.1, 'd', 2.2, 'd'],
    ];
    expect(await yearly(workbook(rows))).toMatch(/^Which country/);
    expect(await yearly(workbook(rows), { group: 'Chile' })).toEqual({ Chile: RATES });
  });

  test.each([
    [[1.8, 1.5, 1.2, 0.4], 0.018],
    [[1, 1.2, 0.9, 1.1], 0.01],
    [[0.6, -0.7, 0.5, 0.4], 0.006],
    [[0.018, 0.015, 0.012, 0.004], 0.018],
  ])('has yearly inflation of %j, whose unit is plain', async (values, first) =>
    expect(
      await yearly(['Year,HICP', ...values.map((value, k) => [2001 + k, value])].join('\n')),
    ).toMatchObject({
      HICP: { 2001: first },
    }),
  );

  test('or is not', async () =>
    expect(await yearly('Year,HICP\n2001,0.3\n2002,0.1\n2003,0.4\n2004,0.3')).toMatch(
      /percent or returns as decimals/,
    ));

  test('has codes and a second year beside its values', async () => {
    const rows = ['Chile', 'Peru'].flatMap((country, c) =>
      [2.5, 3.1, 2.2].map((value, k) => [country, 2001 + k, 2001 + k, c, value + c]),
    );
    const text = ['HICP', 'Country,TIME,Time,Power,Value', ...rows].join('\n');
    expect((await read(text, { columns: ['Chile'] })).columns).toHaveLength(1);
    expect(await yearly(text, { columns: ['Chile'] })).toEqual({ 'Value Chile': RATES });
  });

  test('comes after a list of its contents', async () => {
    const names = ['North', 'South', 'East'].map((place) => `CPI, ${place}`);
    const contents = [['Series', 'Start', 'Count'], ...names.map((name, k) => [name, `Sep-199${k}`, 98 - k])];
    const data = [['Year', ...names], ...count(9).map((k) => [2001 + k, 100 + k, 101 + k, 102 + k])];
    expect(await yearly(workbookOf({ Index: contents, Data: data }))).toMatch(/^Which measure of inflation/);
  });
});

describe('rows that are passed over are reported', () => {
  test.each([
    ['among dates across', 'Name,2001,2002,2003\nA,5,-3,8\nB,5 xx,4 xx,3 xx\nC,7,-2,9', /Row 3: “B”/],
    ['with nothing in them', 'Name,2001,2002,2003\nB,:,:,:\nA,5,-3,8', /Row 2: “B”/],
    ['with few numbers', 'Name,2001,2002,2003\nA,5,-3,8\nB,5,4 xx,3 xx', /not numbers: “B”/],
    ['between dates', 'Year,A\n2001,5\nAverage,4\n2002,-3\n2003,8', /Row 3: “Average”/],
    [
      'after a remark',
      `Year,A\n2001,5\n2002,-3\n2003,8\nSee,below\n${'x,4\n'.repeat(9)}`,
      /6 more, down to row 14/,
    ],
  ])('%s', async (_, text, note) => expect(await notesOf(text)).toMatch(note));

  test('and the rows below them are still read', async () =>
    expect(await selected('Name,2001,2002,2003\nA,5,-3,8\nB,no,no,no\nC,7,-2,9')).toEqual(['A', 'C']));
});

describe('a chart’s export', () => {
  const bars = (firstYear, perSecond, more = (k) => [9000 + k]) =>
    count(73).map((k) => {
      const close = 100 * 1.1 ** (k / 12);
      const time = (Date.UTC(firstYear, 11 + k, 2, 14) / 1000) * perSecond;
      return [time, close - 1, close + 2, close - 2, close, ...more(k)];
    });
  const tenPercent = (firstYear) => ({
    close: Object.fromEntries(count(6).map((k) => [firstYear + 1 + k, 0.1])),
  });

  test.each([
    [1871, 1],
    [1966, 1],
    [1970, 1],
    [1968, 1000],
  ])('in Unix time from %i, at %i a second', async (year, perSecond) =>
    expect(await yearly(['time,open,high,low,close,Volume', ...bars(year, perSecond)].join('\n'))).toEqual(
      tenPercent(year),
    ),
  );

  test('with its times last, and an empty row', async () => {
    const rows = [['time', 'open', 'high', 'low', 'close', 'Volume'], ...bars(1967, 1).toSpliced(1, 0, [])];
    expect(await yearly(rows.map((row) => row.toReversed()).join('\n'))).toEqual(tenPercent(1967));
  });

  test.each([
    ['a spread', (k) => [k < 40 ? 'NaN' : Math.sin(k) / 9]],
    ['a ratio', (k) => [k < 40 ? 'NaN' : 0.5 + k / 500]],
  ])('with %s drawn over it', async (_, overlay) =>
    expect(
      await yearly(['time,open,high,low,close,A/B: Close', ...bars(2000, 1, overlay)].join('\n')),
    ).toEqual(tenPercent(2000)),
  );
});

test('a name that heads several measures gives the best, and long names are offered whole', async () => {
  const long = 'Fund with a name that goes on and on for well over sixty characters';
  const rows = [long, 'B'].flatMap((name) => count(3).map((k) => [2001 + k, name, 100 + 10 * k, 9000 + k]));
  const text = ['Year,Name,Close,Volume', ...rows].join('\n');
  expect(await selected(text, { columns: [long] })).toEqual([`Close ${long}`]);
  expect(await yearly(text, { columns: ['Close'] })).toContain(`“Close ${long}”`);
});

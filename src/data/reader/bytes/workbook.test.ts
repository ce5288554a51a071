import { describe, expect, test } from 'vitest';
import { edited, formatted, read, workbook, workbookOf, yearly } from '../../../testing/files';
import { MONTHS, returnsOf, YEARS } from '../../../testing/markets';

const A = { A: returnsOf(expect, 'total') };
const history = (key) => [['Date', 'A'], ...MONTHS.map((row) => [row.day, row[key]])];
const SHEET = 'xl/worksheets/sheet1.xml';
const withSheet = (edit) => edited(workbook(history('total')), { [SHEET]: edit });

describe.each(['xlsx', 'biff8', 'xlml'])('a workbook of type %s', (type) => {
  test.each([
    ['a percent format', ({ total }) => formatted(total / 100, '0.0%;[Red]-0.0%')],
    ['a percent sign that is only shown', ({ total }) => formatted(total, '0.0"%"')],
    [
      'one cell that missed the format',
      ({ k, total }) => (k === 24 ? total / 100 : formatted(total / 100, '0%')),
    ],
  ])('with %s', async (_, cell) =>
    expect(
      await yearly(workbook([['Year', 'A'], ...YEARS.map((row) => [row.year, cell(row)])], { type })),
    ).toEqual(A),
  );

  test('with days counted from 1904', async () =>
    expect(await yearly(workbook(history('total'), { type, from1904: true }))).toEqual(A));

  test('with a hidden first sheet, which is read only on request', async () => {
    const bytes = workbookOf({ Old: history('bonds'), New: history('total') }, { type, hidden: ['Old'] });
    expect(await yearly(bytes)).toEqual(A);
    expect((await read(bytes)).tables[0]).toMatch(/^Old \(hidden\)/);
    expect(await yearly(bytes, { table: 1 })).toEqual({ A: returnsOf(expect, 'bonds') });
  });
});

test('1904 may be spelt “true”, and applies to days with no format', async () => {
  const rows = [['Date', 'A'], ...MONTHS.map(({ day, total }) => [day / 86_400_000 + 24_107, total])];
  const spelt = (text) => text.replace(/<workbookPr[^>]*>/, '<workbookPr date1904="true"/>');
  expect(await yearly(edited(workbook(rows), { 'xl/workbook.xml': spelt }))).toEqual(A);
});

test('a chart sheet is passed over', async () => {
  const link = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet';
  const bytes = edited(workbook(history('total')), {
    'xl/workbook.xml': (text) =>
      text.replace('<sheets>', '<sheets><sheet name="Chart" sheetId="9" r:id="chart"/>'),
    'xl/_rels/workbook.xml.rels': (text) =>
      text.replace('</Rel', `<Relationship Id="chart" Type="${link}" Target="chartsheets/sheet1.xml"/></Rel`),
    'xl/chartsheets/sheet1.xml': () => '<chartsheet/>',
  });
  expect(await yearly(bytes)).toEqual(A);
});

test.each([
  ['cells with no addresses', (text) => text.replace(/ r="[A-Z]+\d+"/g, '')],
  ['a number in the last column', (text) => text.replace('</row><row r="5"', '<c r="XFD4"><v>7</v></c>$&')],
  [
    'numbers in the last row',
    (text) =>
      text.replace(
        '</sheetData>',
        '<row r="1048576"><c r="A1048576"><v>12345</v></c><c r="B1048576"><v>1</v></c></row>$&',
      ),
  ],
  [
    'a link over the whole sheet',
    (text) =>
      text.replace(
        '</sheetData>',
        '$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
      ),
  ],
])('%s', async (_, edit) => expect(await yearly(withSheet(edit))).toEqual(A));

test('a web page’s table, as some files named .xls are', async () => {
  const rows = MONTHS.map(
    ({ date, total }) => `<tr><td>${date}</td><td>${String(total).replace('.', ',')}</td></tr>`,
  );
  expect(
    await yearly(`<html><table><tr><th>Date</th><th>A</th></tr>${rows.join('')}</table></html>`),
  ).toEqual(A);
});

test('Excel’s XML with a bare ampersand and a web page’s tags in its text', async () => {
  const bytes = workbookOf({ Terms: [['TERMS']], Data: history('total') }, { type: 'xlml' });
  const text = new TextDecoder().decode(bytes).replace('TERMS', 'Fees & costs<br>See <a href="x">this</a>');
  expect(text).toContain('<br>');
  expect(await yearly(text)).toEqual(A);
});

describe('limits', () => {
  /** The workbook, with the size that its directory declares for the sheet changed. */
  function declaring(size) {
    // The sheet is long enough that it could truly unpack to any size declared here.
    const bytes = Buffer.from(workbook(Array.from({ length: 30_000 }, (_, k) => [Math.sin(k)])));
    bytes.writeUInt32LE(size, bytes.lastIndexOf(SHEET) - 22);
    return bytes;
  }

  test('a size that is too large is refused unread', async () =>
    expect(await yearly(declaring(201 * 2 ** 20))).toMatch(/more than 200 MB/));

  test('nothing is unpacked beyond its declared size', async () =>
    expect(await yearly(declaring(900_000))).toMatch(/damaged/));

  test('cells are counted before any is made', async () => {
    const crowded = withSheet((text) =>
      text.replace('</sheetData>', `<row>${'<c></c>'.repeat(3_000_000)}</row>$&`),
    );
    expect(await yearly(crowded)).toMatch(/more than 3,000,000 cells/);
  });
});

import { spawnSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { edited, workbook, yearly } from '../../../testing/files';

const ROWS = [
  ['Year', 'A'],
  [2001, 5],
  [2002, -3],
];
const OPEN = `
  import { readFileSync } from 'node:fs';
  import { sheetsOf } from ${JSON.stringify(new URL('./workbook.ts', import.meta.url).href)};
  for (const { text, base64 } of JSON.parse(readFileSync(0, 'utf8')))
    try { sheetsOf(text ?? Buffer.from(base64, 'base64')); console.log('read'); } catch ({ message }) { console.log(message); }`;

const withColumn = (attributes) =>
  strFromU8(workbook(ROWS, { type: 'xlml' })).replace(/<Table[^>]*>/, `$&<Column ${attributes}/>`);

function withSheetElsewhere(extra) {
  const bytes = workbook(ROWS);
  const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  return edited(bytes, {
    'xl/_rels/workbook.xml.rels': (text) => text.replace('worksheets/sheet1.xml', 'other/data'),
    'xl/other/data': () => sheet.replace('</sheetData>', `${extra}$&`),
  });
}

test('a span to the last column and a sheet in another folder are read', async () => {
  const expected = { A: { 2001: 0.05, 2002: -0.03 } };
  expect(await yearly(withColumn('ss:Span="16383"'))).toEqual(expected);
  expect(await yearly(withSheetElsewhere(''))).toEqual(expected);
});

test('workbooks that would exhaust memory are refused within 200 MB', () => {
  const crowded = withSheetElsewhere(`<row>${'<c><v>1</v></c>'.repeat(3_000_000)}</row>`);
  const files = [
    { text: withColumn('ss:Span="2000000000"') },
    { text: withColumn('ss:Index="2e9"') },
    { text: withColumn(`${'ss:Span="16000"/><Column '.repeat(999)}ss:Span="1"`) },
    { base64: Buffer.from(crowded).toString('base64') },
  ];
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=200', '--import', 'tsx', '--input-type=module', '-e', OPEN],
    { input: JSON.stringify(files), encoding: 'utf8', timeout: 60_000 },
  );
  const spans = expect.stringMatching(/more columns or rows than a sheet can have/);
  expect(stdout.trim().split('\n'), stderr).toEqual([
    spans,
    spans,
    spans,
    expect.stringMatching(/3,000,000 cells/),
  ]);
});

import { strToU8, zipSync } from 'fflate';
import { readFile } from '../data/reader/read-file';

const THIS_YEAR = 2026;

export const read = (content, options = {}) =>
  readFile(
    {
      name: 'fund.csv',
      bytes: typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
    },
    options,
    THIS_YEAR,
  );

/** The selected columns as `{ header: { year: return } }`, or the first problem's message. */
export async function yearly(content, options = {}) {
  const { problem, columns } = await read(content, options);
  const selected = columns.filter((column) => column.selected);
  const fault = problem ?? selected.find((column) => column.problem)?.problem;
  if (fault) return fault.message;
  const byYear = ({ firstYear, returns }) =>
    Object.fromEntries(returns.map((value, k) => [firstYear + k, Number(value.toFixed(6))]));
  return Object.fromEntries(selected.map(({ header, series }) => [header, byYear(series)]));
}

/** A workbook with one sheet. Dates are written as Excel writes them: as numbers with a date format. */
export function workbook(rows) {
  const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const cell = (value, at) => {
    if (value instanceof Date)
      return `<c r="${at}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`;
    return typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const sheet = rows
    .map(
      (row, r) =>
        `<row r="${r + 1}">${row.map((value, c) => cell(value, 'ABCDEF'[c] + (r + 1))).join('')}</row>`,
    )
    .join('');
  const files = {
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets><sheet name="Data" sheetId="1" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="a" Type="${LINKS}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${LINKS}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${MAIN}><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    'xl/worksheets/sheet1.xml': `<worksheet ${MAIN}><sheetData>${sheet}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}

import { InputError } from '../../model/errors';
import { decodeText, startsWith } from './decode';
import { findTables } from './find-tables';
import { gridOf } from './grid';
import { isNumber } from './numbers';
import { readTable } from './read-table';
import { checkFileSize, problemOf, quoted, type Reading, type ReadOptions } from './reading';
import { reshaped } from './reshape';
import { columnsNamed } from './selection';
import type { Grid, Table } from './table';
import { says } from './words';

/** A table with fewer dates than this is more likely part of the title than the data. */
const FEWEST_DATES = 3;

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Bare two-digit years could be any numbers, so they count as years only under a header that says so. */
function withShortYears(grid: Grid): Grid {
  const header = grid.slice(0, 50).findIndex((row) => says('year', row[0] ?? ''));
  if (header < 0 || !/^\d\d?$/.test(grid[header + 1]?.[0] ?? '')) return grid;
  // Years 1, 2, 3 are a count, not dates.
  if (/^[01]$/.test(grid[header + 1][0])) return grid;
  return grid.map((row, r) =>
    r > header && /^\d\d?$/.test(row[0]) ? row.with(0, `'${row[0].padStart(2, '0')}`) : row,
  );
}

function noTable(grid: Grid): InputError {
  const r = grid.findIndex((row) => row.slice(1).some(isNumber));
  return new InputError(
    r < 0
      ? 'No table was found: no row has a date or year with a number beside it.'
      : `No table was found. Row ${r + 1} has numbers, but ${quoted(grid[r][0])} is not a date or a year.`,
  );
}

async function tablesOf(
  { bytes }: NamedFile,
  options: ReadOptions,
): Promise<{ tables: Table[]; pointLikely: boolean }> {
  checkFileSize(bytes.length);
  const sheets = startsWith(bytes, 'PK\x03\x04')
    ? await (await import('./workbook')).sheetsOf(bytes)
    : [{ name: '', ...gridOf(decodeText(bytes), options.separator) }];
  const tables = sheets.flatMap(({ name, grid }) =>
    findTables(withShortYears(grid)).map((table) => ({
      ...table,
      title: [name, table.title].filter(Boolean).join(': '),
    })),
  );
  if (tables.length === 0) throw noTable(sheets[0]?.grid ?? []);
  const [first] = sheets;
  return {
    tables: tables.map(reshaped),
    pointLikely: !('separator' in first) || first.separator === 'comma',
  };
}

function defaultTable(
  tables: readonly Table[],
  { columns: [wanted] = [] }: ReadOptions,
  thisYear: number,
): number {
  const named = (table: Table) =>
    columnsNamed(
      wanted ?? '',
      table.columns.map(({ headers }) => headers),
    ).length > 0;
  // A fund's workbook may list its bonds by maturity before it gives its history.
  const future = (date: string) => Number(/\b20\d\d\b/.exec(date)?.[0]) > thisYear;
  const history = ({ dates }: Table) =>
    dates.length >= FEWEST_DATES && dates.filter(future).length < dates.length / 2;
  const tests =
    wanted === undefined ? [history] : [(table: Table) => history(table) && named(table), named, history];
  return tests.map((test) => tables.findIndex(test)).find((index) => index >= 0) ?? 0;
}

/** Reads a file of prices or returns. Whatever is wrong with the file comes back as a problem, and is never thrown. */
export async function readFile(
  file: NamedFile,
  options: ReadOptions = {},
  thisYear = new Date().getFullYear(),
): Promise<Reading> {
  let found = { tables: [] as string[], table: 1 };
  try {
    const { tables, pointLikely } = await tablesOf(file, options);
    found = {
      tables: tables.map(
        ({ title, dates }) => `${title.slice(0, 80) || 'Untitled'} (${dates[0]} to ${dates.at(-1)})`,
      ),
      table: options.table ?? defaultTable(tables, options, thisYear) + 1,
    };
    const table = tables[found.table - 1];
    if (!table) throw new InputError(`There is no table ${found.table}: the file has ${tables.length}.`);
    const { columns, notes } = readTable(table, options, { fileName: file.name, thisYear, pointLikely });
    const several = `The file has ${tables.length} tables. This is table ${found.table}: ${found.tables[found.table - 1]}.`;
    return { ...found, columns, notes: tables.length > 1 ? [several, ...notes] : notes };
  } catch (error) {
    return { ...found, columns: [], notes: [], problem: problemOf(error) };
  }
}

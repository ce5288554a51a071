import { range } from '../../model/vectors';
import { dateCell, periodOf } from './date-cells';
import { isSteady } from './date-column';
import { checkGridSize } from './grid';
import { isMissing, isNumber } from './numbers';
import { quoted } from './reading';
import type { Grid, Table } from './table';
import { says } from './words';

type Row = Grid[number];
type Found = { table: Table; end: number };

const MOST_TABLES = 100;
const MOST_HEADER_ROWS = 6;
const MOST_PREAMBLE_ROWS = 30;
/** Dates are looked for in this many columns, and over this many rows. */
const DATE_COLUMNS = 16;
const LOOK_AHEAD = 20;

const isBlank = (row: Row) => row.every((cell) => cell === '');
const widthOf = (row: Row) => row.findLastIndex((cell) => cell !== '') + 1;
const hasNumber = (row: Row, except: number) => row.some((cell, c) => c !== except && isNumber(cell));
const hasLabel = (row: Row, except: number) =>
  row.some((cell, c) => c !== except && !isMissing(cell) && !isNumber(cell));

function textAbove(grid: Grid, from: number, to: number): Pick<Table, 'title' | 'preamble'> {
  const lines = grid
    .slice(Math.max(from, to - MOST_PREAMBLE_ROWS), to)
    .map((row) => row.filter(Boolean).join(' ').slice(0, 200))
    .filter(Boolean);
  return { title: lines.at(-1) ?? '', preamble: lines.join('\n') };
}

/** The column of dates for a table that starts at this row, or -1. A named one beats a spelled one beats a number. */
function dateColumn(grid: Grid, r: number): number {
  const row = grid[r];
  if (row.length < 2) return -1;
  const candidates = range(Math.min(row.length, DATE_COLUMNS)).filter((c) => dateCell(row[c]));
  if (candidates.length === 0) return -1;
  const below = grid.slice(r + 1, r + LOOK_AHEAD);
  const dated = (next: Row, c: number) => dateCell(next[c] ?? '') !== undefined;
  // Headers such as 60/40 and 2050 look like data.
  if (below.length > 0 && dated(below[0], 0) && !dated(row, 0) && says('date', row[0])) return -1;

  const header = (c: number) => grid[r - 1]?.[c] ?? '';
  // A first row whose numbers are missing or damaged must not pass for part of the header.
  const awaitsNumbers = (c: number) =>
    (says('date', header(c)) || row.every((cell, other) => other === c || isMissing(cell))) &&
    below.slice(0, 2).some((next) => dated(next, c));
  const filled = candidates.filter((c) => hasNumber(row, c) || awaitsNumbers(c));
  const varying = (c: number) => below.some((next) => next[c] !== row[c] && dated(next, c));
  const repeating = (c: number) => below.some((next, k) => dated(next, c) && next[c] === below[k - 1]?.[c]);
  const spelled = (c: number) => !dateCell(row[c])?.numeric && varying(c);
  const named = (c: number) => says('date', header(c)) && varying(c);
  const preferences = [
    (c: number) => named(c) && !repeating(c) && !says('start', header(c)),
    (c: number) => spelled(c) && !repeating(c),
    (c: number) => named(c) && spelled(c),
    (c: number) => named(c) || says('year', header(c)),
    spelled,
    (c: number) => row.slice(0, c).every((cell) => !isNumber(cell) || /^\d{1,3}$/.test(cell)),
  ];
  return preferences.map((test) => filled.find(test)).find((c) => c !== undefined) ?? -1;
}

/** The rows of the header above a table's first row, from the top. */
function headerRows(grid: Grid, from: number, first: number, dates: number): number[] {
  const rows: number[] = [];
  for (let r = first - 1; r >= from && rows.length < MOST_HEADER_ROWS; r--) {
    const label = grid[r][dates] ?? '';
    const named = grid[r].some((cell, c) => c !== dates && /[\p{L}\d%]/u.test(cell));
    if (rows.length > 0 && !(named && says('headerRow', label) && !label.endsWith(':'))) break;
    if (named) rows.unshift(r);
    else if (first - r > 3) break;
  }
  return rows;
}

function tableDown(grid: Grid, from: number, first: number, dates: number): Found {
  const headers = headerRows(grid, from, first, dates);
  const header = grid[headers[headers.length - 1]] as Row | undefined;
  const notDate = (r: number) => `Row ${r + 1}: ${quoted(grid[r][dates] ?? '')} is not a date`;
  const rows: number[] = [];
  let strays: number[] = [];
  // A first row with a damaged date would otherwise pass for the header.
  const damaged =
    header &&
    hasNumber(header, dates) &&
    !hasLabel(header, dates) &&
    !says('date', header[dates] ?? '') &&
    /\d/.test(header[dates] ?? '');
  let fault = damaged ? `${notDate(headers[headers.length - 1])}.` : undefined;
  for (let r = first; r < grid.length; r++) {
    const row = grid[r];
    if (dateCell(row[dates] ?? '')) {
      // A bare year above its months is a heading.
      if (!(widthOf(row) === dates + 1 && row[dates].length < grid[first][dates].length)) rows.push(r);
      const stray = strays.find((one) => !says('summary', grid[one][dates] ?? ''));
      if (stray !== undefined) fault ??= `${notDate(stray)}.`;
      strays = [];
    } else if (
      hasNumber(row, dates) &&
      !(strays.length === 0 && isBlank(grid[r - 1]) && acrossColumns(grid, r))
    )
      strays.push(r);
    else if (hasNumber(row, dates) || hasLabel(row, dates)) {
      const repeated = r === rows[rows.length - 1] + 1 && header?.join() === row.join();
      if (
        !repeated &&
        (widthOf(row) > 1 || dates > 0) &&
        !continuesAfter(grid, r, dates, widthOf(grid[first]))
      )
        break;
    }
  }

  const width = rows.reduce((most, r) => Math.max(most, widthOf(grid[r])), 0);
  checkGridSize(0, width * rows.length);
  const named = Math.max(0, ...headers.map((r) => grid[r].length));
  const wide = rows.find((r) => named > 0 && widthOf(grid[r]) > named && hasNumber(grid[r].slice(named), -1));
  if (wide !== undefined) {
    fault ??= `Row ${wide + 1} has ${widthOf(grid[wide])} cells, but the header has ${named}. A number may hold the separator without quotes around it.`;
  }
  const place = (k: number) => `Row ${rows[k] + 1}`;
  const table = {
    ...textAbove(grid, from, headers[0] ?? first),
    dates: rows.map((r) => grid[r][dates]),
    columns: range(width)
      .filter((c) => c !== dates)
      .map((c) => ({
        headers: headers.map((r) => grid[r][c]).filter(Boolean),
        cells: rows.map((r) => grid[r][c] ?? ''),
        place,
      })),
    notes: strays.slice(0, 3).map((r) => `${notDate(r)}, so the row is left out.`),
    fault,
    place,
  };
  return { table, end: rows[rows.length - 1] + 1 };
}

/** Whether a line of text is only a remark between two rows of one table: too narrow to be a header, with no gap. */
function continuesAfter(grid: Grid, r: number, dates: number, width: number): boolean {
  const dated = (row?: Row) => dateCell(row?.[dates] ?? '') !== undefined;
  return widthOf(grid[r]) < width && dated(grid[r - 1]) && dated(grid[r + 1]);
}

/** The columns that hold dates, if this row is the header of a table whose dates run across. */
function acrossColumns(grid: Grid, r: number): number[] | undefined {
  const row = grid[r];
  const below = grid.slice(r + 1, r + 4).find((next) => !isBlank(next));
  if (!below || row.length < 2 || dateCell(below[0])) return undefined;
  const columns = range(row.length).filter((c) => dateCell(row[c]));
  if (
    columns.length < 2 ||
    row.some((cell) => isNumber(cell) && !dateCell(cell)) ||
    !columns.some((c) => isNumber(below[c] ?? '') || isMissing(below[c] ?? 'x'))
  )
    return undefined;
  const cells = columns.flatMap((c) => dateCell(row[c]) ?? []);
  const steady = (['hundredths', 'serial'] as const).some((number) => {
    const periods = cells.flatMap((cell) => periodOf(cell, { order: 'dmy', number }) ?? []);
    return (
      periods.length === cells.length && isSteady(periods) && (number === 'hundredths' || cells.length > 4)
    );
  });
  const spelled = cells.length > 2 && cells.every((cell) => !cell.numeric);
  const years = cells.length > 2 && columns.every((c) => /^(19|20)\d\d$/.test(row[c]));
  return steady || spelled || years ? columns : undefined;
}

function tableAcross(grid: Grid, from: number, header: number, columns: readonly number[]): Found {
  const rows: number[] = [];
  for (let r = header + 1; r < grid.length; r++) {
    if (grid[r][columns[0]] === grid[header][columns[0]] && grid[r][columns[1]] === grid[header][columns[1]])
      break;
    if (grid[r].slice(columns[0]).some(isNumber)) rows.push(r);
    else if (rows.length > 0 && grid[r].slice(columns[0]).some((cell) => !isMissing(cell))) break;
  }
  checkGridSize(0, columns.length * rows.length);
  const placeIn = (r: number) => (k: number) => `Row ${r + 1}, column ${columns[k] + 1}`;
  const wide = rows.find((r) => widthOf(grid[r]) > grid[header].length);
  const table = {
    ...textAbove(grid, from, header),
    dates: columns.map((c) => grid[header][c]),
    columns: rows.map((r) => ({
      headers: grid[r].slice(0, columns[0]).filter(Boolean),
      cells: columns.map((c) => grid[r][c] ?? ''),
      place: placeIn(r),
    })),
    notes: [],
    fault:
      wide === undefined
        ? undefined
        : `Row ${wide + 1} has more cells than the row of dates. A number may hold the separator without quotes around it.`,
    place: placeIn(header),
  };
  return { table, end: (rows.at(-1) ?? header) + 1 };
}

/** Every table of dates and numbers in the grid, in order. */
export function findTables(grid: Grid): Table[] {
  const tables: Table[] = [];
  for (let r = 0, from = 0; r < grid.length && tables.length < MOST_TABLES; r++) {
    const across = acrossColumns(grid, r);
    const dates = across ? -1 : dateColumn(grid, r);
    if (!across && dates < 0) continue;
    const { table, end } = across ? tableAcross(grid, from, r, across) : tableDown(grid, from, r, dates);
    tables.push(table);
    from = end;
    r = end - 1;
  }
  return tables;
}

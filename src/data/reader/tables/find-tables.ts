import { range } from '../../../model/basics/vectors';
import { dateCell } from '../cells/date-cells';
import { acrossColumns, tableAcross } from './across';
import { checkGridSize } from '../bytes/grid';
import { headerOf, headersUnder, textAbove } from './headings';
import { isMissing, isNumber } from '../cells/numbers';
import { quoted } from '../reading';
import type { Grid, Table } from '../table';
import { hasNumber, isBlank, passedOver, widthOf, type Found, type Row } from './rows';
import { says } from '../cells/words';

const MOST_TABLES = 100;
/** Whatever lies this many rows below a table's last is no part of it. */
const FARTHEST_ROW = 500;
/** Dates are looked for in this many columns, and over this many rows. */
const DATE_COLUMNS = 16;
const LOOK_AHEAD = 20;
const FEWEST_ROWS = 3;

const isDated = (row: Row | undefined, c: number) => dateCell(row?.[c] ?? '') !== undefined;
const hasLabel = (row: Row, except: number) =>
  row.some((cell, c) => c !== except && !isMissing(cell) && !isNumber(cell));

/** Whether this row only says something about the columns of a table, whose dates start further down at the left. */
function isNoteAbove(grid: Grid, r: number): boolean {
  if (dateCell(grid[r][0]) || isNumber(grid[r][0])) return false;
  const below = grid.slice(r + 1, r + LOOK_AHEAD);
  if (below.filter((row) => isDated(row, 0)).length < FEWEST_ROWS) return false;
  const first = below.findIndex((row) => isDated(row, 0));
  const between = below.slice(0, first);
  const isHeader = (row: Row) =>
    says('date', row[0] ?? '') && !says('attribute', row[0]) && !hasNumber(row, 0);
  // A header of its own, or more text after a gap, makes what follows another table.
  const apart = between.slice(0, -1).some(isBlank) && !says('attribute', grid[r][0]);
  return !apart && !between.some(isHeader);
}

/** The column of dates for a table that starts at this row, or -1. A named one beats a spelled one beats a number. */
function dateColumn(grid: Grid, r: number): number {
  const row = grid[r];
  if (row.length < 2) return -1;
  const candidates = range(Math.min(row.length, DATE_COLUMNS)).filter((c) => dateCell(row[c]));
  if (candidates.length === 0) return -1;
  const below = grid.slice(r + 1, r + LOOK_AHEAD);
  // Headers such as 60/40 and 2050 look like data.
  if (isDated(below[0], 0) && !isDated(row, 0) && says('date', row[0])) return -1;

  const header = (c: number) => grid[r - 1]?.[c] ?? '';
  // A first row whose numbers are missing or damaged must not pass for part of the header.
  const awaitsNumbers = (c: number) =>
    (says('date', header(c)) || row.every((cell, other) => other === c || isMissing(cell))) &&
    below.slice(0, 2).some((next) => isDated(next, c));
  const filled = candidates.filter((c) => hasNumber(row, c) || awaitsNumbers(c));
  const varying = (c: number) => below.some((next) => next[c] !== row[c] && isDated(next, c));
  const repeating = (c: number) => below.some((next, k) => isDated(next, c) && next[c] === below[k - 1]?.[c]);
  const spelled = (c: number) => !dateCell(row[c])?.numeric && varying(c);
  const named = (c: number) => says('date', header(c)) && varying(c);
  const preferences = [
    (c: number) => named(c) && !repeating(c) && !says('start', header(c)),
    (c: number) => spelled(c) && !repeating(c),
    (c: number) => named(c) && spelled(c),
    (c: number) => named(c) || says('year', header(c)),
    spelled,
    (c: number) => row.slice(0, c).every((cell) => !isNumber(cell) || /^\d{1,3}$/.test(cell)),
    (c: number) => repeating(c) && [row, ...below].every((next) => /^(19|20)\d\d(\.0)?$/.test(next[c] ?? '')),
  ];
  return preferences.map((test) => filled.find(test)).find((c) => c !== undefined) ?? -1;
}

function tableDown(grid: Grid, from: number, first: number, dates: number, separated: boolean): Found {
  const { names: headers, notes: about, damaged } = headerOf(grid, from, first, dates);
  const header = grid[headers[headers.length - 1]] as Row | undefined;
  const notDate = (r: number) => `Row ${r + 1}: ${quoted(grid[r][dates] ?? '')} is not a date`;
  const rows: number[] = [];
  let strays: number[] = [];
  let fault = damaged === undefined ? undefined : `${notDate(damaged)}.`;
  const isFar = (r: number) =>
    r - rows[rows.length - 1] > FARTHEST_ROW && strays.length === 0 && isBlank(grid[r - 1]);
  for (let r = first; r < grid.length && !isFar(r); r++) {
    const row = grid[r];
    if (isDated(row, dates)) {
      // A bare year above its months is a heading.
      const isAlone = widthOf(row) === dates + 1 && !hasNumber(row, dates);
      if (!isAlone || row[dates].length >= grid[first][dates].length) rows.push(r);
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
      const ends = !repeated && (widthOf(row) > 1 || dates > 0);
      if (ends && !continuesAfter(grid, r, dates, widthOf(grid[first]))) break;
    }
  }

  // A date or two above a run of bare numbers is part of a title.
  if (rows.length < FEWEST_ROWS && strays.length > FEWEST_ROWS) fault ??= `${notDate(strays[0])}.`;

  const width = rows.reduce((most, r) => Math.max(most, widthOf(grid[r])), 0);
  checkGridSize(0, width * rows.length);
  const named = Math.max(0, ...headers.map((r) => grid[r].length));
  const wide = rows.find((r) => named > 0 && widthOf(grid[r]) > named && hasNumber(grid[r].slice(named), -1));
  if (wide !== undefined && separated) {
    fault ??= `Row ${wide + 1} has ${widthOf(grid[wide])} cells, but the header has ${named}. A number may hold the separator without quotes around it.`;
  }
  const headerCells = headers.map((r) => grid[r].map((cell, c) => (c === dates ? '' : cell)));
  const names = headersUnder(headerCells, width);
  const place = (k: number) => `Row ${rows[k] + 1}`;
  const table = {
    ...textAbove(grid, from, headers[0] ?? first),
    dates: rows.map((r) => grid[r][dates]),
    columns: range(width)
      .filter((c) => c !== dates)
      .map((c) => ({
        headers: names[c],
        about: about.map((r) => grid[r][c] ?? '').filter((cell) => /[\p{L}%=]/u.test(cell)),
        cells: rows.map((r) => grid[r][c] ?? ''),
        place,
      })),
    notes: [],
    fault,
    place,
  };
  return { table, used: [...headers, ...about, ...rows], first, dates, end: rows[rows.length - 1] + 1 };
}

/** Whether a line of text is only a remark between two rows of one table: too narrow to be a header, with no gap. */
function continuesAfter(grid: Grid, r: number, dates: number, width: number): boolean {
  return widthOf(grid[r]) < width && isDated(grid[r - 1], dates) && isDated(grid[r + 1], dates);
}

/** Every table of dates and numbers in the grid, in order. Only text that was `separated` can have split a number in two. */
export function findTables(grid: Grid, separated: boolean): Table[] {
  const tables: Found[] = [];
  for (let r = 0, from = 0; r < grid.length && tables.length < MOST_TABLES; r++) {
    const across = acrossColumns(grid, r);
    const dates = across ? -1 : dateColumn(grid, r);
    if ((!across && dates < 0) || isNoteAbove(grid, r)) continue;
    const found = across
      ? tableAcross(grid, from, r, across, separated)
      : tableDown(grid, from, r, dates, separated);
    tables.push(found);
    from = found.end;
    r = from - 1;
  }
  return tables.map((found, k) => {
    const left = passedOver(grid, found, tables[k - 1]?.end ?? 0, tables[k + 1]?.used[0] ?? grid.length);
    return { ...found.table, span: [found.first, found.end], notes: [...found.table.notes, ...left] };
  });
}

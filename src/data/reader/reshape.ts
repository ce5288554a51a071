import { range } from '../../model/vectors';
import { isMissing, isNumber } from './numbers';
import { MAX_CELLS, MAX_COLUMNS } from './reading';
import type { Column, Table } from './table';
import { monthNamed, plainWords, says } from './words';

const hasYears = (table: Table) => table.dates.every((date) => /^\d{4}\*?$/.test(date));
const labelOf = (column: Column) => plainWords(column.headers.at(-1) ?? '');

/** One series laid out with a row for each year and a column for each month or quarter. */
function fromCalendar(table: Table): Table {
  const byName = (count: number, numberOf: (label: string) => number | undefined) => {
    const found = range(count).flatMap(
      (k) => table.columns.find((column) => numberOf(labelOf(column)) === k + 1) ?? [],
    );
    return found.length === count ? found : undefined;
  };
  const parts = byName(12, monthNamed) ?? byName(4, (label) => Number(/^[qtk] ?(\d)$/.exec(label)?.[1]));
  if (!parts || !hasYears(table)) return table;
  const place = (k: number) => parts[k % parts.length].place(Math.floor(k / parts.length));
  const dates = table.dates.flatMap((year) =>
    parts.map((_, k) => `${year.slice(0, 4)}${parts.length === 4 ? 'Q' : '-'}${k + 1}`),
  );
  const cells = table.dates.flatMap((_, row) => parts.map((part) => part.cells[row]));
  return { ...table, dates, place, columns: [{ headers: [], cells, place }] };
}

/** Dates whose year, month or quarter, and day are in columns of their own. */
function fromSplitDates(table: Table): Table {
  const [month, quarter, day] = (['month', 'quarter', 'day'] as const).map((part) =>
    table.columns.find((column) => says(part, labelOf(column))),
  );
  const within = month ?? quarter;
  if (!within || !hasYears(table)) return table;
  const dates = table.dates.map((year, k) => {
    if (!month) return `${year}Q${within.cells[k].replace(/\D/g, '')}`;
    return [
      year,
      monthNamed(plainWords(month.cells[k])) ?? month.cells[k],
      ...(day ? [day.cells[k]] : []),
    ].join('-');
  });
  return { ...table, dates, columns: table.columns.filter((column) => column !== within && column !== day) };
}

/** Several assets stacked in one table, told apart by a column of names. */
function fromStack(table: Table): Table {
  const dates = [...new Set(table.dates)];
  if (dates.length > 0.75 * table.dates.length) return table;
  const isText = (column: Column) => column.cells.every((cell) => !isMissing(cell) && !isNumber(cell));
  const key = table.columns.find(
    (column) =>
      isText(column) &&
      new Set(column.cells.map((name, k) => `${name}\n${table.dates[k]}`)).size === table.dates.length,
  );
  const names = [...new Set(key?.cells)];
  const width = names.length * table.columns.length;
  if (!key || width > MAX_COLUMNS || width * dates.length > MAX_CELLS) return table;

  const dateIndex = new Map(dates.map((date, k) => [date, k]));
  const rowsOf = new Map(names.map((name) => [name, new Int32Array(dates.length).fill(-1)]));
  table.dates.forEach((date, row) => rowsOf.get(key.cells[row])?.set([row], dateIndex.get(date)));
  return {
    ...table,
    dates,
    place: (k) => table.place(table.dates.indexOf(dates[k])),
    columns: [...rowsOf].flatMap(([name, rows]) =>
      table.columns
        .filter((column) => column !== key)
        .map((column) => ({
          headers: [...column.headers, name],
          cells: Array.from(rows, (row) => column.cells[row] ?? ''),
          place: (k: number) => column.place(rows[k]),
        })),
    ),
  };
}

/** The table with one whole date to a row and one series to a column. */
export function reshaped(table: Table): Table {
  return fromStack(fromSplitDates(fromCalendar(table)));
}

import { range } from '../../model/vectors';
import { dateCell } from './date-cells';
import { checkGridSize } from './grid';
import { isMissing, isNumber } from './numbers';
import { MAX_CELLS, MAX_COLUMNS } from './reading';
import type { Column, Table } from './table';
import { monthNamed, plainWords, says } from './words';

const FEWEST_IN_BLOCK = 3;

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
  if (!hasYears(table)) return table;
  const headed = (part: 'month' | 'quarter' | 'day') =>
    table.columns.find((column) => says(part, labelOf(column)));
  const holding = (test: (cell: string) => unknown) => table.columns.find(({ cells }) => cells.every(test));
  const repeats = new Set(table.dates).size < table.dates.length;
  const isMonth = (cell: string) => /^M\d\d?$/.test(cell) || monthNamed(plainWords(cell));
  const month = headed('month') ?? (repeats ? holding(isMonth) : undefined);
  const quarter = headed('quarter') ?? (repeats ? holding((cell) => /^Q0?[1-4]$/.test(cell)) : undefined);
  const day = headed('day');
  const within = month ?? quarter;
  if (!within) return table;
  const dates = table.dates.map((year, k) => {
    if (!month) return `${year}Q${within.cells[k].replace(/\D0?/g, '')}`;
    return [
      year,
      monthNamed(plainWords(month.cells[k])) ?? month.cells[k].replace(/^M(?=\d)/, ''),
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

/** Series side by side, each after its own column of dates. Their rows are put end to end, so each keeps its dates. */
function fromSideBySide(table: Table): Table {
  const numeric = dateCell(table.dates[0])?.numeric;
  const isDate = (cell: string) => {
    const date = dateCell(cell);
    return date !== undefined && date.numeric === numeric && !(numeric && date.groups.length > 1);
  };
  const holdsDates = ({ headers, cells }: Column) => {
    if (headers.length > 0 ? !says('date', ...headers) : numeric) return false;
    const filled = cells.filter(Boolean);
    return filled.length > 1 && filled.every(isDate) && new Set(filled).size === filled.length;
  };
  const blocks = [{ dates: table.dates, place: table.place, columns: [] as Column[] }];
  let afterNumbers = false;
  for (const column of table.columns) {
    if (afterNumbers && holdsDates(column)) {
      blocks.push({ dates: column.cells, place: column.place, columns: [] });
      afterNumbers = false;
    } else {
      blocks[blocks.length - 1].columns.push(column);
      afterNumbers ||= column.cells.some(isNumber);
    }
  }
  if (blocks.length === 1) return table;
  const used = blocks.filter(({ columns }) => columns.length > 0);
  if (used.every(({ dates }) => dates.every((date, k) => date === table.dates[k])))
    return { ...table, columns: used.flatMap(({ columns }) => columns) };
  checkGridSize(0, used.length * table.dates.length * table.columns.length);
  const rows = used.flatMap((block) => block.dates.flatMap((date, row) => (date ? { block, row } : [])));
  return {
    ...table,
    dates: rows.map(({ block, row }) => block.dates[row]),
    place: (k) => rows[k].block.place(rows[k].row),
    columns: used.flatMap((own) =>
      own.columns.map((column) => ({
        headers: column.headers,
        cells: rows.map(({ block, row }) => (block === own ? column.cells[row] : '')),
        place: (k: number) => column.place(rows[k].row),
      })),
    ),
  };
}

/** One series given by year and then again by quarter or month. Only the last, finest block has true year ends. */
function fromFinest(table: Table): Table {
  const { dates } = table;
  const isYear = (date: string) => /^\d{4}$/.test(date);
  const afterYears = dates.findIndex((date) => !isYear(date));
  if (afterYears < FEWEST_IN_BLOCK) return table;
  const afterQuarters = dates.findIndex((date) => !isYear(date) && !dateCell(date)?.quarter);
  const start = Math.max(afterYears, afterQuarters);
  const again = dates.slice(0, afterYears - 1).some((year) => dates[start].includes(year));
  if (!again || dates.length - start < afterYears) return table;
  return {
    ...table,
    dates: dates.slice(start),
    place: (k) => table.place(start + k),
    columns: table.columns.map(({ headers, cells, place }) => ({
      headers,
      cells: cells.slice(start),
      place: (k) => place(start + k),
    })),
    notes: [
      ...table.notes,
      `${table.place(start)} on is read. The rows above give longer periods, and are left out.`,
    ],
  };
}

/** The table with one whole date to a row and one series to a column. */
export function reshaped(table: Table): Table {
  return fromStack(fromSideBySide(fromFinest(fromSplitDates(fromCalendar(table)))));
}

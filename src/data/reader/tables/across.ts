import { range } from '../../../model/basics/vectors';
import { checkGridSize } from '../bytes/grid';
import { dateCell, periodOf } from '../cells/date-cells';
import { isMissing, isNumber } from '../cells/numbers';
import { says } from '../cells/words';
import { listed } from '../reading';
import type { Grid } from '../table';
import { isSteady } from './date-column';
import { textAbove } from './headings';
import { hasValues, isBlank, widthOf, type Found } from './rows';

/** The columns that hold dates, if this row is the header of a table whose dates run across. */
export function acrossColumns(grid: Grid, r: number): number[] | undefined {
  const row = grid[r];
  // A label alone in its row, such as “Countries”, may stand between the dates and the numbers.
  const below = grid.slice(r + 1, r + 4).find((next) => widthOf(next) > 1 || dateCell(next[0] ?? ''));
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

export function tableAcross(
  grid: Grid,
  from: number,
  header: number,
  columns: readonly number[],
  separated: boolean,
): Found {
  const rows: number[] = [];
  for (let r = header + 1; r < grid.length; r++) {
    if (grid[r][columns[0]] === grid[header][columns[0]] && grid[r][columns[1]] === grid[header][columns[1]])
      break;
    const cells = grid[r].slice(columns[0]);
    if (cells.some(isNumber)) rows.push(r);
    else if (rows.length > 0 && cells.some((cell) => !isMissing(cell))) {
      // Text ends the table after a gap or as new dates. Among the rows, it is only a row that cannot be read.
      if (isBlank(grid[r - 1]) || acrossColumns(grid, r) || !hasValues(grid[r + 1]?.slice(columns[0]) ?? []))
        break;
    }
  }
  checkGridSize(0, columns.length * rows.length);
  const placeIn = (r: number) => (k: number) => `Row ${r + 1}, column ${columns[k] + 1}`;
  const wide = rows.find((r) => separated && widthOf(grid[r]) > grid[header].length);
  // The rows are named before their dates, or else after them.
  const namesIn = (r: number) =>
    columns[0] > 0
      ? grid[r].slice(0, columns[0])
      : grid[r].slice(columns[columns.length - 1] + 1).toReversed();
  const labels = range(Math.min(4, (rows[0] ?? header + 1) - header)).map((k) => namesIn(header + k));
  const country = Math.max(...labels.map((names) => names.findIndex((cell) => says('country', cell))));
  const undated = grid[header].filter(
    (cell, c) => c > columns[0] && !dateCell(cell) && rows.some((r) => isNumber(grid[r][c] ?? '')),
  );
  const table = {
    ...textAbove(grid, from, header),
    byCountry: country >= 0,
    dates: columns.map((c) => grid[header][c]),
    columns: rows.map((r) => ({
      headers: namesIn(r).filter(Boolean),
      // A lone cell in the corner says what all the rows hold.
      about: columns[0] === 1 ? grid[header].slice(0, 1) : [],
      group: namesIn(r)[Math.max(0, country)],
      cells: columns.map((c) => grid[r][c] ?? ''),
      place: placeIn(r),
    })),
    notes: undated.length > 0 ? [`Columns with no date are left out: ${listed(undated, 3)}.`] : [],
    fault:
      wide === undefined
        ? undefined
        : `Row ${wide + 1} has more cells than the row of dates. A number may hold the separator without quotes around it.`,
    place: placeIn(header),
  };
  return { table, used: [header, ...rows], first: header, end: (rows.at(-1) ?? header) + 1 };
}

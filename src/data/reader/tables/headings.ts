import { range } from '../../../model/basics/vectors';
import { isMissing, isNumber, readNumber } from '../cells/numbers';
import type { Grid, Table } from '../table';
import { ownWords, says } from '../cells/words';
import { isText, type Row } from './rows';

const MOST_HEADER_ROWS = 6;
const MOST_PREAMBLE_ROWS = 30;
const LONGEST_LINE = 300;
const LONGEST_TITLE = 80;

/** The name in a row such as “Fund name: X”, or else the first line, if that reads as a title and not as a remark. */
function nameIn(rows: readonly Row[]): string | undefined {
  const pairs = rows.map((cells) => (cells.length === 1 ? cells[0].split(/: +/, 2) : cells));
  const labelled = pairs.find(([label, value]) => value && says('title', label));
  if (labelled) return labelled[1];
  const [title] = rows[0]?.length === 1 ? rows[0] : [''];
  const plain = title.length <= LONGEST_TITLE && !/[:=]|\.$|^#|\d[-/.]\d\d?[-/.]\d/.test(title);
  return plain && (/\p{L}/u.test(ownWords(title)) || says('inflation', title)) && !says('remark', title)
    ? title
    : undefined;
}

const isFigures = (cells: Row = []) => cells.slice(1).some(isNumber) && !cells.slice(1).some(isText);

export function textAbove(grid: Grid, from: number, to: number): Pick<Table, 'title' | 'preamble' | 'name'> {
  const rows = grid
    .slice(Math.max(from, to - MOST_PREAMBLE_ROWS), to)
    .map((row) => row.filter(Boolean))
    .filter(({ length }) => length > 0);
  const lines = rows.map((cells) => cells.join(' ').slice(0, LONGEST_LINE));
  // The rows and the header of a table of figures further up say nothing of this table.
  const own = lines.filter((_, k) => !isFigures(rows[k]) && !(rows[k].length > 2 && isFigures(rows[k + 1])));
  return { title: lines.at(-1) ?? '', preamble: own, name: nameIn(rows) };
}

/** The rows just above a table's first row that have something over its columns, from the top. */
function nearestRows(grid: Grid, from: number, first: number, dates: number): number[] {
  const rows: number[] = [];
  for (let r = first - 1; r >= from && rows.length < MOST_HEADER_ROWS; r--) {
    const label = grid[r][dates] ?? '';
    // A line of text with nothing beside it is a title, even when the dates are not in the first column.
    const title = grid[first].length > 2 && grid[r].slice(1).every((cell) => cell === '');
    const named = !title && grid[r].some((cell, c) => c !== dates && /[\p{L}\d%]/u.test(cell));
    if (rows.length > 0 && !(named && says('headerRow', label) && !label.endsWith(':'))) break;
    if (named) rows.unshift(r);
    else if (first - r > 3) break;
  }
  return rows;
}

/**
 * Each column's cells in the rows of its header, from the top. A band is written only over its first column. It is
 * told from a wrapped word by the columns beside it, whose names would repeat without it.
 */
export function headersUnder(rows: readonly Row[], width: number): string[][] {
  const none = range(width).map((): string[] => []);
  return rows.reduceRight((below, row) => {
    const names = below.map((cells) => cells.join());
    const repeated = new Set(names.toSorted().filter((name, k, sorted) => name && name === sorted[k + 1]));
    let band = '';
    return below.map((cells, c) => {
      band = row[c] || (cells.length > 0 ? band : '');
      const cell = row[c] || (repeated.has(names[c]) ? band : '');
      return cell ? [cell, ...cells] : cells;
    });
  }, none);
}

/** Whether a number is of a series with the one under it: both are small and whole, or they are within a third. */
function isLike(cell: string, under = ''): boolean {
  if ([cell, under].every((text) => /^-?\d\d?$/.test(text))) return true;
  const [one, other] = [cell, under].map((text) => readNumber(text)?.point ?? NaN);
  return Math.abs(one - other) <= Math.max(one, other) / 3;
}

interface Header {
  /** The rows that name the columns, and those that say more about them. */
  readonly names: readonly number[];
  readonly notes: readonly number[];
  /** A first row with a mistyped or blank date, which would otherwise pass for the header. */
  readonly damaged?: number;
}

/** The header is the nearest row, unless that is the last of a block of notes. Then the names are further up. */
export function headerOf(grid: Grid, from: number, first: number, dates: number): Header {
  const nearest = nearestRows(grid, from, first, dates);
  const plain = { names: nearest, notes: [] };
  const last = nearest.at(-1);
  if (last === undefined) return plain;
  const labelOf = (r: number) => grid[r][dates] ?? '';
  const cellsOf = (r: number) => grid[r].filter((cell, c) => c !== dates && cell !== '');
  const label = labelOf(last);
  const attribute = says('attribute', label);
  // “First year” over a row of numbers is a note, and “Year” over them is a header.
  const dated = says('date', label) && (!label.includes(' ') || cellsOf(last).some(isText));
  const figures = cellsOf(last).filter((cell) => !isMissing(cell) || isNumber(cell));
  const allFigures = figures.length > 0 && figures.every(isNumber);
  // Whole numbers beside a blank may be the codes of funds, unless the first row goes on from them.
  const continued = grid[last].every((cell, c) => !isNumber(cell) || isLike(cell, grid[first][c]));
  const undated =
    label === '' && nearest.length > 1 && (continued || figures.some((cell) => /[.,]/.test(cell)));
  const mistyped = /\d{4}/.test(label) || (/\d/.test(label) && !/\p{L}{4}/u.test(label));
  if (!attribute && (label === '' || dated) && !(undated && allFigures)) return plain;
  if ((undated || mistyped) && allFigures) return { ...plain, damaged: last };

  const top = Math.max(from, first - MOST_PREAMBLE_ROWS);
  const block = range(first - top).map((k) => top + k);
  const texts = (r: number) => cellsOf(r).filter(isText).length;
  const most = Math.max(...block.map(texts));
  const naming = block.filter((r) => texts(r) > most / 2 && texts(r) >= cellsOf(first).length / 2);
  const titled = naming.find((r) => says('title', labelOf(r)));
  // A row of names with an unknown word over the dates is a header all the same.
  if (naming.includes(last) && !attribute) return plain;
  const names = titled ?? naming.find((r) => !says('attribute', labelOf(r)) && !labelOf(r).endsWith(':'));
  return names === undefined ? plain : { names: [names], notes: block.filter((r) => r > names) };
}

import { InputError } from '../../model/errors';
import { MAX_ROW_CELLS } from './reading';

/** A header may wrap over this many lines. A quote that closes later is a stray one, and must not swallow rows. */
const MOST_LINES_IN_CELL = 5;

export function checkRowWidth(cells: number, index: number): void {
  if (cells > MAX_ROW_CELLS)
    throw new InputError(`Row ${index + 1} has more than ${MAX_ROW_CELLS.toLocaleString('en-US')} cells.`);
}

function afterSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ') at++;
  return at;
}

/** The cell whose opening quote is at `open`, unless its quotes do not close where a cell ends. */
function quotedCell(
  text: string,
  open: number,
  delimiter: string,
): { cell: string; end: number } | undefined {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0) return undefined;
  const end = afterSpaces(text, close + 1);
  if (end < text.length && text[end] !== delimiter && text[end] !== '\n') return undefined;
  const inner = text.slice(open + 1, close);
  if (inner.includes('\n') && inner.split('\n', MOST_LINES_IN_CELL + 1).length > MOST_LINES_IN_CELL)
    return undefined;
  return { cell: inner.includes('"') ? inner.split('""').join('"') : inner, end };
}

/** Rows of trimmed cells. A stray quote stays as text, where CSV libraries read on past it, or take quadratic time. */
export function splitCells(text: string, delimiter: string): string[][] {
  const rows: string[][] = [];
  let row: string[] = [];
  for (let at = 0; at <= text.length;) {
    const start = afterSpaces(text, at);
    const found = text[start] === '"' ? quotedCell(text, start, delimiter) : undefined;
    let end = found?.end ?? start;
    while (end < text.length && text[end] !== delimiter && text[end] !== '\n') end++;
    row.push((found?.cell ?? text.slice(start, end)).trim());
    checkRowWidth(row.length, rows.length);
    if (text[end] !== delimiter) {
      // A copy sheds the spare room that a growing array keeps.
      rows.push(row.slice());
      row = [];
    }
    at = end + 1;
  }
  return rows;
}

import Papa from 'papaparse';

/** A header may wrap over this many lines. A quote that closes later is a stray one, and must not swallow rows. */
const MOST_LINES_IN_CELL = 5;
/** After each quoted cell Papa searches ahead for the next separator. Short chunks keep that from growing with the file. */
const CHUNK = 32_000;

/** Where the cell that opens with the quote at `open` closes and ends, unless its quotes do not close where a cell ends. */
function quotedCell(
  text: string,
  open: number,
  delimiter: string,
): { close: number; end: number } | undefined {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  if (close < 0) return undefined;
  let end = close + 1;
  while (text[end] === ' ') end++;
  if (end < text.length && text[end] !== delimiter && text[end] !== '\n') return undefined;
  const lines = text.slice(open, close).split('\n', MOST_LINES_IN_CELL + 1).length;
  return lines > MOST_LINES_IN_CELL ? undefined : { close, end };
}

/** Papa reads on past a stray quote, and misses one after a space. This curls the first kind and drops the spaces. */
function withSoundQuotes(text: string, delimiter: string): string {
  const opening = new RegExp(`(?<=^|[\\n${delimiter}]) *"`, 'g');
  const pieces: string[] = [];
  let copied = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const open = opening.lastIndex - 1;
    const cell = quotedCell(text, open, delimiter);
    opening.lastIndex = cell?.end ?? open + 1;
    if (cell && open === match.index && cell.end === cell.close + 1) continue;
    pieces.push(text.slice(copied, match.index), cell ? text.slice(open, cell.close + 1) : '“');
    copied = opening.lastIndex;
  }
  return pieces.join('') + text.slice(copied);
}

/** Rows of trimmed cells. */
export function splitCells(text: string, delimiter: string): string[][] {
  const rows: string[][] = [];
  const config = {
    delimiter,
    newline: '\n' as const,
    chunkSize: CHUNK,
    chunk({ data }: Papa.ParseResult<string[]>) {
      for (const row of data) rows.push(row.map((cell) => cell.trim()));
    },
  };
  Papa.parse<string[]>(withSoundQuotes(text, delimiter), config);
  return rows;
}

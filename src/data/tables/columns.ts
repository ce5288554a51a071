/** Splits a built-in table, one row a line with spaces between its numbers, into columns. */
export function columnsOf(table: string): number[][] {
  const rows = table
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  return rows[0].map((_, column) => rows.map((row) => row[column]));
}

import { download } from '../../state/download';
import type { Column, Numbers } from './chart';

/** A column that needs no format may be given by its label alone. */
type Cells = Pick<Numbers, 'rows'> & { readonly columns: readonly (Column | string)[] };

const columnOf = (column: Column | string): Column =>
  typeof column === 'string' ? { label: column } : column;

/** `note` says what the numbers are and in which money. It fills a last column's first cell, so that the header stays on line 1. */
export async function downloadCsv(title: string, { columns, rows }: Cells, note?: string): Promise<void> {
  const { toCsv } = await import('../../data/csv');
  const rounded = rows.map((row, r) => [
    ...row.map((cell) => (typeof cell === 'number' ? Number(cell.toFixed(6)) : cell)),
    ...(note ? [r === 0 ? note : ''] : []),
  ]);
  const header = [...columns.map((column) => columnOf(column).label), ...(note ? ['Note'] : [])];
  // The byte-order mark makes Excel read it as UTF-8.
  download(title, 'csv', new Blob(['\uFEFF', toCsv([header, ...rounded])], { type: 'text/csv' }));
}

/** A label that is `false` is left out. A last column of buttons has no heading. */
export function TableHead({ labels, overButtons }: { labels: (string | false)[]; overButtons?: boolean }) {
  return (
    <thead>
      <tr>
        {labels
          .filter((label) => label !== false)
          .map((label, c) => (
            <th key={c} scope="col">
              {label}
            </th>
          ))}
        {overButtons && <td />}
      </tr>
    </thead>
  );
}

export function NumbersTable({ label, numbers }: { label: string; numbers: Cells }) {
  const columns = numbers.columns.map(columnOf);
  const text = (cell: Numbers['rows'][number][number], c: number) =>
    typeof cell === 'number' ? (columns[c].format ?? String)(cell) : (cell ?? '–');
  return (
    <section className="scroller" aria-label={`${label}, as a table`} tabIndex={0}>
      <table>
        <TableHead labels={columns.map((column) => column.label)} />
        <tbody>
          {numbers.rows.map(([first, ...rest], r) => (
            <tr key={r}>
              <th scope="row">{text(first, 0)}</th>
              {rest.map((cell, c) => (
                <td key={c}>{text(cell, c + 1)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

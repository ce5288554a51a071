import type { Table } from '../../planning/words/numbers';
import { NumbersTable } from './NumbersTable';

/** A table whose cells are already words, under its title. */
export function TextTable({ table }: { table?: Table }) {
  return (
    table && (
      <div className="told">
        <h3>{table.title}</h3>
        <NumbersTable label={table.title} numbers={table} />
        {table.how && <p className="quiet">{table.how}</p>}
      </div>
    )
  );
}

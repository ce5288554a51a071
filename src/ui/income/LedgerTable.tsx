import { useState, type ReactNode } from 'react';
import { ledgerColumns, type LedgerColumn } from '../../planning/what-to-live-on/ledger-columns';
import type { PathYear } from '../../planning/what-to-live-on/replay';
import { dollars, percent } from '../../planning/words/numbers';
import { local } from '../../planning/words/local';
import { usePlan } from '../../state/plans';
import type { Format } from '../charts/chart';
import { downloadCsv, NumbersTable } from '../charts/NumbersTable';
import { Toggle } from '../form/controls';

const PARTS = { cash: 'Cash', accounts: 'Accounts', tax: 'Tax' };
const FORMATS: Record<LedgerColumn['kind'], Format> = {
  money: dollars,
  plain: String,
  level: (level) => level.toFixed(2),
  rate: (share) => percent(share, 1),
};

const numbersOf = (years: readonly PathYear[], columns: readonly LedgerColumn[]) => ({
  columns: columns.map(({ label, kind }) => ({ label, format: FORMATS[kind] })),
  rows: years.map((year) => columns.map(({ of }) => of(year))),
});

interface Props {
  readonly label: string;
  /** For the table and its file. */
  readonly title: string;
  readonly years: readonly PathYear[];
  readonly stale: boolean;
  readonly children: ReactNode;
}

export function LedgerTable({ label, title, years, stale, children }: Props) {
  const [wanted, setWanted] = useState<keyof typeof PARTS>('cash');
  const taxed = years[0].taxes !== undefined;
  const part = taxed ? wanted : 'cash';
  const all = ledgerColumns(taxed);
  // The page has no room for columns that say nothing, but the CSV always has the same ones.
  const says = ({ key, of }: LedgerColumn) =>
    key === 'alive' ? of(years[0]) !== 'you' : key === 'shortfall' || years.some((year) => of(year) !== 0);
  const tax = usePlan((plan) => plan.tax);
  const shown = all
    .filter((column) => (column.part === 'when' || column.part === part) && says(column))
    .map((column) => ({ ...column, label: local({ tax }, column.label) }));
  return (
    <section className="card" aria-label={label} aria-busy={stale}>
      <div className="heading">
        <div>
          <h2>{label}</h2>
          <p className="quiet">
            In future money; divide by the price level for today’s. Money changes hands at the end of each
            year.
          </p>
        </div>
        <div className="actions">
          {children}
          {taxed && <Toggle label="Part of the ledger" options={PARTS} value={part} onChange={setWanted} />}
          <button aria-label={`CSV of ${title}`} onClick={() => downloadCsv(title, numbersOf(years, all))}>
            CSV
          </button>
        </div>
      </div>
      <div className={stale ? 'stale' : undefined}>
        <NumbersTable label={title} numbers={numbersOf(years, shown)} />
      </div>
    </section>
  );
}

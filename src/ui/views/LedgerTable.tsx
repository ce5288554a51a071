import type { ReactNode } from 'react';
import type { PathYear } from '../../planning/replay';
import { dollars } from '../../planning/wording';
import { downloadCsv, NumbersTable } from '../charts/NumbersTable';

const AMOUNTS: Partial<Record<keyof PathYear, string>> = {
  start: 'Start value',
  growth: 'Growth',
  fees: 'Fees',
  spending: 'Spending',
  annuity: 'Annuity',
  income: 'Other income',
  sales: 'Sales',
  shortfall: 'Shortfall',
  saved: 'Saved',
  unspent: 'Unspent',
  end: 'End value',
};

export function LedgerTable({
  title,
  years,
  stale,
  children,
}: {
  title: string;
  years: readonly PathYear[];
  stale: boolean;
  children: ReactNode;
}) {
  const keys = Object.keys(AMOUNTS) as (keyof PathYear)[];
  const numbers = {
    columns: [
      { label: 'Age' },
      { label: 'Returns of' },
      ...Object.values(AMOUNTS).map((label) => ({ label, format: dollars })),
      { label: 'Price level', format: (level: number) => level.toFixed(2) },
    ],
    rows: years.map((year) => [year.age, year.drawn, ...keys.map((key) => Number(year[key])), year.prices]),
  };
  return (
    <section className="card" aria-label="Year by year" aria-busy={stale}>
      <div className="heading">
        <div>
          <h2>Year by year</h2>
          <p className="quiet">
            In future money; divide by the price level for today’s. Money changes hands at the end of each
            year.
          </p>
        </div>
        <div className="actions">
          {children}
          <button aria-label="CSV of the ledger" onClick={() => downloadCsv(title, numbers)}>
            CSV
          </button>
        </div>
      </div>
      <div className={stale ? 'stale' : undefined}>
        <NumbersTable label={title} numbers={numbers} />
      </div>
    </section>
  );
}

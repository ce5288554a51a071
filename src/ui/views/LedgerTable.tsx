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

function numbersOf(years: readonly PathYear[], keys: readonly (keyof PathYear)[]) {
  return {
    columns: [
      { label: 'Age' },
      { label: 'Returns of' },
      ...keys.map((key) => ({ label: AMOUNTS[key] ?? key, format: dollars })),
      { label: 'Price level', format: (level: number) => level.toFixed(2) },
    ],
    rows: years.map((year) => [year.age, year.drawn, ...keys.map((key) => Number(year[key])), year.prices]),
  };
}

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
  const all = Object.keys(AMOUNTS) as (keyof PathYear)[];
  // The page has no room for columns of zeros, but the CSV always has the same ones.
  const used = all.filter((key) => key === 'shortfall' || years.some((year) => year[key] !== 0));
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
          <button aria-label="CSV of the ledger" onClick={() => downloadCsv(title, numbersOf(years, all))}>
            CSV
          </button>
        </div>
      </div>
      <div className={stale ? 'stale' : undefined}>
        <NumbersTable label={title} numbers={numbersOf(years, used)} />
      </div>
    </section>
  );
}

import { chosenSeries } from '../../data/setup';
import { PAPER_DATES, type PaperTable } from '../../data/tables/paper-results';
import type { Plan } from '../../model/plan/plan';
import type { Summary } from '../../planning/will-it-last/summary';
import { count, dollars } from '../../planning/words/numbers';
import { downloadCsv, NumbersTable } from '../charts/NumbersTable';

/** One of the paper's tables, beside ours. The paper has no figure for an asset that it did not hold. */
export function Holdings({ table, plan, ours }: { table: PaperTable; plan: Plan; ours?: Summary }) {
  const title = `Table ${table.number}: ${table.outlook}, L = ${dollars(table.spending)}`;
  const rows = [{ id: 'Annuity', name: 'Annuity' }, ...chosenSeries(plan)].map(({ id, name }, k) => ({
    label: name,
    pairs: PAPER_DATES.map(
      (date, column) =>
        [
          ours && (k === 0 ? ours.annuityPremium : ours.meanHoldings[k - 1][date]) / 1000,
          table.thousands[id]?.[column] ?? 0,
        ] as const,
    ),
  }));
  const shown = {
    columns: ['Holding', ...PAPER_DATES.map((date) => `t = ${date}`)],
    rows: rows.map(({ label, pairs }) => [
      label,
      ...pairs.map(([mine, theirs]) => `${mine === undefined ? '…' : count(mine)} (${count(theirs)})`),
    ]),
  };
  const exported = {
    columns: ['Holding', ...PAPER_DATES.flatMap((date) => [`Ours at t = ${date}`, `Paper at t = ${date}`])],
    rows: rows.map(({ label, pairs }) => [label, ...pairs.flat()]),
  };
  return (
    <section className="card" aria-label={title}>
      <div className="heading">
        <div>
          <h2>{title}</h2>
          <p className="quiet">
            Mean holdings in thousands of future dollars: ours, with the paper’s in brackets.
          </p>
        </div>
        <button
          aria-label={`CSV of ${title}`}
          onClick={() => downloadCsv(title, exported, 'Mean holdings in thousands of future dollars.')}
        >
          CSV
        </button>
      </div>
      <NumbersTable label={title} numbers={shown} />
    </section>
  );
}

import { useMemo, useState } from 'react';
import { LIFE_TABLES } from '../../data/life-tables';
import { chosenSeries } from '../../data/setup';
import { PAPER_DATES, PAPER_TABLES, type PaperTable } from '../../data/tables/paper-results';
import { mortalityOf } from '../../model/mortality';
import { PAPER_OPTIMISTIC, PAPER_PESSIMISTIC } from '../../model/plan';
import { spendingLevels } from '../../planning/grids';
import type { Summary } from '../../planning/summary';
import { assumptionsText, count, dollars, percent } from '../../planning/wording';
import { useVariations, type Sweep } from '../../state/sweeps';
import { etsChart } from '../charts/ets-chart';
import { Figure } from '../charts/Figure';
import { downloadCsv, NumbersTable } from '../charts/NumbersTable';
import { ageAxis, DOLLAR_AXIS } from '../charts/outlook-charts';
import { COLOURS, seriesColour } from '../charts/palette';
import { xyChart } from '../charts/xy-chart';
import { Toggle } from '../form/controls';
import { Progress } from '../views/parts';

const PLANS = { optimistic: PAPER_OPTIMISTIC, pessimistic: PAPER_PESSIMISTIC };
const LEVELS = spendingLevels(PAPER_OPTIMISTIC);
const VARIATIONS = LEVELS.map((spending) => ({ spending }));
const LAST_AGE = 120;
const { age, horizon, lifeTable } = PAPER_OPTIMISTIC;

const DIFFERENCES = [
  'Data. The paper does not publish its index returns. Ours are fund proxies for the same ten classes and years, so the favoured stock class can differ.',
  'Draws. Its 100 training futures are not ours, and the optimum is flat, so holdings move a lot between draws. We test on 2,000 futures, and it tests on 100.',
  'The penalty for running short is averaged over futures. The paper leaves that open; averaging gives its annuities.',
  'The kernel looks back m years, as in the paper’s case study, not the m + 1 of its formula. λ applies to thousands of dollars; the paper gives no unit.',
  'The last year’s sale must be covered by holdings. Out of sample, sales are net of the annuity and in proportion to this year’s holdings, and turnover is capped.',
  'ETS counts the annuity’s income, as the paper’s text does and its formula does not. The life table is a later revision of the paper’s.',
];

const deathChart = xyChart({
  title: 'Figure 1: probability of death by age',
  subtitle: 'The chance that someone of 65 dies at each age, from the 2014 Social Security table.',
  x: ageAxis(age, LAST_AGE - age),
  y: { label: 'Probability', format: (chance) => percent(chance), exact: (chance) => percent(chance, 2) },
  series: (['male', 'female'] as const).map((sex, k) => ({
    name: ['Men', 'Women'][k],
    colour: [COLOURS.main, COLOURS.second][k],
    line: k === 0 ? 'solid' : 'dashed',
    values: [...mortalityOf({ ...PAPER_OPTIMISTIC, sex }, LIFE_TABLES[lifeTable], LAST_AGE - age).death],
  })),
});

const at = (outputs: Sweep<'summary'>['outputs'], spending: number) => outputs[LEVELS.indexOf(spending)];

function MeanValues({ outputs }: Pick<Sweep<'summary'>, 'outputs'>) {
  const [scale, setScale] = useState<'linear' | 'log'>('linear');
  const chart = useMemo(
    () =>
      xyChart({
        title: 'Figure 2: mean portfolio value',
        subtitle: 'Optimistic case, out of sample, in future money.',
        x: ageAxis(age, horizon + 1),
        y: { ...DOLLAR_AXIS, label: 'Mean value', log: scale === 'log' },
        series: PAPER_TABLES.filter(({ outlook }) => outlook === 'optimistic').map(({ spending }, k) => ({
          name: `L = ${dollars(spending)}`,
          colour: seriesColour(k),
          line: 'solid',
          values: at(outputs, spending)?.meanValue ?? [],
        })),
      }),
    [outputs, scale],
  );
  return (
    <Figure
      chart={chart}
      assumptions={() => assumptionsText(PAPER_OPTIMISTIC, 'spending')}
      controls={
        <Toggle label="Scale" options={{ linear: 'Linear', log: 'Log' }} value={scale} onChange={setScale} />
      }
    />
  );
}

function Holdings({ table, ours }: { table: PaperTable; ours?: Summary }) {
  const title = `Table ${table.number}: ${table.outlook}, L = ${dollars(table.spending)}`;
  const rows = [{ id: 'Annuity', name: 'Annuity' }, ...chosenSeries(PAPER_OPTIMISTIC)].map(
    ({ id, name }, k) => ({
      label: name,
      pairs: PAPER_DATES.map(
        (date, column) =>
          [
            ours && (k === 0 ? ours.annuityPremium : ours.meanHoldings[k - 1][date]) / 1000,
            table.thousands[id]?.[column] ?? 0,
          ] as const,
      ),
    }),
  );
  const shown = {
    columns: ['Holding', ...PAPER_DATES.map((date) => `t = ${date}`)].map((label) => ({ label })),
    rows: rows.map(({ label, pairs }) => [
      label,
      ...pairs.map(([mine, theirs]) => `${mine === undefined ? '…' : count(mine)} (${count(theirs)})`),
    ]),
  };
  const exported = {
    columns: [
      'Holding',
      ...PAPER_DATES.flatMap((date) => [`Ours at t = ${date}`, `Paper at t = ${date}`]),
    ].map((label) => ({ label })),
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
        <button aria-label={`CSV of ${title}`} onClick={() => downloadCsv(title, exported)}>
          CSV
        </button>
      </div>
      <NumbersTable label={title} numbers={shown} />
    </section>
  );
}

function Ets({
  figure,
  outlook,
  outputs,
}: {
  figure: number;
  outlook: keyof typeof PLANS;
  outputs: Sweep<'summary'>['outputs'];
}) {
  const chart = useMemo(
    () => etsChart(`Figure ${figure}: ETS, ${outlook}`, LEVELS, outputs),
    [figure, outlook, outputs],
  );
  return <Figure chart={chart} assumptions={() => assumptionsText(PLANS[outlook], 'spending')} />;
}

export default function PaperView() {
  const optimistic = useVariations('paper-optimistic', PLANS.optimistic, VARIATIONS);
  const pessimistic = useVariations('paper-pessimistic', PLANS.pessimistic, VARIATIONS);
  const sweeps = { optimistic, pessimistic };
  const both = {
    asked: true,
    done: optimistic.done + pessimistic.done,
    finished: optimistic.finished && pessimistic.finished,
    error: optimistic.error ?? pessimistic.error,
  };
  return (
    <>
      <section className="card" aria-label="The paper’s case study" aria-busy={!both.finished}>
        <h2>The paper’s case study</h2>
        <p>
          Pertaia, Lane, Murphy and Uryasev, “Optimal Allocation of Retirement Portfolios” (the preprint of
          Journal of Risk and Financial Management 15(2):65, 2022), plan for a man of 65 with $500,000. Our
          figures are solved here and now from “Paper: optimistic” and “Paper: pessimistic”, whatever your
          sliders say. Nothing is tuned to match.
        </p>
        <h3>Where and why ours differ</h3>
        <ul>
          {DIFFERENCES.map((difference) => (
            <li key={difference}>{difference}</li>
          ))}
        </ul>
        <Progress sweep={both} total={2 * LEVELS.length} />
      </section>
      <Figure
        chart={deathChart}
        assumptions={() => 'US Social Security period life table for 2014, as revised'}
      />
      <MeanValues outputs={optimistic.outputs} />
      {PAPER_TABLES.map((table) => (
        <Holdings key={table.number} table={table} ours={at(sweeps[table.outlook].outputs, table.spending)} />
      ))}
      <Ets figure={3} outlook="optimistic" outputs={optimistic.outputs} />
      <Ets figure={4} outlook="pessimistic" outputs={pessimistic.outputs} />
    </>
  );
}

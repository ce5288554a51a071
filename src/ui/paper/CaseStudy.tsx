import { useMemo, useState } from 'react';
import { lifeTableOf } from '../../data/life-tables';
import { usesUploads } from '../../data/setup';
import { PAPER_TABLES } from '../../data/tables/paper-results';
import { mortalityOf } from '../../model/lives/mortality';
import { PAPER_OPTIMISTIC, PAPER_PESSIMISTIC, type Plan } from '../../model/plan/plan';
import { spendingLevels } from '../../planning/editing/grids';
import { assumptionsText } from '../../planning/words/method';
import { dollars, percent } from '../../planning/words/numbers';
import { usePlan } from '../../state/plans';
import { useSolved } from '../../state/solving';
import { useSweep, type Sweep } from '../../state/sweeps';
import { etsChart } from '../charts/ets-chart';
import { Figure } from '../charts/Figure';
import { ageAxis, DOLLAR_AXIS, SCALES } from '../charts/axes';
import { COLOURS, seriesColour } from '../charts/palette';
import { xyChart } from '../charts/xy-chart';
import { Fold, Toggle } from '../form/controls';
import { Progress, unfinishedText } from '../answer/parts';
import { Lines } from '../shell/lists';
import { Holdings } from './Holdings';

const SOURCES = { paper: 'Ten classes, as in the paper', mine: 'My plan’s assets' };
const LEVELS = spendingLevels(PAPER_OPTIMISTIC);
const VARIATIONS = LEVELS.map((spending) => ({ spending }));
const NOTHING: Sweep['outputs'] = [];
const LAST_AGE = 120;
const { age, horizon } = PAPER_OPTIMISTIC;

const DIFFERENCES = [
  'Data. The paper does not publish its index returns. Ours are fund proxies for the same ten classes and years, so the favored stock class can differ.',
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
    values: [
      ...mortalityOf({ ...PAPER_OPTIMISTIC, sex }, lifeTableOf(PAPER_OPTIMISTIC), LAST_AGE - age).death,
    ],
  })),
});

const at = (outputs: Sweep['outputs'], spending: number) => outputs[LEVELS.indexOf(spending)];

interface Solved {
  readonly plan: Plan;
  readonly outputs: Sweep['outputs'];
}

function MeanValues({ plan, outputs }: Solved) {
  const [scale, setScale] = useState<keyof typeof SCALES>('linear');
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
      assumptions={() => assumptionsText(plan, 'spending')}
      controls={<Toggle label="Scale" options={SCALES} value={scale} onChange={setScale} />}
    />
  );
}

function Ets({ title, plan, outputs }: Solved & { title: string }) {
  const chart = useMemo(() => etsChart(title, LEVELS, outputs), [title, outputs]);
  const done = outputs.filter(Boolean).length;
  const sweep = { asked: true, done, finished: done === LEVELS.length };
  return (
    <Figure
      chart={chart}
      assumptions={() => assumptionsText(plan, 'spending') + unfinishedText(sweep)}
      controls={<Progress sweep={sweep} total={LEVELS.length} />}
    />
  );
}

function useCase(slot: string, preset: Plan, mine?: Plan) {
  const { dataSet, assets, uploads, firstYear, lastYear } = mine ?? preset;
  const plan = { ...preset, dataSet, assets, uploads, firstYear, lastYear };
  const sweep = useSweep(slot, plan, VARIATIONS, 'spending', false);
  return { plan, outputs: sweep.stale ? NOTHING : sweep.outputs, error: sweep.error };
}

export function CaseStudy() {
  const open = useSolved((solved) => solved.plan);
  const uploaded = usePlan(usesUploads);
  const [chosen, setChosen] = useState<keyof typeof SOURCES>();
  const source = chosen ?? (uploaded ? 'mine' : 'paper');
  const mine = source === 'mine' ? open : undefined;
  const cases = {
    optimistic: useCase('paper-optimistic', PAPER_OPTIMISTIC, mine),
    pessimistic: useCase('paper-pessimistic', PAPER_PESSIMISTIC, mine),
  };
  const error = cases.optimistic.error ?? cases.pessimistic.error;
  return (
    <>
      <section className="card" aria-label="The paper’s case study">
        <div className="heading">
          <h2>The paper’s case study</h2>
          <Toggle label="Returns to use" options={SOURCES} value={source} onChange={setChosen} />
        </div>
        <p>
          Pertaia, Lane, Murphy and Uryasev, “Optimal Allocation of Retirement Portfolios” (the preprint of
          Journal of Risk and Financial Management 15(2):65, 2022), plan for a man of 65 with $500,000. These
          figures are solved here and now by their program,{' '}
          {mine ? 'on your plan’s assets and years' : 'on our ten classes'}, whatever your sliders say.
          Nothing is tuned to match.
        </p>
        <Fold title="Where and why ours differ">
          <Lines lines={DIFFERENCES} />
        </Fold>
        {error && (
          <p className="problem" role="alert">
            {error}
          </p>
        )}
      </section>
      <div className="duo">
        <Figure
          chart={deathChart}
          assumptions={() => 'US Social Security period life table for 2014, as revised'}
        />
        <MeanValues {...cases.optimistic} />
        <Ets title="Figure 3: ETS, optimistic" {...cases.optimistic} />
        <Ets title="Figure 4: ETS, pessimistic" {...cases.pessimistic} />
      </div>
      <Fold title="The paper’s tables, beside ours" section>
        {PAPER_TABLES.map((table) => {
          const { plan, outputs } = cases[table.outlook];
          return <Holdings key={table.number} table={table} plan={plan} ours={at(outputs, table.spending)} />;
        })}
      </Fold>
    </>
  );
}
